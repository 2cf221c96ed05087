import { expect, it } from 'vitest';
import { describeStorage } from '../../test-support/storage';
import { served } from '../openai/test-support/served';

const UNIQUE = '0b9d6c1e-5a3f-4a41-9a57-3c1f0d2e7b64';

describeStorage('a first message that is sent again', (open) => {
  it.each([
    ['its id', { id: UNIQUE }, {}],
    ['a short id', { id: 'm1' }, {}],
    ['an Idempotency-Key', {}, { 'Idempotency-Key': 'k1' }],
  ])('with %s makes one order, and gets the same tokens', async (_, name, headers) => {
    const bot = await served({ open });
    const send = (server) => server.send({ text: 'buy', ...name }, headers);
    const [first, ...others] = [...(await Promise.all([send(bot), send(bot)])), await send(bot.another())];
    expect(first.replies).toMatchObject([{ text: 'Order 1' }]);
    expect(others).toEqual([first, first]);
    expect(bot.posts).toEqual(['/orders']);
    const stored = await bot.db.selectFrom('retry_tickets').selectAll().execute();
    expect(JSON.stringify(stored)).not.toContain(first.conversation);
  });
});

it('keeps apart visitors whose clients count their messages from 1', async () => {
  const { send } = await served();
  const tokens = [];
  for (const text of ['account', 'account', 'me']) tokens.push((await send({ id: '1', text })).conversation);
  const { conversation } = await send({ id: '1', text: 'buy' });
  await send({ conversation, id: '2', text: 'me' });
  tokens.push(conversation, (await send({ id: '1', text: 'buy' })).conversation);
  expect(new Set(tokens).size).toBe(5);
});

it('honours an Idempotency-Key within a conversation, and refuses it for another first message', async () => {
  const { send, start, posts } = await served();
  const { conversation } = await start();
  const headers = { 'Idempotency-Key': UNIQUE };
  for (const _ of [1, 2]) await send({ conversation, text: 'buy' }, headers);
  expect(posts).toEqual(['/orders']);
  await send({ text: 'me' }, headers);
  expect(await send({ text: 'buy' }, headers)).toMatchObject({ error: { code: 'idempotency_key_reused' } });
});
