import type { BotTable } from '../../bot/typed-tables';
import { BoundedMap, cachedBy } from '../../cache';
import { cellText } from '../../files/table';
import { columnNamed, storedCells } from './rows';

type Comparer = (a: number, b: number) => number;

/** Fewer rows than this are sorted by themselves, sooner than the whole table. */
const MANY_ROWS = 1000;
const KEPT_ORDERS = 16;
const ordersOf = cachedBy((_: BotTable) => new BoundedMap<string, number[]>(KEPT_ORDERS));

/** In either direction values come first, then cells that have none, then empty cells. */
function comparer(table: BotTable, key: string, collator: Intl.Collator): Comparer {
  const column = columnNamed(table, key.replace(/^-/, ''));
  const [{ values }, cells, sign] = [column, storedCells(table, column), key.startsWith('-') ? -1 : 1];
  return (a, b) => {
    const x = values[a] ?? null;
    const y = values[b] ?? null;
    if (x !== null && y !== null) return x < y ? -sign : x > y ? sign : 0;
    if (x !== y) return x === null ? 1 : -1;
    const left = cells[a] ?? '';
    const right = cells[b] ?? '';
    if (left === '' || right === '') return Number(left === '') - Number(right === '');
    if (typeof left === 'number' && typeof right === 'number') return sign * (left - right);
    return sign * collator.compare(cellText(left), cellText(right));
  };
}

/** The first `limit` of the rows at these positions, in the order of `keys`. */
export function sortRows(
  table: BotTable,
  rows: readonly number[],
  keys: string[],
  locale: string,
  limit = rows.length,
): number[] {
  if (keys.length === 0) return rows.slice(0, limit);
  const collator = new Intl.Collator(locale, { numeric: true });
  const comparers = keys.map((key) => comparer(table, key, collator));
  const compare: Comparer = (a, b) => {
    for (const each of comparers) {
      const order = each(a, b);
      if (order !== 0) return order;
    }
    return 0;
  };
  if (rows.length < MANY_ROWS) return rows.toSorted(compare).slice(0, limit);

  const name = JSON.stringify([locale, keys]);
  const order = ordersOf(table).get(name) ?? [...table.table.rows.keys()].sort(compare);
  ordersOf(table).set(name, order);
  const isKept = new Uint8Array(order.length);
  for (const at of rows) isKept[at] = 1;
  const sorted: number[] = [];
  for (const at of order) {
    if (sorted.length >= limit) break;
    if (isKept[at]) sorted.push(at);
  }
  return sorted;
}
