import type { Verdict } from '../assertions/check';
import { answersOf, type Cell, cellsIn, type Run, verdictOf } from './run';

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

export interface CheckRate extends Record<Verdict, number> {
  check: string;
}

/** How each check went in one column, counting every answer that it applied to. */
export function checkRatesOf(cells: readonly (Cell | null)[]): CheckRate[] {
  const rates = new Map<string, CheckRate>();
  const results = cells.flatMap((cell) => (cell ? answersOf(cell) : [])).flatMap(({ results }) => results);
  for (const { name, check = name, verdict } of results) {
    const rate = rates.get(check) ?? { check, pass: 0, fail: 0, unchecked: 0 };
    rate[verdict]++;
    rates.set(check, rate);
  }
  return [...rates.values()];
}
