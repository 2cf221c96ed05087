import { BoundedMap, cachedBy } from '@repartee/shared/cache';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { isRecord } from '@repartee/shared/json';
import { hashJson } from '../../base/crypto/hash-json';
import type { Database } from '../../base/database/schema';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';
import { recordedTurnOf, rivalAnswers } from './answers';
import type { ChatSnapshot } from './catch-up';

/** Where a conversation stands, without its variables, and without the ids and times in which any two differ. */
function placeOf({ user, forms, sequences, scheduled, ...state }: DialogueState): unknown {
  return {
    ...{ ...state, vars: null, lastActiveAt: 0, welcomedAt: 0, memory: null, splitKey: null },
    user: { ...user, id: null },
    forms: forms.map((form) => ({ ...form, openedAt: 0 })),
    sequences: Object.entries(sequences).map(([route, { name }]) => [route, name]),
    scheduled: scheduled.map(({ content }) => content),
  };
}

/** The order of a map's keys means nothing, and a null is as good as a missing key. */
function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!isRecord(value)) return value;
  const keys = Object.keys(value).filter((key) => value[key] != null);
  return Object.fromEntries(keys.sort().map((key) => [key, withSortedKeys(value[key])]));
}

/** Hashes of what an answer left behind, which hold none of the visitor's words. */
interface Digest {
  standing: string;
  vars: Map<string, string>;
}

const KEPT_DIGESTS = 2000;
/** A stored turn never changes, and a common opener brings up the same ones for request after request. */
const digestsOf = cachedBy(
  (_: Database) => new BoundedMap<string, Promise<Digest | undefined>>(KEPT_DIGESTS),
);

async function makeDigest(db: Database, answer: OpenaiAnswerRow): Promise<Digest | undefined> {
  const recorded = await recordedTurnOf(db, answer);
  if (!recorded) return undefined;
  const { after, turn } = recorded;
  const hashOf = (value: unknown): string => hashJson([withSortedKeys(value)]);
  return {
    // The replies count too, since a button's payload may hold a value of one caller's alone.
    standing: hashOf([placeOf(after), turn.replies]),
    vars: new Map(
      Object.entries(after.vars).flatMap(([name, value]) => (value === null ? [] : [[name, hashOf(value)]])),
    ),
  };
}

function digestOf(db: Database, answer: OpenaiAnswerRow): Promise<Digest | undefined> {
  const [digests, key] = [digestsOf(db), `${answer.chat} ${answer.position}`];
  let digest = digests.get(key);
  if (!digest) {
    digest = makeDigest(db, answer);
    digests.set(key, digest);
    digest.catch(() => digests.delete(key));
  }
  return digest;
}

/**
 * What can be given to one of several callers who have the same history, when nothing tells which of them it is:
 * any of their answers if the states are `alike`, or else what is `common` to them if only variables differ.
 */
export async function sharedBy(
  db: Database,
  history: string,
): Promise<{ alike?: OpenaiAnswerRow[]; common?: ChatSnapshot }> {
  const answers = await rivalAnswers(db, history);
  const [first, ...others] = await Promise.all(answers.map((answer) => digestOf(db, answer)));
  if (!first || !others.every((other) => other?.standing === first.standing)) return {};
  const isCommon = (name: string) => others.every((other) => other?.vars.get(name) === first.vars.get(name));
  if (others.every((other) => other?.vars.size === first.vars.size) && [...first.vars.keys()].every(isCommon))
    return { alike: answers };
  const recorded = answers[0] && (await recordedTurnOf(db, answers[0]));
  if (!recorded) return {};
  const vars = Object.fromEntries(Object.entries(recorded.after.vars).filter(([name]) => isCommon(name)));
  return { common: { state: { ...recorded.after, vars }, replies: recorded.turn.replies } };
}
