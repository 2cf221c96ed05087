import { expect, it, onTestFinished } from 'vitest';
import { eventually } from '../../test-support/eventually';
import { describeStorage } from '../../test-support/storage';
import { gate } from '../queue/test-support/chatting';
import { history, SIZES, served } from './test-support/served';

const textOf = ({ choices }) => choices[0].message.content;

/** Sends a request, and hangs up once `isUnderWay` holds. */
async function hangUp({ client, db }, request, isUnderWay) {
  const caller = new AbortController();
  const sent = client.chat.completions.create(request, { signal: caller.signal }).catch(() => {});
  await eventually(isUnderWay);
  caller.abort();
  await sent;
  const tickets = db.selectFrom('retry_tickets').select('abandoned');
  await eventually(async () => expect(await tickets.execute()).toEqual([{ abandoned: 1 }]));
}

describeStorage("an OpenAI client's retry", (open) => {
  it.each([
    [['buy'], 'Order 1'],
    [['order', SIZES, '2'], 'Ordered l.'],
  ])('while a POST is under way makes one order: %j', async (texts, answer) => {
    const bot = await served({ open });
    if (texts.length > 1) await bot.ask(texts.slice(0, 1));
    const held = gate();
    bot.slow.until = held.opened;
    const request = { model: 'demo', messages: history(...texts) };
    await hangUp(bot, request, () => expect(bot.posts).toContain('/orders'));
    const { client } = await bot.connect(bot.another());
    const retry = client.chat.completions.stream(request);
    await retry.emitted('connect');
    held.open();
    expect(textOf(await retry.finalChatCompletion())).toBe(answer);
    expect(bot.posts.filter((path) => path === '/orders')).toHaveLength(1);
    // The conversation goes on from the one that made the order.
    await bot.ask([...texts, answer, 'basket']);
    expect(await bot.db.selectFrom('chats').select('id').execute()).toHaveLength(1);
  });

  it('with an Idempotency-Key gets the first answer, and another message may not have that key', async () => {
    const { client, posts } = await served({ open });
    const send = (input, key = 'k1') =>
      client.responses.create({ model: 'demo', input }, { headers: { 'Idempotency-Key': key } });
    const answers = [...(await Promise.all([send('buy'), send('buy')])), await send('buy')];
    expect(new Set(answers.map(({ id, output_text }) => `${id} ${output_text}`)).size).toBe(1);
    expect(posts).toEqual(['/orders']);
    await expect(send('order')).rejects.toMatchObject({ status: 422, code: 'idempotency_key_reused' });
    expect((await send('buy', 'k2')).output_text).toBe('Order 2');
  });
});

it("makes one order when the official client's own time runs out", async () => {
  const { client, posts, slow } = await served();
  const held = gate();
  slow.until = held.opened;
  const retrying = client.withOptions({
    maxRetries: 8,
    timeout: 500,
    fetch: (url, init) => {
      if (posts.length > 0) held.open();
      return fetch(url, init);
    },
  });
  expect(textOf(await retrying.chat.completions.create({ model: 'demo', messages: history('buy') }))).toBe(
    'Order 1',
  );
  expect(posts).toEqual(['/orders']);
});

it('runs a turn anew if it had only been writing when its client hung up', async () => {
  const held = gate();
  onTestFinished(held.open);
  const answers = [{ text: 'Cut short', until: held.opened }, { text: 'Whole' }];
  const bot = await served({ answer: () => answers.shift() });
  await hangUp(bot, { model: 'demo', messages: history('tell') }, () => expect(answers).toHaveLength(1));
  expect(await bot.ask(['tell'])).toBe('First\n\nWhole\n\nLast');
});

it('takes the same request from someone who had their answer for a new one', async () => {
  const { ask } = await served();
  expect([await ask(['buy']), await ask(['buy'])]).toEqual(['Order 1', 'Order 2']);
});
