import type { Bot } from '../../bot/bot';
import { findTableFile, tableFiles } from '../../bot/tables';
import { type BotTable, readableTable } from '../../bot/typed-tables';
import { isTemplated, usesOf } from '../../bot/uses';
import { cachedBy } from '../../cache';
import { readCell } from '../../files/cells/kinds';
import { isRecord } from '../../json';
import { type Cells, type KnownCell, LONE_CELLS } from '../../templates/cell-values';

/** The files of the tables whose rows can reach a variable. */
const filesInUse = cachedBy((bot: Bot): string[] => {
  const named = usesOf(bot).flatMap(({ shape, value }) => {
    if (shape.refers !== 'table') return [];
    return isTemplated(String(value))
      ? [...tableFiles(bot).values()]
      : (findTableFile(bot, String(value)) ?? []);
  });
  return [...new Set(named)];
});

/** A row is plain data once stored, so its table is known by its keys. */
function tablesOf(bot: Bot, row: object): BotTable[] {
  const keys = Object.keys(row);
  return filesInUse(bot)
    .flatMap((file) => readableTable(bot, file) ?? [])
    .filter(
      ({ table: { columns } }) =>
        columns.length === keys.length && keys.every((key) => columns.includes(key)),
    );
}

/** `held` is a row, a list of rows, or what `match_record` stores. */
function cellsIn(bot: Bot, held: object): Map<string, KnownCell> {
  const rows = (Array.isArray(held) ? held : ['row' in held && isRecord(held.row) ? held.row : held]).filter(
    isRecord,
  );
  const [table, ...alike] = rows[0] ? tablesOf(bot, rows[0]) : [];
  const cells = new Map<string, KnownCell>();
  for (const name of table?.table.columns ?? []) {
    const { kind = 'text', isChosen } = table?.column(name) ?? {};
    // Where two tables have the same columns and read one of them differently, nothing is guessed.
    if ((kind === 'text' && !isChosen) || alike.some((other) => other.column(name).kind !== kind)) continue;
    for (const { [name]: text } of rows) {
      if (typeof text === 'string' && text !== '' && (cells.get(text)?.value ?? null) === null)
        cells.set(text, { kind, value: readCell(text, kind) ?? null });
    }
  }
  return cells;
}

const readerOf = cachedBy((bot: Bot) => cachedBy((held: object) => cellsIn(bot, held)));

/** What their columns say of the cells of the rows in some variables. Nothing is read until a cell is asked for. */
export function cellsOfRows(bot: Bot, ...variables: Record<string, unknown>[]): Cells {
  if (filesInUse(bot).length === 0) return LONE_CELLS;
  function get(text: string): KnownCell | undefined {
    for (const held of variables.flatMap((values) => Object.values(values))) {
      const known = held !== null && typeof held === 'object' && readerOf(bot)(held).get(text);
      if (known) return known;
    }
    return undefined;
  }
  return { get, has: (text) => get(text) !== undefined };
}
