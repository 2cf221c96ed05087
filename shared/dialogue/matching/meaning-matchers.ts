import type { Entry } from '../../bot/block-table';
import { splitContextPrefix } from '../../bot/routes';
import type { TriggerName } from '../../bot/triggers';
import { isRecord, type Json, type JsonObject } from '../../json';
import { entityType, sameEntityType } from '../../nlu/entity-types';
import type { FoundEntity, Understanding } from '../../nlu/understanding';
import type { Frame } from '../frame';
import { entriesOf, findEntry, type Matcher, miss, runBlock } from '../matcher';
import { storeEntities } from '../stories/entities';
import { describeUnderstanding, understand } from '../understand';

/** The message's meaning, but only for a context that has blocks of this kind to use it. */
async function meaningFor(frame: Frame, kind: TriggerName): Promise<Understanding | undefined> {
  const isNeeded = frame.run.message.text !== undefined && entriesOf(frame, kind);
  return isNeeded ? understand(frame.run, frame.where) : undefined;
}

function runUnderstood(frame: Frame, entry: Entry, captures: JsonObject, note?: string): Promise<boolean> {
  storeEntities(frame.run);
  return runBlock(frame, entry, captures, note);
}

/** Inside `shop`, the intent `shop_list` is called `list`. */
function localName({ run, at }: Frame, intent: string): string {
  const prefixed = splitContextPrefix(run.bot, intent);
  return prefixed?.context === at.pass.context ? prefixed.rest : intent;
}

export const tryIntent: Matcher = async (frame) => {
  const meaning = await meaningFor(frame, 'intent');
  if (!meaning) return false;
  const note = describeUnderstanding(meaning);
  if (meaning.intent === null) return miss(frame, 'intent', note);
  const intent = localName(frame, meaning.intent);
  const entry = findEntry(frame, 'intent', intent) ?? findEntry(frame, 'intent', meaning.intent);
  if (!entry) return miss(frame, 'intent', `no block for ${note}`);
  return runUnderstood(frame, entry, { intent }, meaning.confidence.toFixed(2));
};

export const tryAnyIntent: Matcher = async (frame) => {
  const meaning = await meaningFor(frame, 'any_intent');
  const entry = findEntry(frame, 'any_intent');
  if (!meaning || !entry) return false;
  const note = describeUnderstanding(meaning);
  if (meaning.intent === null) return miss(frame, 'any_intent', note);
  const intent = localName(frame, meaning.intent);
  return runUnderstood(frame, entry, { match: intent, intent }, note);
};

function rangeIn(entities: readonly FoundEntity[]): { from: Json; to: Json } | undefined {
  const values = entities.filter(({ type }) => entityType(type) === 'datetime').map(({ value }) => value);
  const interval = values.find((value) => isRecord(value) && value.from && value.to);
  const ends = isRecord(interval) ? [interval.from, interval.to] : values;
  const [first, second] = ends.filter((end) => typeof end === 'string');
  if (first === undefined || second === undefined) return undefined;
  return Date.parse(first) > Date.parse(second) ? { from: second, to: first } : { from: first, to: second };
}

export const tryDateRange: Matcher = async (frame) => {
  const meaning = await meaningFor(frame, 'datetime_range');
  const entry = findEntry(frame, 'datetime_range');
  if (!meaning || !entry) return false;
  const match = rangeIn(meaning.entities);
  return match ? runUnderstood(frame, entry, { match }) : miss(frame, 'datetime_range', 'no interval');
};

function fits(key: string, entity: FoundEntity): boolean {
  const [type = '', role] = key.split(':');
  return sameEntityType(type, entity.type) && (role === undefined || role === entity.role.toLowerCase());
}

export const tryEntities: Matcher = async (frame) => {
  const meaning = await meaningFor(frame, 'entity');
  if (!meaning) return false;
  const entities = meaning.entities.toSorted((a, b) => a.start - b.start);
  // For one entity, the block that names its role is tried before the one for its whole type.
  const blocks = [...(entriesOf(frame, 'entity') ?? [])].sort(
    ([a], [b]) => Number(b.includes(':')) - Number(a.includes(':')),
  );
  const inTextOrder = new Set(entities.flatMap((entity) => blocks.filter(([key]) => fits(key, entity))));
  for (const [key, entry] of inTextOrder) {
    const match = entities.filter((entity) => fits(key, entity)).map(({ value }) => value);
    if (await runUnderstood(frame, entry, { match })) return true;
  }
  return inTextOrder.size === 0 && miss(frame, 'entity', 'not in the text');
};
