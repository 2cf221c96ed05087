import { type ValuePath, writePath } from '../../bot/conditions/rules';
import type { BotTable } from '../../bot/typed-tables';
import { columnKinds } from '../../files/cells/kinds';
import type { TypedColumn } from '../../files/cells/typed-table';
import { cellText } from '../../files/table';

export type ValueType =
  'text' | 'number' | 'date' | 'time' | 'datetime' | 'yes_no' | 'choice' | 'list' | 'record' | 'unknown';

/** Something that a text can print and a condition can compare. */
export interface KnownValue {
  path: ValuePath;
  type: ValueType;
  /** Where it comes from. */
  group: string;
  /** The filter that prints it readably. */
  filter?: string;
  /** The values that it can have, if they are few. */
  options?: { title: string; value: string | number | boolean }[];
}

const MOST_OPTIONS = 12;

/** A cell that is no date would make the filter fail, so such a column prints as it is written. */
function filterOf({ kind, unread, values }: TypedColumn): string | undefined {
  const { family } = columnKinds[kind];
  if (unread.length > 0 || (family !== 'date' && family !== 'time')) return undefined;
  return family === 'date' && values.some((value) => String(value).includes('T')) ? 'datetime' : family;
}

export function printedColumn(table: BotTable, row: ValuePath, column: string): string {
  return [writePath([...row, column]), filterOf(table.column(column))].filter(Boolean).join(' | ');
}

/** The columns of the row that lies at `row`. */
export function columnValues(table: BotTable, row: ValuePath, group: string): KnownValue[] {
  const { columns, rows } = table.table;
  return columns.map((name) => {
    const column = table.column(name);
    const type = columnKinds[column.kind].family ?? 'text';
    const texts =
      type === 'text' ? [...new Set(rows.map((each) => cellText(each[name])))].filter(Boolean) : [];
    const areFew = texts.length > 0 && texts.length <= MOST_OPTIONS && texts.length < rows.length;
    const options = areFew ? texts.map((title) => ({ title, value: title })) : undefined;
    return { path: [...row, name], type, group, filter: filterOf(column), options };
  });
}
