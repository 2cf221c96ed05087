import type { Bot } from '../../bot/bot';
import { tableFiles } from '../../bot/tables';
import { type BotTable, readableTable } from '../../bot/typed-tables';
import { cachedBy } from '../../cache';
import { ReparteeError } from '../../errors';
import { BARE_NUMBER, type TypedColumn } from '../../files/cells/typed-table';
import { findColumn } from '../../files/table';
import { copyJson, type Json, type JsonObject, ownValue } from '../../json';
import type { Respell } from '../../templates/python/values';

export function columnNamed(table: BotTable, name: string): TypedColumn {
  const column = findColumn(table.table, name);
  if (column !== undefined) return table.column(column);
  throw new ReparteeError(
    'unknown_column',
    `The table has no column "${name}". It has: ${table.table.columns.join(', ')}.`,
  );
}

const isJson = ({ file }: BotTable): boolean => /\.jsonl?$/i.test(file);
const storedColumns = new WeakMap<TypedColumn, (Json | undefined)[]>();

/** A column as variables get it. Cells stay as written, unless all are bare numbers, or all true or false. */
export function storedCells(table: BotTable, column: TypedColumn): (Json | undefined)[] {
  const known = storedColumns.get(column);
  if (known) return known;
  const cells = table.table.rows.map((row) => ownValue(row, column.name));
  const pattern = column.kind === 'number' ? BARE_NUMBER : column.kind === 'yes_no' && /^(true|false)$/i;
  const areValues = pattern && !isJson(table) && cells.every((cell) => !cell || pattern.test(String(cell)));
  const stored = areValues ? column.values : cells;
  storedColumns.set(column, stored);
  return stored;
}

/** Gives a copy of the row at a position, as variables get it. */
export function rowReader(table: BotTable): (at: number) => JsonObject {
  const { columns, rows } = table.table;
  if (isJson(table)) return (at) => copyJson(rows[at] ?? {});
  const stored = columns.map((name) => ({ name, cells: storedCells(table, table.column(name)) }));
  return (at) => Object.fromEntries(stored.map(({ name, cells }) => [name, cells[at] ?? null]));
}

/** Lets `row.name` find the column `Name`. A row is plain data once stored, so it is known by its keys. */
export const columnSpelling = cachedBy((bot: Bot): Respell | undefined => {
  const files = [...tableFiles(bot).values()];
  if (files.length === 0) return undefined;
  return (record, name) => {
    const keys = Object.keys(record);
    const column = findColumn({ columns: keys }, name);
    const holdsAll = (columns: string[]) => keys.every((key) => columns.includes(key));
    return column !== undefined &&
      files.some((file) => holdsAll(readableTable(bot, file)?.table.columns ?? []))
      ? column
      : undefined;
  };
});
