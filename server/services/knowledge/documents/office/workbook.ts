import { ReparteeError } from '@repartee/shared/errors';
import { Parser } from 'htmlparser2';
import { dateFromSerial, format, isDateFormat } from 'numfmt';
import { checkNesting, documentLimits } from '../limits';
import type { Grid } from '../table-rows';
import { descendants, localName, OfficePackage, relationId } from './package';

export interface Sheet {
  name: string;
  /** Rows that are not in the file are left out, but for one empty row in each gap. */
  rows: Grid;
}

/** `shown` writes numbers as the sheet displays them, `plain` as they are stored. Dates are ISO in both. */
export type NumberStyle = 'shown' | 'plain';

/** The built-in number formats of ECMA-376, part 1, 18.8.30, that change what a number means. */
const BUILT_IN_FORMATS: Record<string, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
};
const isBuiltInDate = (id: number) =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
const DAYS_FROM_1900_TO_1904 = 1462;

export async function readWorkbook(bytes: Uint8Array, numbers: NumberStyle): Promise<Sheet[]> {
  const book = await OfficePackage.open(bytes);
  const main = book.mainPart('workbook', 'an Excel workbook');
  const [workbook, relations] = [book.xml(main), book.relations(main)];
  const strings = sharedStrings(book.text(book.related(main, 'sharedStrings')));
  const formats = cellFormats(book, main);
  const epoch = /^(?:1|true)$/.test(descendants(workbook, 'workbookPr')[0]?.attribs.date1904 ?? '')
    ? DAYS_FROM_1900_TO_1904
    : 0;

  function cellText(value: string, { t: type = 'n', s: style = '0' }: Record<string, string>): string {
    if (type === 's') return strings[Number(value)] ?? '';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n') return type === 'e' ? '' : unescapeControls(value);
    const pattern = formats[Number(style)] ?? 'General';
    if (pattern === 'date') return isoDate(Number(value), epoch);
    // Excel keeps 15 digits; the rest is binary noise.
    const number = Number(Number(value).toPrecision(15));
    return numbers === 'plain' || pattern === 'General'
      ? String(number)
      : format(pattern, number, { throws: false, invalid: String(number) }).trim();
  }

  const spend = cellBudget();
  return descendants(workbook, 'sheet')
    .filter(({ attribs }) => (attribs.state ?? 'visible') === 'visible')
    .map((sheet) => ({
      name: sheet.attribs.name ?? '',
      rows: readRows(book.text(relations.get(relationId(sheet))?.path), cellText, spend),
    }));
}

type Spend = (cells: number, characters: number) => void;

function cellBudget(): Spend {
  const { spreadsheetCells, spreadsheetCharacters } = documentLimits;
  const used = { cells: 0, characters: 0 };
  const tooMany = (limit: number, unit: string) =>
    new ReparteeError(
      'too_large',
      `The workbook has more than ${limit.toLocaleString('en')} ${unit}. Split it into smaller files.`,
    );
  return (cells, characters) => {
    used.cells += cells;
    used.characters += characters;
    if (used.cells > spreadsheetCells) throw tooMany(spreadsheetCells, 'cells');
    if (used.characters > spreadsheetCharacters) throw tooMany(spreadsheetCharacters, 'characters');
  };
}

function readRows(
  xml: string,
  cellText: (value: string, cell: Record<string, string>) => string,
  spend: Spend,
): Grid {
  const rows = new Map<number, string[]>();
  let [row, column, lastRow] = [0, -1, 0];
  function put(at: number, place: number, text: string): void {
    const cells = rows.get(at) ?? [];
    spend(Math.max(1, place + 1 - cells.length), text.length);
    lastRow = Math.max(lastRow, at);
    while (cells.length < place) cells.push('');
    cells[place] = text;
    rows.set(at, cells);
  }
  scan(xml, {
    open(name, attributes) {
      if (name === 'row') [row, column] = [Number(attributes.r) || row + 1, -1];
      if (name === 'c') column = attributes.r ? placeOf(attributes.r).column : column + 1;
      if (name !== 'mergeCell') return;
      const [from, to] = (attributes.ref ?? '').split(':').map(placeOf);
      const text = from && rows.get(from.row)?.[from.column];
      if (!from || !to || !text) return;
      for (let at = from.row; at <= Math.min(to.row, lastRow); at++) {
        if (!rows.has(at)) spend(1, 0);
        for (let place = from.column; place <= to.column && rows.has(at); place++) put(at, place, text);
      }
    },
    item: 'c',
    close: (value, cell) => value && put(row, column, cellText(value, cell)),
  });
  return [...rows]
    .sort(([a], [b]) => a - b)
    .flatMap(([at, cells]) => (rows.has(at - 1) ? [cells] : [[], cells]));
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  scan(xml, { item: 'si', close: (text) => strings.push(unescapeControls(text)) });
  return strings;
}

interface Scanner {
  open?(name: string, attributes: Record<string, string>): void;
  item: string;
  close(text: string, attributes: Record<string, string>): void;
}

/** Streams the text of each `item` element, as a sheet can be far too big to hold as a tree. */
function scan(xml: string, { open, item, close }: Scanner): void {
  let [text, current, isPhonetic, depth] = ['', '', false, 0];
  let itemAttributes: Record<string, string> = {};
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        checkNesting(++depth);
        current = localName(tag);
        if (current === item) [text, itemAttributes] = ['', attributes];
        if (current === 'rPh') isPhonetic = true;
        open?.(current, attributes);
      },
      ontext(data) {
        if ((current === 'v' || current === 't') && !isPhonetic) text += data;
      },
      onclosetag(tag) {
        depth--;
        current = '';
        if (localName(tag) === 'rPh') isPhonetic = false;
        if (localName(tag) === item) close(text, itemAttributes);
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}

function cellFormats(book: OfficePackage, main: string): string[] {
  const styles = book.xml(book.related(main, 'styles'));
  const custom = new Map(
    descendants(styles, 'numFmt').map(({ attribs }) => [attribs.numFmtId, attribs.formatCode]),
  );
  return descendants(styles, 'cellXfs')
    .flatMap((list) => descendants(list, 'xf'))
    .map(({ attribs: { numFmtId = '0' } }) => {
      const pattern = custom.get(numFmtId);
      if (pattern ? isDateFormat(pattern) && !/\[[hms]+\]/i.test(pattern) : isBuiltInDate(Number(numFmtId)))
        return 'date';
      return pattern ?? BUILT_IN_FORMATS[numFmtId] ?? 'General';
    });
}

function isoDate(serial: number, epoch: number): string {
  const [year, ...rest] = dateFromSerial(serial + epoch);
  const [month, day, hours, minutes, seconds] = rest.map((part) => String(part).padStart(2, '0'));
  const time = `${hours}:${minutes}${seconds === '00' ? '' : `:${seconds}`}`;
  return serial < 1 ? time : `${year}-${month}-${day}${time === '00:00' ? '' : ` ${time}`}`;
}

function placeOf(reference: string): { row: number; column: number } {
  const [, letters = '', digits] = /([A-Z]{1,3})\$?(\d+)/.exec(reference) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(digits), column };
}

function unescapeControls(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}
