import type { Verdict } from '../assertions/check';
import { answersOf, type Cell, type CheckedAnswer, cellsIn, type Run, verdictOf } from './run';

export interface Score extends Record<Verdict, number> {
  done: number;
  /** The mean, of the answers that a model gave. */
  ms: number | null;
  /** The total, judges left out. Null when the model has no prices. */
  cost: number | null;
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

export function scoreOf(cells: readonly (Cell | null)[]): Score {
  const done = cells.filter((cell) => cell !== null);
  const counts = { pass: 0, fail: 0, unchecked: 0 };
  for (const cell of done) counts[verdictOf(cell)]++;
  const answers = done.flatMap(answersOf);
  const [times, costs] = [answers.flatMap(({ ms }) => ms ?? []), answers.flatMap(({ cost }) => cost ?? [])];
  return {
    done: done.length,
    ...counts,
    ms: times.length ? sum(times) / times.length : null,
    cost: costs.length ? sum(costs) : null,
  };
}

export function scoresOf(run: Run): Score[] {
  return run.columns.map((_, column) => scoreOf(cellsIn(run, column)));
}

const answersIn = (cells: readonly (Cell | null)[]): CheckedAnswer[] =>
  cells.flatMap((cell) => (cell ? answersOf(cell) : []));

export interface CheckRate extends Record<Verdict, number> {
  check: string;
}

/** How each check went in one column, counting every answer that it applied to. */
export function checkRatesOf(cells: readonly (Cell | null)[]): CheckRate[] {
  const rates = new Map<string, CheckRate>();
  const results = answersIn(cells).flatMap(({ results }) => results);
  for (const { name, check = name, verdict } of results) {
    const rate = rates.get(check) ?? { check, pass: 0, fail: 0, unchecked: 0 };
    rate[verdict]++;
    rates.set(check, rate);
  }
  return [...rates.values()];
}

/** On how many rows each check was skipped. */
function skippedChecks({ cells }: Pick<Run, 'cells'>): { check: string; rows: number }[] {
  const counts = new Map<string, number>();
  for (const row of cells)
    for (const check of new Set(answersIn(row).flatMap(({ skipped = [] }) => skipped)))
      counts.set(check, (counts.get(check) ?? 0) + 1);
  return [...counts].map(([check, rows]) => ({ check, rows }));
}

/** The checks that gave no answer a verdict, as they were skipped or could not be made. */
export function unusedChecks(run: Pick<Run, 'cells'>): string[] {
  const rates = checkRatesOf(run.cells.flat());
  const used = new Set(rates.filter(({ pass, fail }) => pass + fail > 0).map(({ check }) => check));
  const all = new Set([...rates, ...skippedChecks(run)].map(({ check }) => check));
  return [...all].filter((check) => !used.has(check));
}

/** A sentence for each check that ran on no row, or not on all. */
export function describeSkipped(run: Run): string[] {
  const unused = run.status === 'finished' ? unusedChecks(run) : [];
  const verdict = run.columns.length > 1 ? ', so no column wins' : '';
  return [
    ...unused.map((check) => `The check “${check}” ran on no row${verdict}.`),
    ...skippedChecks(run)
      .filter(({ check }) => !unused.includes(check))
      .map(({ check, rows }) => `The check “${check}” was skipped on ${rows} of ${run.cells.length} rows.`),
  ];
}
