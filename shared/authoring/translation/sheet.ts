import Papa from 'papaparse';
import type { Bot } from '../../bot/bot';
import { localesOf, sameLocale } from '../../bot/translation/languages';
import { sourceKey } from '../../bot/translation/lookup';
import { ReparteeError } from '../../errors';
import { cellText, findColumn, type Table, writeCsv } from '../../files/table';
import type { NewTexts } from './edit';
import { gridRows } from './grid';
import { idOf, type TextRow } from './rows';

export function writeSheet(bot: Bot, locale: string): string {
  const rows = gridRows(bot, locale).map(({ group, role, source, text, status, ref }) => ({
    where: `${group}: ${role}`,
    source,
    [locale]: text,
    status,
    ref,
  }));
  return writeCsv(['where', 'source', locale, 'status', 'ref'], rows);
}

export const isSheet = (table: Table): boolean => findColumn(table, 'source') !== undefined;

/** `writeCsv` puts a quote before what a spreadsheet would run as a formula. */
const cellOf = (cell: Table['rows'][number][string] | undefined): string =>
  sourceKey(cellText(cell)).replace(/^'(?='*[=+\-@])/, '');

/** What a sheet changes, and the lines whose text the bot does not have. An empty cell changes nothing. */
export function readSheet(
  bot: Bot,
  table: Table,
): { locale: string; texts: NewTexts; unknownLines: number[] } {
  const [, ...others] = localesOf(bot);
  const [found] = table.columns.flatMap((column) =>
    others.filter((locale) => sameLocale(locale, column)).map((locale) => ({ column, locale })),
  );
  if (!found) {
    throw new ReparteeError(
      'bad_table',
      `No column is named after one of the bot's languages. Name the translations' column ${others.join(' or ')}.`,
    );
  }
  const [sourceColumn = '', refColumn = ''] = [findColumn(table, 'source'), findColumn(table, 'ref')];
  const rows = new Map(gridRows(bot, found.locale).map((row) => [idOf(row), row]));
  const texts = new Map<string, string>();
  const unknownLines: number[] = [];
  for (const [at, cells] of table.rows.entries()) {
    const text = cellOf(cells[found.column]);
    const id = idOf({ ref: cellOf(cells[refColumn]), source: cellOf(cells[sourceColumn]) });
    const row = rows.get(id);
    // A stale translation that comes back untouched has not been brought up to date.
    if (text === '' || text === row?.text.trim()) continue;
    if (row) texts.set(id, text);
    else unknownLines.push(table.lines[at] ?? 0);
  }
  return { locale: found.locale, texts, unknownLines };
}

/**
 * What pasting into the first of these rows means: a column goes down the rows, and a column of sources beside
 * it says which row each cell is for. Undefined when the text is for the one cell.
 */
export function readPaste(pasted: string, rows: readonly TextRow[]): NewTexts | undefined {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  // A spreadsheet quotes only the cells that hold a line break or a quote, so other quotes belong to the text.
  const parsed = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  const lines = parsed.errors.length > 0 ? text.split('\n').map((line) => line.split('\t')) : parsed.data;
  const isPlainLines = lines.length === text.split('\n').length && !text.includes('\t');
  if (isPlainLines && lines.length <= (rows[0]?.source.split('\n').length ?? 1)) return undefined;
  const texts = new Map<string, string>();
  for (const [at, cells] of lines.entries()) {
    const sources = cells.slice(0, -1).map(sourceKey);
    const row = sources.length > 0 ? rows.find(({ source }) => sources.includes(source)) : rows[at];
    const cell = cells.at(-1)?.trim();
    if (row && cell) texts.set(idOf(row), cell);
  }
  return texts;
}
