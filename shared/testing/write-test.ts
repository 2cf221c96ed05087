import { Document, isScalar, visit } from 'yaml';
import type { Bot } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import type { FileChanges } from '../bot/files';
import { choicesOf } from '../bot/reply';
import {
  DEFAULT_NOW,
  type Expectations,
  type Facets,
  recordingPath,
  testPath,
} from '../bot/schema/test-file';
import { editYaml, type YamlEdit } from '../bot/yaml/edit';
import { isFormPayload } from '../dialogue/forms/payload';
import { outcomeOf, type TurnOutcome } from '../dialogue/outcome';
import type { RecordedTurn } from '../dialogue/recorded-turn';
import { joinRecordings, writeRecording } from '../dialogue/recording';
import { emptyState } from '../dialogue/state';
import { matchedByMeaning } from '../dialogue/trace-facts';
import { isSameMinute, needsExactTime } from './as-a-test';
import type { Comparison } from './expect';
import { authoredReplies, writtenTexts, writtenVariables } from './model-turn';
import { withReplies } from './record-again';
import type { StepResult, TestResult } from './run-test';
import { changedValues, editsBetween } from './state-edits';

const MAX_ID = 48;
const MAX_FLOW_LENGTH = 70;

/** What a turn did with its model or its documents. Unlike a model's words, this should outlast a change of prompt. */
function deedsIn({ by_model, status, cites, tools }: TurnOutcome): Facets {
  return {
    ...(by_model && { by_model }),
    ...(status && { status }),
    ...(cites.length > 0 && { cites }),
    ...(tools.length > 0 && { tools: tools.map(({ name }) => name) }),
  };
}

/** `written` names the variables that hold a model's words by the end of this turn. */
function expectationsOf(
  bot: Bot,
  { turn, before }: RecordedTurn,
  written: readonly string[],
): Facets & { contains?: string[] } {
  const outcome = outcomeOf(turn);
  const { replies, buttons, route, vars, intent, entities, error } = outcome;
  const contains = authoredReplies(turn, writtenTexts(written, turn));
  const repeatsModel = writtenTexts(written, turn).some((words) => replies.join('\n').includes(words));
  const changed = Object.entries(changedValues({ ...bot.settings.vars, ...before.vars }, vars) ?? {});
  const authored = changed.filter(([name]) => !written.includes(name));
  const hasEntities = Object.keys(entities).length > 0;
  // What a keyword answered should not fail over an intent that played no part.
  const wasMeant = turn.trace.some(matchedByMeaning);
  return {
    ...(outcome.by_model || repeatsModel ? contains.length > 0 && { contains } : { replies }),
    ...(buttons.length > 0 && { buttons }),
    route,
    ...(authored.length > 0 && { vars: Object.fromEntries(authored) }),
    ...(wasMeant && intent && { intent }),
    ...(wasMeant && hasEntities && { entities }),
    ...deedsIn(outcome),
    ...((turn.asking || before.forms.length > 0) && { asking: turn.asking ?? null }),
    ...((turn.handoff || before.handoff) && { handoff: turn.handoff !== undefined }),
    ...(error && { error }),
  };
}

/** Steps carry the time only where it could matter, which keeps the file readable. */
function needsClock(recorded: RecordedTurn, clock: string): boolean {
  const isExact = needsExactTime(recorded) || Object.keys(outcomeOf(recorded.turn).entities).length > 0;
  return isExact ? recorded.now !== clock : !isSameMinute(recorded.now, clock);
}

/** A form's button is written as its title, which means the same and outlasts a renamed variable. */
function readable({ event }: RecordedTurn, previous: RecordedTurn | undefined): ChatEvent {
  const { payload, ...rest } = event;
  const question = previous?.turn.replies.at(-1);
  const choices = question && question.input?.type !== 'choices' ? choicesOf(question) : [];
  const title = isFormPayload(payload) && choices.find((choice) => choice.payload === payload)?.title;
  return title && choices.filter((choice) => choice.title === title).length === 1
    ? { ...rest, text: title }
    : event;
}

function testText(
  bot: Bot,
  name: string,
  recordedTurns: readonly RecordedTurn[],
  wanted?: Expectations,
): string {
  const { now = DEFAULT_NOW, seed = 1 } = recordedTurns[0] ?? {};
  let clock = now;
  const written: string[] = [];
  const steps = recordedTurns.map((recorded, index) => {
    written.push(...writtenVariables(bot, recorded.turn));
    const moves = needsClock(recorded, clock);
    if (moves) clock = recorded.now;
    const state = editsBetween(recordedTurns[index - 1]?.after ?? emptyState(), recorded.before);
    const atTheEnd = index === recordedTurns.length - 1 ? wanted : undefined;
    return {
      ...readable(recorded, recordedTurns[index - 1]),
      ...(moves && { now: clock }),
      state,
      expect: wanted ? atTheEnd : expectationsOf(bot, recorded, written),
    };
  });
  const test = { name, ...(now !== DEFAULT_NOW && { now }), ...(seed !== 1 && { seed }), steps };
  const document = new Document(test, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar) && list.items.join('').length < MAX_FLOW_LENGTH;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** A file name for a test, which no other test has. */
function freeTestId(bot: Bot, name: string, reserved: readonly string[]): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['chat'];
  const stem = [...words.join('-')].slice(0, MAX_ID).join('').replace(/-$/, '');
  const taken = new Set([...bot.yaml.test.keys(), ...reserved].map((id) => id.toLowerCase()));
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}

/** A new test of these turns, with what the outside world answered them. It expects just what they did, or else only `wanted` of the last. */
export function testFromTurns(
  bot: Bot,
  name: string,
  recordedTurns: readonly RecordedTurn[],
  reserved: readonly string[] = [],
  wanted?: Expectations,
): { id: string; changes: FileChanges } {
  const id = freeTestId(bot, name, reserved);
  const recording = writeRecording(
    withReplies(joinRecordings(recordedTurns.map((recorded) => recorded.recording)), recordedTurns),
  );
  const changes = new Map([[testPath(id), testText(bot, name, recordedTurns, wanted)]]);
  if (recording) changes.set(recordingPath(id), recording);
  return { id, changes };
}

/** A crash or a missing recording is no result to accept, and nor is a check that could not be made. */
export function canAccept({ status, steps }: TestResult): boolean {
  const isSound = ({ trouble, comparisons }: StepResult) =>
    !trouble && comparisons.every(({ verdict }) => verdict !== 'unchecked');
  return status === 'failed' && steps.every(isSound);
}

/** The edits that put an unmet expectation right. An assertion gives way to the exact replies, unless a model wrote them. */
function mend(
  { path, name, actual, reason }: Comparison,
  { comparisons, outcome }: StepResult,
  index: number,
): YamlEdit[] {
  const expect = ['steps', index, 'expect'];
  const set = (key: string, value: unknown): YamlEdit => ({ op: 'set', path: [...expect, key], value });
  if (reason === undefined && !(name === 'replies' && outcome.by_model)) return [set(name, actual)];
  const deeds = Object.entries(deedsIn(outcome)).filter(
    ([key]) => !comparisons.some((one) => one.name === key),
  );
  const instead = outcome.by_model ? deeds.map((deed) => set(...deed)) : [set('replies', outcome.replies)];
  return [...instead, { op: 'delete', path: [...expect, ...path] }];
}

function accepting(
  text: string,
  { steps }: TestResult,
  isAccepted: (unmet: Comparison, step: StepResult) => boolean,
): string {
  const edits = steps.flatMap((step, index) =>
    step.comparisons
      .filter((comparison) => comparison.verdict === 'fail' && isAccepted(comparison, step))
      // From the end, so that deleting an item does not move those still to go.
      .toReversed()
      .flatMap((unmet) => mend(unmet, step, index)),
  );
  return edits.length > 0 ? editYaml(text, edits) : text;
}

/** The test's text with each unmet expectation put right. */
export function acceptResult(text: string, result: TestResult): string {
  return accepting(text, result, () => true);
}

/** The test's text, no longer expecting the exact words of turns that a model has now worded otherwise. */
export function acceptWords(text: string, result: TestResult): string {
  return accepting(text, result, ({ name }, { outcome }) => name === 'replies' && outcome.by_model);
}
