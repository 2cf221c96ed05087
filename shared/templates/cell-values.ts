import {
  type CellValue,
  type ColumnKind,
  certainNumber,
  columnKinds,
  families,
  isAmbiguous,
  readCell,
} from '../files/cells/kinds';
import { isCode, readNumber } from '../files/cells/numbers';
import { spend } from './budget';
import { fail } from './error';
import type { KeyOf } from './python/collections';
import { items, numeric, str } from './python/convert';
import { COMPARISONS, OPERATORS, ORDERINGS } from './python/operators';
import type { Value } from './python/values';

export interface KnownCell {
  kind: ColumnKind;
  /** Null if the cell is empty, unreadable or text. */
  value: CellValue | null;
}

/** Cells whose column is known, by their text. Any other text counts as a number if it is certainly one. */
export type Cells = Pick<ReadonlyMap<string, KnownCell>, 'get' | 'has'>;
export const LONE_CELLS: Cells = new Map();

export interface ReadsCells {
  /** With these, text prints as written but is compared and computed with by value. Without, Jinja's rules hold. */
  cells?: Cells;
}

const knownIn = (cells: Cells, value: Value): KnownCell | undefined =>
  typeof value === 'string' ? cells.get(value) : undefined;

/** The number that a text stands for, or else the value as it is. */
export function asFigure(value: Value, cells: Cells | undefined): Value {
  if (!cells || typeof value !== 'string') return value;
  spend(4);
  const known = cells.get(value);
  if (known) return typeof known.value === 'number' ? known.value : value;
  return isCode(value) ? value : (certainNumber(value) ?? value);
}

/** 500 g is not more than 2 kg, so figures in several units are not read. */
export function inOneUnit(values: Value[], cells: Cells | undefined): Cells | undefined {
  if (!cells) return undefined;
  const units = values.flatMap((value) => (typeof value === 'string' && readNumber(value)?.unit) || []);
  return new Set(units).size > 1 ? undefined : cells;
}

/** For where text such as 1,049 would quietly give a wrong result. */
export function refuseAmbiguous(value: Value): void {
  if (typeof value !== 'string') return;
  const readings = families.number(value.trim());
  if (isAmbiguous(readings)) fail(`"${value}" is ambiguous: it could mean ${readings.join(' or ')}.`);
}

/** Sorts by number if every key is one. */
export function byFigure(list: Value, keyOf: KeyOf, cells: Cells | undefined): KeyOf {
  const figureOf: KeyOf = (item) => asFigure(keyOf(item), cells);
  const areFigures = cells && items(list).every((item) => numeric(figureOf(item)) !== undefined);
  return areFigures && inOneUnit(items(list).map(keyOf), cells) ? figureOf : keyOf;
}

export function compute(operator: keyof typeof OPERATORS, left: Value, right: Value, cells?: Cells): Value {
  const apply = OPERATORS[operator];
  if (!cells || operator === '~') return apply(left, right);
  // Two texts are joined, unless their columns say that they are numbers.
  const mayJoin = operator === '+' && typeof left === 'string' && typeof right === 'string';
  if (mayJoin && !(cells.has(left) && cells.has(right))) return apply(left, right);
  if ((operator === '+' || operator === '-') && !inOneUnit([left, right], cells)) return apply(left, right);
  const [x, y] = [asFigure(left, cells), asFigure(right, cells)];
  if (operator === '*') [x, y].forEach(refuseAmbiguous);
  return numeric(x) === undefined || numeric(y) === undefined ? apply(left, right) : apply(x, y);
}

/** One side of a comparison, as a value of the kind that the other side has. */
function asKind(kind: ColumnKind, value: Value, cells: Cells): CellValue | undefined {
  const [known, { family }] = [knownIn(cells, value), columnKinds[kind]];
  if (known && columnKinds[known.kind].family === family) return known.value ?? undefined;
  if (family === 'number' && numeric(value) !== undefined) return numeric(value);
  return typeof value === 'object' || isCode(str(value)) ? undefined : readCell(str(value), kind);
}

export function holds(
  comparison: keyof typeof COMPARISONS,
  left: Value,
  right: Value,
  cells?: Cells,
): boolean {
  const test = COMPARISONS[comparison];
  const isOrdering = ORDERINGS.includes(comparison);
  if (!cells || !(isOrdering || comparison === '==' || comparison === '!=')) return test(left, right);
  const known = [knownIn(cells, left), knownIn(cells, right)].filter((cell) => cell !== undefined);
  const kind = known.find((cell) => cell.kind !== 'text')?.kind;
  if (kind) {
    const [x, y] = [asKind(kind, left, cells), asKind(kind, right, cells)];
    if (x !== undefined && y !== undefined) return test(x, y);
    if (!isOrdering) return test(left, right);
    // A cell with no value is neither less nor more than anything, and "2024-03" is compared with whole days.
    if (known.some((cell) => cell.kind !== 'text' && cell.value === null)) return false;
    return test(x ?? left, y ?? right);
  }
  if (!isOrdering || known.length > 0 || !inOneUnit([left, right], cells)) return test(left, right);
  const [x, y] = [orderedBeside(right, left, cells), orderedBeside(left, right, cells)];
  return numeric(x) === undefined || numeric(y) === undefined ? test(left, right) : test(x, y);
}

/** Beside a number even 09 is one, as it could not be ordered otherwise. */
function orderedBeside(other: Value, value: Value, cells: Cells): Value {
  const isBesideNumber = typeof value === 'string' && numeric(other) !== undefined;
  return isBesideNumber ? (certainNumber(value) ?? value) : asFigure(value, cells);
}
