import { createRoute } from '@hono/zod-openapi';
import { blankBot } from '@repartee/shared/bot/blank';
import { countrySchema } from '@repartee/shared/bot/schema/names';
import { z } from 'zod';
import { examplesDir } from '../../base/files/package-paths';
import { runTask } from '../../base/tasks/run-task';
import { attachment } from '../../core/http/headers';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { Workspace } from '../../core/workspace/workspace';
import { contentsOfFolder, contentsOfZip, nameIn, renamed } from './contents';
import { exampleDir, exampleIds, templateTitle } from './examples';
import { addBot, deleteBot } from './manage';
import { botSummarySchema, summarize, summarizeAll } from './summary';
import { zipFolderTask } from './task-definitions';

const nameSchema = z.string().trim().min(1, 'A bot needs a name.').max(200);
const created = { 201: json(botSummarySchema, 'The new bot') };
const zipContent = { 'application/zip': { schema: z.file() } };

const listBots = createRoute({
  method: 'get',
  path: '/bots',
  summary: 'List the bots',
  responses: {
    200: json(
      z.object({
        bots: z.array(botSummarySchema),
        single: z.boolean().describe('The workspace is itself one bot, so none can be added or deleted.'),
      }),
    ),
  },
});

const listExamples = createRoute({
  method: 'get',
  path: '/examples',
  summary: 'List the example bots',
  responses: {
    200: json(
      z.object({
        examples: z.array(
          botSummarySchema.pick({ id: true, name: true, description: true }).extend({
            template: z.string().optional().describe('Its title in the gallery, if it is there.'),
          }),
        ),
      }),
    ),
  },
});

const createBot = createRoute({
  method: 'post',
  path: '/bots',
  summary: 'Create a bot, blank or from an example',
  request: {
    body: jsonBody(
      z.object({ name: nameSchema, example: z.string().optional(), country: countrySchema.optional() }),
    ),
  },
  responses: created,
});

const importBot = createRoute({
  method: 'post',
  path: '/bots/import',
  summary: 'Import a bot from a zip',
  request: {
    query: z.object({ name: z.string().optional().describe("The zip's name, used if the bot has none.") }),
    body: { content: zipContent },
  },
  responses: created,
});

const duplicateBot = createRoute({
  method: 'post',
  path: '/bots/{bot}/duplicate',
  summary: 'Copy a bot',
  request: {
    params: botParams,
    body: { ...jsonBody(z.object({ name: nameSchema.optional() })), required: false },
  },
  responses: created,
});

const exportBot = createRoute({
  method: 'get',
  path: '/bots/{bot}/export',
  summary: 'Download a bot as a zip',
  request: { params: botParams },
  responses: { 200: { description: "The bot's folder, without hidden files", content: zipContent } },
});

const removeBot = createRoute({
  method: 'delete',
  path: '/bots/{bot}',
  summary: 'Move a bot to the trash',
  request: { params: botParams },
  responses: { 200: json(z.object({ id: z.string() }), 'The bot is in .repartee/trash') },
});

export const botRoutes = createRouter()
  .openapi(listBots, async (c) => {
    const { workspace } = c.var;
    return c.json({ bots: await summarizeAll(workspace), single: workspace.single }, 200);
  })
  .openapi(listExamples, async (c) => {
    const order = exampleIds();
    const examples = (await summarizeAll(new Workspace(examplesDir)))
      .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
      .map(({ id, name, description }) => ({ id, name, description, template: templateTitle(id) }));
    return c.json({ examples }, 200);
  })
  .openapi(createBot, async (c) => {
    const { name, example, country } = c.req.valid('json');
    const contents = example
      ? renamed(contentsOfFolder(exampleDir(example)), name, country)
      : blankBot(name, country);
    return c.json(summarize(await addBot(c.var.workspace, name, contents)), 201);
  })
  .openapi(importBot, async (c) => {
    const { contents, folder } = await contentsOfZip(new Uint8Array(await c.req.arrayBuffer()));
    const name = folder ?? nameIn(contents) ?? c.req.valid('query').name?.replace(/\.zip$/i, '') ?? 'bot';
    return c.json(summarize(await addBot(c.var.workspace, name, contents)), 201);
  })
  .openapi(duplicateBot, async (c) => {
    const original = await openBot(c);
    const name = c.req.valid('json').name ?? `${summarize(original).name} copy`;
    const contents = renamed(contentsOfFolder(original.dir), name);
    return c.json(summarize(await addBot(c.var.workspace, name, contents)), 201);
  })
  .openapi(exportBot, async (c) => {
    const { id, dir } = await openBot(c);
    const zip = await runTask(zipFolderTask, dir, { signal: c.req.raw.signal });
    return c.body(new Uint8Array(zip), 200, attachment(`${id}.zip`, 'application/zip'));
  })
  .openapi(removeBot, async (c) => {
    const runtime = await openBot(c);
    await deleteBot(runtime);
    return c.json({ id: runtime.id }, 200);
  });

export type BotRoutes = typeof botRoutes;
