import Papa from 'papaparse';
import { ReparteeError } from '../errors';

export interface GridRow {
  cells: string[];
  line: number;
}

const SEPARATORS = [',', '\t', ';', '|'];
const SAMPLE_LENGTH = 65_536;

/** The rows of delimited text that are not blank, with trimmed cells. Lines must end in LF. */
export function readGrid(text: string, fileName: string): GridRow[] {
  const { body, separator } = layoutOf(text, fileName);
  const { rows, brokenLine } = split(body, separator);
  if (brokenLine === undefined) return rows;
  // Programs that write tabs seldom escape quotes.
  if (separator === '\t') return split(body, separator, { quotes: false }).rows;
  throw new ReparteeError(
    'bad_table',
    `${fileName}, line ${brokenLine}: a quoted cell does not end properly. Close the quote, and double any quote inside it ("").`,
  );
}

/** Cells as delimited text, with the separator of the `earlier` text that it replaces. */
export function writeDelimited(rows: unknown[][], fileName: string, earlier: string): string {
  return `${Papa.unparse(rows, { delimiter: layoutOf(earlier, fileName).separator, newline: '\n' })}\n`;
}

function layoutOf(text: string, fileName: string): { body: string; separator: string } {
  const [hint = '', declared] = /^"?sep=(.)"?[^\n]*/i.exec(text) ?? [];
  const body = text.slice(hint.length).replaceAll('\0', '');
  return { body, separator: declared ?? guessSeparator(body, /\.(tsv|tab)$/i.test(fileName) ? '\t' : ',') };
}

function split(
  text: string,
  separator: string,
  { quotes = true } = {},
): { rows: GridRow[]; brokenLine?: number } {
  const source = quotes ? withoutSpaceBeforeQuotes(text, separator) : text;
  const rows: GridRow[] = [];
  let brokenLine: number | undefined;
  let line = 1;
  Papa.parse<string[]>(source, {
    delimiter: separator,
    newline: '\n',
    quoteChar: quotes ? '"' : '\0',
    step({ data, errors }) {
      if (errors.length) brokenLine ??= line;
      const cells = data.map(cleanCell);
      if (cells.some(Boolean)) rows.push({ cells, line });
      line++;
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
  return { rows, brokenLine };
}

/** `a, "b, c"` is two cells to a person, and three to a strict parser. */
function withoutSpaceBeforeQuotes(text: string, separator: string): string {
  if (!text.includes(`${separator} "`)) return text;
  const mark = `\\u{${separator.codePointAt(0)?.toString(16)}}`;
  const quotedCell = new RegExp(`(?<=^|${mark}) *("[^"]*(?:""[^"]*)*") *(?=$|${mark})`, 'gmu');
  return text.replace(quotedCell, '$1');
}

function cleanCell(cell: string): string {
  return cell.trim().replace(/^'(?='*[=+\-@\t])/, '');
}

/** The separator that cuts the largest share of rows into the same number of cells. */
function guessSeparator(text: string, preferred: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scored = [preferred, ...SEPARATORS].map((separator) => {
    const widths = split(sample, separator).rows.map((row) => row.cells.length);
    const rowsByWidth = new Map<number, number>();
    for (const width of widths) if (width > 1) rowsByWidth.set(width, (rowsByWidth.get(width) ?? 0) + 1);
    const [width = 0, count = 0] = [...rowsByWidth].sort((a, b) => b[1] - a[1])[0] ?? [];
    const fitsFirstRow = widths[0] === width;
    const share = (count + (fitsFirstRow ? 0.5 : 0)) / Math.max(1, widths.length);
    return { separator, width, share: fitsFirstRow || (count > 1 && share > 0.3) ? share : 0 };
  });
  const [best] = scored.sort((a, b) => b.share - a.share || b.width - a.width);
  return best?.share ? best.separator : preferred;
}

/** Cells as a spreadsheet puts them on the clipboard. Empty ones keep their places. */
export function readCopiedCells(text: string): string[][] {
  return Papa.parse<string[]>(text.replace(/\r?\n$/, ''), { delimiter: '\t' }).data;
}
