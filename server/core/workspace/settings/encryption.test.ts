import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { backUp, restore } from '../../../app/backup/backup';
import { checkEncryption } from '../../../app/doctor/encryption';
import { readSigningSecret, rotateSigningSecret } from '../../../services/access/signed-user';
import { findConnection } from '../../../serving/channels/connections';
import { connectedBot } from '../../../serving/channels/test-support/connected';
import { TELEGRAM_TOKEN } from '../../../serving/channels/test-support/mock-telegram';
import { describeStorage } from '../../../test-support/storage';
import { temporaryFolder, testWorkspace } from '../../../test-support/workspace';
import { Workspace } from '../workspace';
import { encryptStored, forgetUnreadable, storedSecrets } from './encryption';
import { operatorFileOf, operatorOf } from './service';

const KEY = { REPARTEE_SECRET_KEY: 'the first key, long enough' };
const OTHER_KEY = { REPARTEE_SECRET_KEY: 'the second key, long enough' };
const PROVIDER = { kind: 'openai', url: 'https://models.test/v1', key: 'sk-provider-key' };

/** A bot with a provider's key, a secret, a channel and a signing secret. */
async function withSecrets(open, env = {}) {
  const bot = await connectedBot('telegram', [], { open: (files, own) => open(files, { ...own, ...env }) });
  await bot.api('PUT', '/settings/providers/work', PROVIDER);
  await bot.api('PUT', '/settings/secrets/shop', {
    value: 'shop-token-value',
    origins: ['https://shop.test'],
  });
  for (const _ of [1, 2]) await rotateSigningSecret(await bot.workspace.database(), 'demo', true);
  return bot;
}

function restarted({ dir, env }, keys) {
  const workspace = new Workspace(dir, { env: { DATABASE_URL: env.DATABASE_URL, ...keys } });
  onTestFinished(() => workspace.close());
  return workspace;
}

async function inUse(workspace) {
  const db = await workspace.database();
  const { providers, secrets } = operatorOf(workspace).config();
  const { credentials, secret } = await findConnection(db, { bot: 'demo', channel: 'telegram' });
  const signing = await readSigningSecret(db, 'demo');
  return [providers.work.key, secrets.shop.value, JSON.parse(credentials).token, secret, signing.secret];
}

const asStored = async (workspace) => storedSecrets(workspace, await workspace.database());

function expectHidden(text, secrets) {
  for (const secret of secrets) expect(text.includes(secret), secret).toBe(false);
}

describeStorage('secrets at rest', (open, kind) => {
  it('are encrypted as they are entered, and still work', async () => {
    const { workspace, api } = await withSecrets(open, KEY);
    const secrets = await inUse(workspace);
    expect(secrets.slice(0, 3)).toEqual([PROVIDER.key, 'shop-token-value', TELEGRAM_TOKEN]);
    expect(await asStored(workspace)).toEqual(Array(6).fill(expect.stringMatching(/^repartee-encrypted:/)));
    expect(await (await api('GET', '/settings')).json()).toMatchObject({ encrypted: true });
    expect(await checkEncryption(workspace, true)).toMatchObject({ status: 'ok' });
  });

  it('that were stored with no key are encrypted in a backup, and at the next start', async () => {
    const { workspace: before, api } = await withSecrets(open);
    const secrets = await inUse(before);
    expect(await (await api('GET', '/settings')).json()).toMatchObject({ encrypted: false });
    expect(await checkEncryption(before, true)).toMatchObject({ status: 'warning' });
    const workspace = restarted(before, KEY);
    const file = join(temporaryFolder(), 'backup.gz');
    await backUp(workspace.databaseLocation, file, { cipher: workspace.cipher });
    expectHidden(gunzipSync(readFileSync(file)), secrets);

    expect([await encryptStored(workspace), await encryptStored(workspace)]).toEqual([6, 0]);
    expect(await inUse(workspace)).toEqual(secrets);
    const database =
      kind === 'sqlite' ? ['', '-wal'].map((end) => workspace.databaseLocation.file + end) : [];
    for (const path of [operatorFileOf(workspace), ...database]) expectHidden(readFileSync(path), secrets);

    const { workspace: elsewhere } = await testWorkspace({}, KEY);
    await restore(elsewhere.databaseLocation, file);
    expect((await readSigningSecret(await elsewhere.database(), 'demo')).secret).toBe(secrets[4]);
  });
});

it('loses nothing to a missing or a wrong key, and moves to a new key or to none', async () => {
  const { workspace: first } = await withSecrets(testWorkspace, KEY);
  const [secrets, stored] = [await inUse(first), await asStored(first)];
  for (const [keys, fault] of [
    [{}, 'is not set'],
    [OTHER_KEY, 'is not the key'],
  ]) {
    const workspace = restarted(first, keys);
    await expect(encryptStored(workspace)).rejects.toThrow(`REPARTEE_SECRET_KEY ${fault}`);
    await expect(checkEncryption(workspace, true)).rejects.toThrow(fault);
    expect(() => operatorOf(workspace).update(() => {})).toThrow(fault);
  }
  expect(await asStored(first)).toEqual(stored);

  await encryptStored(
    restarted(first, { ...OTHER_KEY, REPARTEE_PREVIOUS_SECRET_KEY: KEY.REPARTEE_SECRET_KEY }),
  );
  expect(await inUse(restarted(first, OTHER_KEY))).toEqual(secrets);
  await encryptStored(restarted(first, { REPARTEE_PREVIOUS_SECRET_KEY: OTHER_KEY.REPARTEE_SECRET_KEY }));
  expect(await inUse(restarted(first, {}))).toEqual(secrets);
});

it('forgets only what a lost key guarded', async () => {
  const { workspace: first, api } = await withSecrets(testWorkspace, KEY);
  await api('PUT', '/settings/providers/local', { kind: 'compatible', url: 'https://local.test/v1' });
  expect(await forgetUnreadable(first)).toBe(0);
  const workspace = restarted(first, OTHER_KEY);
  await forgetUnreadable(workspace);
  expect([await asStored(workspace), Object.keys(operatorOf(workspace).config().providers)]).toEqual([
    [],
    ['local'],
  ]);
});
