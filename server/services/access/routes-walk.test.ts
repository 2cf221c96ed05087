import { describe, expect, it } from 'vitest';
import { createApp } from '../../app/http/app';
import { testWorkspace } from '../../test-support/workspace';
import { createKey } from './keys';
import { BEHIND_A_PROXY, cookieFor } from './test-support/people';

// Each list is spelled out, so that opening a route takes an edit here too.

/** Open to anyone, under `studio` and `serve`. */
const PUBLIC = [
  'GET /healthz',
  'GET /readyz',
  'GET /metrics',
  'GET /widget.js',
  'GET /chat/:bot',
  'GET /api/v1/openapi.json',
  'GET /api/v1/chat/:bot',
  'POST /api/v1/chat/:bot',
  'POST /api/v1/chat/:bot/conversations',
  'GET /api/v1/chat/:bot/transcript',
  'POST /api/v1/chat/:bot/stop',
  'POST /api/v1/chat/:bot/rating',
  'POST /api/v1/chat/:bot/uploads',
  'GET /api/v1/uploads/:bot/:id',
  'GET /api/v1/media/:bot/:key/:name',
  'OPTIONS /api/v1/chat/:bot/*',
  'POST /api/v1/openai/chat/completions',
  'POST /api/v1/openai/responses',
  'GET /api/v1/openai/models',
  'GET /api/v1/openai/models/:model',
  'OPTIONS /api/v1/openai/*',
  'GET /api/v1/webhooks/:bot/:channel',
  'POST /api/v1/webhooks/:bot/:channel',
  'GET /api/v1/attachments/:bot/:channel/:file/:signature',
];

const FOR_KEYS = [
  'POST /api/v1/bots/:bot/messages',
  'POST /api/v1/bots/:bot/messages/cancel',
  'GET /api/v1/published/:bot/prompts/:prompt',
  'POST /api/v1/published/:bot/prompts/:prompt/render',
];

/** Open to anyone, under `studio` alone. */
const SIGN_IN = [
  'GET /api/v1/session',
  'POST /api/v1/session',
  'DELETE /api/v1/session',
  'POST /api/v1/join/preview',
  'POST /api/v1/join',
];

/** All that a viewer may do besides GET. */
const FOR_VIEWERS = [
  'PUT /api/v1/session/password',
  'POST /api/v1/bots/:bot/simulate',
  'POST /api/v1/bots/:bot/language/parse',
  'POST /api/v1/bots/:bot/knowledge/:index/ask',
  'POST /api/v1/bots/:bot/prompts/:prompt/render',
  'POST /api/v1/bots/:bot/prompt-passages',
  'POST /api/v1/bots/:bot/tests/run',
  'POST /api/v1/bots/:bot/tests/visitors',
  'POST /api/v1/bots/:bot/tests/play',
];

const FOR_OWNERS = [
  'GET /api/v1/accounts',
  'PATCH /api/v1/accounts/:id',
  'DELETE /api/v1/accounts/:id',
  'POST /api/v1/accounts/:id/reset',
  'POST /api/v1/invitations',
  'DELETE /api/v1/invitations/:id',
  'GET /api/v1/bots/:bot/keys',
  'POST /api/v1/bots/:bot/keys',
  'DELETE /api/v1/bots/:bot/keys/:id',
  'GET /api/v1/bots/:bot/signing-secret',
  'POST /api/v1/bots/:bot/signing-secret',
  'PUT /api/v1/bots/:bot/retention',
  'POST /api/v1/bots/:bot/releases/unpublish',
  'PUT /api/v1/bots/:bot/channels/:channel',
  'DELETE /api/v1/bots/:bot/channels/:channel',
  'PUT /api/v1/settings/providers/:name',
  'POST /api/v1/settings/providers/:name/trial',
  'PUT /api/v1/settings/secrets/:name',
  'PUT /api/v1/settings/mcp-servers/:name',
  'POST /api/v1/settings/mcp-servers/:name/test',
  'PUT /api/v1/settings/allowed-addresses',
  'DELETE /api/v1/settings/:table/:name',
];

/** The studio's own files, and the guards that stand before many routes. */
const NOT_ROUTES = /^(GET \/\*|ALL .*\*)$/;
const GATES = ['sign_in_required', 'role_forbidden', 'key_required', 'invalid_key', 'key_forbidden'];

const routesOf = (app) =>
  [...new Set<string>(app.routes.map(({ method, path }) => `${method} ${path}`))]
    .filter((route) => !NOT_ROUTES.test(route))
    .sort();

/** Calls each route, on things that do not exist, and gives those whose answer passes the test. */
async function walk(app, routes: string[], headers, test: (code: string | undefined) => boolean) {
  const found = [];
  for (const route of routes) {
    const [method, path] = route.replace(/^ALL/, 'POST').split(' ');
    const response = await app.request(path.replace(/:\w+/g, 'nothing'), { method, headers });
    const isFailure = !response.ok && response.headers.get('content-type')?.includes('json');
    if (!isFailure) await response.body?.cancel();
    if (test(isFailure ? (await response.json()).error?.code : undefined)) found.push(route);
  }
  return found;
}

const reached = (app, headers, routes = routesOf(app)) =>
  walk(app, routes, headers, (code) => !GATES.includes(code));
const sorted = (...lists: string[][]) => lists.flat().sort();

describe('the studio, walked route by route', () => {
  it.each([
    ['with a public URL', BEHIND_A_PROXY, {}],
    ['with a made-up cookie', BEHIND_A_PROXY, { cookie: 'repartee_session=made-up' }],
    ['on loopback, through a proxy that it was not told of', {}, { 'x-forwarded-for': '127.0.0.1' }],
  ])('lets a stranger reach only what is listed, %s', async (_, env, headers) => {
    const { app, workspace } = await testWorkspace({}, env);
    await cookieFor(workspace, 'owner');
    expect(routesOf(app).length).toBeGreaterThan(90);
    expect(await reached(app, headers)).toEqual(sorted(PUBLIC, SIGN_IN));
  });

  it('gives each role its own routes and no more', async () => {
    const { app, workspace } = await testWorkspace({}, BEHIND_A_PROXY);
    const open = [...PUBLIC, ...SIGN_IN, ...FOR_KEYS];
    const closed = routesOf(app).filter((route) => !open.includes(route));
    const reachedBy = async (role) => reached(app, { cookie: await cookieFor(workspace, role) }, closed);

    const notOwners = closed.filter((route) => !FOR_OWNERS.includes(route));
    expect(closed).toEqual(expect.arrayContaining(FOR_OWNERS));
    expect(await reachedBy('owner')).toEqual(closed);
    expect(await reachedBy('editor')).toEqual(notOwners);
    expect(await reachedBy('viewer')).toEqual(
      sorted(
        notOwners.filter((route) => route.startsWith('GET')),
        FOR_VIEWERS,
      ),
    );
  });

  it('opens to an API key only the routes for keys, and only for its own bot', async () => {
    const { app, workspace } = await testWorkspace({}, BEHIND_A_PROXY);
    await cookieFor(workspace, 'owner');
    const bearer = async (bot) => ({
      authorization: `Bearer ${(await createKey(await workspace.database(), bot, 'k')).key}`,
    });
    expect(await reached(app, await bearer('nothing'))).toEqual(sorted(PUBLIC, SIGN_IN, FOR_KEYS));
    expect(await reached(app, await bearer('demo'), FOR_KEYS)).toEqual([]);
  });

  it('refuses other sites, and on loopback other host names, on all but the public routes', async () => {
    const { app } = await testWorkspace();
    const guarded = routesOf(app).filter((route) => ![...PUBLIC, ...FOR_KEYS].includes(route));
    const letIn = (headers, refusal) => walk(app, guarded, headers, (code) => code !== refusal);
    expect(await letIn({ origin: 'https://site.example' }, 'origin_forbidden')).toEqual([]);
    expect(await letIn({ host: 'site.example' }, 'host_forbidden')).toEqual([]);
  });
});

describe('serve', () => {
  it('has only the public routes and those for keys, even for a caller on this machine', async () => {
    const { app: studio, workspace } = await testWorkspace();
    const app = createApp(workspace, { studio: false });
    expect(routesOf(app)).toEqual(sorted(PUBLIC, FOR_KEYS));
    expect(await reached(app, {})).toEqual(sorted(PUBLIC));
    const others = [...routesOf(studio).filter((route) => !routesOf(app).includes(route)), 'GET /'];
    expect(await walk(app, others, {}, (code) => code !== 'not_found')).toEqual([]);
  });
});

it.each([true, false])('describes in OpenAPI what each route asks for (studio: %s)', async (studio) => {
  const app = createApp((await testWorkspace()).workspace, { studio });
  const { paths, components } = await (await app.request('/api/v1/openapi.json')).json();
  expect(Object.keys(components.securitySchemes)).toEqual(studio ? ['key', 'session'] : ['key']);
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      const route = `${method.toUpperCase()} /api/v1${path.replace(/\{(\w+)\}/g, ':$1')}`;
      expect(routesOf(app)).toContain(route);
      const isOpen =
        operation.security.length === 0 || operation.security.some((way) => !Object.keys(way).length);
      expect(isOpen, route).toBe([...PUBLIC, ...SIGN_IN].includes(route));
      expect(operation['x-role'] === 'owner', route).toBe(FOR_OWNERS.includes(route));
    }
  }
});
