import { createRoute } from '@hono/zod-openapi';
import { ReparteeError } from '@repartee/shared/errors';
import { z } from 'zod';
import { attachment } from '../../core/http/headers';
import { botParams, createRouter } from '../../core/http/router';
import { findUpload } from './store';

const download = createRoute({
  method: 'get',
  path: '/uploads/{bot}/{id}',
  summary: 'Download a file that a visitor uploaded',
  request: { params: botParams.extend({ id: z.string() }) },
  responses: { 200: { description: 'The file' } },
});

/** The address is the proof, as for a platform's files, so that a bot can hand it to another service. */
export const uploadRoutes = createRouter().openapi(download, async (c) => {
  const { bot, id } = c.req.valid('param');
  const upload = await findUpload(await c.var.workspace.database(), bot, id);
  if (!upload) throw new ReparteeError('attachment_not_found', 'There is no such file, or it was deleted.');
  // Whatever a visitor's file holds, it must never run on this origin.
  return c.body(new Uint8Array(upload.content), 200, {
    ...attachment(upload.name, 'application/octet-stream'),
    'Content-Security-Policy': 'sandbox',
  });
});
