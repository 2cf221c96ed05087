import { fold } from '../../text/fold';
import { readDate, readTime, serialDate } from './dates';
import { readNumber } from './numbers';

/** What a cell is compared and sorted by. Days and times are texts that sort rightly. */
export type CellValue = number | string | boolean;

/** A cell's value in each of the two ways in which its family is written. */
export type Readings = readonly [CellValue | undefined, CellValue | undefined];

export type Family = 'number' | 'date' | 'time' | 'yes_no';

const YES = new Set('true yes y 1 ja oui si sim wahr vrai verdadero verdadeiro vero waar'.split(' '));
const NO = new Set('false no n 0 nein non nao nee falsch faux falso onwaar'.split(' '));
const NO_VALUE = /^(n\.?\/?a\.?|n\/d|null|none|nan|nil|unknown|tb[acd]|[-–—?]+|#[a-z/0]+[!?]?)$/i;

function readYesOrNo(cell: string): boolean | undefined {
  const word = fold(cell);
  return YES.has(word) || (NO.has(word) ? false : undefined);
}

const twice = (value: CellValue | undefined): Readings => [value, value];

export const families: Record<Family, (cell: string) => Readings> = {
  number: (cell) => readNumber(cell)?.readings ?? twice(undefined),
  date(cell) {
    const serial = serialDate(cell);
    return serial ? twice(serial) : readDate(cell);
  },
  time: (cell) => twice(readTime(cell)),
  yes_no: (cell) => twice(readYesOrNo(cell)),
};

interface KindFacts {
  label: string;
  example?: string;
  family?: Family;
  /** Which of its two readings an ambiguous cell gets. With neither, such a cell is not read. */
  way?: 0 | 1;
}

const facts = {
  text: { label: 'Text' },
  number: { label: 'Number', example: '1,049.50', family: 'number', way: 0 },
  number_comma: { label: 'Number, decimal comma', example: '1.049,50', family: 'number', way: 1 },
  date: { label: 'Date', example: '2024-03-15', family: 'date' },
  date_dmy: { label: 'Date, day first', example: '15/03/2024', family: 'date', way: 0 },
  date_mdy: { label: 'Date, month first', example: '03/15/2024', family: 'date', way: 1 },
  time: { label: 'Time', example: '9:30', family: 'time' },
  yes_no: { label: 'Yes or no', example: 'true', family: 'yes_no' },
} satisfies Record<string, KindFacts>;

export type ColumnKind = keyof typeof facts;
export const columnKinds: Record<ColumnKind, KindFacts> = facts;
export const columnKindNames = Object.keys(facts) as ColumnKind[];

/** A cell such as n/a, which stands in for a value. */
export function isPlaceholder(cell: string): boolean {
  return NO_VALUE.test(cell);
}

export function isAmbiguous([first, second]: Readings): boolean {
  return first !== undefined && second !== undefined && first !== second;
}

export function pickReading(readings: Readings, way?: 0 | 1): CellValue | undefined {
  if (!isAmbiguous(readings)) return readings[0] ?? readings[1];
  return way === undefined ? undefined : readings[way];
}

/** Undefined if the cell is not of that kind. */
export function readCell(cell: string, kind: ColumnKind): CellValue | undefined {
  const { family, way } = columnKinds[kind];
  return family && pickReading(families[family](cell.trim()), way);
}

/** The number in a text that has no column to go by, unless it could be either of two. */
export function certainNumber(text: string): number | undefined {
  return pickReading(families.number(text.trim())) as number | undefined;
}
