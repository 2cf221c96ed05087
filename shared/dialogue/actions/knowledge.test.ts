import { describe, expect, it } from 'vitest';
import { fitReplies } from '../../channels/fit';
import { publicReply } from '../../chat-api/public-reply';
import { type MockOptions, mockModels } from '../../models/test-support/mock-models';
import { groundedReply } from '../../retrieval/test-support/grounded';
import { indexOf } from '../../retrieval/test-support/indexes';
import type { EarlyOutput } from '../ports';
import { chatWith, when } from '../test-support/chat';

const RULE = 'Boots can be returned within 30 days.';
const PAIR = 'Q: Can I bring my dog?\nA: Dogs are welcome.\n\nQ: Is there a shop?\nA: By the gate.';
const indexes = {
  table: indexOf({ 'faq.csv': PAIR }, {}, 'table'),
  fetched: indexOf([{ id: 'faq.csv', text: PAIR, url: 'https://a.example/faq.csv' }], {}, 'fetched'),
  leaflet: indexOf({ 'leaflet.pdf': PAIR }, {}, 'leaflet'),
  returns: indexOf([{ id: 'returns.md', text: RULE, tags: ['plan:::gold'] }], {}, 'returns'),
  hours: indexOf({ 'hours.md': 'The shop opens at nine.' }, {}, 'hours'),
};

function botWith(options: object, chat?: MockOptions['chat'], files = {}) {
  const emitted: EarlyOutput[] = [];
  const models = chat && mockModels({ chat });
  const main = [
    when({ intent: 'track' }, 'Tracking {{ intent }}'),
    when('everything_else', { answer_from: { index: 'returns', ...options } }),
  ];
  const ports = { knowledge: async (name) => indexes[name], models, emit: (output) => emitted.push(output) };
  return { ...chatWith({ main, ...files }, { ports }), emitted, models };
}

describe('with no model', () => {
  it('replies with a citation from any of its indexes, and traces the passages', async () => {
    const { replies, trace } = await botWith({ index: ['returns', 'hours'] }).turn(
      'When does the shop open?',
    );
    expect(replies).toMatchObject([
      {
        text: 'The shop opens at nine.',
        status: 'found_in_context',
        citations: [{ sources: [{ index: 'hours' }] }],
      },
    ]);
    expect(trace.at(-1)).toMatchObject({
      note: 'found_in_context',
      detail: { type: 'knowledge', data: { hits: [{ document: 'hours.md', isCited: true }] } },
    });
  });

  it.each([
    ['table', 0],
    ['fetched', 1],
    ['leaflet', 1],
  ])('cites a pair of the %s, and shows visitors %i sources', async (index, shown) => {
    const { replies } = await botWith({ index }).turn('Can I bring my dog?');
    expect(replies).toMatchObject([{ text: 'Dogs are welcome.', citations: [{ sources: [{ index }] }] }]);
    const seen = publicReply(replies[0], { citations: 'sources' });
    expect(seen.citations).toHaveLength(shown);
    expect(seen).not.toHaveProperty('hides_sources');
    expect(fitReplies(replies, 'telegram').replies[0].messages[0].text.includes('[1]')).toBe(shown > 0);
  });

  it('says that it found nothing, or runs on_not_found instead', async () => {
    expect(await botWith({}).send('Any jokes?')).toContain("couldn't find");
    expect(
      await botWith({}).send({ attachment: { type: 'image', url: 'https://a.example/a.png' } }),
    ).toContain("couldn't find");
    expect(
      await botWith({ on_not_found: [{ say: 'No luck: {{ answer.status }}' }] }).send('Any jokes?'),
    ).toBe('No luck: not_found_in_context @main');
  });

  it('goes on after an answer, or only stores it', async () => {
    const on_found = [{ say: 'From {{ answer.sources[0].document }}' }];
    expect(await botWith({ on_found }).send('return boots')).toBe(`${RULE}, From returns.md @main`);
    const { replies, vars } = await botWith({ question: 'return {{ text }}', into: 'rule', say: false }).turn(
      'boots',
    );
    expect([replies, vars.rule.text]).toEqual([[], RULE]);
  });

  it('searches only the given tags, and nothing when one comes out empty', async () => {
    const bot = botWith({ tags: '{{ user.plan }}' });
    expect(await bot.send('return boots')).toContain("couldn't find");
    expect(await bot.send({ text: 'return boots', user: { plan: 'plan:::gold' } })).toContain(RULE);
  });
});

describe('with a model', () => {
  const found = (given = {}) => groundedReply({ answer: 'Within 30 days.', quote: RULE, ...given });

  it('shows typing, and nothing of a reply until it has passed its rules', async () => {
    const bot = botWith({}, [found({ answer: 'Whenever.', quote: 'Invented.' }), found()]);
    await bot.turn('return boots');
    expect(bot.emitted).toMatchObject([
      { type: 'typing' },
      { type: 'reply', reply: { text: 'Within 30 days.' } },
    ]);
  });

  it('flags an answer that was cut off, and keeps the brackets that are part of it', async () => {
    const answer = { text: 'Press [1] for returns [1]. Refunds take', finish: 'length' };
    const bot = botWith({ prompt: 'plain' }, [answer], { 'prompts/plain/1.0.0.md': 'Help.' });
    const { replies } = await bot.turn('return boots');
    expect(replies).toMatchObject([{ text: 'Press [1] for returns. Refunds take', cut: 'length' }]);
  });

  it('streams a plain prompt, which reads the variables, and turns its marks into citations', async () => {
    const bot = botWith({ prompt: 'plain' }, ['Within 30 days [1].'], {
      'prompts/plain/1.0.0.md': 'Help {{ user.name }}.',
    });
    const { replies } = await bot.turn({ text: 'return boots', user: { name: 'Ada' } });
    expect(bot.emitted.filter(({ type }) => type === 'delta')).toHaveLength(4);
    expect(replies).toMatchObject([
      { text: 'Within 30 days.', citations: [{ sources: [{ passage: RULE }] }] },
    ]);
    expect(bot.models.requests.chat[0].messages[0].content).toContain('Help Ada.');
  });

  it.each([
    ['on_low_confidence', found({ confidence_score: '0.2' })],
    ['on_small_talk', groundedReply({ status: 'small_talk', topic: 'Small talk', context_usage: [] })],
    ['on_out_of_scope', groundedReply({ status: 'out_of_scope' })],
    ['on_human_escalation', groundedReply({ status: 'human_escalation' })],
    ['on_injection_attempt', groundedReply({ status: 'injection_attempt', redirection_intent: 'track' })],
  ])('runs %s in place of the reply', async (branch, reply) => {
    expect(await botWith({ [branch]: [{ say: 'Branch' }] }, [reply]).send('return boots')).toBe(
      'Branch @main',
    );
  });

  it('hands over when a person is wanted, unless a branch deals with it', async () => {
    const wanted = [groundedReply({ status: 'human_escalation' })];
    const ask = (options) => botWith(options, wanted).turn({ text: 'return boots' });
    expect((await ask({})).handoff).toEqual({ reason: 'Asked for a person' });
    expect((await ask({ on_human_escalation: [{ say: 'Ring us' }] })).handoff).toBeUndefined();
  });

  it('follows a redirection, and obeys display_answer', async () => {
    const send = (given) =>
      botWith({}, [found({ redirection_intent: 'track', ...given })]).send('return boots');
    expect(await send({})).toBe('Within 30 days., Tracking track @main');
    expect(await send({ display_answer: false })).toBe('Tracking track @main');
    expect(await send({ redirection_intent: 'nobody_takes_this' })).toBe('Within 30 days. @main');
  });

  it('redirects once a turn, into a story if that takes the intent', async () => {
    const story = { intent: 'again', do: [{ answer_from: 'returns' }] };
    const bot = botWith(
      {},
      [found({ redirection_intent: 'again' }), found({ redirection_intent: 'track' })],
      { 'stories/again.yaml': story },
    );
    expect(await bot.send('return boots')).toBe('Within 30 days., Within 30 days. @main');
  });
});
