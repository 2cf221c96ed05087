import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { listen } from '../../core/http/listen';
import { KEY } from '../../services/models/test-support/ports';
import { capableModel, strictService } from '../../services/models/test-support/strict/services';
import { publishForTest } from '../../services/releases/test-support/publish';
import { connectedBot } from '../../serving/channels/test-support/connected';
import { describeStorage } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { examine } from './examine';

async function findings(workspace) {
  const lines = {};
  for await (const { checks } of examine(workspace))
    for (const { check, status, message, advice = '' } of checks)
      lines[check] = `${status}: ${message} ${advice}`;
  return lines;
}

const startingWith = (text) => expect.stringMatching(new RegExp(`^${text}`));
const onOpenai = { 'bot.yaml': 'models: { default: { provider: openai, model: m-1 } }' };

describeStorage('doctor', (open) => {
  it('tries the database, the public URL, and the models of a bot that is only published', async () => {
    const { url } = await strictService('openai', capableModel);
    const server = await listen((await testWorkspace()).app, '127.0.0.1', [0]);
    onTestFinished(() => server.close(0));
    const env = { OPENAI_API_KEY: KEY, OPENAI_BASE_URL: url, REPARTEE_PUBLIC_URL: server.url };
    const { workspace, runtime } = await open(onOpenai, env);
    await publishForTest(workspace);
    rmSync(runtime.dir, { recursive: true });
    const ok = startingWith('ok');
    expect(await findings(workspace)).toEqual({
      ...{ Database: ok, Connection: ok, Streaming: ok, Tools: ok, 'Typed output': ok, Embeddings: ok },
      'Public URL': startingWith('warning.*not over https'),
      Channels: startingWith('skipped'),
      Encryption: startingWith('skipped'),
    });
  });
});

it('names a missing provider and a public URL that leads elsewhere, and makes no database', async () => {
  const other = await mockServer((_, response) => response.end('<h1>Welcome</h1>'));
  const { workspace } = await testWorkspace(onOpenai, { REPARTEE_PUBLIC_URL: other.url });
  expect(await findings(workspace)).toEqual({
    Database: startingWith('skipped'),
    Encryption: startingWith('skipped'),
    'Public URL': startingWith('failed.*not as Repartee does'),
    Connection: startingWith('failed.*set OPENAI_API_KEY'),
  });
  expect(workspace.hasDatabase).toBe(false);
});

it('goes on past a damaged database and damaged settings', async () => {
  const { workspace, dir } = await testWorkspace();
  for (const name of ['repartee.db', 'operator.json'])
    writeFileSync(join(dir, '.repartee', name), 'junk '.repeat(999));
  expect(await findings(workspace)).toMatchObject({
    Database: startingWith('failed.*restore a backup'),
    Settings: startingWith('failed.*not valid JSON'),
  });
});

it('asks each platform whether its connection is in order', async () => {
  const { workspace, telegram } = await connectedBot('telegram', []);
  expect((await findings(workspace))['demo on Telegram']).toMatch(/^ok: Connected as @/);
  telegram.webhook.url = 'https://elsewhere.test';
  expect((await findings(workspace))['demo on Telegram']).toMatch(
    /^failed: Another program.*channels connect demo telegram/,
  );
});
