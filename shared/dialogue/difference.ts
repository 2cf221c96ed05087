import type { Path } from '../bot/problem';

const isHolder = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Where two JSON values first differ. The order of keys does not count, and a missing value is null. */
export function firstDifference(a: unknown, b: unknown): Path | undefined {
  if (!isHolder(a) || !isHolder(b) || Array.isArray(a) !== Array.isArray(b))
    return (a ?? null) === (b ?? null) ? undefined : [];
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const rest = firstDifference(a[key], b[key]);
    if (rest) return [key, ...rest];
  }
  return Array.isArray(a) && a.length !== b.length ? [] : undefined;
}

export function isSame(a: unknown, b: unknown): boolean {
  return firstDifference(a, b) === undefined;
}
