import { expect, it } from 'vitest';
import { rollBack } from '../../services/releases/store';
import { publishForTest } from '../../services/releases/test-support/publish';
import { eventually } from '../../test-support/eventually';
import { writeFiles } from '../../test-support/workspace';
import { connectedBot, credentials, echo, PUBLIC_URL } from './test-support/connected';
import { numberDelivery, numberMessage } from './test-support/mock-meta';
import { telegramMessage } from './test-support/mock-telegram';

const menu = {
  greeting: 'Welcome! '.repeat(30),
  commands: [{ name: 'help', description: 'What I can do' }, { name: '/Stop' }, { name: '' }],
  ice_breakers: ['A', 'B', 'C', 'D', 'E'].map((title) => ({ title, payload: title.toLowerCase() })),
  items: [
    { title: 'Hours', payload: 'hours' },
    { title: 'Site', url: 'https://shop.test' },
  ],
};
const files = { 'bot.yaml': JSON.stringify({ menu }) };

it('stores only credentials that the platform accepts, and never gives them back', async () => {
  const { ask, telegram } = await connectedBot('telegram', []);
  const failure = async (channel, changes, more = { public_url: PUBLIC_URL }) =>
    (
      await ask('PUT', `/channels/${channel}`, {
        credentials: { ...credentials[channel], ...changes },
        ...more,
      })
    ).error.message;
  expect(await failure('telegram', { token: '1:wrong' })).toMatch(/does not accept the bot token/);
  expect(await failure('telegram', { token: '../x' })).toMatch(
    /^Bot token \(token\) should be a number, a colon/,
  );
  expect(await failure('telegram', {}, { public_url: 'http://localhost:3000' })).toMatch(
    /HTTPS URL must be provided/,
  );
  expect(telegram.broken.splice(0)).toHaveLength(1);
  expect(await failure('messenger', { token: 'expired-token' })).toMatch(
    /has expired.*Malformed access token \[secret\]/,
  );
  expect(await failure('whatsapp', { app_secret: 'of-another-app' })).toMatch(/app secret is not/);
  expect(await failure('whatsapp', {}, {})).toMatch(/needs the public URL/);
  expect(await failure('whatsapp', {}, { mode: 'polling' })).toBe('WhatsApp delivers only by webhook.');

  const listed = await ask('GET', '/channels');
  expect(listed.connections).toMatchObject([
    { channel: 'telegram', name: '@ShopBot', status: 'connected', verify_token: null },
  ]);
  expect(JSON.stringify(listed)).not.toContain(credentials.telegram.token);
});

it('notices a webhook that was taken away, changes mode with the stored token, and disconnects', async () => {
  const { ask, telegram, workers, deliver, events } = await connectedBot('telegram', echo);
  await workers.close();
  await deliver(telegramMessage(1, 'hi'));
  await events();
  telegram.webhook.url = 'https://elsewhere.test';
  expect(await ask('POST', '/channels/telegram/check')).toMatchObject({
    status: 'failing',
    last_error: { message: expect.stringContaining('Another program') },
  });
  expect(await ask('PUT', '/channels/telegram', { mode: 'polling' })).toMatchObject({
    status: 'connected',
    pending: 1,
  });
  expect(telegram.webhook).toBeUndefined();

  await ask('DELETE', '/channels/telegram');
  expect((await ask('GET', '/deliveries')).deliveries).toMatchObject([
    { error: 'This bot is not connected to Telegram.' },
  ]);
  expect(await ask('POST', '/deliveries/retry', {})).toEqual({ retried: 0 });
});

it('gives each platform the menus that it has, cut to its limits', async () => {
  const { ask, telegram, meta } = await connectedBot('telegram', [], { files });
  for (const channel of ['messenger', 'whatsapp'])
    expect(
      await ask('PUT', `/channels/${channel}`, { credentials: credentials[channel], public_url: PUBLIC_URL }),
    ).toMatchObject({ menu_error: null });
  expect(telegram.called('setMyCommands')).toEqual([
    {
      commands: [
        { command: 'help', description: 'What I can do' },
        { command: 'stop', description: 'stop' },
      ],
    },
  ]);
  expect(telegram.called('setMyDescription')).toEqual([{ description: menu.greeting.trim() }]);
  expect(meta.called('messenger_profile')[0].body).toMatchObject({
    get_started: { payload: 'get_started' },
    persistent_menu: [{ call_to_actions: [{ type: 'postback', payload: 'hours' }, { type: 'web_url' }] }],
    ice_breakers: [{ call_to_actions: [{ question: 'A', payload: 'a' }, {}, {}, {}] }],
  });
  expect(meta.called('conversational_automation')[0].body).toMatchObject({
    prompts: ['A', 'B', 'C', 'D'],
    commands: [{ command_name: 'help' }, {}],
  });
});

it('pushes menus after a publish and a rollback, and leaves alone what the bot never set', async () => {
  const { meta, dir, workspace } = await connectedBot('messenger', []);
  const pushes = () => meta.called('messenger_profile').map(({ method, body }) => [method, body]);
  writeFiles(dir, { 'demo/bot.yaml': 'menu: { get_started: go }' });
  await publishForTest(workspace);
  await eventually(() => expect(pushes()).toEqual([['POST', { get_started: { payload: 'go' } }]]));
  await rollBack(workspace, 'demo', 'tester');
  await eventually(() => expect(pushes().slice(1)).toEqual([['DELETE', { fields: ['get_started'] }]]));
});

it('has no error on Messenger for a menu that is only a greeting', async () => {
  const { view, meta } = await connectedBot('messenger', [], {
    files: { 'bot.yaml': 'menu: { greeting: Hello }' },
  });
  expect([view.menu_error, meta.calls]).toEqual([null, []]);
});

it("is connected to WhatsApp only once a signed message has come, and not after Meta's check", async () => {
  const { view, local, deliver, status } = await connectedBot('whatsapp', []);
  await fetch(`${local(view.webhook_url)}?hub.mode=subscribe&hub.verify_token=${view.verify_token}`);
  const message = { messages: [numberMessage('471', 'hi')] };
  await deliver(numberDelivery(message), {});
  // The test that Meta's dashboard sends is for a made-up number.
  await deliver(numberDelivery(message, '123456123'));
  expect((await status()).status).toBe('waiting');
  await deliver(numberDelivery(message));
  expect((await status()).status).toBe('connected');
});
