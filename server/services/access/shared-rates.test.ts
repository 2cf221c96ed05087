import { expect, it, vi } from 'vitest';
import { liveBot } from '../../serving/queue/test-support/chatting';
import { eventually } from '../../test-support/eventually';
import { anotherProcess, testPostgres } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { SharedRates } from './shared-rates';

const onPostgres = async (files) => testWorkspace(files, { DATABASE_URL: (await testPostgres()).url });
const create = (workspace) => new SharedRates(workspace);

it('holds a visitor to one limit, whichever server answers', async () => {
  const first = await liveBot({ 'bot.yaml': 'limits: { per_address: 3 }' }, onPostgres);
  const statuses = [];
  for (const server of [first, first, first])
    statuses.push((await server.call('POST', '/conversations', {})).status);
  await first.workspace.close();
  const second = first.another();
  // It may grant its share before it has heard from the others.
  await second.call('POST', '/conversations', {});
  expect((await second.call('POST', '/conversations', {})).status).toBe(429);
  expect(statuses).not.toContain(429);
});

it('lets a flood at three servers through at about one limit, with few statements', async () => {
  const { workspace } = await onPostgres();
  const servers = [workspace, anotherProcess(workspace), anotherProcess(workspace)];
  await Promise.all(servers.map((server) => server.database()));
  const reports = servers.map((server) => vi.spyOn(server, 'database'));
  const began = performance.now();
  const takes = Array.from({ length: 900 }, (_, at) => servers[at % 3].service(create).take('flood', 200));
  const granted = (await Promise.all(takes)).filter((wait) => wait === 0).length;
  const refilled = ((performance.now() - began) / 60_000) * 200;
  expect(granted).toBeGreaterThanOrEqual(200);
  expect(granted).toBeLessThanOrEqual(200 + 3 * 20 + refilled);
  expect(reports.flatMap(({ mock }) => mock.calls).length).toBeLessThan(25);
});

it('reports many visitors in one statement, and keeps no address', async () => {
  const { workspace } = await onPostgres();
  const db = await workspace.database();
  const reports = vi.spyOn(workspace, 'database');
  for (let at = 0; at < 100; at++) await workspace.service(create).take(`192.0.2.${at}`, 1);
  const stored = () => db.selectFrom('rate_buckets').select('subject').execute();
  await eventually(async () => expect(await stored()).toHaveLength(100));
  expect(reports).toHaveBeenCalledOnce();
  expect(JSON.stringify(await stored())).not.toContain('192.0.2');
});
