import type { Bot } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import { asList } from '../bot/schema/fields';
import { isSame } from '../dialogue/difference';
import { outcomeOf } from '../dialogue/outcome';
import type { RecordedTurn } from '../dialogue/recorded-turn';
import { type Recording, readRecording } from '../dialogue/recording';
import { hasCode } from '../errors';
import { wordingFor } from '../nlu/negation/wording';
import { wordingSimilarity } from './assertions/similarity';
import type { TestResult } from './run-test';

/** One turn of a test, as it was answered before and after recording it again. */
export interface AnswerChange {
  /** Counted from 1. */
  turn: number;
  event: ChatEvent;
  /** Undefined when nothing says what the answer was. */
  was?: string[];
  is: string[];
}

/** A recording that cannot be read is about to be replaced, so it counts as none. */
export function oldRecording(bot: Bot, id: string): Recording | undefined {
  try {
    return readRecording(bot.files, id);
  } catch (error) {
    if (hasCode(error, 'bad_recording')) return undefined;
    throw error;
  }
}

export function wantsRecording({ steps, failure, withoutModel }: TestResult): boolean {
  const faults = [failure, ...steps.map(({ trouble }) => trouble)];
  return withoutModel === true || faults.some((fault) => fault?.code.endsWith('_recording'));
}

/**
 * The turns whose replies differ. The old ones are those kept with the recording. A recording of 0.1.0 has none,
 * so they then come from replaying it, or else from what the test expects.
 */
export function answerChanges(bot: Bot, recorded: TestResult, replayed?: TestResult): AnswerChange[] {
  const kept = [...(oldRecording(bot, recorded.id)?.turns ?? [])];
  const steps = bot.yaml.test.get(recorded.id)?.data?.steps;
  return recorded.steps.flatMap(({ event, outcome: { replies: is } }, index): AnswerChange[] => {
    const at = kept.findIndex((turn) => isSame(turn.message, messageIn(event)));
    const [turn] = at < 0 ? [] : kept.splice(at, 1);
    const again = replayed?.steps[index];
    const expected = steps?.[index]?.expect?.replies;
    const was =
      turn?.replies ??
      (again && !again.trouble
        ? again.outcome.replies
        : expected === undefined
          ? undefined
          : asList(expected));
    return isSame(was, is) ? [] : [{ turn: index + 1, event, was, is }];
  });
}

/** What tells a turn from the others, so that it is found again after steps have been added. */
const messageIn = ({ text, payload }: ChatEvent): string => text ?? payload ?? '';

/** The recording, with the replies of the turns that it was made from. */
export function withReplies(recording: Recording, recordedTurns: readonly RecordedTurn[]): Recording {
  const turns = recordedTurns.map(({ event, turn }) => ({
    message: messageIn(event),
    replies: outcomeOf(turn).replies,
  }));
  return { ...recording, turns };
}

const LEAST_LIKENESS = 0.75;

function negationsIn(text: string, locale: string): number {
  const wording = wordingFor(locale);
  const denials = wording
    ?.wordsOf(text)
    .filter((_, at, all) => wording.not(all, at) || wording.none(all, at));
  return denials?.length ?? 0;
}

/** Whether the new answer may say something else: other figures, a "not" more or less, or mostly other words. */
export function changedMuch({ was, is }: Pick<AnswerChange, 'was' | 'is'>, locale: string): boolean {
  if (!was) return false;
  const [before, after] = [was.join('\n'), is.join('\n')];
  const factsOf = (text: string) => [text.match(/\p{N}+/gu)?.sort(), negationsIn(text, locale)];
  return !isSame(factsOf(before), factsOf(after)) || wordingSimilarity(before, after) < LEAST_LIKENESS;
}
