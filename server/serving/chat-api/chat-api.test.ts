import { expect, it, onTestFinished, vi } from 'vitest';
import { beginStopping } from '../../core/operations/stopping';
import { createKey } from '../../services/access/keys';
import { describeStorage } from '../../test-support/storage';
import { chatQueueOf } from '../queue/chat-queue';
import { all, liveBot, WITH_MODEL } from '../queue/test-support/chatting';
import { MAX_FOLLOWERS } from './follow';

const SHOP = {
  'bot.yaml': `name: Shop
vars: { secret: hunter2 }
web: { origins: ['https://shop.example', 'https://*.shops.example', 'http://localhost:*'] }
menu: { items: [{ title: Help, payload: help }] }
memory: { categories: { likes: {} } }
`,
  'contexts/main.yaml': `blocks:
  - when: { keyword: menu }
    do: [{ buttons: { text: Pick, options: [{ title: Buy tea, payload: buy, params: { price: 5 } }] } }]
  - when: { keyword: fail }
    do: [{ forget: hunter2 }]
  - when: { keyword: bold }
    do: [{ markdown: "**<b>**" }]
  - when: { keyword: who }
    do: [{ say: "{{ user.first_name }}:{{ memory.likes | join }}" }]
  - when: { keyword: tea }
    do: [{ remember: { category: likes, text: tea } }]
  - when: any_postback
    do: [{ say: "{{ match }} {{ params.price }}" }]
  - when: everything_else
    do: [{ say: "You said {{ text }}" }]
`,
};

const texts = ({ replies }) => replies.map(({ text }) => text);
const refusal = async (response) => `${response.status} ${(await response.json()).error?.code}`;
const nextOf = async (stream) => (await stream.next()).value;

describeStorage('the Chat API', (open) => {
  it('continues a conversation on any server, and keeps it from everyone else', async () => {
    const { send, call, another, read, db, post } = await liveBot({}, open);
    const first = await send({ text: 'a\0\ud800', conversation: null });
    const { conversation, person } = first;
    expect(first).toEqual({
      conversation,
      person,
      replies: [{ type: 'text', text: 'a\0\ud800' }],
      position: 1,
      status: 'bot',
    });
    const retried = { conversation, text: 'b', id: 'm2' };
    const second = await another().send(retried);
    expect(texts(second)).toEqual(['a\0\ud800 b']);
    expect(await send(retried)).toEqual(second);

    const stranger = await send({ text: 'c', id: 'm2', person });
    expect(texts(stranger)).toEqual(['c']);
    expect((await read(stranger.conversation)).entries).toHaveLength(1);
    const chats = await db.selectFrom('chats').selectAll().execute();
    for (const token of [conversation, person]) expect(JSON.stringify(chats)).not.toContain(token);
    for (const guess of [chats[0].id, chats[0].key, person]) {
      expect(await refusal(await call('POST', '', { conversation: guess, text: 'x' }))).toBe(
        '404 conversation_not_found',
      );
      expect((await read(guess)).error.code).toBe('conversation_not_found');
      expect((await post(guess, '/stop')).status).toBe(404);
    }
    await db.deleteFrom('chats').execute();
    expect((await send(retried)).error.message).toContain('expired');
  });

  it('follows a transcript from another server, with ratings, until that server stops', async () => {
    const { send, another, post } = await liveBot(SHOP, open);
    const there = another();
    const { conversation } = await send({ text: 'one' });
    await send({ conversation, text: 'menu' });
    expect((await post(conversation, '/rating', { position: 2, rating: 'up' })).status).toBe(204);
    expect((await post(conversation, '/rating', { position: 9, rating: 'up' })).status).toBe(404);

    const followed = await there.follow(conversation, 1);
    expect(await nextOf(followed)).toMatchObject({
      entries: [{ position: 2, rating: 'up' }],
      position: 2,
      status: 'bot',
    });
    await send({ conversation, payload: 'buy:{"price":5}', id: 'click' });
    let page = await nextOf(followed);
    while (page.entries.length === 0) page = await nextOf(followed);
    expect(page.entries).toEqual([
      {
        position: 3,
        time: expect.any(String),
        message: { id: 'click', payload: 'buy:{"price":5}', title: 'Buy tea' },
        replies: [{ type: 'text', text: 'buy 5' }],
      },
    ]);
    beginStopping(there.workspace);
    for await (const rest of followed) expect(rest.entries).toEqual([]);
  });
});

it('takes only the payloads that were offered in this conversation, or that a menu lists', async () => {
  const { send, call, read } = await liveBot(SHOP);
  const { conversation, replies } = await send({ text: 'menu' });
  const [{ payload }] = replies[0].options;
  await send({ conversation, text: 'something else' });
  expect(texts(await send({ conversation, payload }))).toEqual(['buy 5']);
  expect(texts(await send({ payload: 'help' }))).toEqual(['help ']);

  for (const forged of [
    { conversation, payload: 'buy:{"price":0}' },
    { conversation, payload: '%' },
    { payload },
  ])
    expect(await refusal(await call('POST', '', forged))).toBe('403 payload_forbidden');
  await send({ conversation, text: 'still here' });
  expect((await read(conversation)).entries.map(({ position }) => position)).toEqual([1, 2, 3, 6]);
});

it('refuses what a visitor may not send, and names it', async () => {
  const { call, send, app } = await liveBot(SHOP);
  const extras = {
    nlu: { intent: 'x' },
    wait: 9,
    channel: 'telegram',
    membership: 'new',
    details: {},
    vars: {},
    person: 'me',
  };
  for (const [name, value] of Object.entries(extras)) {
    const { error } = await send({ text: 'hi', [name]: value });
    expect(error).toEqual({ code: 'invalid_request', message: expect.stringContaining(name) });
  }
  for (const user of ['ada', { id: 'ada' }])
    expect(await refusal(await call('POST', '', { text: 'hi', user }))).toBe('403 user_forbidden');
  expect((await send({ locale: 'en' })).error.message).toContain('needs one of');
  const post = (bot, body) => app.request(`/api/v1/chat/${bot}`, { method: 'POST', body });
  expect(await refusal(await post('demo', '{"text'))).toBe('400 invalid_request');
  expect(await refusal(await post('other', '{"text":"hi"}'))).toBe('404 bot_not_published');
});

it("shows no trace, variable or cause of a failure, the server's own included", async () => {
  const { send, stream, read, call, workspace } = await liveBot(SHOP);
  const failed = await send({ text: 'fail' });
  const { conversation } = failed;
  expect(texts(failed)).toEqual(['Sorry, something went wrong. Please try again.']);
  const seen = [failed, await all(await stream({ conversation, text: 'fail' })), await read(conversation)];

  const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => quiet.mockRestore());
  vi.spyOn(chatQueueOf(workspace), 'converse').mockRejectedValue(new Error('hunter2'));
  seen.push(await send({ conversation, text: 'hi' }), await (await call('GET', '')).json());
  expect(seen[3].error.code).toBe('server_error');
  expect(JSON.stringify(seen)).not.toMatch(/hunter2|trace|vars|route|main\.yaml/);
});

it('knows a person across conversations by their token, or by a user sent with a key', async () => {
  const { send, start, db } = await liveBot(SHOP);
  const { conversation, person } = await start();
  await send({ conversation, text: 'tea' });
  expect(texts(await send({ text: 'who', person }))).toEqual([':tea']);
  expect(texts(await send({ text: 'who' }))).toEqual([':']);

  const key = { authorization: `Bearer ${(await createKey(db, 'demo', 'site')).key}` };
  const user = { id: 'ada', first_name: 'Ada' };
  await send({ conversation, text: 'tea', user }, key);
  expect(texts(await send({ text: 'who', user }, key))).toEqual(['Ada:tea']);
  expect((await send({ conversation, text: 'who', user: 'bob' }, key)).error.code).toBe(
    'conversation_forbidden',
  );
});

it('asks for a key on every route when the bot says so', async () => {
  const { send, call, read, db } = await liveBot({ 'bot.yaml': 'web: { require_key: true }' });
  const key = { authorization: `Bearer ${(await createKey(db, 'demo', 'site')).key}` };
  const { conversation } = await send({ text: 'hi' }, key);
  expect(await refusal(await call('POST', '', { conversation, text: 'hi' }))).toBe('401 key_required');
  expect((await read(conversation)).error.code).toBe('key_required');
});

it('answers pages of the listed sites and its own, and no others', async () => {
  const { call } = await liveBot(SHOP);
  const from = async (origin, method, path = '', body?) => {
    const { status, headers } = await call(method, path, body, { origin });
    return [status, headers.get('access-control-allow-origin')];
  };
  for (const origin of [
    'https://shop.example',
    'https://a.b.shops.example',
    'http://localhost:5173',
    'https://localhost',
  ]) {
    expect(await from(origin, 'POST', '', { text: 'hi' })).toEqual([200, origin]);
    expect(await from(origin, 'POST', '', {})).toEqual([400, origin]);
    for (const path of ['', '/transcript'])
      expect(await from(origin, 'OPTIONS', path)).toEqual([204, origin]);
  }
  const near = ['http://shop.example', 'https://shop.example:8443', 'https://shop.example.other.example'];
  for (const origin of [...near, 'https://myshops.example', 'https://shops.example', 'null']) {
    expect(await from(origin, 'POST', '', { text: 'hi' })).toEqual([403, null]);
    expect(await from(origin, 'OPTIONS')).toEqual([403, null]);
    expect(await from(origin, 'GET')).toEqual([403, '*']);
  }
});

it('gives Markdown as safe HTML too', async () => {
  const { send } = await liveBot(SHOP);
  const [{ html }] = (await send({ text: 'bold' })).replies;
  expect(html).toContain('<strong>');
  expect(html).not.toContain('<b>');
});

it.each([
  ['sources', [{ document: 'hours.md', title: 'Hours' }]],
  ['passages', [{ document: 'hours.md', title: 'Hours', passage: 'The shop opens at nine on weekdays.' }]],
  ['none', undefined],
])('shows citations as %s', async (citations, sources) => {
  const { send } = await liveBot({
    'bot.yaml': `web: { citations: ${citations} }`,
    'contexts/main.yaml': 'blocks: [{ when: everything_else, do: [{ answer_from: handbook }] }]',
    'knowledge/handbook/index.yaml': '{}',
    'knowledge/handbook/documents/internal/hours.md': '# Hours\n\nThe shop opens at nine on weekdays.\n',
  });
  const [reply] = (await send({ text: 'When does the shop open on weekdays?' })).replies;
  expect(reply.text).toContain('nine');
  expect(reply.status).toBeUndefined();
  expect(reply.citations?.[0].sources).toEqual(sources);
});

it('pages a long transcript, and ends the oldest of too many followers', async () => {
  const { send, start, read, follow, workspace } = await liveBot({ ...SHOP, 'bot.yaml': WITH_MODEL });
  const { conversation } = await start();
  await Promise.all(Array.from({ length: 105 }, () => send({ conversation, text: 'hi' })));
  expect(await read(conversation)).toMatchObject({ entries: { length: 100 }, position: 100, more: true });
  expect(await read(conversation, 100)).toMatchObject({ entries: { length: 5 }, position: 105, more: false });

  const followers = [];
  for (let count = 0; count <= MAX_FOLLOWERS; count++) {
    followers.push(await follow(conversation, 105));
    await nextOf(followers.at(-1));
  }
  expect((await followers[0].next()).done).toBe(true);
  await send({ conversation, text: 'hi' });
  expect((await followers[1].next()).done).toBe(false);
  beginStopping(workspace);
});
