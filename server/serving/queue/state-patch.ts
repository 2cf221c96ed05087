import { isRecord } from '@repartee/shared/json';

/** Sets a value, removes it, changes a map's keys, or puts items before a list's first few. */
type Change = [value: unknown] | [] | StatePatch | [earlier: unknown[], kept: number];

/** What turns one state into another, by key. A turn changes little, so entries store this and not the state. */
export interface StatePatch {
  [key: string]: Change;
}

type Data = Record<string, unknown>;

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], own(b, key)));
}

/** The history is a window that slides, so an earlier one ends with the start of a later one. */
function listChange(from: unknown[], to: unknown[]): Change {
  const start = to.findIndex((_, at) =>
    to.every((item, index) => index < at || isSame(item, from[index - at])),
  );
  return start < 0 ? [to] : [to.slice(0, start), to.length - start];
}

const LONGEST_WINDOW = 100;

function changeBetween(from: unknown, to: unknown): Change | undefined {
  if (from === to) return undefined;
  if (isRecord(from) && isRecord(to)) return patchBetween(from, to);
  if (isSame(from, to)) return undefined;
  if (to === undefined) return [];
  return Array.isArray(from) && Array.isArray(to) && to.length <= LONGEST_WINDOW
    ? listChange(from, to)
    : [to];
}

const own = (data: Data, key: string): unknown => (Object.hasOwn(data, key) ? data[key] : undefined);

/** Undefined when the two are alike. */
export function patchBetween(from: Data, to: Data): StatePatch | undefined {
  const changes: [string, Change][] = [];
  for (const key of Object.keys(to)) {
    const change = changeBetween(own(from, key), to[key]);
    if (change) changes.push([key, change]);
  }
  for (const key of Object.keys(from)) if (!Object.hasOwn(to, key)) changes.push([key, []]);
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}

export function patched<State extends Data>(state: State, patch: StatePatch = {}): State {
  const values = new Map(Object.entries(state));
  for (const [key, change] of Object.entries(patch)) {
    const held = values.get(key);
    if (!Array.isArray(change)) values.set(key, patched(isRecord(held) ? held : {}, change));
    else if (change.length === 0) values.delete(key);
    else if (change.length === 1) values.set(key, change[0]);
    else values.set(key, [...change[0], ...(Array.isArray(held) ? held.slice(0, change[1]) : [])]);
  }
  return Object.fromEntries(values) as State;
}
