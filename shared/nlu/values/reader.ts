import type { Json } from '../../json';
import type { Clock } from '../built-ins/dates/calendar';
import { builtInReader } from '../built-ins/reader';
import type { Candidate, MessageValues, ValueType, Wanted } from './candidate';

export type ValueReader = (text: string, clock: Clock) => MessageValues;

export async function valueReader(locale: string): Promise<ValueReader> {
  const read = await builtInReader(locale);
  return (text, clock) => {
    const entities = read(text, clock);
    const candidates = ({ type }: Wanted): Candidate[] =>
      entities.flatMap((entity) => {
        const value = valueAs(type, entity.type, entity.value, entity.date?.day === 'none');
        const { start, end } = entity;
        return value === undefined
          ? []
          : [{ type, value, start, end, explicit: entity.type !== 'number', rejected: false }];
      });
    return { candidates, answer: (wanted) => candidates(wanted).at(-1) };
  };
}

function valueAs(wanted: ValueType, found: string, value: Json, isTimeAlone: boolean): Json | undefined {
  if (wanted === found || (found === 'number' && (wanted === 'people' || wanted === 'rating'))) return value;
  if (found !== 'datetime' || typeof value !== 'string') return undefined;
  if (wanted === 'date' && !isTimeAlone) return value.slice(0, 10);
  return (wanted === 'time' && value.slice(11, 16)) || undefined;
}
