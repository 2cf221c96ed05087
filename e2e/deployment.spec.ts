import { startMockServer } from '../server/base/outbound/test-support/mock-server';
import { startMockProvider } from '../server/services/models/test-support/mock-provider';
import { freshPostgres } from '../server/test-support/postgres';
import { expect, test } from './harness/test';

const BOT = {
  'demo/bot.yaml': 'models: { default: { provider: openai, model: any, price: { input: 2, output: 8 } } }\n',
  'demo/contexts/main.yaml': `blocks:
  - when: any_text
    do:
      - set: { heard: "{{ (vars.heard or []) + [text] }}" }
      - if: { test: text == "slow", then: [{ generate: { message: "{{ text }}", into: thought } }] }
      - say: "{{ vars.heard | join(' ') }}"
`,
};

const post = (server, body) =>
  fetch(`${server.url}/api/v1/chat/demo`, { method: 'POST', body: JSON.stringify(body) });
const say = async (server, text, conversation) =>
  (await (await post(server, { text, conversation })).json()).replies[0].text;
const logOf = ({ log }) =>
  log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('a chat lasts through a backup, a graceful stop, a move to PostgreSQL and an outage', async ({
  folder,
  serve,
}) => {
  let letModelAnswer = () => {};
  const model = await startMockProvider(
    () =>
      new Promise((resolve) => {
        letModelAnswer = () => resolve('Thought.');
      }),
  );
  const webhook = await startMockServer((_, response) => response.end());
  const postgres = await freshPostgres();
  const env = { OPENAI_BASE_URL: model.url, OPENAI_API_KEY: 'sk-test' };
  const moved = { ...env, DATABASE_URL: postgres.url, REPARTEE_ERROR_WEBHOOK: webhook.url };
  const move = () => folder.cli(['restore', '.repartee/repartee.db'], { env: moved });
  try {
    folder.write(BOT);
    expect(await folder.cli(['publish', 'demo'])).toMatchObject({ code: 0 });
    const first = await serve(env);
    const { conversation } = await (await post(first, { text: 'Ёж🦊' })).json();

    await test.step('a backup is made while it serves, and a move is refused', async () => {
      const { json } = await folder.cli(['backup', 'nightly.gz', '--json']);
      expect(json).toMatchObject([{ tables: { chats: 1, chat_entries: 1, releases: 1 } }]);
      expect(await move()).toMatchObject({ code: 1, stderr: expect.stringContaining('Stop it first') });
    });

    await test.step('a stop ends streams and finishes the turn under way', async () => {
      const headers = { accept: 'text/event-stream', 'Repartee-Conversation': conversation };
      const followed = await fetch(`${first.url}/api/v1/chat/demo/transcript`, { headers });
      const underWay = say(first, 'slow', conversation);
      await expect.poll(() => model.requests.length).toBe(1);
      const stopped = first.stop();
      expect(await followed.text()).toContain('Ёж🦊');
      letModelAnswer();
      expect(await underWay).toBe('Ёж🦊 slow');
      await stopped;
      expect([first.exitCode, logOf(first).at(-1).message]).toEqual([0, 'stopped']);
      expect(logOf(first)).toContainEqual(
        expect.objectContaining({ route: '/api/v1/chat/:bot', status: 200 }),
      );
      expect(first.log).not.toMatch(new RegExp(`Ёж|${conversation}`));
    });

    expect(await move()).toMatchObject({ code: 0, stdout: expect.stringContaining('to PostgreSQL at') });
    const second = await serve(moved);
    expect(await say(second, 'moved', conversation)).toBe('Ёж🦊 slow moved');

    await test.step('an outage is reported, and outlived', async () => {
      await postgres.setReachable(false);
      await postgres.disconnectAll();
      expect((await post(second, { text: 'refused', conversation })).status).toBe(503);
      await expect.poll(() => webhook.requests[0]?.json.code).toBe('database_unavailable');
      await postgres.setReachable(true);
      await expect.poll(async () => (await fetch(`${second.url}/readyz`)).status).toBe(200);
      expect(await say(second, 'back', conversation)).toBe('Ёж🦊 slow moved back');
      expect(await (await fetch(`${second.url}/metrics`)).text()).toMatch(
        /^repartee_turns_total\{bot="demo".*\} 2$/m,
      );
      expect(second.log).not.toContain(new URL(postgres.url).password);
      await second.stop();
      expect(second.exitCode).toBe(0);
    });

    await test.step('the backup takes the place of newer data only when told to', async () => {
      expect(await folder.cli(['restore', 'nightly.gz'])).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('--replace'),
      });
      expect(await folder.cli(['restore', 'nightly.gz', '--replace'])).toMatchObject({ code: 0 });
      const third = await serve({ ...env, REPARTEE_STOP_SECONDS: '1' });
      expect(await say(third, 'again', conversation)).toBe('Ёж🦊 again');

      // A turn that never ends does not hold the stop up.
      const cut = post(third, { text: 'slow', conversation }).catch(() => 'cut');
      await expect.poll(() => model.requests.length).toBe(2);
      await third.stop();
      expect(await cut).toBe('cut');
    });
  } finally {
    await Promise.all([model.close(), webhook.close(), postgres.drop()]);
  }
});
