import { isRecord, type Json } from '../../json';

// Rasa's files are written by hand, and most keys take one value, a list of them, or nothing.

export type Data = Record<string, unknown>;

export const mapOf = (value: unknown): Data => (isRecord(value) ? value : {});

export const listOf = (value: unknown): unknown[] => (value == null ? [] : [value].flat());

export const mapsOf = (value: unknown): Data[] => listOf(value).filter(isRecord);

export const textOf = (value: unknown): string =>
  value == null || typeof value === 'object' ? '' : String(value);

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
