import type { OptionsOf } from '../../bot/actions/table';
import { asList } from '../../bot/schema/fields';
import { requireTableFile } from '../../bot/tables';
import { type BotTable, typedTable } from '../../bot/typed-tables';
import { doubtIn } from '../../files/cells/faults';
import { withBudget } from '../../templates/budget';
import { LONE_CELLS } from '../../templates/cell-values';
import { environmentOf, expressionIn } from '../../templates/text';
import type { Frame, Runner } from '../frame';
import { formatOptions } from '../scope';
import { Condition } from '../tables/condition';
import { type RowTest, rowsWithCells } from '../tables/equal-cells';
import { columnNamed, rowReader } from '../tables/rows';
import { sortRows } from '../tables/sort';

/** Reading the clock costs more than testing a row. */
const ROWS_BETWEEN_CLOCK_READS = 32;

function testOf(frame: Frame, table: BotTable, where: string): RowTest {
  if (where.trim() === '') return () => true;
  const expression = expressionIn(where);
  if (expression) {
    const options = { ...formatOptions(frame.run), cells: LONE_CELLS };
    return new Condition(table, environmentOf(frame.scope, options)).test(expression);
  }
  const rowAt = rowReader(table);
  return (at) => frame.withLocals({ row: rowAt(at) }).test(where);
}

function filter(frame: Frame, total: number, test: RowTest): { found: number[]; skipped: number } {
  const found: number[] = [];
  let [at, skipped] = [0, 0];
  const testRow = () => test(at);
  function testSome(): void {
    for (const end = Math.min(total, at + ROWS_BETWEEN_CLOCK_READS); at < end; at++) {
      const result = withBudget(testRow);
      if (result) found.push(at);
      else if (result === undefined) skipped++;
    }
  }
  while (at < total) frame.timed(testSome);
  return { found, skipped };
}

type Query = Pick<OptionsOf<'lookup'>, 'table' | 'where' | 'sort' | 'limit'>;

/** The positions of the rows that an action asks for, in order. The trace is told how many matched. */
export function findRows(
  frame: Frame,
  { table: name, where, sort = [], limit }: Query,
  usualLimit = Number.POSITIVE_INFINITY,
  ceiling = Number.POSITIVE_INFINITY,
): { table: BotTable; kept: number[] } {
  const { bot, locale } = frame.run;
  const table = typedTable(bot, requireTableFile(bot, frame.text(name)));
  const total = table.table.rows.length;
  const keys = asList(sort)
    .map((key) => frame.text(key).trim())
    .filter(Boolean);
  const most = limit === undefined || limit === '' ? usualLimit : Math.max(0, frame.number(limit, 'limit'));
  const { found, skipped } =
    typeof where === 'string'
      ? filter(frame, total, testOf(frame, table, where))
      : { found: rowsWithCells(table, frame.values(where)), skipped: 0 };
  const kept = sortRows(table, found, keys, locale, Math.floor(Math.min(most, ceiling, total)));

  const tally = `${found.length} of ${total} rows of ${name} match${skipped ? `; ${skipped} had no value to compare` : ''}`;
  const doubts = keys.flatMap((key) => doubtIn(table, columnNamed(table, key.replace(/^-/, ''))) ?? []);
  frame.note([tally, ...doubts].join('. '));
  return { table, kept };
}

export const lookup: Runner<'lookup'> = (options, frame) => {
  const { first, into } = options;
  const { table, kept } = findRows(frame, options, undefined, first ? 1 : undefined);
  const rows = kept.map(rowReader(table));
  frame.setVariable(into, first ? (rows[0] ?? null) : rows);
};
