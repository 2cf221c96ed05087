import { type ColumnKind, columnKinds } from '../files/cells/kinds';
import { type TypedColumn, TypedTable } from '../files/cells/typed-table';
import { fold } from '../text/fold';
import type { Kind } from './kinds';
import type { Records } from './records';
import { headerKey, type Role, roleOf } from './roles';
import { wordsOf } from './values';

/** What is compared: some columns of one table with some of the other, by position. */
export interface Field {
  label: string;
  kind: Kind;
  a: number[];
  b: number[];
  /** How each side writes its numbers or dates, where a table shows it. */
  written?: { a?: ColumnKind; b?: ColumnKind };
}

interface Column {
  at: number;
  header: string;
  role: Role;
  written?: ColumnKind;
  cells: string[];
  words: Set<string>;
}

interface Draft {
  kind: Kind;
  a: Column[];
  b: Column[];
}

const SAMPLE_ROWS = 2000;
const LEAST_OVERLAP = 0.25;
const MANY_VALUES = 100;
const IDENTIFYING: Kind[] = ['name', 'email', 'phone', 'code'];

/** A column that only counts the rows would make row 7 look like row 7 of the other table. */
function isCounter(cells: string[]): boolean {
  const numbers = cells.map((cell) => Number(/^\D{0,8}(\d{1,9})$/.exec(cell)?.[1]));
  return numbers.length > 2 && numbers.every((number, at) => number === (numbers[0] as number) + at);
}

/** A kind that was chosen overrules the header and the look of the cells. So do dates, where nothing else fits. */
function withKind(role: Role, { kind, isChosen }: TypedColumn): Role {
  const { family } = columnKinds[kind];
  const own = role.kind === 'birth' ? 'date' : role.kind;
  if (own === family) return role;
  if (family === 'date' && (isChosen || own === 'text')) return { name: 'date', kind: 'date' };
  if (family === 'number' && isChosen) return { name: 'number', kind: 'number' };
  return isChosen && (own === 'number' || own === 'date') ? { name: '', kind: 'text' } : role;
}

function columnsOf({ columns, rows, kinds }: Records): Column[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  const sample = rows.filter((_, at) => at % step === 0);
  const byName = sample.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at] ?? ''])));
  const table = new TypedTable({ columns, rows: byName }, kinds);
  const described = columns.flatMap((header, at): Column[] => {
    const cells = sample.map((row) => row[at] ?? '').filter(Boolean);
    const typed = table.column(header);
    const role = withKind(roleOf(header, cells), typed);
    const showsWay = columnKinds[typed.kind].way !== undefined && !typed.doubt;
    const mayCount = role.kind === 'text' || role.kind === 'code';
    if (mayCount && isCounter(rows.slice(0, SAMPLE_ROWS).map((row) => row[at] ?? ''))) return [];
    const words = new Set(cells.flatMap((cell) => wordsOf(fold(cell.slice(0, 200)))));
    return [{ at, header, role, cells, words, written: showsWay ? typed.kind : undefined }];
  });
  const stand = described.some(({ role }) => role.kind === 'name') ? undefined : likeliestName(described);
  if (stand) stand.role = { name: 'name', kind: 'name' };
  return described;
}

/** With no column called a name: a title, a company, or the first column of varied words. */
function likeliestName(columns: Column[]): Column | undefined {
  const varied = columns.filter(
    ({ role, cells }) =>
      role.kind === 'text' &&
      new Set(cells).size > Math.min(cells.length * 0.3, MANY_VALUES) &&
      cells.filter((cell) => /\p{L}{2}/u.test(cell)).length > cells.length / 2,
  );
  return ['title', 'company', ''].flatMap((name) => varied.filter(({ role }) => role.name === name))[0];
}

/** The share of a column's words that the others hold too. */
function overlap({ words }: Column, others: Column[]): number {
  const held = [...words].filter((word) => others.some((other) => other.words.has(word)));
  return held.length / (words.size || 1);
}

/** How surely two columns mean the same: by header, else by role, else by their words. */
function likeness(a: Column, b: Column): number {
  const shared = Math.min(overlap(a, [b]), overlap(b, [a]));
  if (headerKey(a.header) === headerKey(b.header)) return 4;
  return a.role.name && a.role.name === b.role.name ? 2 + shared : shared;
}

/** Lines up two tables' columns, whatever their names and order. Columns with no counterpart are left out. */
export function fieldsOf(a: Records, b: Records = a): Field[] {
  const left = columnsOf(a);
  const all = { a: left, b: b === a ? left : columnsOf(b) };
  const drafts: Draft[] = [];
  const isFree = (side: 'a' | 'b', column: Column) => !drafts.some((draft) => draft[side].includes(column));

  // The parts of a name or a street are compared as one, so it does not matter how they are split or swapped.
  for (const kind of ['name', 'street'] as const) {
    const [inA = [], inB = []] = [all.a, all.b].map((side) => side.filter(({ role }) => role.kind === kind));
    if (inA.length > 0 && inB.length > 0) drafts.push({ kind, a: inA, b: inB });
  }
  const couples = all.a.flatMap((x) => all.b.map((y) => ({ x, y, score: likeness(x, y) })));
  for (const { x, y, score } of couples.sort((p, q) => q.score - p.score)) {
    if (score < LEAST_OVERLAP || !isFree('a', x) || !isFree('b', y)) continue;
    drafts.push({ kind: x.role.kind === 'text' ? y.role.kind : x.role.kind, a: [x], b: [y] });
  }
  for (const [side, other] of [
    ['a', 'b'],
    ['b', 'a'],
  ] as const) {
    for (const column of all[side].filter((each) => isFree(side, each))) {
      // One table's address may hold the other's city, and its product name the other's brand.
      const holds = (draft: Draft) =>
        (draft.kind === 'name' || draft.kind === 'street') &&
        overlap(column, draft[other]) - overlap(column, draft[side]) >= LEAST_OVERLAP;
      const isWorded = ['text', 'area', 'name', 'street'].includes(column.role.kind);
      if (isWorded) drafts.find(holds)?.[side].push(column);
    }
    const names = all[side].filter(({ role }) => role.kind === 'name');
    const canGuess = names.length > 0 && all[other].some(({ role }) => role.kind === 'email');
    if (canGuess && !drafts.some(({ kind }) => kind === 'name'))
      drafts.unshift({ kind: 'name', a: [], b: [], [side]: names });
  }
  // In a list of bare addresses, the street is what names a record.
  const isNameless = a.rows.length > 0 && !drafts.some(({ kind }) => IDENTIFYING.includes(kind));
  return drafts.map((draft) => ({
    label: labelOf(draft),
    kind: isNameless && draft.kind === 'street' ? 'name' : draft.kind,
    a: draft.a.map(({ at }) => at),
    b: draft.b.map(({ at }) => at),
    ...writtenIn(draft),
  }));
}

/** A side that does not show how it writes, such as a single record, is taken to write as the other does. */
function writtenIn({ kind, a: [first], b: [second] }: Draft): Pick<Field, 'written'> {
  const [a, b] = [first?.written, second?.written];
  return ['number', 'date', 'birth'].includes(kind) && (a || b) ? { written: { a: a ?? b, b: b ?? a } } : {};
}

function labelOf({ kind, a: [first, second] }: Draft): string {
  return first && !second ? first.header : kind === 'street' ? 'address' : kind;
}
