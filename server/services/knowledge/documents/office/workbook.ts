import { ReparteeError } from '@repartee/shared/errors';
import { documentLimits } from '../limits';
import { addressAfter, inFont } from '../marks';
import type { Grid } from '../table-rows';
import { type CellStyle, cellFormats, GENERAL, numberText } from './cell-formats';
import { isTrue } from './elements';
import { descendants, OfficePackage, type Relation, relationId } from './package';
import { type ScannedText, scanCells } from './scan-cells';

export interface Sheet {
  name: string;
  /** Rows that are not in the file are left out, but for one empty row in each gap. */
  rows: Grid;
  /** How many hidden rows and columns with text in them were left out. */
  hidden: { rows: number; columns: number };
}

interface SheetReader {
  style: CellStyle;
  cellText(found: ScannedText, cell: Record<string, string>): string;
  spend: Spend;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_COLUMN = 16_384;

export async function readWorkbook(
  bytes: Uint8Array,
  style: CellStyle,
): Promise<{ sheets: Sheet[]; hiddenSheets: string[] }> {
  const book = await OfficePackage.open(bytes);
  const main = book.mainPart('workbook', 'an Excel workbook');
  const [workbook, relations] = [book.xml(main), book.relations(main)];
  const strings: ScannedText[] = [];
  scanCells(book.text(book.related(main, 'sharedStrings')), {
    style,
    item: 'si',
    close: (each) => strings.push(each),
  });
  const formats = cellFormats(book.xml(book.related(main, 'styles')));
  const epoch = isTrue(descendants(workbook, 'workbookPr')[0]?.attribs.date1904) ? DAYS_FROM_1900_TO_1904 : 0;

  function cellText(
    found: ScannedText,
    { t: type = 'n', s: formatId = '0' }: Record<string, string>,
  ): string {
    const format = formats[Number(formatId)] ?? GENERAL;
    const { text = '', styled = '' } = type === 's' ? (strings[Number(found.text)] ?? {}) : found;
    if (type === 'e') return '';
    // A format of three semicolons is the usual way to hide one cell.
    if (style === 'shown' && format.pattern === ';;;') return '';
    if (style === 'shown' && format.isStruck) return unescapeControls(styled);
    if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
    if (type === 'n') return numberText(Number(text), format, style, epoch);
    const stored = unescapeControls(text);
    if (style === 'plain' || styled) return stored;
    return (
      inFont(stored, format.font) +
      addressAfter(stored, /^HYPERLINK\("([^"]+)"\s*,/i.exec(found.formula)?.[1] ?? '')
    );
  }

  const reader = { style, cellText, spend: cellBudget() };
  const all = descendants(workbook, 'sheet');
  const visible = all.filter(({ attribs }) => (attribs.state ?? 'visible') === 'visible');
  return {
    sheets: visible.map((sheet) => {
      const path = relations.get(relationId(sheet))?.path ?? '';
      return { name: sheet.attribs.name ?? '', ...readSheet(book.text(path), book.relations(path), reader) };
    }),
    hiddenSheets: all.filter((sheet) => !visible.includes(sheet)).map(({ attribs }) => attribs.name ?? ''),
  };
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

function readSheet(
  xml: string,
  relations: Map<string, Relation>,
  { style, cellText, spend }: SheetReader,
): Omit<Sheet, 'name'> {
  const rows = new Map<number, string[]>();
  const [hiddenRows, hiddenColumns] = [new Set<number>(), new Uint8Array(LAST_COLUMN)];
  let [row, column, lastRow] = [0, -1, 0];
  function put(at: number, place: number, text: string): void {
    const cells = rows.get(at) ?? [];
    spend(Math.max(1, place + 1 - cells.length), text.length);
    lastRow = Math.max(lastRow, at);
    while (cells.length < place) cells.push('');
    cells[place] = text;
    rows.set(at, cells);
  }
  function merge(range: string): void {
    const [from, to] = range.split(':').map(placeOf);
    const text = from && rows.get(from.row)?.[from.column];
    if (!from || !to || !text) return;
    for (let at = from.row; at <= Math.min(to.row, lastRow); at++) {
      if (!rows.has(at)) spend(1, 0);
      for (let place = from.column; place <= to.column && rows.has(at); place++) put(at, place, text);
    }
  }
  function link(attribs: Record<string, string>): void {
    const place = placeOf(attribs.ref ?? '');
    const text = rows.get(place.row)?.[place.column];
    const address = relations.get(relationId({ attribs }))?.target ?? '';
    if (text) put(place.row, place.column, text + addressAfter(text, address));
  }
  scanCells(xml, {
    style,
    open(name, attributes) {
      if (name === 'row') [row, column] = [Number(attributes.r) || row + 1, -1];
      if (name === 'c') column = attributes.r ? placeOf(attributes.r).column : column + 1;
      if (name === 'mergeCell') merge(attributes.ref ?? '');
      if (style === 'plain') return;
      if (name === 'hyperlink') link(attributes);
      if (name === 'row' && isHidden(attributes)) hiddenRows.add(row);
      if (name === 'col' && isHidden(attributes))
        hiddenColumns.fill(1, Number(attributes.min) - 1, Number(attributes.max));
    },
    item: 'c',
    close: (found, cell) => found.text && put(row, column, cellText(found, cell)),
  });

  const filled = [...rows].sort(([a], [b]) => a - b);
  const filledColumns = new Set<number>();
  const shownCells = (cells: string[]) =>
    cells.filter((text, at) => {
      if (text && hiddenColumns[at]) filledColumns.add(at);
      return !hiddenColumns[at];
    });
  const shown = filled.flatMap(([at, cells]) => [
    ...(rows.has(at - 1) ? [] : [[]]),
    ...(hiddenRows.has(at) ? [] : [shownCells(cells)]),
  ]);
  return {
    rows: shown,
    hidden: { rows: filled.filter(([at]) => hiddenRows.has(at)).length, columns: filledColumns.size },
  };
}

function isHidden({ hidden, width, ht }: Record<string, string>): boolean {
  return isTrue(hidden) || Number(width ?? ht) === 0;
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
