import { mean } from '@repartee/shared/retrieval/evaluate/metrics';
import { rounded } from '../support/timing';

/** The mean of a value over the development rows, the others, and all. */
export function byPart<Row extends { isDevelopment: boolean }>(
  rows: Row[],
  measure: (row: Row) => number | boolean,
) {
  const meanOf = (some: Row[]) => rounded(mean(some.map((row) => Number(measure(row)))), 3);
  return {
    development: meanOf(rows.filter(({ isDevelopment }) => isDevelopment)),
    'held out': meanOf(rows.filter(({ isDevelopment }) => !isDevelopment)),
    all: meanOf(rows),
  };
}
