import { isRecord, type Json } from '../../json';
import { type Fields as Data, itemsOf as listOf, fieldsOf as mapOf, textOf } from '../untyped';

// Rasa's files are written by hand, and most keys take one value, a list of them, or nothing.

export { type Data, listOf, mapOf, textOf };

export const mapsOf = (value: unknown): Data[] => listOf(value).filter(isRecord);

export const textsOf = (value: unknown): string[] => listOf(value).map(textOf).filter(Boolean);

export const jsonOf = (value: unknown): Json => JSON.parse(JSON.stringify(value ?? null));

/** A list whose items are bare names or maps. A bare name has no value. */
export function pairsOf(value: unknown): [name: string, value: unknown][] {
  return listOf(value).flatMap((item): [string, unknown][] =>
    isRecord(item) ? Object.entries(item) : [[textOf(item), undefined]],
  );
}

export const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

/** Undefined for an empty list, which is then not written. */
export const unlessEmpty = <Item>(items: Item[]): Item[] | undefined =>
  items.length > 0 ? items : undefined;
