import { mean } from '@repartee/shared/retrieval/evaluate/metrics';
import { rounded } from '../support/timing';

type Measure<Row> = (row: Row) => number | boolean;

export function shareOf<Row>(rows: Row[], measure: Measure<Row>) {
  return rounded(mean(rows.map((row) => Number(measure(row)))), 3);
}

/** The mean of a value over the rows that weights were fitted on, the others, and all. */
export function byPart<Row extends { isFitted: boolean }>(rows: Row[], measure: Measure<Row>) {
  const among = (isFitted: boolean) => rows.filter((row) => row.isFitted === isFitted);
  return {
    fitted: shareOf(among(true), measure),
    others: shareOf(among(false), measure),
    all: shareOf(rows, measure),
  };
}
