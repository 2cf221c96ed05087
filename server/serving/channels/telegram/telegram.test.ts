import { expect, it, onTestFinished, vi } from 'vitest';
import { commitListeners } from '../../../app/commit-listeners';
import { eventually } from '../../../test-support/eventually';
import { describeStorage } from '../../../test-support/storage';
import { chatQueueOf } from '../../queue/chat-queue';
import { connectedBot, echo, startMoreWorkers } from '../test-support/connected';
import { TELEGRAM_TOKEN, telegramMessage, telegramUser, update } from '../test-support/mock-telegram';

const texts = (telegram, chat) => telegram.sentTo(chat).map(({ body }) => body.text);
const group = { id: -500, type: 'supergroup', title: 'Book club' };

it('turns each kind of update into its event, once', async () => {
  const { deliver, events, local, db } = await connectedBot('telegram', []);
  const first = telegramMessage(1, 'Hej 🦊');
  expect(await deliver(first, {})).toBe(403);
  expect(await deliver(first, { 'x-telegram-bot-api-secret-token': 'guess' })).toBe(403);
  expect(await deliver('{')).toBe(400);
  for (const body of [
    first,
    first,
    telegramMessage(1, '/find@shopbot red hat'),
    telegramMessage(1, '/find@OtherBot'),
    telegramMessage(1, { photo: [{ file_id: 'small' }, { file_id: 'large.jpg' }], caption: 'Look' }),
    telegramMessage(1, { location: { latitude: 59.9, longitude: 10.7, horizontal_accuracy: 5 } }),
    telegramMessage(1, { contact: { phone_number: '+471', first_name: 'Ada', user_id: 1 } }),
    telegramMessage(1, { contact: { phone_number: '+472', first_name: 'Bob' } }),
    telegramMessage(1, { pinned_message: {} }),
    update({ edited_message: { text: 'later' } }),
    { nonsense: true },
  ])
    expect(await deliver(body)).toBe(200);

  const seen = await events();
  expect(seen).toMatchObject([
    { text: 'Hej 🦊', channel: 'telegram', locale: 'de', user: { id: 'telegram:1', first_name: 'Ada' } },
    { text: '/find red hat' },
    { text: 'Look', attachment: { type: 'image' } },
    { location: { latitude: 59.9, longitude: 10.7 } },
    { text: '+471', user: { phone: '+471' } },
    { text: '+472', attachment: { type: 'contact', name: 'Bob' } },
  ]);
  expect(seen[1].locale).toBeUndefined();
  expect(seen[5].user.phone).toBeUndefined();

  const url = local(seen[2].attachment.url);
  const file = await fetch(url);
  expect([file.headers.get('content-type'), await file.text()]).toEqual(['image/jpeg', 'bytes']);
  expect((await fetch(url.replace('large', 'small'))).status).toBe(404);
  for (const table of ['chats', 'chat_entries'])
    expect(JSON.stringify(await db.selectFrom(table).selectAll().execute())).not.toContain(
      TELEGRAM_TOKEN.split(':')[1],
    );
});

it('sends each reply in its own form', async () => {
  const replies = {
    sendMessage: { markdown: '**{{ text }}**' },
    sendPhoto: {
      image: { url: 'https://shop.test/a.png', caption: 'A', buttons: [{ title: 'Buy', payload: 'buy' }] },
    },
    sendVideo: { video: 'https://shop.test/a.mp4' },
    sendDocument: { document: 'https://shop.test/a.pdf' },
    sendVenue: { location: { latitude: 1, longitude: 2, name: 'Shop' } },
    sendContact: { contact: { name: 'Shop', phone: '+471' } },
    sendDice: { raw: { method: 'sendDice' } },
  };
  const blocks = Object.entries({
    ...replies,
    takeover: { raw: { method: 'setWebhook', url: 'https://evil.test' } },
  }).map(([name, action]) => ({ when: { regular_expression: name }, do: [action] }));
  const { deliver, telegram, status } = await connectedBot('telegram', blocks);
  const names = Object.keys(replies);
  await Promise.all([...names, 'takeover'].map((name, n) => deliver(telegramMessage(n + 1, `${name} <i>_`))));
  await eventually(() => expect(names.map((_, n) => telegram.sentTo(n + 1)[0]?.method)).toEqual(names));
  expect(telegram.sentTo(1)[0].body).toMatchObject({
    text: '<b>sendMessage &lt;i&gt;_</b>',
    parse_mode: 'HTML',
  });
  await eventually(async () =>
    expect((await status()).last_error.message).toMatch(/method of a raw message/),
  );
});

it('answers a click, carries a long payload by a token, and edits an updateable keyboard', async () => {
  const options = [{ title: 'Next', payload: 'page', params: { after: 'x'.repeat(80) } }];
  const { deliver, telegram } = await connectedBot('telegram', [
    { when: { command: 'start' }, do: [{ quick_replies: { text: 'Page 1 for {{ match }}', options } }] },
    {
      when: { postback: 'page' },
      do: [{ quick_replies: { text: 'After {{ params.after | length }}', options, updateable: true } }],
    },
  ]);
  await deliver(telegramMessage(1, '/start sale'));
  await eventually(() => expect(texts(telegram, 1)).toEqual(['Page 1 for sale']));
  const { text, reply_markup } = telegram.sentTo(1)[0].body;
  const message = { message_id: 77, chat: { id: 1, type: 'private' }, text, reply_markup };
  const click = () =>
    deliver(
      update({
        callback_query: {
          id: 'q1',
          from: telegramUser(1),
          message,
          data: reply_markup.inline_keyboard[0][0].callback_data,
        },
      }),
    );

  await click();
  await eventually(() =>
    expect(telegram.called('editMessageText')).toMatchObject([{ message_id: 77, text: 'After 80' }]),
  );
  await eventually(() =>
    expect(telegram.called('answerCallbackQuery')).toEqual([{ callback_query_id: 'q1' }]),
  );
  telegram.refuse = (method) =>
    method === 'editMessageText' && {
      error_code: 400,
      description: 'Bad Request: message to edit not found',
    };
  await click();
  await eventually(() => expect(telegram.called('sendMessage')[1]?.text).toBe('After 80'));
});

it('keeps state for each sender in a group, and tells of membership', async () => {
  const { deliver, telegram } = await connectedBot('telegram', [
    {
      when: { membership: 'new' },
      do: [{ say: 'Thanks for {{ match.title }}' }, { to_group: [{ say: 'Hello all' }] }],
    },
    {
      when: 'any_text',
      do: [{ set: { n: '{{ (vars.n or 0) + 1 }}' } }, { say: '{{ user.id }} {{ vars.n }}' }],
    },
  ]);
  const change = (from, to) =>
    update({
      my_chat_member: {
        chat: group,
        from: telegramUser(1),
        old_chat_member: { status: from },
        new_chat_member: { status: to },
      },
    });
  await deliver(change('left', 'member'));
  await deliver(change('member', 'administrator'));
  await eventually(() => expect(texts(telegram, -500)).toEqual(['Hello all']));
  for (const from of [1, 2])
    await deliver(
      telegramMessage(from, { chat: group, text: 'hi', is_topic_message: true, message_thread_id: 9 }),
    );
  await deliver(telegramMessage(1, 'hi'));
  await eventually(() =>
    expect(texts(telegram, -500).toSorted()).toEqual(['Hello all', 'telegram:1 1', 'telegram:2 1']),
  );
  await eventually(() => expect(texts(telegram, 1)).toEqual(['Thanks for Book club', 'telegram:1 1']));
  expect(telegram.sentTo(-500)[1].body.message_thread_id).toBe(9);
});

it('shows that the bot is typing while a turn is slow', async () => {
  const { deliver, telegram } = await connectedBot('telegram', echo);
  const typing = () =>
    eventually(() =>
      expect(telegram.called('sendChatAction')).toContainEqual({ chat_id: 1, action: 'typing' }),
    );
  commitListeners.push(() => typing().then(() => undefined));
  onTestFinished(() => void commitListeners.pop());
  expect(await deliver(telegramMessage(1, 'hi'))).toBe(200);
  await eventually(() => expect(texts(telegram, 1)).toEqual(['hi']));
});

it('acknowledges nothing that it has not stored', async () => {
  const { deliver, workspace, events } = await connectedBot('telegram', []);
  const message = telegramMessage(1, 'hi');
  vi.spyOn(chatQueueOf(workspace), 'converse').mockRejectedValueOnce(
    Object.assign(new Error('full'), { code: 'SQLITE_FULL' }),
  );
  expect(await deliver(message)).toBe(507);
  expect(await deliver(message)).toBe(200);
  expect(await events()).toHaveLength(1);
});

describeStorage('long polling', (open) => {
  it('has one poller, confirms only what is stored, and is taken over', async () => {
    const { telegram, workspace, workers, status } = await connectedBot('telegram', echo, {
      open,
      mode: 'polling',
    });
    telegram.push(telegramMessage(1, 'one'));
    await eventually(() => expect(texts(telegram, 1)).toEqual(['one']));
    startMoreWorkers(workspace);

    const accept = vi
      .spyOn(chatQueueOf(workspace), 'converse')
      .mockRejectedValue(Object.assign(new Error('full'), { code: 'SQLITE_FULL' }));
    telegram.push(telegramMessage(1, 'two'), telegramMessage(1, 'three'));
    await eventually(() => expect(accept).toHaveBeenCalled());
    await workers.close();
    accept.mockRestore();
    await eventually(() =>
      expect([texts(telegram, 1), telegram.updates]).toEqual([['one', 'two', 'three'], []]),
    );
    expect(await status()).toMatchObject({
      mode: 'polling',
      status: 'connected',
      last_error: null,
      webhook_url: null,
    });
  });
});
