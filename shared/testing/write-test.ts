import { Document, isScalar, visit } from 'yaml';
import { editYaml, type YamlEdit } from '../authoring/edit/yaml';
import type { Bot } from '../bot/bot';
import type { FileChanges } from '../bot/files';
import { emptyState } from '../dialogue/state';
import { isSameMinute, needsExactTime } from './as-a-test';
import { outcomeOf } from './outcome';
import { joinRecordings, writeRecording } from './recording';
import type { StepResult, TestResult } from './run-test';
import { DEFAULT_NOW, type Facets, recordingPath, testPath } from './schema';
import { changedValues, editsBetween } from './state-edits';
import type { Take } from './take';

const MAX_ID = 48;
const MAX_FLOW_LENGTH = 70;

function expectationsOf(bot: Bot, { turn, before }: Take): Facets {
  const { replies, buttons, route, vars, intent, entities, status, cites, tools, error } = outcomeOf(turn);
  const hasEntities = Object.keys(entities).length > 0;
  // What a keyword answered should not fail over an intent that played no part.
  const wasMeant = turn.trace.some(
    ({ kind, label, outcome }) =>
      outcome === 'matched' && (kind === 'story' || /^(any_)?intent|^entity/.test(label)),
  );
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
    ...((turn.handoff || before.handoff) && { handoff: turn.handoff !== undefined }),
    ...(error && { error }),
  };
}

/** Steps carry the time only where it could matter, which keeps the file readable. */
function needsClock(take: Take, clock: string): boolean {
  const isExact = needsExactTime(take) || Object.keys(outcomeOf(take.turn).entities).length > 0;
  return isExact ? take.now !== clock : !isSameMinute(take.now, clock);
}

function testText(bot: Bot, name: string, takes: readonly Take[]): string {
  const { now = DEFAULT_NOW, seed = 1 } = takes[0] ?? {};
  let clock = now;
  const steps = takes.map((take, index) => {
    const moves = needsClock(take, clock);
    if (moves) clock = take.now;
    const state = editsBetween(takes[index - 1]?.after ?? emptyState(), take.before);
    return { ...take.event, ...(moves && { now: clock }), state, expect: expectationsOf(bot, take) };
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
export function testFromTakes(
  bot: Bot,
  name: string,
  takes: readonly Take[],
  reserved: readonly string[] = [],
): { id: string; changes: FileChanges } {
  const id = freeTestId(bot, name, reserved);
  const recording = writeRecording(joinRecordings(takes.map((take) => take.recording)));
  const changes = new Map([[testPath(id), testText(bot, name, takes)]]);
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
