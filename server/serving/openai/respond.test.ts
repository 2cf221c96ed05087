import { createOpenAI } from '@ai-sdk/openai';
import { expect, it } from 'vitest';
import { createKey } from '../../services/access/keys';
import { describeStorage } from '../../test-support/storage';
import { gate } from '../queue/test-support/chatting';
import { history, SIZES, served } from './test-support/served';

describeStorage('Responses', (open) => {
  it('go on from previous_response_id, each in its own conversation, and branch from it', async () => {
    const { client, posts } = await served({ open });
    const say = (input, after?) =>
      client.responses.create({ model: 'demo', input, previous_response_id: after?.id });
    const [ada, bob] = [await say('order'), await say('order')];
    expect(ada).toMatchObject({ object: 'response', status: 'completed', output_text: SIZES });
    const large = await say('2', ada);
    expect((await say('basket', large)).output_text).toBe('Basket 1, size l');
    expect((await say('basket', await say('1', bob))).output_text).toBe('Basket 2, size s');
    expect((await say('2', ada)).output_text).toBe('Ordered l.');
    expect(posts).toHaveLength(4);
  });
});

it('goes on from a whole history, with earlier output passed back as it came', async () => {
  const { client } = await served();
  const input = history('order');
  const { output } = await client.responses.create({ model: 'demo', input, instructions: 'Be a pirate.' });
  const next = await client.responses.create({
    model: 'demo',
    input: [...input, ...output, ...history('2')],
  });
  expect(next.output_text).toBe('Ordered l.');
});

it('streams a response while the model still writes', async () => {
  const held = gate();
  const { client } = await served({ answer: () => ({ text: 'One two', until: held.opened }) });
  const stream = client.responses.stream({ model: 'demo', input: 'tell' });
  const events = [];
  for await (const event of stream) {
    events.push(event);
    if (event.delta === ' two') held.open();
  }
  const text = 'First\n\nOne two\n\nLast';
  expect(events.map(({ delta = '' }) => delta).join('')).toBe(text);
  expect(events.map(({ sequence_number }) => sequence_number)).toEqual([...events.keys()]);
  expect(await stream.finalResponse()).toMatchObject({
    ...{ status: 'completed', output: [{ content: [{ text }] }] },
    usage: { input_tokens: 100, output_tokens: 20, total_tokens: 120 },
  });
});

it('says that a response is incomplete if its model was cut off', async () => {
  const { client } = await served({ answer: () => ({ text: 'It is', finish: 'length' }) });
  expect(await client.responses.stream({ model: 'demo', input: 'Well?' }).finalResponse()).toMatchObject({
    status: 'incomplete',
    incomplete_details: { reason: 'max_output_tokens' },
  });
});

it('serves the AI SDK, which sends an earlier answer as its id alone', async () => {
  const { client } = await served();
  const model = createOpenAI({ baseURL: client.baseURL, apiKey: 'none' })('demo');
  const user = (text) => ({ role: 'user', content: [{ type: 'text', text }] });
  const [{ text, providerMetadata }] = (await model.doGenerate({ prompt: [user('order')] })).content;
  const answer = { role: 'assistant', content: [{ type: 'text', text, providerOptions: providerMetadata }] };
  const { stream, request } = await model.doStream({ prompt: [user('order'), answer, user('2')] });
  const parts = [];
  for await (const part of stream) parts.push(part);
  expect(request.body.input[1].type).toBe('item_reference');
  expect(parts.map(({ delta = '' }) => delta).join('')).toBe('Ordered l.');
  expect(parts.at(-1)).toMatchObject({ type: 'finish', finishReason: { unified: 'stop' } });
});

it("refuses an unknown response, another user's, and what a bot cannot do", async () => {
  const bot = await served();
  const { client } = await bot.connect(bot, (await createKey(bot.db, 'demo', 'app')).key);
  const say = (more) => client.responses.create({ model: 'demo', input: 'order', ...more });
  const { id } = await say({ user: 'ada' });
  for (const more of [{ previous_response_id: 'resp_0' }, { previous_response_id: id, user: 'bob' }])
    await expect(say(more)).rejects.toMatchObject({ status: 404, code: 'response_not_found' });
  await expect(say({ conversation: 'conv_1' })).rejects.toMatchObject({ status: 400, param: 'conversation' });
  await expect(say({ input: history('a', 'b') })).rejects.toMatchObject({ status: 400, param: 'input' });
});
