import {
  META_SECRETS,
  metaSignature,
  NUMBER,
  numberDelivery,
  numberMessage,
  startMeta,
} from '../server/serving/channels/test-support/mock-meta';
import {
  startTelegram,
  TELEGRAM_TOKEN,
  telegramMessage,
} from '../server/serving/channels/test-support/mock-telegram';
import { expectAccessible } from './harness/accessibility';
import { botMessages, chatLog, expectSaved, say } from './harness/studio-page';
import { test as base, expect } from './harness/test';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  platforms: async ({}, use) => {
    const [telegram, meta] = await Promise.all([startTelegram(), startMeta()]);
    await use({
      telegram,
      meta,
      env: { REPARTEE_TELEGRAM_API_URL: telegram.url, REPARTEE_META_API_URL: meta.url },
    });
    await Promise.all([telegram.close(), meta.close()]);
    expect([...telegram.broken, ...meta.broken]).toEqual([]);
  },
  serverEnv: ({ platforms }, use) => use(platforms.env),
});

const files = {
  'demo/bot.yaml': 'format: 1\n',
  'demo/contexts/main.yaml': `blocks:
  - when: { postback: size }
    do: [{ say: "Size {{ params.n }} it is." }]
  - when: everything_else
    do:
      - buttons:
          text: Which size?
          options: [{ each: "range(36, 48) | list", title: "Size {{ item }}", payload: size, params: { n: "{{ item }}" } }]
`,
};

test('a bot is previewed for WhatsApp, connected to it, and a failed reply is sent again', async ({
  page,
  folder,
  request,
  platforms: { meta },
  expectedErrors,
}) => {
  folder.write(files);
  await page.goto('/bots/demo/deploy/channels/menus');
  await page.getByRole('button', { name: 'Channel: Web' }).click();
  await page.getByRole('menuitemradio', { name: 'WhatsApp' }).click();
  await say(page, 'hi');
  await expect(botMessages(page).first()).toContainText('12. Size 47');
  await expect(chatLog(page).getByRole('list', { name: 'Changed for this channel' })).toContainText(
    'they are numbered',
  );
  await say(page, '3');
  await expect(botMessages(page).last()).toHaveText('Size 38 it is.');

  await page.getByRole('button', { name: /^Add.*command/i }).click();
  await page.getByLabel('Command', { exact: true }).fill('sizes');
  await expectSaved(page);
  expect((await folder.cli(['publish', 'demo'])).code).toBe(0);

  await page.getByRole('link', { name: 'WhatsApp' }).click();
  await page.getByLabel('Phone number ID').fill(NUMBER);
  await page.getByLabel('Access token').fill(META_SECRETS.token);
  await page.getByLabel('App secret').fill('of-another-app');
  await page.getByLabel('Public address').fill('https://bots.test');
  expectedErrors.push(/status of 400/);
  await page.getByRole('button', { name: 'Check and connect' }).click();
  await expect(page.getByRole('alert').filter({ hasText: 'Not connected' })).toContainText(
    'The app secret is not',
  );
  await expectAccessible(page);
  await page.getByLabel('App secret').fill(META_SECRETS.app_secret);
  await page.getByRole('button', { name: 'Check and connect' }).click();

  const copyable = (name: string) => page.getByRole('figure', { name }).locator('code').innerText();
  const path = new URL(await copyable('Callback URL')).pathname;
  const params = {
    'hub.mode': 'subscribe',
    'hub.challenge': '42',
    'hub.verify_token': await copyable('Verify token'),
  };
  expect(await (await request.get(path, { params })).text()).toBe('42');
  expect(meta.called('conversational_automation')[0].body.commands).toMatchObject([
    { command_name: 'sizes' },
  ]);

  meta.lapsed.add('471');
  const data = JSON.stringify(
    numberDelivery({
      contacts: [{ wa_id: '471', profile: { name: 'Ada' } }],
      messages: [numberMessage('471', 'hi')],
    }),
  );
  await request.post(path, { data, headers: { 'x-hub-signature-256': `sha256=${metaSignature(data)}` } });
  await expect(page.getByRole('heading', { name: '1 message not delivered' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'WhatsApp Connected' })).toBeVisible();
  await page.getByRole('button', { name: 'Open the chat' }).waitFor();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Open the chat' }).click();
  meta.lapsed.clear();
  await page.getByRole('button', { name: 'Send again' }).waitFor();
  await page.getByRole('button', { name: 'Send again' }).click();
  await expect(
    page.getByRole('log', { name: 'Conversation' }).getByText('Sent', { exact: true }),
  ).toBeVisible();
  expect(meta.sentTo('471')).toMatchObject([{ text: { body: expect.stringContaining('12. Size 47') } }]);
});

test('Telegram is connected from the command line, and a reply outlasts a killed server', async ({
  folder,
  serve,
  platforms: { telegram, env },
}) => {
  folder.write(files);
  await folder.cli(['publish', 'demo']);
  const connect = (more) =>
    folder.cli(['channels', 'connect', 'demo', 'telegram'], { env: { ...env, ...more } });
  expect(await connect({})).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Set REPARTEE_TELEGRAM_TOKEN'),
  });
  expect((await connect({ REPARTEE_TELEGRAM_TOKEN: TELEGRAM_TOKEN })).stdout).toBe(
    'Telegram  @ShopBot  connected, by polling\n',
  );

  let refused = 0;
  telegram.refuse = (method) =>
    method === 'sendMessage' && ++refused && { error_code: 502, description: 'Bad Gateway' };
  telegram.push(telegramMessage(1, 'hi'));
  const server = await serve();
  await expect.poll(() => refused).toBeGreaterThan(0);
  await server.stop('SIGKILL');
  telegram.refuse = () => undefined;
  const next = await serve();
  await expect
    .poll(() => telegram.called('sendMessage'), { timeout: 30_000 })
    .toMatchObject([{ text: 'Which size?' }]);
  expect(server.log + next.log).not.toContain(TELEGRAM_TOKEN);
});
