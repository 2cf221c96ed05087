import { describe, expect, it } from 'vitest';
import { chatWith, when } from './test-support/chat';

const options = [
  { title: 'Book', reply: 'book' },
  { title: 'Dish', reply: 'main/dish', params: { id: 'a/b' } },
];
const files = {
  'bot.yaml': { typed_postbacks: 'until_replaced' },
  main: [
    when({ keyword: 'hi' }, { buttons: { text: 'Hello', options } }),
    when({ keyword: 'away' }, { change_to: 'away' }),
    when({ intent: 'book' }, { reply: 'book' }),
  ],
  away: [when('any_postback', 'Caught')],
  'replies/book.yaml': {
    title: 'Book a table',
    do: [
      { form: { fields: [{ into: 'party', type: 'people', ask: 'How many?' }] } },
      { say: 'For {{ vars.party }}' },
    ],
  },
  'replies/main/dish.yaml': [{ say: 'Dish {{ id }}' }],
};

async function offered() {
  const chat = chatWith(files);
  const { replies } = await chat.turn('hi');
  return { chat, payloads: replies[0].options.map(({ payload }) => ({ payload })) };
}

describe('a button that names a reply script', () => {
  it('runs it, and waits at its form', async () => {
    const { chat, payloads } = await offered();
    expect(await chat.send(payloads[0])).toBe('How many? @main');
    expect(await chat.send('4')).toBe('For 4 @main');
  });

  it('works when its title is typed', async () => {
    const { chat } = await offered();
    expect(await chat.send('book')).toBe('How many? @main');
  });

  it('works in another context, with its params', async () => {
    const { chat, payloads } = await offered();
    await chat.send('away');
    expect(await chat.send(payloads[1])).toBe('Dish a/b @away');
  });

  it('shares its form with the intent that runs the same script', async () => {
    const { chat, payloads } = await offered();
    await chat.send(payloads[0]);
    const answer = { text: 'I would like a table for 6 people', nlu: { intent: 'book' } };
    expect(await chat.send(answer)).toBe('For 6 @main');
  });

  it('says so when the script is gone', async () => {
    const { payloads } = await offered();
    const { replies, error } = await chatWith({ main: [] }).turn(payloads[0]);
    expect([replies.length, error]).toEqual([1, undefined]);
  });
});

it('skips the rest of every list around skip_rest, also after a form has waited', async () => {
  const chat = chatWith({
    main: [
      when('any_text', { each: { in: [1, 2], do: [{ reply: 'ask' }, 'skip_rest'] } }, 'Booked'),
      when('after_all', 'Last'),
    ],
    'replies/ask.yaml': [{ question: { into: 'n', type: 'number', ask: 'How many?' } }, { say: 'Noted' }],
  });
  expect(await chat.send('go')).toBe('How many?, Last @main');
  expect(await chat.send('4')).toBe('Noted, Last @main');
});
