import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { log } from '../../base/log/log';
import { publishedBotIds } from '../../services/releases/published';
import { releasesOf } from '../../services/releases/store';
import { publishForTest } from '../../services/releases/test-support/publish';
import { replyTo } from '../../services/releases/test-support/shop';
import { temporaryFolder, writeFiles } from '../../test-support/workspace';
import { adoptStateFolders } from './adopt-state';
import { Workspace } from './workspace';

const bot = (id) => ({
  [`${id}/bot.yaml`]: '{}',
  [`${id}/contexts/main.yaml`]: `blocks: [{ when: everything_else, do: [{ say: This is ${id} }] }]`,
});
const ownState = (id) => ({ [`${id}/.repartee/.gitignore`]: '*' });

function open(...path) {
  const workspace = new Workspace(join(...path), { env: {} });
  onTestFinished(() => workspace.close());
  return workspace;
}

async function publishAlone(dir, id) {
  writeFiles(dir, ownState(id));
  const alone = open(dir, id);
  await publishForTest(alone, id);
  return alone;
}

it('says nothing of bots on which nothing has run', async () => {
  const warnings = vi.spyOn(log, 'warn');
  onTestFinished(() => warnings.mockRestore());
  await adoptStateFolders(open(temporaryFolder({ ...bot('shop'), ...bot('help') })));
  expect(warnings.mock.calls).toEqual([]);
});

it('takes in the releases of bots that were published on their own', async () => {
  const dir = temporaryFolder({ ...bot('shop'), ...bot('help'), ...ownState('.') });
  for (const id of ['shop', 'help']) await (await publishAlone(dir, id)).close();
  const server = open(dir);
  await adoptStateFolders(server);
  for (const id of ['shop', 'help']) expect((await replyTo(server, 'hi', id)).text).toBe(`This is ${id}`);

  await publishForTest(open(dir, 'shop'), 'shop');
  expect((await releasesOf(server, 'shop')).live).toBe(2);
});

it('leaves, and says why, what is in use, has its own keys, or was published in both places', async () => {
  const dir = temporaryFolder({ ...bot('busy'), ...bot('keyed'), ...bot('twice'), ...ownState('.') });
  const server = open(dir);
  await publishForTest(server, 'twice');
  await publishAlone(dir, 'busy');
  for (const id of ['keyed', 'twice']) await (await publishAlone(dir, id)).close();
  writeFiles(dir, { 'keyed/.repartee/operator.json': '{}' });
  const warnings = vi.spyOn(log, 'warn').mockImplementation(() => {});
  onTestFinished(() => warnings.mockRestore());

  await adoptStateFolders(server);
  expect(warnings.mock.calls.flat()).toEqual(
    ['Another Repartee is using it', 'move its operator.json', 'published in both places'].map((words) =>
      expect.stringContaining(words),
    ),
  );
  expect(await publishedBotIds(server)).toEqual(['twice']);
  for (const id of server.botIds()) expect(existsSync(join(dir, id, '.repartee/repartee.db'))).toBe(true);
});
