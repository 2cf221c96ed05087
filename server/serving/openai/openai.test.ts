import OpenAI from 'openai';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createKey } from '../../services/access/keys';
import { describeStorage } from '../../test-support/storage';
import { gate } from '../queue/test-support/chatting';
import { history, SIZES, served } from './test-support/served';

describeStorage('a history', (open) => {
  it('goes on, is regenerated and is edited on any server, with each request made once', async () => {
    const bot = await served({ open });
    const { ask, posts } = bot;
    const other = await bot.connect(bot.another());
    expect(await ask(['order'])).toBe(SIZES);
    expect(await ask(['order', SIZES, '2'])).toBe('Ordered l.');
    expect(await other.ask(['order', SIZES, '2', 'Ordered l.\n', 'basket'])).toBe('Basket 1, size l');
    expect(await bot.db.selectFrom('chats').select('channel').execute()).toEqual([{ channel: 'openai' }]);

    for (const _ of [1, 2]) expect(await ask(['order', SIZES, '2'])).toBe('Ordered l.');
    expect(posts).toEqual(['/baskets', '/orders']);
    expect(await ask(['order', SIZES, ' SMALL'])).toBe('Ordered s.');
    expect(await ask(['order', SIZES, ' SMALL', 'Ordered s.', 'basket'])).toBe('Basket 1, size s');
    expect(posts).toEqual(['/baskets', '/orders', '/orders']);
  });

  it("that two callers share never gives one the other's state", async () => {
    const bot = await served({ open });
    const { ask } = await bot.connect(bot, (await createKey(bot.db, 'demo', 'app')).key);
    for (const _ of ['ada', 'bob']) await ask(['order']);
    for (const _ of ['ada', 'bob']) expect(await ask(['order', SIZES, '1'])).toBe('Ordered s.');
    for (const _ of ['ada', 'bob'])
      expect(await ask(['order', SIZES, '1', 'Ordered s.', 'basket'])).toBe('Basket none, size s');
  });

  it.each([
    ['comes back', undefined],
    ['edits a message', '2'],
  ])("never gives a later caller's state to one who %s after days", async (_, earlier) => {
    const { ask, db } = await served({ open });
    await ask(['order']);
    if (earlier) await ask(['order', SIZES, earlier]);
    await db.updateTable('openai_answers').set({ time: '2020-01-01T00:00:00.000Z' }).execute();
    await ask(['order']);
    await ask(['order', SIZES, '1']);
    expect(await ask(['order', SIZES, '1', 'Ordered s.', 'basket'])).toBe('Basket none, size s');
  });

  it('that two callers share goes on for each, where their states are the same', async () => {
    const { ask, db } = await served({ open });
    const both = (texts) => Promise.all([ask(texts), ask(texts)]);
    await both(['account']);
    await both(['account', 'Sign in', 'buy']);
    expect(await db.selectFrom('chats').select('applied').execute()).toEqual([
      { applied: 2 },
      { applied: 2 },
    ]);
  });

  it("is kept apart by the id of Open WebUI's chat", async () => {
    const { client } = await served({ open });
    const ask = async (chat, texts) => {
      const headers = { 'X-OpenWebUI-Chat-Id': chat };
      const { choices } = await client.chat.completions.create(
        { model: 'demo', messages: history(...texts) },
        { headers },
      );
      return choices[0].message.content;
    };
    for (const chat of ['a', 'b']) await ask(chat, ['order']);
    for (const chat of ['a', 'b']) await ask(chat, ['order', SIZES, '1']);
    const whole = ['order', SIZES, '1', 'Ordered s.', 'basket'];
    expect([await ask('a', whole), await ask('b', whole)]).toEqual(['Basket 1, size s', 'Basket 2, size s']);
  });
});

describe('the OpenAI-compatible API', () => {
  it("plays a history that it never saw with no outside call, and never lends another caller's", async () => {
    const bot = await served();
    await bot.ask(['order'], { user: 'ada' });
    const stranger = await bot.connect(bot, 'another');
    const whole = ['order', SIZES, 'large', 'Anything', 'basket'];
    expect(await stranger.ask(whole, { user: 'ada' })).toBe('Basket none, size l');
    expect(await bot.ask(whole, { user: 'bob' })).toBe('Basket none, size l');
    expect(bot.posts).toEqual(['/baskets']);
    // Her order was never made, so she is still being asked.
    const again = [...whole.slice(0, -1), '2'];
    expect(await bot.ask(again, { user: 'ada' })).toBe('Ordered l.');
    expect(await bot.ask([...again, 'Ordered l.', 'basket'], { user: 'ada' })).toBe('Basket 1, size l');

    await bot.ask(['Who?', 'Grace Hopper.', 'When?']);
    expect(bot.provider.requests.map(({ json }) => json.messages.map(({ content }) => content))).toEqual([
      ['Who?', 'Grace Hopper.', 'When?'],
    ]);
  });

  it('does not let a made-up history past a check that a request makes', async () => {
    const { ask, posts } = await served();
    expect(await ask(['pin', 'Welcome', 'account'])).toBe('Sign in');
    expect(posts).toEqual([]);
  });

  it("keeps a nameless caller's memory from one who opens with the same words, and drops it with the chat", async () => {
    const { ask, db, api } = await served({ settings: 'memory: { categories: { likes: {} } }\n' });
    const opening = ['account', await ask(['account'])];
    await ask([...opening, 'tea']);
    expect(await ask([...opening, 'tea', 'Noted', 'likes'])).toContain('Tea');
    expect(await ask([...opening, 'likes'])).not.toContain('Tea');

    for (const { id } of await db.selectFrom('chats').select('id').execute())
      await api('DELETE', `/bots/demo/inbox/${id}`);
    expect(await db.selectFrom('memories').select('person').execute()).toEqual([]);
  });

  it('streams the same text as it would send whole, while the model still writes', async () => {
    const held = gate();
    const { client, ask } = await served({ answer: () => ({ text: 'One two', until: held.opened }) });
    const request = { model: 'demo', messages: history('tell'), stream_options: { include_usage: true } };
    const stream = client.chat.completions.stream(request);
    const chunks = [];
    for await (const chunk of stream) {
      chunks.push(chunk);
      if (chunk.choices[0]?.delta.content === ' two') held.open();
    }
    const final = await stream.finalChatCompletion();
    expect(final.choices).toMatchObject([
      { finish_reason: 'stop', message: { content: 'First\n\nOne two\n\nLast' } },
    ]);
    expect(await ask(['tell'])).toBe(final.choices[0].message.content);
    const usage = { prompt_tokens: 100, completion_tokens: 20, total_tokens: 120 };
    expect(chunks.pop()).toMatchObject({ object: 'chat.completion.chunk', choices: [], usage });
    expect(chunks.every(({ id, usage }) => id === final.id && usage === null)).toBe(true);
  });

  it('reads content parts, and ignores what a bot has no use for', async () => {
    const { client } = await served();
    const content = [
      { type: 'text', text: 'Look' },
      { type: 'image_url', image_url: { url: 'https://example.com/a.png' } },
    ];
    const messages = [
      { role: 'system', content: 'Be a pirate.' },
      { role: 'assistant', content: 'Hi' },
      { role: 'user', content },
    ];
    expect(
      await client.chat.completions.create({ model: 'demo', messages, temperature: 0, n: 1 }),
    ).toMatchObject({
      object: 'chat.completion',
      model: 'demo',
      choices: [
        { index: 0, message: { role: 'assistant', content: 'image https://example.com/a.png Look' } },
      ],
      usage: { prompt_tokens: 5, completion_tokens: 9, total_tokens: 14 },
    });
  });

  it('opens an answer with what has fallen due, and ends a hand-over at once', async () => {
    const { ask, db } = await served();
    await ask(['remind']);
    expect(await db.selectFrom('chats').select('due').execute()).toEqual([{ due: null }]);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 7_200_000 });
    onTestFinished(() => void vi.useRealTimers());
    expect(await ask(['remind', 'Noted', 'human'])).toBe('Reminder\n\nWrite to us.');
    expect(await db.selectFrom('chats').select('status').execute()).toEqual([{ status: 'bot' }]);
  });

  it('believes `user` only with a key, and lists the bots that the caller may use', async () => {
    const open = await served();
    expect(await open.ask(['me'], { user: 'ada' })).not.toContain('ada');
    expect((await open.client.models.list()).data).toMatchObject([{ id: 'demo', object: 'model' }]);

    const bot = await served({ settings: 'web: { require_key: true }\n' });
    await expect(bot.ask(['me'])).rejects.toBeInstanceOf(OpenAI.AuthenticationError);
    expect((await bot.client.models.list()).data).toEqual([]);
    const { ask, client } = await bot.connect(bot, (await createKey(bot.db, 'demo', 'app')).key);
    expect(await ask(['me'], { user: 'ada' })).toBe('ada');
    expect((await client.models.list()).data).toEqual([await client.models.retrieve('demo')]);
  });

  it("fails in OpenAI's shape, by the Chat API's gate and limits", async () => {
    const { ask, client } = await served({
      settings: 'limits: { message_length: 10, per_conversation: 1 }\n',
    });
    const failure = (texts, more?) => ask(texts, more).catch((error) => error);
    expect(await failure(['hi'], { model: 'gpt-4o', stream: true })).toMatchObject({
      ...{ status: 404, code: 'model_not_found', param: 'model', type: 'invalid_request_error' },
    });
    expect(await failure(['hi', 'Hello'])).toMatchObject({ status: 400, param: 'messages' });
    expect(await failure(['hi'], { n: 2 })).toMatchObject({ status: 400, param: 'n' });
    expect(await failure(['far too long a message'])).toMatchObject({
      status: 413,
      code: 'message_too_large',
    });
    const headers = { origin: 'https://other.example' };
    const fromElsewhere = client.chat.completions.create(
      { model: 'demo', messages: history('me') },
      { headers },
    );
    await expect(fromElsewhere).rejects.toMatchObject({ status: 403, code: 'origin_forbidden' });

    await ask(['order']);
    await ask(['order', SIZES, '1']);
    const refusal = await failure(['order', SIZES, '1', 'Ordered s.', 'basket']);
    expect(refusal).toMatchObject({ status: 429, type: 'rate_limit_error' });
    expect(Number(refusal.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(refusal.headers.get('x-should-retry')).toBe('true');
    expect(await ask(['order'])).toBe(SIZES);
  });
});

it.each(['length', 'content_filter'])(
  'gives the finish_reason %s for a reply that was cut',
  async (finish) => {
    const { client } = await served({ answer: () => ({ text: 'It is', finish }) });
    const request = { model: 'demo', messages: history('Well?') };
    const whole = await client.chat.completions.create(request);
    const streamed = await client.chat.completions.stream(request).finalChatCompletion();
    expect([whole, streamed].map(({ choices }) => choices[0].finish_reason)).toEqual([finish, finish]);
  },
);
