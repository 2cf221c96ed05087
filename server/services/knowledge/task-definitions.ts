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

export const drawPageTask = defineTask(
  'draw_page',
  async () => (await import('./documents/pdf/draw-page')).drawPageOfFile,
);

export const readPageTask = defineTask('read_page', async () => (await import('./sites/read-page')).readPage);

export const readSitemapTask = defineTask(
  'read_sitemap',
  async () => (await import('./sites/read-page')).readSitemap,
);
