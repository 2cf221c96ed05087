import { createRoute } from '@hono/zod-openapi';
import { z } from 'zod';
import { ConflictError, fileChangeSchema, fileStateSchema } from '../../base/files/changes';
import { botParams, createRouter, errorSchema, json, jsonBody, openBot } from '../../core/http/router';
import { checkRuntime } from '../../core/workspace/runtime/check';
import { checkCorrections } from '../knowledge/stale-corrections';

const problemSchema = z.object({
  severity: z.enum(['error', 'warning']),
  code: z.string(),
  file: z.string(),
  line: z.int(),
  message: z.string(),
});

const readFiles = createRoute({
  method: 'get',
  path: '/bots/{bot}/files',
  summary: "Read a bot's files",
  request: { params: botParams },
  responses: {
    200: json(
      z.object({
        files: z.array(z.object({ path: z.string(), text: z.string(), revision: z.string() })),
        problems: z.array(problemSchema).describe('Faults of reading: size, encoding, links.'),
      }),
      'Every text file but the knowledge documents',
    ),
  },
});

const readProblems = createRoute({
  method: 'get',
  path: '/bots/{bot}/problems',
  summary: 'Check a bot',
  request: { params: botParams },
  responses: {
    200: json(z.object({ problems: z.array(problemSchema) }), 'What "repartee check" reports'),
  },
});

const writeFiles = createRoute({
  method: 'patch',
  path: '/bots/{bot}/files',
  summary: 'Write and delete files, all or none',
  request: {
    params: botParams,
    body: jsonBody(z.object({ changes: z.array(fileChangeSchema).max(10_000) })),
  },
  responses: {
    200: json(
      z.object({ revisions: z.record(z.string(), z.string().nullable()) }),
      'The changes are on disk',
    ),
    409: json(
      errorSchema.extend({ conflicts: z.array(fileStateSchema) }),
      'A file has changed since its base',
    ),
  },
});

export const fileRoutes = createRouter()
  .openapi(readFiles, async (c) => {
    const { folder } = await openBot(c);
    const files = [...folder.files].map(([path, text]) => ({
      path,
      text,
      revision: folder.stateOf(path).revision ?? '',
    }));
    return c.json({ files, problems: folder.problems }, 200);
  })
  .openapi(readProblems, async (c) => {
    const runtime = await openBot(c);
    return c.json({ problems: [...checkRuntime(runtime), ...(await checkCorrections(runtime))] }, 200);
  })
  .openapi(writeFiles, async (c) => {
    const runtime = await openBot(c);
    try {
      return c.json({ revisions: await runtime.save(c.req.valid('json').changes) }, 200);
    } catch (error) {
      if (!(error instanceof ConflictError)) throw error;
      return c.json({ error: { code: error.code, message: error.message }, conflicts: error.conflicts }, 409);
    }
  });

export type FileRoutes = typeof fileRoutes;
