import { describe, expect, it } from 'vitest';
import { memorySettingsSchema } from '../bot/schema/memory';
import { chatWith, when } from '../dialogue/test-support/chat';
import { mockModels } from '../models/test-support/mock-models';
import { withTurn } from './conversations';
import { learn } from './learn';
import { emptyMemory } from './memory';
import { similarity } from './similarity';

const memory = { categories: { likes: { limit: 3 }, allergies: { description: 'Food to avoid' } } };
const remember = (options = {}) => ({ remember: { category: 'likes', text: '{{ text }}', ...options } });
const chatting = (...actions) => chatWith({ 'bot.yaml': { memory }, main: [when('any_text', ...actions)] });
const LIST = '{{ memory.likes | join("; ") }}';

describe('similarity', () => {
  it.each([
    ['likes tea', 'no longer likes tea'],
    ['likes strong green tea in the morning', 'no longer likes strong green tea in the morning'],
    ['likes tea', 'dislikes tea'],
    ['likes green tea without sugar', 'no longer likes green tea without sugar'],
    ['does like green tea', 'doesn’t like green tea'],
    ['aime le thé vert', "n'aime pas le thé vert"],
  ])('keeps "%s" apart from "%s"', (a, b) => {
    expect([similarity(a, b), similarity(b, a)]).toEqual([0, 0]);
  });

  it.each([
    ['black blazers', 'black blazers for work', true],
    ['blazers', 'black blazers', true],
    ['黑色西装', '上班穿的黑色西装', true],
    ['tea', 'drinks green tea at work', false],
    ['black shoes', 'black blazers for work', false],
  ])('says whether "%s" is near "%s", which may hold it', (a, b, isNear) => {
    expect([similarity(a, b) >= 70, similarity(b, a) >= 70]).toEqual([isNear, isNear]);
  });

  it('ignores case, accents and word order', () => {
    expect(similarity('Thé and coffee.', 'coffee and the')).toBe(100);
    expect(similarity('abcdefghij', 'abcdefgxyz')).toBe(70);
  });
});

describe('remember and forget', () => {
  it('count a repeat, turn back a near match and take the opposite', async () => {
    const chat = chatting(
      remember({ on_similar: [{ say: '{{ similar[0].text }} {{ similar[0].percent }}' }] }),
    );
    await chat.send('likes tea');
    await chat.send('Likes  tea!');
    expect(await chat.send('likes teas')).toBe('likes tea 90 @main');
    await chat.send('no longer likes tea');
    expect(chat.state.memory.items).toMatchObject([
      { id: 'likes_tea', count: 2 },
      { text: 'no longer likes tea', count: 1 },
    ]);
  });

  it('add a forced item, and refuse one too many without dropping any', async () => {
    const chat = chatting(remember({ force: true }), LIST);
    for (const text of ['tea 1', 'tea 2', 'tea 3']) await chat.send(text);
    expect((await chat.turn('tea 4')).error.code).toBe('memory_full');
    expect(await chat.send('tea 1')).toBe('tea 1; tea 2; tea 3 @main');
  });

  it('keep nothing from a turn that fails', async () => {
    const chat = chatting(remember(), remember({ category: '{{ text }}' }));
    expect((await chat.turn('jazz')).error.code).toBe('unknown_category');
    expect(chat.state.memory).toBeNull();
  });

  it('forget the very item and never its neighbour', async () => {
    const forget = (text) => ({ forget: { category: 'likes', text, on_missing: [{ say: 'none' }] } });
    const chat = chatting(remember(), forget('likes peas'), LIST, forget('LIKES TEA'), `left: ${LIST}.`);
    expect(await chat.send('likes tea')).toBe('none, likes tea, left: . @main');
  });

  it("hide one person's items from the next, even within a conversation", async () => {
    const chat = chatting(remember(), LIST);
    await chat.send({ text: 'jazz', user: 'ada' });
    expect(await chat.send({ text: 'opera', user: 'bob' })).toBe('opera @main');
  });
});

it('recalls the items that bear on the message', async () => {
  const chat = chatting(
    remember({ text: 'walking the dogs' }),
    remember({ text: 'jazz' }),
    remember({ category: 'allergies', text: 'peanuts' }),
    '{{ recall() | map(attribute="text") | join("; ") }}',
    '{{ recall(1, about="jazz", category="likes")[0].text }}',
  );
  expect(await chat.send('Which food suits a dog?')).toBe('walking the dogs; peanuts, jazz @main');
});

it('keeps the latest 50 conversations, with their turns and keywords', () => {
  const turn = (held, n, said) =>
    withTurn(held, { id: `c${n}`, said, locale: 'en', now: new Date(n * 1000).toISOString() });
  let held = emptyMemory;
  for (let n = 0; n < 52; n++) held = turn(held, n, 'Where is my parcel?');
  const { conversations } = turn(held, 51, 'and a refund');
  expect([conversations.length, conversations.at(-1).id]).toEqual([50, 'c2']);
  expect(conversations[0]).toMatchObject({
    turns: 2,
    summary: 'Where is my parcel?',
    keywords: ['parcel', 'refund'],
  });
});

it('tells the model of near matches, and keeps only what was accepted', async () => {
  const call = (name, args) => ({ toolCalls: [{ id: 'call', name, arguments: args }] });
  const models = mockModels({
    chat: [
      call('upsert', { category: 'likes', text: 'likes tea' }),
      call('upsert', { category: 'likes', text: 'likes teas' }),
      call('list', { category: 'likes' }),
      call('forget', { category: 'likes', id: 'likes_tea' }),
      'Done.',
    ],
  });
  const exchange = { conversation: 'c', said: 'Tea!', replied: 'Yes.', recorded: [] };
  const { changes } = await learn(models, memorySettingsSchema.parse(memory), emptyMemory, exchange, {
    now: '2027',
  });
  const results = models.requests.chat[4].messages.filter(({ role }) => role === 'tool');
  expect(JSON.parse(results[1].content).matches).toEqual([
    { id: 'likes_tea', text: 'likes tea', percent: 90 },
  ]);
  expect(JSON.parse(results[2].content)).toMatchObject({ limit: 3, items: [{ id: 'likes_tea' }] });
  expect(changes.map(({ op }) => op)).toEqual(['upsert', 'forget']);
});

it('reaches a stored prompt', async () => {
  const models = mockModels({ chat: ['Fine.'] });
  const files = {
    'bot.yaml': { memory },
    'prompts/host/1.0.0.md': 'All: {{ memory.likes[0] }}. Relevant: {{ recall()[0].text }}.',
    main: [when('any_text', remember(), { generate: { prompt: 'host' } })],
  };
  await chatWith(files, { ports: { models } }).send('jazz');
  expect(models.requests.chat[0].messages[0].content).toContain('All: jazz. Relevant: jazz.');
});
