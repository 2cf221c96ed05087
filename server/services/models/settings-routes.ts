import { createRoute } from '@hono/zod-openapi';
import { modelSettingsSchema, SCRIPTED_PROVIDER } from '@repartee/shared/bot/schema/models';
import { ReparteeError } from '@repartee/shared/errors';
import { type Diagnosis, modelUses } from '@repartee/shared/models/trials';
import { z } from 'zod';
import { assertRole, needs } from '../../core/http/route-access';
import { createRouter, json, jsonBody } from '../../core/http/router';
import {
  allowanceSchema,
  mcpUrlSchema,
  named,
  type Provider,
  providerSchema,
  secretSchema,
} from '../../core/workspace/settings/config';
import { changeEntry, type Table, withKeptKey, withKeptValue } from '../../core/workspace/settings/edits';
import type { Operator } from '../../core/workspace/settings/operator';
import { operatorOf } from '../../core/workspace/settings/service';
import { namesOnly, settingsView, settingsViewSchema } from '../../core/workspace/settings/view';
import { listModels } from './endpoint';
import { mcpService } from './ports';

const params = z.object({
  name: z.string().regex(/^[a-zA-Z\d][\w-]{0,63}$/, 'A name holds up to 64 letters, digits, "_" and "-".'),
});
const settings = { 200: json(settingsViewSchema, 'The settings, with no keys') };
const models = json(z.object({ models: z.array(z.string()) }), 'The models that it offers');

const tables = { providers: 'providers', secrets: 'secrets', 'mcp-servers': 'mcp_servers' } satisfies Record<
  string,
  Table
>;

const read = createRoute({
  method: 'get',
  path: '/settings',
  summary: "Read the operator's settings",
  responses: settings,
});

const putProvider = createRoute({
  ...needs('owner'),
  method: 'put',
  path: '/settings/providers/{name}',
  summary: 'Add or change a provider; with no key, it keeps the one that it has',
  request: { params, body: jsonBody(providerSchema) },
  responses: settings,
});

const putSecret = createRoute({
  ...needs('owner'),
  method: 'put',
  path: '/settings/secrets/{name}',
  summary: 'Add or change a secret',
  request: { params, body: jsonBody(secretSchema.partial({ value: true })) },
  responses: settings,
});

const putMcpServer = createRoute({
  ...needs('owner'),
  method: 'put',
  path: '/settings/mcp-servers/{name}',
  summary: 'Add or change an MCP server',
  request: { params, body: jsonBody(mcpUrlSchema) },
  responses: settings,
});

const remove = createRoute({
  ...needs('owner'),
  method: 'delete',
  path: '/settings/{table}/{name}',
  summary: 'Delete a provider, a secret or an MCP server',
  request: { params: params.extend({ table: z.enum(['providers', 'secrets', 'mcp-servers']) }) },
  responses: settings,
});

const putAllowed = createRoute({
  ...needs('owner'),
  method: 'put',
  path: '/settings/allowed-addresses',
  summary: 'Set the private addresses that bots may reach',
  request: { body: jsonBody(z.object({ addresses: z.array(allowanceSchema).max(500) })) },
  responses: settings,
});

const testProvider = createRoute({
  method: 'post',
  path: '/settings/providers/{name}/test',
  summary: 'List the models of a saved provider, or of the `draft` given',
  request: { params, body: jsonBody(z.object({ draft: providerSchema.optional() })) },
  responses: { 200: models },
});

const diagnosisSchema = z.object({
  check: z.string(),
  status: z.enum(['ok', 'warning', 'failed', 'skipped']),
  message: z.string(),
  advice: z.string().optional(),
}) satisfies z.ZodType<Diagnosis>;

const tryProvider = createRoute({
  ...needs('owner'),
  method: 'post',
  path: '/settings/providers/{name}/trial',
  summary: 'Try a model of a saved provider, or of the `draft` given, and say what works',
  request: {
    params,
    body: jsonBody(
      z.object({
        draft: providerSchema.optional(),
        use: z.enum(modelUses).default('chat'),
        settings: modelSettingsSchema.omit({ provider: true, fallback: true }),
      }),
    ),
  },
  responses: { 200: json(z.object({ checks: z.array(diagnosisSchema) })) },
});

const testMcpServer = createRoute({
  ...needs('owner'),
  method: 'post',
  path: '/settings/mcp-servers/{name}/test',
  summary: 'List the tools of an MCP server',
  request: { params },
  responses: {
    200: json(z.object({ tools: z.array(z.object({ name: z.string(), description: z.string() })) })),
  },
});

function providerToTest(operator: Operator, name: string, draft: Provider | undefined): Provider {
  const saved = named(operator.config().providers, name);
  const provider = draft ? withKeptKey(draft, saved) : saved;
  if (!provider) throw new ReparteeError('provider_not_found', `There is no provider "${name}".`);
  return provider;
}

export const settingsRoutes = createRouter()
  .openapi(read, (c) => {
    const view = settingsView(operatorOf(c.var.workspace));
    return c.json(c.var.actor.role === 'owner' ? view : namesOnly(view), 200);
  })
  .openapi(putProvider, (c) => {
    const operator = operatorOf(c.var.workspace);
    const { name } = c.req.valid('param');
    if (name === SCRIPTED_PROVIDER)
      throw new ReparteeError('provider_exists', `"${name}" is built in. Choose another name.`);
    changeEntry(operator, 'providers', name, (current) => withKeptKey(c.req.valid('json'), current));
    return c.json(settingsView(operator), 200);
  })
  .openapi(putSecret, (c) => {
    const operator = operatorOf(c.var.workspace);
    changeEntry(operator, 'secrets', c.req.valid('param').name, (current) =>
      withKeptValue(c.req.valid('json'), current),
    );
    return c.json(settingsView(operator), 200);
  })
  .openapi(putMcpServer, (c) => {
    const operator = operatorOf(c.var.workspace);
    changeEntry(operator, 'mcp_servers', c.req.valid('param').name, (current) =>
      withKeptKey(c.req.valid('json'), current),
    );
    return c.json(settingsView(operator), 200);
  })
  .openapi(remove, (c) => {
    const operator = operatorOf(c.var.workspace);
    const { table, name } = c.req.valid('param');
    changeEntry(operator, tables[table], name);
    return c.json(settingsView(operator), 200);
  })
  .openapi(putAllowed, (c) => {
    const operator = operatorOf(c.var.workspace);
    operator.update((stored) => {
      stored.allowed_addresses = [...new Set(c.req.valid('json').addresses)];
    });
    return c.json(settingsView(operator), 200);
  })
  .openapi(testProvider, async (c) => {
    const operator = operatorOf(c.var.workspace);
    const { name } = c.req.valid('param');
    const { draft } = c.req.valid('json');
    // A draft may name any address, private ones included.
    if (draft) assertRole(c.var.actor, 'owner');
    const provider = providerToTest(operator, name, draft);
    return c.json({ models: await listModels(operator, name, provider, c.req.raw.signal) }, 200);
  })
  .openapi(tryProvider, async (c) => {
    const operator = operatorOf(c.var.workspace);
    const { name } = c.req.valid('param');
    const { draft, ...trial } = c.req.valid('json');
    const provider = providerToTest(operator, name, draft);
    const { runTrial } = await import('./trials/run-trial');
    return c.json({ checks: await runTrial(operator, name, provider, trial, c.req.raw.signal) }, 200);
  })
  .openapi(testMcpServer, async (c) => {
    const specs = await c.var.workspace
      .service(mcpService)
      .list({ server: c.req.valid('param').name }, { signal: c.req.raw.signal });
    return c.json({ tools: specs.map(({ name, description }) => ({ name, description })) }, 200);
  });

export type SettingsRoutes = typeof settingsRoutes;
