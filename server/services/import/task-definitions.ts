import { defineTask } from '../../base/tasks/task';

export const importUploadTask = defineTask(
  'import_upload',
  async () => (await import('./read-bot')).importUpload,
);
