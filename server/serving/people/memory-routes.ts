import { createRoute } from '@hono/zod-openapi';
import { applyChange, type MemoryUpdate } from '@repartee/shared/memory/change';
import { changeSchema, memorySchema } from '@repartee/shared/memory/memory';
import { z } from 'zod';
import { attachment } from '../../core/http/headers';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { jobsOf } from '../../core/jobs/service';
import { countJobs, type JobCounts, reopenFailedJobs } from '../../core/jobs/store';
import { changeMemory, listPeople, type Person, readMemory } from '../../services/memory/store';
import type { Imported } from './personal-data';

const ofPerson = { params: botParams, query: z.object({ person: z.string().min(1) }) };
const done = { 200: json(z.object({})) };

const overview = createRoute({
  method: 'get',
  path: '/bots/{bot}/memory',
  summary: "List the people that a bot remembers, and count the model's queued updates",
  request: { params: botParams },
  responses: { 200: json(z.object({ people: z.custom<Person[]>(), jobs: z.custom<JobCounts>() })) },
});

const show = createRoute({
  method: 'get',
  path: '/bots/{bot}/memory/person',
  summary: "Read a person's memory",
  request: ofPerson,
  responses: { 200: json(memorySchema) },
});

const change = createRoute({
  method: 'post',
  path: '/bots/{bot}/memory/person',
  summary: 'Add, rewrite or forget an item',
  request: { ...ofPerson, body: jsonBody(z.object({ change: changeSchema })) },
  responses: { 200: json(z.object({ outcome: z.custom<MemoryUpdate | undefined>() }), 'Done, or why not') },
});

const erase = createRoute({
  method: 'delete',
  path: '/bots/{bot}/memory/person',
  summary: 'Erase all that is stored about a person',
  request: {
    params: botParams,
    query: ofPerson.query.extend({
      keep_inbox: z.literal('1').optional().describe('Keeps their conversations with the published bot.'),
    }),
  },
  responses: done,
});

const exportZip = createRoute({
  method: 'get',
  path: '/bots/{bot}/memory/export',
  summary: 'Export all that is stored about a person',
  request: ofPerson,
  responses: { 200: { description: 'A zip', content: { 'application/zip': { schema: z.file() } } } },
});

const importFiles = createRoute({
  method: 'post',
  path: '/bots/{bot}/memory/import',
  summary: 'Import tomldiary files',
  request: {
    params: botParams,
    body: jsonBody(z.object({ files: z.array(z.object({ name: z.string(), text: z.string() })) })),
  },
  responses: { 200: json(z.object({ imported: z.custom<Imported>() })) },
});

const retry = createRoute({
  method: 'post',
  path: '/bots/{bot}/memory/retry',
  summary: 'Queue the failed updates again',
  request: { params: botParams },
  responses: done,
});

export const memoryRoutes = createRouter()
  .openapi(overview, async (c) => {
    const runtime = await openBot(c);
    const jobs = await countJobs(await runtime.workspace.database(), runtime.id, 'memory');
    return c.json({ people: await listPeople(runtime), jobs }, 200);
  })
  .openapi(show, async (c) => {
    const { memory } = await readMemory(await openBot(c), c.req.valid('query').person);
    return c.json(memory, 200);
  })
  .openapi(change, async (c) => {
    const runtime = await openBot(c);
    const { categories } = runtime.requireBot().settings.memory;
    let outcome: MemoryUpdate | undefined;
    await changeMemory(runtime, c.req.valid('query').person, ({ memory }) => {
      const result = applyChange(
        memory.items,
        c.req.valid('json').change,
        categories,
        new Date().toISOString(),
      );
      outcome = result.outcome;
      return result.items === memory.items ? undefined : { memory: { ...memory, items: result.items } };
    });
    return c.json({ outcome }, 200);
  })
  .openapi(erase, async (c) => {
    const { erasePerson } = await import('./personal-data');
    const { person, keep_inbox } = c.req.valid('query');
    await erasePerson(await openBot(c), person, keep_inbox !== undefined);
    return c.json({}, 200);
  })
  .openapi(exportZip, async (c) => {
    const [{ exportPerson }, { zipSync, strToU8 }] = await Promise.all([
      import('./personal-data'),
      import('fflate'),
    ]);
    const { person } = c.req.valid('query');
    const files = await exportPerson(await openBot(c), person);
    const zip = zipSync(
      Object.fromEntries(files.map((file) => [file.name, 'text' in file ? strToU8(file.text) : file.bytes])),
    );
    return c.body(new Uint8Array(zip), 200, attachment(`${person}.zip`, 'application/zip'));
  })
  .openapi(importFiles, async (c) => {
    const { importDiaries } = await import('./personal-data');
    return c.json({ imported: await importDiaries(await openBot(c), c.req.valid('json').files) }, 200);
  })
  .openapi(retry, async (c) => {
    const { id, workspace } = await openBot(c);
    await reopenFailedJobs(await workspace.database(), id, 'memory');
    jobsOf(workspace).wake();
    return c.json({}, 200);
  });

export type MemoryRoutes = typeof memoryRoutes;
