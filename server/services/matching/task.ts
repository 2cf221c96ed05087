import type { Matching } from '@repartee/shared/matching/decision';
import { matchRecords } from '@repartee/shared/matching/match';
import type { Task } from '../../base/tasks/task';

/** The tables are not sent back, as the caller has them. */
export const matchInWorker: Task<Pick<Matching, 'a' | 'b'>, Pick<Matching, 'fields' | 'pairs'>> = (
  { a, b },
  { progress },
) => {
  const { fields, pairs } = matchRecords(a, b, progress);
  return { fields, pairs };
};
