import type { ValueToRead } from '../../bot/actions/topics';
import type { Json } from '../../json';
import { sameEntityType } from '../../nlu/entity-types';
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

export const readValues: Runner<'read_values'> = async ({ values }, frame) => {
  const { state, message, forms } = frame.run;
  const entities = forms.tookMessage ? [] : (await understand(frame.run, frame.where)).entities;
  const isInForm = (name: string) => state.forms.some(({ earlier }) => Object.hasOwn(earlier ?? {}, name));
  // A visitor who repeats the request that opened a form loses nothing that they have said.
  const isRepeated = values.some(({ into }) => isInForm(into));
  const read: string[] = [];
  for (const [wanted, found] of share(values, entities)) {
    const { into, all, words_into } = wanted;
    if (isInForm(into) || (isRepeated && found.length === 0)) continue;
    const each = found.map((one) => valueAs(typeOf(wanted), one) ?? null);
    const words = found.map(({ start, end }) => message.text?.slice(start, end) ?? '');
    const fallback = () => frame.value(wanted.default ?? null);
    const value = found.length === 0 ? fallback() : all ? each : (each[0] ?? null);
    frame.setVariable(into, value === '' ? null : value);
    if (words_into) frame.setVariable(words_into, words.join(', ') || null);
    if (found.length === 0) continue;
    read.push(`${into} = ${JSON.stringify(value)}`);
    // A form that follows must not give the same words to another field.
    forms.takenTypes.push(typeOf(wanted));
  }
  frame.note(read.join(', ') || 'none in this message');
};
