import { expect, test } from 'vitest';
import { eventSchema } from '../bot/event';
import { settle } from './settle';
import { chatWith, when } from './test-support/chat';
import { answerPayload } from './waiting-agent';

const files = {
  main: [
    when({ postback: 'buy' }, 'Buying {{ params.id }}'),
    when('everything_else', 'Main {{ vars.name }}'),
  ],
  shop: {
    blocks: [when('everything_else', 'Shop')],
    contexts: { size: { blocks: [when('everything_else', 'Noted', 'exit_answer')] } },
  },
  'stories/trip.yaml': { require: [{ role: 'city' }], steps: [{ name: 'pay' }] },
};

async function resumed(state: object, event: object = { text: 'hi' }) {
  const chat = chatWith(files, { state: { vars: { name: 'Ada' }, ...state } });
  const before = structuredClone(chat.state);
  const settled = settle(chat.bot, chat.state, eventSchema.parse(event));
  expect(chat.state).toEqual(before);
  chat.state = settled.state;
  return { state: settled.state, said: await chat.send(settled.event) };
}

test.each(['sale', 'shop/colour', 'sale/item'])(
  'a chat in %s, which has gone, is answered by the start context',
  async (route) => {
    const { state, said } = await resumed({
      route,
      params: { id: 1 },
      beforeAsk: { route: 'shop', params: {} },
    });
    expect(said).toBe('Main Ada @main');
    expect(state).toMatchObject({ route: null, beforeAsk: null });
    expect(state.params).toEqual({});
  },
);

test('a chat whose context is still there is left alone', async () => {
  const story = { name: 'trip', step: 'pay', asked: 'city', askedAgain: false };
  const stored = { route: 'shop/size', params: { id: 1 }, beforeAsk: { route: 'shop', params: {} }, story };
  expect(await resumed(stored)).toMatchObject({ state: stored, said: 'Noted @shop' });
});

test('a question whose asker has gone returns to the start context', async () => {
  const { said } = await resumed({ route: 'shop/size', beforeAsk: { route: 'shop/basket', params: {} } });
  expect(said).toBe('Noted @main');
});

test.each([
  ['clicked', {}, { payload: 'shop/item/buy:{"id":7}' }],
  ['typed', { offers: { buy: 'shop/item/buy:{"id":7}' } }, { text: 'Buy' }],
  ['sent as a token', { storedPayloads: { '~a': 'shop/item/buy:{"id":7}' } }, { payload: '~a' }],
])('a button of a context that has gone, %s, goes to the start context', async (_how, state, event) => {
  expect((await resumed(state, event)).said).toBe('Buying 7 @main');
});

test('a story, step or question that has gone is forgotten', async () => {
  const story = { name: 'trip', step: 'seat', asked: 'date', askedAgain: false };
  expect((await resumed({ story })).state.story).toMatchObject({ name: 'trip', step: null, asked: null });
  expect((await resumed({ story: { ...story, name: 'cruise' } })).state.story).toBeNull();
});

test('a yes to an agent that has gone runs no tool, and is answered', async () => {
  const place = { file: 'contexts/main.yaml', path: ['blocks', 0, 'do', 0] };
  const waitingAgent = { id: 'a', place, route: 'main', locals: {}, progress: {} };
  const { state, said } = await resumed({ waitingAgent }, { payload: answerPayload('a', true) });
  expect(state.waitingAgent).toBeNull();
  expect(said).toBe('Main Ada @main');
});
