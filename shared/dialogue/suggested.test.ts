import { expect, it } from 'vitest';
import { choicesOf } from '../bot/reply';
import { mockModels } from '../models/test-support/mock-models';
import { indexOf } from '../retrieval/test-support/indexes';
import { readSmallFaq } from '../retrieval/test-support/sets';
import { CallRecorder } from './call-recorder';
import { chatWith, when } from './test-support/chat';

const index = indexOf({ 'faq.md': readSmallFaq('shop').text }, {}, 'faq');
const TRACK = 'How can I track my order?';

function shop(options = {}, { files = {}, ports = {} } = {}) {
  const main = [
    when({ regular_expression: 'track' }, 'Pattern'),
    when({ intent: 'delivery' }, 'Intent'),
    when('everything_else', { answer_from: { index: 'faq', ...options } }),
  ];
  return chatWith({ main, ...files }, { ports: { knowledge: async () => index, ...ports } });
}

it.each(['web', 'telegram', 'messenger', 'whatsapp'])(
  'offers questions on %s, and a click gets that answer whatever other blocks there are',
  async (channel) => {
    const bot = shop();
    const { replies } = await bot.turn({ text: 'my order', channel });
    expect(replies).toMatchObject([{ type: 'buttons', text: expect.stringContaining('Did you mean') }]);
    expect(JSON.stringify(replies)).toContain(TRACK);
    const { payload } = choicesOf(replies[0]).find(({ title }) => title.includes('How can I tr'));
    expect(await bot.send({ payload, channel })).toContain('Use the link in the email');
  },
);

it("leaves misses and greetings to the author's on_not_found, which can read the suggestions", async () => {
  const bot = shop({ on_not_found: [{ say: '{{ answer.status }} {{ answer.suggestions | join }}' }] });
  expect(await bot.send('my order')).toContain(TRACK);
  expect(await bot.send('hello')).toContain('small_talk');
  expect(await shop().send('thanks!')).toContain("You're welcome");
});

it('runs on_nothing_near only when it has no answer, question or greeting to give', async () => {
  const send = (text) => shop({ on_nothing_near: [{ say: 'Fallback' }] }).send(text);
  expect(await send('Who won the cup final in Madrid?')).toContain('Fallback');
  expect(
    (await shop({ on_nothing_near: [{ say: 'Fallback' }] }).turn({ text: 'my order' })).replies,
  ).toMatchObject([{ type: 'buttons' }]);
  expect(await send('thanks!')).toContain("You're welcome");
});

it("lets an intent keep its place, unless the message is an FAQ's question word for word", async () => {
  const send = (text) => shop().send({ text, nlu: { intent: 'delivery' } });
  expect(await send('can you ship abroad')).toContain('Intent');
  expect(await send('do you ship abroad')).toContain('Yes, to the EU');
});

it('takes each question alone only while a recording of the first release is replayed', () => {
  const recording = { models: {}, calls: [{ port: 'chat' as const, request: {} }] };
  const flagOf = (recorded?) => new CallRecorder('none', recorded).wrap({}).asFirstRelease;
  expect([flagOf(recording), flagOf({ ...recording, format: 2 }), flagOf()]).toEqual([true, false, false]);
});

it('sends a Command R summary its documents, though the request names none', async () => {
  const models = mockModels({ complete: ['We ship and refund [0,1].'] });
  const prompt = '---\nframework: command_r\ncommand_r: { mode: summary }\n---\n<user>{{ question }}</user>';
  const bot = shop({ prompt: 'sum' }, { files: { 'prompts/sum/1.0.0.md': prompt }, ports: { models } });
  expect(await bot.send('Summarize the documents in 20 words')).toBe('We ship and refund. @main');
  expect(models.requests.complete[0].prompt).toContain('Orders reach you');
});

it('lets the visitor turn the suggestions down', async () => {
  for (const [options, reply] of [
    [{ on_nothing_near: [{ say: 'Fallback' }] }, 'Fallback'],
    [{}, 'another way'],
  ]) {
    const bot = shop(options);
    const { title, payload } = choicesOf((await bot.turn({ text: 'my order' })).replies[0]).at(-1);
    expect([title, await bot.send({ payload })]).toEqual(['Something else', expect.stringContaining(reply)]);
  }
});
