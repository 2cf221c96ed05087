import type { Json, JsonObject } from '../../json';
import { cellText, findColumn, type Table } from '../table';
import {
  type CellValue,
  type ColumnKind,
  columnKindNames,
  columnKinds,
  type Family,
  families,
  isAmbiguous,
  isPlaceholder,
  pickReading,
  type Readings,
} from './kinds';
import { isCode, readNumber } from './numbers';

export type ChosenKinds = Readonly<Record<string, ColumnKind>>;

export interface TypedColumn {
  name: string;
  kind: ColumnKind;
  isChosen: boolean;
  /** For each row; null where the cell is empty or not read. A column of text has none. */
  values: (CellValue | null)[];
  /** The rows whose cells are filled, and not of the column's kind. */
  unread: number[];
  /** A row whose cell could be of either kind, with nothing in the table to say which. */
  doubt?: { row: number; kinds: ColumnKind[] };
}

/** What a column's own cells say. */
interface Survey {
  family?: Family;
  readings: Readings[];
  /** The ways of writing that some cell rules the other out of. */
  ways: Set<0 | 1>;
}

const SAMPLE = 200;
const UNREAD: Readings = [undefined, undefined];
/** What has always been read as a number, 1.049 included. */
export const BARE_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;

const isRead = ([first, second]: Readings): boolean => first !== undefined || second !== undefined;
const textOf = (cell: Json | undefined): string => cellText(cell).trim();

/** The family that reads the most of a column, if that is half of it. */
function familyOf(cells: string[]): Family | undefined {
  const filled = cells.filter((cell) => cell && !isPlaceholder(cell));
  const step = Math.ceil(filled.length / SAMPLE);
  const sample = filled.filter((_, at) => at % step === 0);
  const counts = Object.values(families).map((read) => sample.filter((cell) => isRead(read(cell))).length);
  const most = Math.max(...counts);
  const family = (Object.keys(families) as Family[])[counts.indexOf(most)];
  if (most === 0 || most < sample.length * (family === 'yes_no' ? 1 : 0.5)) return undefined;
  if (family !== 'number') return family;
  // 500 g is not more than 2 kg, so figures in several units stay text.
  const units = new Set(filled.map((cell) => (BARE_NUMBER.test(cell) ? '' : (readNumber(cell)?.unit ?? ''))));
  units.delete('');
  return units.size > 1 || filled.some(isCode) ? undefined : family;
}

function surveyOf(cells: (Json | undefined)[], chosen: ColumnKind | undefined): Survey {
  const texts = cells.map(textOf);
  const family = chosen ? columnKinds[chosen].family : familyOf(texts);
  const ways = new Set<0 | 1>();
  if (!family) return { readings: [], ways };
  const readings = texts.map((text, at): Readings => {
    const cell = cells[at];
    if (family === 'number' && typeof cell === 'number') return [cell, cell];
    const read = text ? families[family](text) : UNREAD;
    if ((read[0] === undefined) !== (read[1] === undefined)) ways.add(read[0] === undefined ? 1 : 0);
    return read;
  });
  return { family, readings, ways };
}

function onlyOf(ways: Iterable<0 | 1>): 0 | 1 | undefined {
  const [way, other] = new Set(ways);
  return other === undefined ? way : undefined;
}

/** A table whose columns have kinds: those chosen, and for the rest what the cells show. Each is read when first asked for. */
export class TypedTable {
  readonly #columns = new Map<string, TypedColumn>();
  /** Only what other columns ask of a survey is kept, since its readings are large. */
  readonly #ways = new Map<string, Omit<Survey, 'readings'>>();
  readonly #chosen = new Map<string | undefined, ColumnKind>();

  constructor(
    readonly table: Pick<Table, 'columns' | 'rows'>,
    chosen: ChosenKinds = {},
  ) {
    for (const [name, kind] of Object.entries(chosen)) this.#chosen.set(findColumn(table, name), kind);
  }

  /** `name` is spelled as the table spells it. */
  column(name: string): TypedColumn {
    const column = this.#columns.get(name) ?? this.#read(name);
    this.#columns.set(name, column);
    return column;
  }

  #cells(name: string): (Json | undefined)[] {
    return this.table.rows.map((row: JsonObject) => (Object.hasOwn(row, name) ? row[name] : undefined));
  }

  #survey(name: string, cells = this.#cells(name)): Survey {
    const survey = surveyOf(cells, this.#chosen.get(name));
    this.#ways.set(name, { family: survey.family, ways: survey.ways });
    return survey;
  }

  /** One program wrote the whole table, so its other columns settle what a column leaves open. */
  #wayOfOthers(name: string, family: Family): 0 | 1 | undefined {
    const others = this.table.columns.filter((other) => other !== name);
    const surveys = others.map((other) => this.#ways.get(other) ?? this.#survey(other));
    return onlyOf(surveys.flatMap((survey) => (survey.family === family ? [...survey.ways] : [])));
  }

  #read(name: string): TypedColumn {
    const [cells, chosen] = [this.#cells(name), this.#chosen.get(name)];
    const { family, readings, ways } = this.#survey(name, cells);
    const text: TypedColumn = { name, kind: 'text', isChosen: chosen !== undefined, values: [], unread: [] };
    if (!family) return text;

    const kinds = columnKindNames.filter((kind) => columnKinds[kind].family === family);
    const row = chosen ? -1 : readings.findIndex(isAmbiguous);
    const way = row >= 0 && ways.size === 0 ? this.#wayOfOthers(name, family) : onlyOf(ways);
    const doubt =
      row >= 0 && way === undefined
        ? { row, kinds: kinds.filter((kind) => columnKinds[kind].way !== undefined) }
        : undefined;
    if (doubt && !cells.every((cell) => !cell || BARE_NUMBER.test(textOf(cell)))) return { ...text, doubt };

    const kind = chosen ?? kinds.find((each) => columnKinds[each].way === way) ?? kinds[0] ?? 'text';
    const values = readings.map((each) => pickReading(each, columnKinds[kind].way) ?? null);
    const unread = [...values.keys()].filter((at) => values[at] === null && textOf(cells[at]));
    return { ...text, kind, values, unread, doubt };
  }
}
