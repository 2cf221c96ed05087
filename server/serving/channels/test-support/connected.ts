import { expect, onTestFinished } from 'vitest';
import { createApp } from '../../../app/http/app';
import { listen } from '../../../core/http/listen';
import { publishForTest } from '../../../services/releases/test-support/publish';
import { eventually } from '../../../test-support/eventually';
import { anotherProcess } from '../../../test-support/storage';
import { testWorkspace } from '../../../test-support/workspace';
import { startOutbox, startPolling } from '../workers';
import { META_SECRETS, metaSignature, NUMBER, PAGE, startMeta } from './mock-meta';
import { startTelegram, TELEGRAM_TOKEN } from './mock-telegram';

export const PUBLIC_URL = 'https://bots.test';

export const credentials = {
  telegram: { token: TELEGRAM_TOKEN },
  messenger: { page_id: PAGE, ...META_SECRETS },
  whatsapp: { phone_number_id: NUMBER, ...META_SECRETS },
};

/** A process's channel workers. */
function startWorkers(workspace) {
  const workers = [startPolling(workspace), startOutbox(workspace)];
  const close = () => Promise.all(workers.map((worker) => worker.close()));
  onTestFinished(close);
  return { close };
}

/** Two connections to SQLite in one thread would block each other, so there the workers alone are doubled. */
export function startMoreWorkers(workspace) {
  return startWorkers(workspace.databaseLocation.kind === 'postgres' ? anotherProcess(workspace) : workspace);
}

/** A published bot, connected to a mock of one platform, behind a server with no studio. */
export async function connectedBot(
  channel,
  blocks,
  { open = testWorkspace, mode = 'webhook', files = {}, variables = {}, origin = PUBLIC_URL } = {},
) {
  const [telegram, meta] = await Promise.all([startTelegram(), startMeta()]);
  onTestFinished(async () => {
    await Promise.all([telegram.close(), meta.close()]);
    expect([...telegram.broken, ...meta.broken]).toEqual([]);
  });
  const env = { REPARTEE_TELEGRAM_API_URL: telegram.url, REPARTEE_META_API_URL: meta.url, ...variables };
  const bot = await open({ 'contexts/main.yaml': JSON.stringify({ blocks }), ...files }, env);
  const { workspace } = bot;
  await publishForTest(workspace);
  const ask = async (method, path, body?) => (await bot.api(method, `/bots/demo${path}`, body)).json();
  const view = await ask('PUT', `/channels/${channel}`, {
    credentials: credentials[channel],
    mode,
    public_url: origin || undefined,
  });
  const server = await listen(createApp(workspace, { studio: false }), '127.0.0.1', [0]);
  onTestFinished(() => server.close(0));
  const local = (url) => url.replace(PUBLIC_URL, server.url);

  /** Delivers as the platform would, and gives the status. */
  async function deliver(content, headers?) {
    const body = typeof content === 'string' ? content : JSON.stringify(content);
    const proof =
      channel === 'telegram'
        ? { 'x-telegram-bot-api-secret-token': telegram.webhook.secret_token }
        : { 'x-hub-signature-256': `sha256=${metaSignature(body)}` };
    const response = await fetch(local(view.webhook_url), {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...(headers ?? proof) },
    });
    await response.text();
    return response.status;
  }

  const db = await workspace.database();
  /** The events that the engine was given, once all that is stored has been applied. */
  async function events() {
    await eventually(async () =>
      expect(await db.selectFrom('chat_inputs').selectAll().execute()).toEqual([]),
    );
    const entries = await db
      .selectFrom('chat_entries')
      .select('body')
      .orderBy('time')
      .orderBy('position')
      .execute();
    return entries.map(({ body }) => JSON.parse(body).event);
  }
  const status = async () => (await ask('GET', '/channels')).connections[0];
  return {
    ...bot,
    telegram,
    meta,
    view,
    db,
    ask,
    local,
    deliver,
    events,
    status,
    workers: startWorkers(workspace),
  };
}

export const echo = [{ when: 'any_text', do: [{ say: '{{ text }}' }] }];
