import { Document, isScalar, visit } from 'yaml';
import type { Bot } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import type { FileChanges } from '../bot/files';
import { choicesOf } from '../bot/reply';
import { DEFAULT_NOW, type Facets, recordingPath, testPath } from '../bot/schema/test-file';
import { editYaml, type YamlEdit } from '../bot/yaml/edit';
import { isFormPayload } from '../dialogue/forms/payload';
import { outcomeOf } from '../dialogue/outcome';
import type { RecordedTurn } from '../dialogue/recorded-turn';
import { joinRecordings, writeRecording } from '../dialogue/recording';
import { emptyState } from '../dialogue/state';
import { matchedByMeaning } from '../dialogue/trace-facts';
import { isSameMinute, needsExactTime } from './as-a-test';
import type { StepResult, TestResult } from './run-test';
import { changedValues, editsBetween } from './state-edits';

const MAX_ID = 48;
const MAX_FLOW_LENGTH = 70;

function expectationsOf(bot: Bot, { turn, before }: RecordedTurn): Facets {
  const { replies, buttons, route, vars, intent, entities, status, cites, tools, error } = outcomeOf(turn);
  const hasEntities = Object.keys(entities).length > 0;
  // What a keyword answered should not fail over an intent that played no part.
  const wasMeant = turn.trace.some(matchedByMeaning);
  return {
    replies,
    ...(buttons.length > 0 && { buttons }),
    route,
    vars: changedValues({ ...bot.settings.vars, ...before.vars }, vars),
    ...(wasMeant && intent && { intent }),
    ...(wasMeant && hasEntities && { entities }),
    ...(status && { status }),
    ...(cites.length > 0 && { cites }),
    ...(tools.length > 0 && { tools: tools.map(({ name }) => name) }),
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

function testText(bot: Bot, name: string, recordedTurns: readonly RecordedTurn[]): string {
  const { now = DEFAULT_NOW, seed = 1 } = recordedTurns[0] ?? {};
  let clock = now;
  const steps = recordedTurns.map((recorded, index) => {
    const moves = needsClock(recorded, clock);
    if (moves) clock = recorded.now;
    const state = editsBetween(recordedTurns[index - 1]?.after ?? emptyState(), recorded.before);
    return {
      ...readable(recorded, recordedTurns[index - 1]),
      ...(moves && { now: clock }),
      state,
      expect: expectationsOf(bot, recorded),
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

/** A new test that expects just what these turns did, with what the outside world answered them. */
export function testFromTurns(
  bot: Bot,
  name: string,
  recordedTurns: readonly RecordedTurn[],
  reserved: readonly string[] = [],
): { id: string; changes: FileChanges } {
  const id = freeTestId(bot, name, reserved);
  const recording = writeRecording(joinRecordings(recordedTurns.map((recorded) => recorded.recording)));
  const changes = new Map([[testPath(id), testText(bot, name, recordedTurns)]]);
  if (recording) changes.set(recordingPath(id), recording);
  return { id, changes };
}

/** A crash or a missing recording is no result to accept, and nor is a check that could not be made. */
export function canAccept({ status, steps }: TestResult): boolean {
  const isSound = ({ trouble, comparisons }: StepResult) =>
    !trouble && comparisons.every(({ verdict }) => verdict !== 'unchecked');
  return status === 'failed' && steps.every(isSound);
}

/** The test's text with each unmet expectation put right. An unmet assertion gives way to the exact replies. */
export function acceptResult(text: string, { steps }: TestResult): string {
  const edits = steps.flatMap(({ comparisons, outcome }, index) => {
    const expect = ['steps', index, 'expect'];
    const unmet = comparisons.filter(({ verdict }) => verdict === 'fail');
    // From the end, so that deleting an item does not move those still to go.
    return unmet.toReversed().flatMap(({ path, actual, reason }): YamlEdit[] =>
      reason === undefined
        ? [{ op: 'set', path: [...expect, ...path], value: actual }]
        : [
            { op: 'set', path: [...expect, 'replies'], value: outcome.replies },
            { op: 'delete', path: [...expect, ...path] },
          ],
    );
  });
  return editYaml(text, edits);
}
