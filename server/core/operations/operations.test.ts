import { expect, it, onTestFinished, vi } from 'vitest';
import { reportFailure } from '../../base/log/failures';
import { log } from '../../base/log/log';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { describeStorage } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { addJob } from '../jobs/store';
import { startReporting } from './reporting';
import { beginStopping } from './stopping';

async function reporting(env = {}) {
  const made = await testWorkspace({}, env);
  const lines = [];
  const stderr = vi
    .spyOn(process.stderr, 'write')
    .mockImplementation((line) => lines.push(JSON.parse(line)) > 0);
  onTestFinished(() => stderr.mockRestore());
  const { close } = startReporting(made.workspace, { level: 'info', format: 'json' });
  onTestFinished(close);
  return { ...made, lines, close };
}

it('logs a request by its pattern and id, and a fault with the same id', async () => {
  const { api, app, lines, workspace } = await reporting();
  const answer = await api('GET', '/bots/private-name/files?token=private');
  await app.request('/healthz');
  const request = answer.headers.get('x-request-id');
  const route = '/api/v1/bots/:bot/files';
  expect(lines).toMatchObject([{ level: 'info', message: 'request', request, route, status: 404 }]);
  expect(JSON.stringify(lines)).not.toContain('private');

  vi.spyOn(workspace, 'bot').mockRejectedValue(new TypeError('A slip.'));
  await api('GET', '/bots/demo/files', undefined, { headers: { 'x-request-id': 'from-proxy' } });
  expect(lines.slice(1)).toMatchObject([
    {
      level: 'error',
      message: 'A slip.',
      request: 'from-proxy',
      stack: expect.stringContaining('TypeError'),
    },
    { level: 'info', request: 'from-proxy', status: 500 },
  ]);
});

it('follows the level that is set, and names a setting that is wrong', async () => {
  const { lines } = await reporting({ REPARTEE_LOG_LEVEL: 'WARN' });
  log.info('quiet');
  log.warn('loud');
  expect(lines).toMatchObject([{ message: 'loud' }]);
  await expect(reporting({ REPARTEE_LOG_LEVEL: 'noisy' })).rejects.toThrow('debug, info, warn, error');
  await expect(reporting({ REPARTEE_ERROR_WEBHOOK: 'hooks/abc' })).rejects.toThrow(
    /^REPARTEE_ERROR_WEBHOOK must/,
  );
});

it('posts each error once to the webhook, with no secret, and no more than 20', async () => {
  const hook = await mockServer((_, response) => response.end());
  const { lines, close } = await reporting({
    REPARTEE_ERROR_WEBHOOK: hook.url,
    OPENAI_API_KEY: 'sk-hunter2',
  });
  const leaky = `<!here> sk-hunter2, postgres://a:hunter2@db/x, /bot123456:${'hunter2'.repeat(5)}/getMe`;
  for (const message of [leaky, leaky, ...Array.from({ length: 30 }, (_, n) => `Slip ${n}`)])
    reportFailure(new Error(message), { bot: 'demo' });
  await close();
  const sent = hook.requests.map(({ json }) => json);
  expect([lines.length, sent.length]).toEqual([32, 20]);
  expect(JSON.stringify([sent, lines])).not.toContain('hunter2');
  expect(sent.find(({ message }) => message.includes('here'))).toMatchObject({
    code: 'internal_error',
    bot: 'demo',
    text: expect.stringContaining('&lt;!here&gt; [secret], postgres://a:[secret]@db/x'),
  });
  expect(sent.find(({ message }) => message === 'Slip 0').skipped).toBe(1);
});

it('only warns when the webhook fails', async () => {
  const hook = await mockServer((_, response) => response.writeHead(500).end());
  const { lines, close } = await reporting({ REPARTEE_ERROR_WEBHOOK: hook.url });
  log.error('A slip.');
  await close();
  expect(lines).toMatchObject([
    { level: 'error' },
    { level: 'warn', message: expect.stringContaining('500') },
  ]);
  expect(hook.requests).toHaveLength(1);
});

it('shows metrics to this machine, or else to the holder of the token', async () => {
  const statusOf = async (env, headers) =>
    (await (await testWorkspace({}, env)).app.request('/metrics', { headers })).status;
  const shared = { REPARTEE_PUBLIC_URL: 'https://bots.example.com' };
  const guarded = { REPARTEE_METRICS_TOKEN: 'sesame' };
  expect(await statusOf({}, {})).toBe(200);
  expect(await statusOf({}, { 'x-forwarded-for': '192.0.2.1' })).toBe(401);
  expect(await statusOf(shared, { authorization: 'Bearer ' })).toBe(401);
  expect(await statusOf(guarded, { authorization: 'Bearer barley' })).toBe(401);
  expect(await statusOf({ ...shared, ...guarded }, { authorization: 'Bearer sesame' })).toBe(200);
});

describeStorage('metrics and readiness', (open) => {
  it('count requests and what waits, and tell of a stop', async () => {
    const { app, api, workspace } = await open();
    await addJob(await workspace.database(), {
      bot: 'demo',
      kind: 'test',
      published: 0,
      person: 'ada',
      payload: 1,
    });
    await api('GET', '/bots/demo/files');
    const text = await (await app.request('/metrics')).text();
    expect(text).toContain(
      'repartee_http_requests_total{method="GET",route="/api/v1/bots/:bot/files",status="200"}',
    );
    expect(text).toContain('repartee_queue_depth{queue="jobs"} 1');
    expect(text).toContain('repartee_queue_depth{queue="outbox"} 0');
    expect(text).toContain('process_resident_memory_bytes');
    beginStopping(workspace);
    const ready = await app.request('/readyz');
    expect([ready.status, await ready.json()]).toEqual([503, { status: 'stopping' }]);
  });
});
