import { createRoute } from '@hono/zod-openapi';
import {
  sendTestRequest,
  type TestedRequest,
  toolsOfFile,
  type WrittenScript,
  writeScript,
} from '@repartee/shared/dialogue/actions/models/outside-turn';
import { type ToolUse, useTool } from '@repartee/shared/models/agent/use-tools';
import type { ToolSpec } from '@repartee/shared/models/port';
import { z } from 'zod';
import { eventStream, type StreamFailure, streamMessages } from '../../core/http/event-stream';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { createPorts } from './ports';

export type WriteScriptMessage =
  { type: 'draft'; call: number; text: string } | ({ type: 'done' } & WrittenScript) | StreamFailure;

const params = botParams.extend({ name: z.string().describe('A file in tools/.') });
const values = z.record(z.string(), z.json());

const describeTool = createRoute({
  method: 'get',
  path: '/bots/{bot}/tools/{name}',
  summary: 'Show what a tool file offers a model',
  request: { params },
  responses: { 200: json(z.object({ tools: z.custom<ToolSpec[]>() })) },
});

const tryTool = createRoute({
  method: 'post',
  path: '/bots/{bot}/tools/{name}/try',
  summary: 'Run a tool for real, with no confirmation',
  request: {
    params,
    body: jsonBody(
      z.object({
        tool: z.string().optional().describe('Which, if the file offers several.'),
        arguments: values.default({}),
      }),
    ),
  },
  responses: { 200: json(z.custom<ToolUse>()) },
});

const testRequest = createRoute({
  method: 'post',
  path: '/bots/{bot}/test-request',
  summary: 'Really send the request of a web call or an http tool',
  request: {
    params: botParams,
    body: jsonBody(
      z.object({
        file: z.string(),
        path: z
          .array(z.union([z.string(), z.int()]))
          .default([])
          .describe('Where the action is in its file.'),
        samples: values.default({}).describe('What its templates read, such as `vars` or `args`.'),
      }),
    ),
  },
  responses: { 200: json(z.custom<TestedRequest>(), 'The response, whatever its status') },
});

const write = createRoute({
  method: 'post',
  path: '/bots/{bot}/write-script',
  summary: 'Have a model write a script, and mend it until its tests pass',
  request: {
    params: botParams,
    body: jsonBody(
      z.object({
        task: z.string().trim().min(1, 'Say what the script should do.'),
        code: z.string().optional(),
        tests: z.string().optional(),
        model: z.string().optional(),
        samples: values.optional(),
      }),
    ),
  },
  responses: { 200: eventStream('`draft` messages, then `done`') },
});

export const toolRoutes = createRouter()
  .openapi(describeTool, async (c) => {
    const runtime = await openBot(c);
    const tools = await toolsOfFile(
      runtime.requireBot(),
      c.req.valid('param').name,
      createPorts(runtime, { signal: c.req.raw.signal }),
    );
    return c.json({ tools: tools.map(({ spec }) => spec) }, 200);
  })
  .openapi(tryTool, async (c) => {
    const runtime = await openBot(c);
    const { signal } = c.req.raw;
    const tools = await toolsOfFile(
      runtime.requireBot(),
      c.req.valid('param').name,
      createPorts(runtime, { signal }),
    );
    const { tool: name = tools[0]?.spec.name ?? '', arguments: args } = c.req.valid('json');
    return c.json(await useTool(tools, { id: 'try', name, arguments: args }, true, { signal }), 200);
  })
  .openapi(testRequest, async (c) => {
    const runtime = await openBot(c);
    const { samples, ...place } = c.req.valid('json');
    const ports = createPorts(runtime, { signal: c.req.raw.signal });
    return c.json(await sendTestRequest(runtime.requireLoading(), ports, place, samples), 200);
  })
  .openapi(write, async (c) => {
    const runtime = await openBot(c);
    const bot = runtime.requireBot();
    return streamMessages<WriteScriptMessage>(c, async (send, signal) => {
      const ports = createPorts(runtime, { signal, onDraft: (draft) => send({ type: 'draft', ...draft }) });
      send({ type: 'done', ...(await writeScript(bot, ports, c.req.valid('json'))) });
    });
  });

export type ToolRoutes = typeof toolRoutes;
