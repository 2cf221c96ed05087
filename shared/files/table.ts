import Papa from 'papaparse';
import { messageOf, ReparteeError } from '../errors';
import { isRecord, type Json, type JsonObject, nestsTooDeep, parseExactly, TOO_DEEP } from '../json';
import { withoutCodeFence } from './code-fence';
import { type GridRow, readGrid } from './grid';

export interface Table {
  /** As the header spells them, trimmed. Look one up with `findColumn`. */
  columns: string[];
  /** By column. Cells of CSV are always text; those of JSON keep their type. */
  rows: JsonObject[];
  /** The line on which each row starts; in a JSON list, its position. */
  lines: number[];
  warnings: string[];
}

export interface TableOptions {
  /** Names of columns that the caller will look for: the first row that has one is the header. */
  expect?: readonly string[];
}

const HEADER_SEARCH_ROWS = 30;

/** Reads CSV or TSV as people save it, a JSON list of records, or one JSON record a line. */
export function readTable(text: string, fileName: string, options: TableOptions = {}): Table {
  const body = withoutCodeFence(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
  const extension = fileName.toLowerCase().split('.').at(-1);
  if (extension === 'json') return readJson(body, fileName);
  if (extension === 'jsonl' || extension === 'ndjson') return readJsonLines(body, fileName);
  return readDelimited(body, fileName, options.expect ?? []);
}

/** The table's spelling of the first of these names that it has, whatever the case and spacing. */
export function findColumn(table: Pick<Table, 'columns'>, ...names: string[]): string | undefined {
  for (const name of names) {
    const found =
      table.columns.find((column) => column === name) ??
      table.columns.find((column) => columnKey(column) === columnKey(name));
    if (found !== undefined) return found;
  }
  return undefined;
}

export function cellText(cell: Json | undefined): string {
  if (cell === undefined || cell === null) return '';
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell);
}

/**
 * CSV that Excel opens as UTF-8. Text that a spreadsheet would run as a formula gets a leading
 * apostrophe, which `readTable` takes off again.
 */
export function writeCsv(columns: readonly string[], rows: readonly JsonObject[]): string {
  const header = Object.fromEntries(columns.map((column) => [column, column]));
  return `\uFEFF${csvLines(columns, [header, ...rows])}`;
}

/** Rows to follow what `writeCsv` wrote. */
export function csvLines(columns: readonly string[], rows: readonly JsonObject[]): string {
  const cell = (value: Json | undefined): string =>
    typeof value === 'string' && /^'*[=+\-@\t\r]/.test(value) ? `'${value}` : cellText(value);
  const grid = rows.map((row) => columns.map((column) => cell(row[column])));
  return grid.length > 0 ? `${Papa.unparse(grid)}\r\n` : '';
}

function columnKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}

function readDelimited(text: string, fileName: string, expected: readonly string[]): Table {
  const grid = readGrid(text, fileName);
  const headerAt = findHeader(grid, expected);
  const header = grid[headerAt];
  if (!header) return { columns: [], rows: [], lines: [], warnings: [] };

  const body = grid.slice(headerAt + 1);
  const named = nameColumns(header, body);
  const warnings: string[] = [];
  if (headerAt > 0)
    warnings.push(`Line ${header.line} was taken as the header; what is above it was skipped.`);
  const tooLong = body.filter((row) => row.cells.slice(header.cells.length).some(Boolean));
  if (tooLong[0]) {
    const others = tooLong.length > 1 ? ` (and ${tooLong.length - 1} more)` : '';
    warnings.push(
      `Line ${tooLong[0].line}${others} has more cells than the header. Put quotes around text that holds the separator.`,
    );
  }
  return {
    columns: named.map(({ name }) => name),
    rows: body.map((row) => Object.fromEntries(named.map(({ name, at }) => [name, row.cells[at] ?? '']))),
    lines: body.map((row) => row.line),
    warnings,
  };
}

function findHeader(grid: GridRow[], expected: readonly string[]): number {
  const top = grid.slice(0, HEADER_SEARCH_ROWS);
  const keys = new Set(expected.map(columnKey));
  const hits = top.map((row) => new Set(row.cells.map(columnKey).filter((key) => keys.has(key))).size);
  if (hits.some(Boolean)) return hits.indexOf(Math.max(...hits));

  // Titles, export details and group names fill fewer cells than the rows of the table, or end in a colon.
  const filled = top.map((row) => row.cells.filter(Boolean).length);
  const usual = filled.toSorted((a, b) => a - b)[Math.floor(filled.length * 0.6)] ?? 0;
  const first = top.findIndex(({ cells }, at) => {
    const count = filled[at] ?? 0;
    const unnamedIndex = !cells[0] && count === usual - 1 && count > 1;
    const fullWidth = count >= usual || unnamedIndex || (count > 2 && count > usual * 0.7);
    return fullWidth && !/^#\s|:$/.test(cells[0] ?? '');
  });
  return Math.max(0, first);
}

/** Columns with neither a name nor a value are dropped; the others get names that differ. */
function nameColumns(header: GridRow, body: GridRow[]): { name: string; at: number }[] {
  const width = body.reduce((widest, row) => Math.max(widest, row.cells.length), header.cells.length);
  const taken = new Set<string>();
  const columns: { name: string; at: number }[] = [];
  for (let at = 0; at < width; at++) {
    const written = header.cells[at];
    if (!written && !body.some((row) => row.cells[at])) continue;
    let name = written || `column ${at + 1}`;
    while (taken.has(name)) name = `${name} ${at + 1}`;
    taken.add(name);
    columns.push({ name, at });
  }
  return columns;
}

function readJson(text: string, fileName: string): Table {
  let value: unknown;
  try {
    value = parseExactly(text);
  } catch (error) {
    if (/^\s*\{[^\n]*\}\s*\n\s*\{/.test(text)) return readJsonLines(text, fileName);
    throw new ReparteeError('bad_table', `${fileName} is not valid JSON: ${messageOf(error)}`);
  }
  const lists = isRecord(value) ? Object.values(value).filter(Array.isArray) : [];
  const wrapped = lists.length === 1 && lists[0]?.every(isRecord) ? lists[0] : undefined;
  const records: unknown[] = Array.isArray(value) ? value : (wrapped ?? [value]);
  return tableOf(
    records.map((record, at) => ({ record, line: at + 1 })),
    (line) => `${fileName}, item ${line}`,
  );
}

function readJsonLines(text: string, fileName: string): Table {
  if (text.trimStart().startsWith('[')) return readJson(text, fileName);
  const where = (line: number): string => `${fileName}, line ${line}`;
  const records = text.split('\n').flatMap((source, at) => {
    if (!source.trim()) return [];
    try {
      return [{ record: parseExactly(source.trim()), line: at + 1 }];
    } catch (error) {
      throw new ReparteeError('bad_table', `${where(at + 1)}: not valid JSON: ${messageOf(error)}`);
    }
  });
  return tableOf(records, where);
}

function tableOf(records: { record: unknown; line: number }[], where: (line: number) => string): Table {
  const columns = new Set<string>();
  const rows = records.map(({ record, line }) => {
    if (!isRecord(record)) {
      throw new ReparteeError('bad_table', `${where(line)}: expected a record such as {"name": "value"}.`);
    }
    if (nestsTooDeep(record)) throw new ReparteeError('bad_table', `${where(line)}: ${TOO_DEEP}.`);
    for (const column of Object.keys(record)) columns.add(column);
    return record as JsonObject;
  });
  return { columns: [...columns], rows, lines: records.map(({ line }) => line), warnings: [] };
}
