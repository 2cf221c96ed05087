import type { ValueToRead } from '../../bot/actions/topics';
import { isRecord, type Json } from '../../json';
import { builtInType, sameEntityType } from '../../nlu/entity-types';
import type { FoundEntity } from '../../nlu/understanding';
import type { Runner } from '../frame';
import { understand } from '../understand';

const typeOf = ({ entity = '' }: ValueToRead) => entity.split(':')[0] ?? '';

/** "Tomorrow at 5" holds both a date and a time, and "at 5" no date. */
function valueAs(type: string, { type: found, value, date }: FoundEntity): Json | undefined {
  if (!sameEntityType(type, found)) return undefined;
  if (type !== 'date' && type !== 'time') return value;
  const [, day, time] = (typeof value === 'string' && /^([\d-]{10})(?:T(\d\d:\d\d))?/.exec(value)) || [];
  return type === 'time' ? time : date?.day === 'none' ? undefined : day;
}

/** Gives each entity to the value whose role it has, and the others to the rest in order. */
function share(
  wanted: readonly ValueToRead[],
  entities: readonly FoundEntity[],
): Map<ValueToRead, FoundEntity[]> {
  const shares = new Map(wanted.map((one): [ValueToRead, FoundEntity[]] => [one, []]));
  for (const type of new Set(wanted.map(typeOf))) {
    const takers = [...shares].filter(([one]) => typeOf(one) === type);
    const hasRoom = ([one, taken]: (typeof takers)[number]) => one.all || taken.length === 0;
    const others: FoundEntity[] = [];
    for (const found of entities.filter((one) => valueAs(type, one) !== undefined)) {
      const owner = takers.filter(hasRoom).find(([{ entity }]) => entity === `${type}:${found.role}`);
      (owner?.[1] ?? others).push(found);
    }
    for (const found of others) takers.find(hasRoom)?.[1].push(found);
  }
  return shares;
}

/** Whether an entity is of `type:role`, or of `type` with no role. */
export function isEntity({ type, role }: FoundEntity, label: string): boolean {
  const [wanted = '', wantedRole] = label.split(':');
  return sameEntityType(type, wanted) && role === (wantedRole ?? type);
}

/** An update may come with any message, so it takes no entity of another role. The last one is the newest. */
function named(wanted: ValueToRead, entities: readonly FoundEntity[]): FoundEntity[] {
  const found = entities.filter((one) => isEntity(one, wanted.entity ?? ''));
  return wanted.all ? found : found.slice(-1);
}

function plainValue({ type, value }: FoundEntity): Json {
  return isRecord(value) && builtInType(type) === 'money' ? (value.amount ?? null) : value;
}

function isAllowed({ one_of }: ValueToRead, value: Json): boolean {
  return one_of?.some((one) => one.toLowerCase() === String(value).toLowerCase()) ?? true;
}

export const readValues: Runner<'read_values'> = async ({ values, update }, frame) => {
  const { state, message, forms } = frame.run;
  const understood = forms.tookMessage && !update ? undefined : await understand(frame.run, frame.where);
  const intent = understood?.intent ?? '';
  // What seems to be an entity in a message that was not understood is most often noise.
  const entities = update && !intent && !message.named ? [] : (understood?.entities ?? []);
  const meant = values.filter(
    (one) => (one.intents?.includes(intent) ?? true) && !one.not_intents?.includes(intent),
  );
  const isInForm = (name: string) => state.forms.some(({ earlier }) => Object.hasOwn(earlier ?? {}, name));
  // A visitor who repeats the request that opened a form loses nothing that they have said.
  const keepsRest = update || values.some(({ into }) => isInForm(into));
  const shares = update ? new Map(meant.map((one) => [one, named(one, entities)])) : share(meant, entities);
  if (update) state.entities = {};
  const read = new Map<string, Json>();
  for (const [wanted, found] of shares) {
    const { into, all, words_into } = wanted;
    if (isInForm(into) || read.has(into) || (keepsRest && found.length === 0)) continue;
    const words = found.map(({ start, end }) => message.text?.slice(start, end) ?? '');
    const each = found.map(
      (one, at) =>
        (words_into === into && words[at]) ||
        (update ? plainValue(one) : (valueAs(typeOf(wanted), one) ?? null)),
    );
    const fallback = () => frame.value(wanted.default ?? null);
    // A value that is not allowed empties the variable, as the visitor no longer means the old one.
    const allowed = each.filter((one) => isAllowed(wanted, one));
    const value = found.length === 0 ? fallback() : all ? allowed : (allowed[0] ?? null);
    frame.setVariable(into, value === '' ? null : value);
    if (words_into && words_into !== into) frame.setVariable(words_into, words.join(', ') || null);
    if (found.length === 0) continue;
    read.set(into, value);
    // A form that follows must not give the same words to another field.
    if (!update) forms.takenTypes.push(typeOf(wanted));
  }
  const stored = [...read].map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
  frame.note(stored.join(', ') || 'none in this message');
};
