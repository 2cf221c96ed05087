import { once } from 'node:events';
import { get } from 'node:http';
import { createServer } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { listen } from '../../server/core/http/listen';
import { temporaryFolder, testWorkspace } from '../../server/test-support/workspace';
import { proxyTo } from './proxy';

it("leaves the server's checks of Host and Origin in force", async () => {
  const server = await listen((await testWorkspace()).app, '127.0.0.1', [0]);
  onTestFinished(() => server.close(0));
  const vite = await createServer({
    configFile: false,
    root: temporaryFolder(),
    // Vite's own check of the host is off, so that any refusal is the server's.
    server: { host: '127.0.0.1', port: 0, allowedHosts: true, proxy: proxyTo(server.url, async () => {}) },
  });
  onTestFinished(() => vite.close());
  const { origin } = new URL((await vite.listen()).resolvedUrls.local[0]);
  const statusWith = async (headers) => {
    const [response] = await once(get(`${origin}/api/v1/bots`, { headers, agent: false }), 'response');
    return response.resume().statusCode;
  };

  expect(await statusWith({ origin })).toBe(200);
  expect(await statusWith({ origin: 'https://other.example' })).toBe(403);
  expect(await statusWith({ origin: 'http://127.0.0.1:1' })).toBe(403);
  expect(await statusWith({ host: 'other.example', origin: 'http://other.example' })).toBe(403);
});
