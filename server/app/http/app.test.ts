import { gunzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MAX_JSON_BYTES } from '../../core/http/body-limit';
import { attachment } from '../../core/http/headers';
import { listen } from '../../core/http/listen';
import { temporaryFolder, testWorkspace } from '../../test-support/workspace';
import { createApp } from './app';

const failureOf = async (response: Response) => [response.status, (await response.json()).error.code];

describe('guards', () => {
  it.each(['localhost:4400', '127.0.0.1:4400', '[::1]:4400'])('answers at %s', async (host) => {
    const { app } = await testWorkspace();
    expect((await app.request(`http://${host}/healthz`, { headers: { host } })).status).toBe(200);
  });

  it.each(['site.example', '127.0.0.1.site.example', 'localhost.example:4400'])(
    'refuses the host %s',
    async (host) => {
      const { app } = await testWorkspace();
      for (const path of ['/', '/api/v1/bots']) {
        expect(await failureOf(await app.request(path, { headers: { host } }))).toEqual([
          403,
          'host_forbidden',
        ]);
      }
    },
  );

  it.each([
    { origin: 'https://site.example' },
    { origin: 'http://localhost:3000' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ])('refuses a request with %j', async (headers) => {
    const { api, workspace } = await testWorkspace();
    expect(await failureOf(await api('DELETE', '/bots/demo', undefined, { headers }))).toEqual([
      403,
      'origin_forbidden',
    ]);
    expect(workspace.botIds()).toEqual(['demo']);
  });

  it("accepts the studio's own origin", async () => {
    const { api } = await testWorkspace();
    const headers = { origin: 'http://localhost', 'sec-fetch-site': 'same-origin' };
    expect((await api('POST', '/bots', { name: 'A' }, { headers })).status).toBe(201);
  });

  it('refuses a body over the limit', async () => {
    const { api } = await testWorkspace();
    const headers = { 'content-length': String(MAX_JSON_BYTES + 1) };
    expect(await failureOf(await api('POST', '/bots', {}, { headers }))).toEqual([413, 'request_too_large']);
  });
});

describe('over a real connection', () => {
  async function setUp() {
    const server = await listen((await testWorkspace()).app, '127.0.0.1', [0]);
    onTestFinished(server.close);
    return `${server.url}/api/v1`;
  }
  const inChunks = (text: string) => ({
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: new Blob([text]).stream(),
    duplex: 'half',
  });

  it('takes requests with no body, and with a body of no stated length', async () => {
    const url = await setUp();
    expect((await fetch(`${url}/bots`, inChunks('{"name": "A"}'))).status).toBe(201);
    expect((await fetch(`${url}/bots/demo/duplicate`, { method: 'POST' })).status).toBe(201);
    expect((await fetch(`${url}/bots/demo`, { method: 'DELETE' })).status).toBe(200);
  });

  it('counts a body of no stated length against the limit', async () => {
    const response = await fetch(`${await setUp()}/bots`, inChunks(' '.repeat(MAX_JSON_BYTES + 1)));
    expect(await failureOf(response)).toEqual([413, 'request_too_large']);
  });
});

describe('failures', () => {
  it('all have one shape', async () => {
    const { api } = await testWorkspace();
    const asText = { headers: { 'content-type': 'text/plain' } };
    expect(await failureOf(await api('GET', '/nothing'))).toEqual([404, 'not_found']);
    expect(await failureOf(await api('GET', '/bots/nobody/files'))).toEqual([404, 'bot_not_found']);
    expect(await failureOf(await api('POST', '/bots', {}, { body: '{' }))).toEqual([400, 'invalid_request']);
    expect(await failureOf(await api('POST', '/bots', {}, asText))).toEqual([415, 'invalid_request']);
  });

  it('name the faulty field', async () => {
    const { api } = await testWorkspace();
    const { error } = await (await api('POST', '/bots', { name: ' ' })).json();
    expect(error).toEqual({ code: 'invalid_request', message: 'name: A bot needs a name.' });
  });
});

it('describes every route in OpenAPI, with references that resolve', async () => {
  const { api, app } = await testWorkspace();
  const text = await (await api('GET', '/openapi.json')).text();
  const { paths, components } = JSON.parse(text);

  const routes = app.routes.filter(({ path }) => /^\/api\/v1\/(?!openapi)/.test(path) && !path.includes('*'));
  const missing = routes.filter(
    ({ path, method }) =>
      method !== 'ALL' &&
      !paths[path.slice('/api/v1'.length).replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()],
  );
  expect(missing.map(({ method, path }) => `${method} ${path}`)).toEqual([]);
  expect(paths['/bots'].post.requestBody.content['application/json'].schema.required).toEqual(['name']);

  const references = [...text.matchAll(/"\$ref":"([^"]*)"/g)].map(([, reference]) => reference);
  const defined = Object.keys(components.schemas).map((name) => `#/components/schemas/${name}`);
  expect(new Set(references)).toEqual(new Set(defined));
});

describe('the built studio', () => {
  async function setUp() {
    const { workspace } = await testWorkspace();
    const dir = temporaryFolder({
      'studio/index.html': '<p>studio',
      'studio/assets/a-1.js': 'let a',
      'secret.txt': 's',
    });
    return createApp(workspace, { staticDir: `${dir}/studio` });
  }

  it('is served for any screen, under a policy that allows only its own scripts', async () => {
    const response = await (await setUp()).request('/bots/demo/prompts/a/1.0.0');
    expect(await response.text()).toBe('<p>studio');
    expect(response.headers.get('cache-control')).toBe('no-cache');
    const policy = response.headers.get('content-security-policy').split('; ');
    expect(policy).toContain("default-src 'none'");
    expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval'");
    expect(policy).toContain("frame-ancestors 'none'");
  });

  it('has assets that are compressed and cached for good', async () => {
    const app = await setUp();
    const response = await app.request('/assets/a-1.js', { headers: { 'accept-encoding': 'gzip, br' } });
    expect(response.headers.get('cache-control')).toContain('immutable');
    expect(gunzipSync(await response.arrayBuffer()).toString()).toBe('let a');
    expect(await (await app.request('/assets/a-1.js')).text()).toBe('let a');
    expect((await app.request('/assets/gone.js')).status).toBe(404);
  });

  it.each(['/..%2fsecret.txt', '/..%5csecret.txt', '/%2e%2e/secret.txt'])(
    'gives no other file for %s',
    async (path) => {
      expect(await (await (await setUp()).request(path)).text()).toBe('<p>studio');
    },
  );
});

it('keeps a download name out of the header syntax', () => {
  expect(attachment('é"\n.zip', 'application/zip')['Content-Disposition']).toBe(
    `attachment; filename="___.zip"; filename*=UTF-8''%c3%a9%22%0a%2e%7a%69%70`,
  );
});
