import { createRoute } from '@hono/zod-openapi';
import { runOptions } from '@repartee/shared/bot/schema/prompt-eval';
import { z } from 'zod';
import { eventStream, streamMessages } from '../../core/http/event-stream';
import { isBudgeted, needs } from '../../core/http/route-access';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import type { SheetTable } from '../knowledge/documents/spreadsheet-table';
import { findPassages } from './find-passages';
import { passageSchema, tableSchema } from './responses';
import {
  cellSchema,
  columnRequestSchema,
  flowSchema,
  type RunMessage,
  reviewSchema,
  runMessageSchema,
  runSchema,
  runSummarySchema,
} from './run-schemas';
import { changeCell, deleteRun, findRun, listRuns } from './run-store';

// Hono's types cannot follow rows of any JSON to their end, so the routes see them as plain objects.
const wholeRun: z.ZodType<object> = runSchema;
const wholeCell: z.ZodType<object> = cellSchema;
const wholeTable: z.ZodType<Omit<SheetTable, 'rows'> & { rows: object[] }> = tableSchema;

const runParams = botParams.extend({ id: z.string() });
const position = z.coerce.number<string>().int().min(0).describe('Counted from 0.');
const cellParams = runParams.extend({ row: position, column: position });

const start = createRoute({
  method: 'post',
  path: '/bots/{bot}/prompt-runs',
  summary: 'Run prompt versions over a data set. Closing the connection cancels the run.',
  request: {
    params: botParams,
    body: jsonBody(
      z
        .object({
          prompts: z.array(z.string()).min(1).max(20).optional().describe('References such as name@1.2.0.'),
          models: z
            .array(z.string())
            .max(10)
            .optional()
            .describe('Each of `prompts` gets a column for each.'),
          columns: z.array(columnRequestSchema).min(1).max(26).optional(),
          dataset: z.string().optional().describe("By default, that of the first prompt's eval.yaml."),
          flow: flowSchema.optional(),
          repeats: runOptions.repeats.optional(),
          concurrency: runOptions.concurrency.optional(),
          fresh: z.boolean().optional().describe('Asks the models again for answers that the cache has.'),
        })
        .refine(({ prompts, columns }) => prompts ?? columns, 'Give "prompts" or "columns".'),
    ),
  },
  responses: { 200: eventStream('`start`, then `delta` and `cell` messages, then `end`', runMessageSchema) },
});

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/prompt-runs',
  summary: 'List the kept runs, newest first',
  request: { params: botParams, query: z.object({ prompt: z.string().optional() }) },
  responses: { 200: json(z.object({ runs: z.array(runSummarySchema) })) },
});

const read = createRoute({
  method: 'get',
  path: '/bots/{bot}/prompt-runs/{id}',
  summary: 'Read a run, with all its cells',
  request: { params: runParams },
  responses: { 200: json(z.object({ run: wholeRun })) },
});

const remove = createRoute({
  method: 'delete',
  path: '/bots/{bot}/prompt-runs/{id}',
  summary: 'Delete a run',
  request: { params: runParams },
  responses: { 200: json(z.object({})) },
});

const rerun = createRoute({
  method: 'post',
  path: '/bots/{bot}/prompt-runs/{id}/cells/{row}/{column}',
  summary: 'Ask the model again for one cell of a run',
  request: { params: cellParams },
  responses: { 200: json(z.object({ cell: wholeCell })) },
});

const review = createRoute({
  method: 'patch',
  path: '/bots/{bot}/prompt-runs/{id}/cells/{row}/{column}',
  summary: "Give a cell a person's verdict, or take it back with null",
  request: { params: cellParams, body: jsonBody(z.object({ review: reviewSchema.nullable() })) },
  responses: { 200: json(z.object({ cell: wholeCell })) },
});

const passages = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/prompt-passages',
  summary: 'Find the passages that a prompt would be given for a question',
  request: { params: botParams, body: jsonBody(z.object({ index: z.string(), question: z.string() })) },
  responses: { 200: json(z.object({ passages: z.array(passageSchema) })) },
});

const sheet = createRoute({
  method: 'post',
  path: '/tables/read',
  summary: 'Read a CSV, JSON, JSONL or XLSX file as rows, saving nothing',
  request: {
    query: z.object({
      name: z.string(),
      sheet: z.string().optional().describe('Of an XLSX file: its name or number.'),
      expect: z.string().optional().describe('Names that mark the header, with commas between.'),
    }),
    body: { content: { 'application/octet-stream': { schema: z.file() } } },
  },
  responses: { 200: json(z.object({ table: wholeTable })) },
});

export const promptRunRoutes = createRouter()
  .openapi(start, async (c) => {
    const { prepareRun } = await import('./runner');
    const cancel = new AbortController();
    const { run, execute } = await prepareRun(await openBot(c), c.req.valid('json'), cancel.signal);
    return streamMessages<RunMessage>(c, async (send, gone) => {
      if (gone.aborted) return;
      gone.addEventListener('abort', () => cancel.abort());
      send({ type: 'start', run });
      await execute(send);
      send({ type: 'end', status: run.status });
    });
  })
  .openapi(list, async (c) =>
    c.json({ runs: await listRuns(await openBot(c), c.req.valid('query').prompt) }, 200),
  )
  .openapi(read, async (c) =>
    c.json({ run: (await findRun(await openBot(c), c.req.valid('param').id)) as object }, 200),
  )
  .openapi(remove, async (c) => {
    await deleteRun(await openBot(c), c.req.valid('param').id);
    return c.json({}, 200);
  })
  .openapi(rerun, async (c) => {
    const { rerunCell } = await import('./runner');
    const cell: object = await rerunCell(await openBot(c), c.req.valid('param'), c.req.raw.signal);
    return c.json({ cell }, 200);
  })
  .openapi(review, async (c) => {
    const verdict = c.req.valid('json').review ?? undefined;
    const cell: object = await changeCell(
      await openBot(c),
      c.req.valid('param'),
      (old) => old && { ...old, review: verdict },
    );
    return c.json({ cell }, 200);
  })
  .openapi(passages, async (c) => {
    const { index, question } = c.req.valid('json');
    const found = await findPassages(
      await openBot(c),
      index,
      question,
      c.req.raw.signal,
      isBudgeted(c.var.actor),
    );
    return c.json({ passages: found }, 200);
  })
  .openapi(sheet, async (c) => {
    const { readDataset } = await import('../knowledge/documents/read-dataset');
    const { name, sheet, expect } = c.req.valid('query');
    const bytes = new Uint8Array(await c.req.arrayBuffer());
    const table = await readDataset(name, bytes, { sheet, expect: expect?.split(',') });
    return c.json({ table: { ...table, rows: table.rows as object[] } }, 200);
  });

export type PromptRunRoutes = typeof promptRunRoutes;
