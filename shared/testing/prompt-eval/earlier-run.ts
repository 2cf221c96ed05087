import { cellText } from '../../files/table';
import type { JsonObject } from '../../json';
import { isAboutTheRow } from './row';
import { answersOf, type Cell, type Column, type Run } from './run';
import { scoresOf } from './scores';

/** A row is known by its inputs, so it is found again after rows have moved or its checks have changed. */
export function inputsKey(row: JsonObject): string {
  const inputs = Object.entries(row).map(([column, value]) => [column, cellText(value)] as const);
  return JSON.stringify(inputs.filter(([column, text]) => text !== '' && !isAboutTheRow(column)).sort());
}

/** The earlier run's cells for each of these rows. A row that it did not have gets none. */
export function earlierCells(earlier: Run, rows: readonly JsonObject[]): (Cell | null)[][] {
  const byInputs = new Map<string, (Cell | null)[][]>();
  for (const [index, row] of earlier.rows.entries()) {
    const key = inputsKey(row);
    byInputs.set(key, [...(byInputs.get(key) ?? []), earlier.cells[index] ?? []]);
  }
  return rows.map((row) => byInputs.get(inputsKey(row))?.shift() ?? []);
}

/** The earlier column to measure this one against: that of the same version and model, else version, else the best. */
export function counterpartOf(column: Column, earlier: Run): number {
  const scores = scoresOf(earlier);
  const likeness = ({ name, version, model }: Column): number =>
    name === column.name && version === column.version ? (model === column.model ? 2 : 1) : 0;
  const [best] = earlier.columns
    .map((other, position) => ({ position, like: likeness(other), pass: scores[position]?.pass ?? 0 }))
    .sort((a, b) => b.like - a.like || b.pass - a.pass);
  return best?.position ?? 0;
}

const gistOf = (cell: Cell): string =>
  JSON.stringify(answersOf(cell).map(({ output, error, tools }) => [output, error, tools]));

/** A person's verdict stands for as long as the row gets the very same answer. */
export function earlierReview(cell: Cell, earlier: readonly (Cell | null)[]): Cell['review'] {
  return earlier.find((other) => other?.review && gistOf(other) === gistOf(cell))?.review;
}
