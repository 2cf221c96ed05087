import { defineTask } from '../../../base/tasks/task';

export const embedLocallyTask = defineTask(
  'embed_locally',
  async () => (await import('./tasks')).embedLocally,
);

export const scoreLocallyTask = defineTask(
  'score_locally',
  async () => (await import('./tasks')).scoreLocally,
);
