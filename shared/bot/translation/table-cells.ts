import { cachedBy } from '../../cache';
import { findColumn } from '../../files/table';
import { groupBy } from '../../group-by';
import { ownValue } from '../../json';
import type { Bot } from '../bot';
import { readPath } from '../conditions/rules';
import type { Place } from '../problem';
import { findTableFile } from '../tables';
import { type BotTable, readableTable } from '../typed-tables';
import { actionAt, usesOf } from '../uses';
import { sourceKey } from './lookup';
import { hasWords, splitCode } from './variables';

/** How many texts of one table are offered for translation. */
export const MOST_CELLS = 300;

/** A tag that prints a value as it is, with at most a stand-in for an empty one. */
const PLAINLY_PRINTED =
  /^\{\{-?\s*(.+?)\s*(?:\sor\s+(?:"[^"]*"|'[^']*')|\|\s*(?:trim|default\([^)]*\)))?\s*-?\}\}$/s;
const ADDRESS = /^(https?:|media\/)\S*$/i;

interface ShownTable {
  name: string;
  /** The first step that makes cards of it. */
  place: Place;
  cells: { source: string; place: Place }[];
  /** Whether it has more texts than `cells` holds. */
  isCut: boolean;
}

function columnsIn(table: BotTable, template = ''): string[] {
  return splitCode(template).flatMap((piece) => {
    const [owner, key, deeper] = readPath(PLAINLY_PRINTED.exec(piece)?.[1] ?? '') ?? [];
    const column = owner === 'row' && deeper === undefined && findColumn(table.table, String(key));
    return column && table.column(column).kind === 'text' ? column : [];
  });
}

/** The distinct texts of some columns, row by row, up to one more than is offered. */
function readCells({ file, table }: BotTable, columns: string[]): ShownTable['cells'] {
  const places = new Map<string, Place>();
  for (const [at, row] of table.rows.entries()) {
    if (places.size > MOST_CELLS) break;
    for (const column of columns) {
      const cell = ownValue(row, column);
      const source = typeof cell === 'string' ? sourceKey(cell) : '';
      if (!places.has(source) && hasWords(source) && !ADDRESS.test(source))
        places.set(source, { file, path: [at, column] });
    }
  }
  return [...places].map(([source, place]) => ({ source, place }));
}

/** A table outlasts the edits of other files, so a long one is not read again at each keystroke. */
const readings = cachedBy((_: BotTable) => new Map<string, ShownTable['cells']>());

/** The tables that cards are made from, with the cells that those cards show as words. */
export const shownTables = cachedBy((bot: Bot): ShownTable[] => {
  const steps = usesOf(bot).flatMap((use) => {
    const action = actionAt(use);
    if (action?.kind !== 'carousel') return [];
    const { table: name = '', cards } = action.options;
    const file = findTableFile(bot, name);
    const table = file === undefined ? undefined : readableTable(bot, file);
    if (!table) return [];
    const texts = cards.flatMap(({ title, subtitle, buttons }) => [
      title,
      subtitle,
      ...buttons.map((one) => one.title),
    ]);
    return { name, table, place: use.place, columns: texts.flatMap((text) => columnsIn(table, text)) };
  });
  return [...groupBy(steps, ({ table }) => table.file).values()].map((same) => {
    const { name, table, place } = same[0];
    const columns = [...new Set(same.flatMap((step) => step.columns))];
    const key = JSON.stringify(columns);
    const cells = readings(table).get(key) ?? readCells(table, columns);
    readings(table).set(key, cells);
    return { name, place, cells: cells.slice(0, MOST_CELLS), isCut: cells.length > MOST_CELLS };
  });
});

export const shownCells = cachedBy(
  (bot: Bot): ReadonlySet<string> =>
    new Set(shownTables(bot).flatMap(({ cells }) => cells.map(({ source }) => source))),
);
