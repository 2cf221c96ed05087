import { createRoute } from '@hono/zod-openapi';
import { asList } from '@repartee/shared/bot/schema/fields';
import { ReparteeError } from '@repartee/shared/errors';
import type { ImportReport } from '@repartee/shared/import/importer';
import { z } from 'zod';
import { pathFault } from '../../base/files/safe-path';
import { zipLimits } from '../../base/files/zip';
import { runTask } from '../../base/tasks/run-task';
import { createRouter, json } from '../../core/http/router';
import { schemaOf } from '../../core/http/schema-of';
import { addBot } from '../bots/manage';
import { botSummarySchema, summarize } from '../bots/summary';
import type { Imported } from './read-bot';
import { importUploadTask } from './task-definitions';

const oneOrMany = <Item extends z.ZodType>(item: Item) => z.union([item, z.array(item)]);

const uploadSchema = z.object({
  files: oneOrMany(z.file()).describe("A file, a zip, or a folder's files, each named by its path."),
  confirm: oneOrMany(z.string()).optional().describe('The addresses that the bot may send to.'),
});

const reportSchema = schemaOf<ImportReport>()(
  z.object({
    format: z.string(),
    title: z.string(),
    name: z.string(),
    carried: z.array(z.object({ what: z.string(), count: z.number(), of: z.number() })),
    left_out: z.array(z.object({ what: z.string(), where: z.string(), why: z.string() })),
    addresses: z.array(z.object({ url: z.string(), where: z.array(z.string()), confirmed: z.boolean() })),
    needs: z.array(z.string()),
  }),
);

const request = { body: { required: true, content: { 'multipart/form-data': { schema: uploadSchema } } } };

const previewImport = createRoute({
  method: 'post',
  path: '/imports/preview',
  summary: 'Say what importing a bot would bring over, and store nothing',
  request,
  responses: { 200: json(reportSchema) },
});

const makeImport = createRoute({
  method: 'post',
  path: '/imports',
  summary: "Make a bot from another product's export, or from one of ours",
  request,
  responses: { 201: json(z.object({ bot: botSummarySchema, report: reportSchema }), 'The new bot') },
});

async function read(upload: z.output<typeof uploadSchema>, signal: AbortSignal): Promise<Imported> {
  const given = asList(upload.files);
  if (given.length > zipLimits.maxEntries)
    throw new ReparteeError('too_large', `An import may hold at most ${zipLimits.maxEntries} files.`);
  const files: [string, Uint8Array][] = [];
  for (const file of given) {
    // A lone file's name is only shown, so it need not be one that every disk can hold.
    const fault = given.length > 1 || file.name.includes('/') ? pathFault(file.name) : undefined;
    if (fault) throw new ReparteeError('invalid_path', `${JSON.stringify(file.name)} was refused: ${fault}.`);
    files.push([file.name.normalize(), new Uint8Array(await file.arrayBuffer())]);
  }
  return runTask(importUploadTask, { files, confirmed: asList(upload.confirm ?? []) }, { signal });
}

export const importRoutes = createRouter()
  .openapi(previewImport, async (c) =>
    c.json((await read(c.req.valid('form'), c.req.raw.signal)).report, 200),
  )
  .openapi(makeImport, async (c) => {
    const { contents, report } = await read(c.req.valid('form'), c.req.raw.signal);
    return c.json({ bot: summarize(await addBot(c.var.workspace, report.name, contents)), report }, 201);
  });

export type ImportRoutes = typeof importRoutes;
