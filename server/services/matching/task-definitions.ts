import { defineTask } from '../../base/tasks/task';

export const matchRecordsTask = defineTask(
  'match_records',
  async () => (await import('./task')).matchInWorker,
);
