import { defineTask } from '../../base/tasks/task';

export const extractDocumentTask = defineTask(
  'extract_document',
  async () => (await import('./tasks')).extractFile,
);

export const readDocumentTask = defineTask(
  'read_document',
  async () => (await import('./tasks')).readIntoCache,
);

export const buildIndexTask = defineTask('build_index', async () => (await import('./tasks')).buildFromCache);
