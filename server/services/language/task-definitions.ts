import { defineTask } from '../../base/tasks/task';

export const trainLanguageTask = defineTask(
  'train_language',
  async () => (await import('./tasks')).trainLanguage,
);

export const evaluateLanguageTask = defineTask(
  'evaluate_language',
  async () => (await import('./tasks')).evaluateLanguage,
);
