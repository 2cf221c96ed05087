import { counted } from '@repartee/shared/text/wording';
import type { Block } from '../blocks';
import { hiddenWarning } from '../marks';
import type { Reading, Source } from '../reading';
import { countHeaderRows, type Grid, isFigure, tableBlocks } from '../table-rows';
import { readWorkbook, type Sheet } from './workbook';

export async function readXlsx({ bytes }: Source): Promise<Reading> {
  const { sheets, hiddenSheets } = await readWorkbook(bytes, 'shown');
  const hidden = [...sheets.flatMap(hiddenParts), ...hiddenSheets.map((name) => `the sheet "${name}"`)];
  return {
    blocks: sheets
      .filter(({ rows }) => rows.some((row) => row.some(Boolean)))
      .flatMap(({ name, rows }): Block[] => [
        { type: 'heading', level: 2, text: name },
        ...tablesIn(rows)
          .flatMap(sideBySide)
          .flatMap((table) =>
            tableBlocks(table, headerRowsOf(table)).map((block, at) => ({ ...block, startsRun: at === 0 })),
          ),
      ]),
    warnings: hidden.length > 0 ? [hiddenWarning(hidden.join('; '))] : [],
  };
}

function hiddenParts({ name, hidden: { rows, columns } }: Sheet): string[] {
  const parts = [columns > 0 && counted(columns, 'column'), rows > 0 && counted(rows, 'row')].filter(Boolean);
  return parts.length > 0 ? [`${parts.join(' and ')} of "${name}"`] : [];
}

/** An empty column parts two tables only when each could stand alone: people also leave them between figures. */
function sideBySide(table: Grid): Grid[] {
  const wide = table.filter(isWide);
  const used = new Set(wide.flatMap((row) => row.flatMap((cell, at) => (cell ? at : []))));
  const starts = [...used].sort((a, b) => a - b).filter((at) => !used.has(at - 1) && used.has(at + 1));
  const edges = starts.filter((at, place) => place === 0 || startsTable(wide, at, starts[0] ?? 0));
  if (edges.length < 2) return [table];
  return edges.flatMap((edge, at) => {
    const rows = table.map((row) => row.slice(at === 0 ? 0 : edge, edges[at + 1]));
    return tablesIn([[], ...rows.map((row) => row.slice(0, row.findLastIndex(Boolean) + 1))]);
  });
}

/** A table's first column names its rows, or has the same name as that of the table beside it. */
function startsTable(rows: Grid, column: number, firstColumn: number): boolean {
  const cellsOf = (at: number) => rows.flatMap((row) => row[at] || []);
  const [name, ...values] = cellsOf(column);
  const labels = values.filter((value) => /\p{L}/u.test(value));
  const standsAlone = rows.filter((row) => row[column] && !row.slice(0, column).some(Boolean)).length;
  return (
    name === cellsOf(firstColumn)[0] || labels.length > 0.7 * values.length || standsAlone > 0.3 * rows.length
  );
}

/** An empty row starts a new table only when a new header follows it: people also leave them between groups. */
function tablesIn(rows: Grid): Grid[] {
  const groups: Grid[] = [];
  for (const row of rows) {
    if (row.length === 0) groups.push([]);
    else groups.at(-1)?.push(row);
  }
  const tables: Grid[] = [];
  for (const group of groups) {
    const last = tables.at(-1);
    const wide = group.filter(isWide);
    const hasHeader = countHeaderRows(wide) > 0 && wide.some((row) => row.some(isFigure));
    const isReshaped = wide[0]?.length !== last?.find(isWide)?.length && countHeaderRows(wide) > 0;
    if (!last || ((hasHeader || isReshaped) && last.filter(isWide).length > 1)) tables.push(group);
    else for (const row of group) last.push(row);
  }
  return tables;
}

/** Unlike a pair of columns in a letter or on a page, one in a spreadsheet nearly always has a header. */
function headerRowsOf(table: Grid): number | undefined {
  const at = table.findIndex(isWide);
  const names = table[at]?.filter(Boolean) ?? [];
  const isPair = table.every((row) => row.filter(Boolean).length <= 2);
  return isPair && names.every((name) => !/\d|:$/.test(name) && name.length < 40) ? at + 1 : undefined;
}

function isWide(row: string[]): boolean {
  return new Set(row.filter(Boolean)).size > 1;
}
