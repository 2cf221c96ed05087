import type { Block } from '../blocks';
import type { Reading, Source } from '../reading';
import { countHeaderRows, type Grid, isFigure, tableBlocks } from '../table-rows';
import { readWorkbook } from './workbook';

export async function readXlsx({ bytes }: Source): Promise<Reading> {
  const sheets = (await readWorkbook(bytes, 'shown')).filter((sheet) => sheet.rows.length > 0);
  return {
    blocks: sheets.flatMap(({ name, rows }): Block[] => [
      { type: 'heading', level: 2, text: name },
      ...tablesIn(rows).flatMap((table) => tableBlocks(table, headerRowsOf(table))),
    ]),
  };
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
