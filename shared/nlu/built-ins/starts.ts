import { cachedBy } from '../../cache';

/** Every start of a table's keys, so that a search can stop as soon as no key can follow. */
export const startsOf = cachedBy((table: ReadonlyMap<string, unknown>): ReadonlySet<string> => {
  const starts = new Set(['']);
  for (const key of table.keys()) for (let end = 1; end <= key.length; end++) starts.add(key.slice(0, end));
  return starts;
});
