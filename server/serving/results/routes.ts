import { createRoute } from '@hono/zod-openapi';
import { periodSchema, resultFiltersSchema } from '@repartee/shared/results/filters';
import { formSummarySchema, resultRowSchema } from '@repartee/shared/results/rows';
import { z } from 'zod';
import { attachment } from '../../core/http/headers';
import { botParams, createRouter, json, openBot } from '../../core/http/router';
import { textStream } from '../../core/http/text-stream';
import { pageOfRows } from './rows';
import { summarise } from './summary';

const PAGE_SIZE = 50;

const rowsSchema = z.object({ rows: z.array(resultRowSchema) });

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/results',
  summary: "Search a page of the runs of the bot's forms",
  request: {
    params: botParams,
    query: resultFiltersSchema.extend({
      after: z.string().optional().describe('The `next` of the page before.'),
    }),
  },
  responses: { 200: json(rowsSchema.extend({ next: z.string().nullable() }), 'The newest first') },
});

const summary = createRoute({
  method: 'get',
  path: '/bots/{bot}/results/summary',
  summary: "Count each form's runs, and where the unfinished ones stopped",
  request: { params: botParams, query: periodSchema },
  responses: { 200: json(z.object({ forms: z.array(formSummarySchema) }), 'The one used last comes first') },
});

const exportAll = createRoute({
  method: 'get',
  path: '/bots/{bot}/results/export',
  summary: 'Export the runs that pass the filters',
  request: {
    params: botParams,
    query: resultFiltersSchema.extend({ format: z.enum(['csv', 'json']).default('json') }),
  },
  responses: {
    200: {
      description: 'The oldest first',
      content: { ...json(rowsSchema).content, 'text/csv': { schema: z.string() } },
    },
  },
});

export const resultRoutes = createRouter()
  .openapi(list, async (c) => {
    const { id, workspace } = await openBot(c);
    const { after, ...filters } = c.req.valid('query');
    const db = await workspace.database();
    return c.json(await pageOfRows(db, id, filters, { order: 'desc', size: PAGE_SIZE, after }), 200);
  })
  .openapi(summary, async (c) => {
    const { id, workspace } = await openBot(c);
    return c.json({ forms: await summarise(await workspace.database(), id, c.req.valid('query')) }, 200);
  })
  .openapi(exportAll, async (c) => {
    const { id, workspace } = await openBot(c);
    const { format, ...filters } = c.req.valid('query');
    const { exporters } = await import('./export');
    const body = textStream(exporters[format](await workspace.database(), id, filters));
    const type = format === 'csv' ? 'text/csv; charset=utf-8' : 'application/json';
    return c.body(body, 200, attachment(`${id}-${filters.form ?? 'results'}.${format}`, type));
  });

export type ResultRoutes = typeof resultRoutes;
