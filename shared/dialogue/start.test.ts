import { describe, expect, it } from 'vitest';
import { emptyState } from './state';
import { chatWith, when } from './test-support/chat';

const OPEN = { open: true };
const welcome = when('chat_opened', 'Welcome');
const pardon = when('everything_else', 'Pardon');
const on = (keyword, ...actions) => when({ keyword }, ...actions);

describe('the welcome', () => {
  it('runs once, and leaves the first turn to the visitor', async () => {
    const chat = chatWith({ main: [welcome, when('any_text', '{{ first_turn }}')] });
    expect(await chat.send(OPEN)).toBe('Welcome @main');
    expect(await chat.send(OPEN)).toBe('@main');
    expect(await chat.send('a')).toMatch(/^true/i);
    expect(await chat.send('b')).toMatch(/^false/i);
  });

  it('does not break into a conversation', async () => {
    const chat = chatWith({ main: [welcome, pardon] });
    await chat.send('hi');
    expect(await chat.send(OPEN)).toBe('@main');
  });

  it('runs and stores nothing when there is none, hooks included', async () => {
    const chat = chatWith({
      'bot.yaml': { before_blocks: [{ set: { seen: true } }] },
      main: [when('before_anything', 'Hook'), pardon],
    });
    expect(await chat.turn({ ...OPEN, locale: 'fr' })).toEqual({
      replies: [],
      route: 'main',
      vars: {},
      trace: [],
    });
    expect(chat.state).toEqual(emptyState());
  });

  it.each([
    ['/start', {}, 'Welcome'],
    ['/start summer', {}, 'Welcome'],
    [{ payload: 'get_started' }, {}, 'Welcome'],
    [{ payload: 'begin' }, { 'bot.yaml': { menu: { get_started: 'begin' } } }, 'Welcome'],
    ['/start', { main: [welcome, when('any_text', 'Echo')] }, 'Welcome'],
    ['/start', { main: [welcome, when({ command: 'start' }, 'Own')] }, 'Own'],
    ['/start', { main: [welcome, on('/start', 'Own')] }, 'Own'],
    ['/start summer', { main: [welcome, when('deep_link', 'Own')] }, 'Own'],
    [{ payload: 'get_started' }, { main: [welcome, when({ postback: 'get_started' }, 'Own')] }, 'Own'],
    ['/start', { 'stories/hello.yaml': { do: [{ say: 'Story' }] } }, 'Story'],
  ])('answers %j unless another block takes it: %j', async (event, files, reply) => {
    expect(await chatWith({ main: [welcome, pardon], ...files }).send(event)).toBe(`${reply} @main`);
  });

  it('answers /start from any context, and again only after a long silence', async () => {
    const chat = chatWith({ main: [welcome, pardon], shop: [pardon] }, { state: { route: 'shop' } });
    expect(await chat.send({ payload: 'get_started' })).toBe('Welcome @shop');
    expect(await chat.send('/start')).toBe('Pardon @shop');
    expect(await chat.send({ text: '/start', wait: 86_400 })).toBe('Welcome @shop');
  });
});

describe('falling back', () => {
  const inItem = (files = {}, settings = {}) =>
    chatWith(
      {
        'bot.yaml': { fall_back_to_start: true, ...settings },
        main: [on(['a', 'b'], 'Main'), when({ postback: 'help' }, 'Help'), pardon],
        shop: { blocks: [on('a', 'Shop')], contexts: { item: {} } },
        ...files,
      },
      { state: { route: 'shop/item' } },
    );

  it.each([
    ['a', 'Shop'],
    ['b', 'Main'],
    ['c', 'Pardon'],
    [{ payload: 'help' }, 'Help'],
    [{ attachment: { type: 'image' } }, 'Pardon'],
  ])('takes %j to the ancestors and then the start, and the person stays', async (event, reply) => {
    expect(await inItem().send(event)).toBe(`${reply} @shop/item`);
  });

  it('is off unless the bot asks for it', async () => {
    expect(await inItem({}, { fall_back_to_start: false }).send('b')).toBe('@shop/item');
  });

  it('runs no hook or deep block twice', async () => {
    const deep = { ...when('any_text', 'Deep', 'continue'), deep: true };
    const hooks = { before_blocks: [{ say: 'Before' }], after_blocks: [{ say: 'After' }] };
    const chat = inItem({ shop: { blocks: [deep], contexts: { item: {} } } }, hooks);
    expect(await chat.send('c')).toBe('Before, Deep, Pardon, After @shop/item');
  });

  it("does not get round the start context's guard", async () => {
    const chat = inItem({
      main: { before_blocks: [{ say: 'Sign in' }, 'halt'], blocks: [on('b', 'Secret')] },
    });
    expect(await chat.send('b')).toBe('Sign in @shop/item');
  });

  it('leaves the unknown story until last', async () => {
    const chat = inItem({ main: [on('b', 'Main')], 'stories/unknown.yaml': { do: [{ say: 'Unknown' }] } });
    expect([await chat.send('b'), await chat.send('c')]).toEqual(['Main @shop/item', 'Unknown @shop/item']);
  });

  it('answers a message that was passed on in vain, and ends when contexts pass it round', async () => {
    const passOn = { delegate_to: 'faq' };
    expect(await inItem({ main: [on('b', passOn), pardon], faq: [] }).send('b')).toBe('Pardon @shop/item');
    expect(await inItem({ main: [when('everything_else', passOn)], faq: [] }).send('b')).toBe('@shop/item');
  });
});

describe('typed titles', () => {
  const buttons = (...titles) => ({
    buttons: { options: titles.map((title) => ({ title, payload: 'pick' })) },
  });
  const chatOf = (typed_postbacks, settings = {}) =>
    chatWith({
      'bot.yaml': { typed_postbacks, ...settings },
      main: [
        on('menu', buttons('Yes', "Don't know", '2')),
        on('other', { buttons: { options: [{ title: 'Hats', payload: 'hats' }] } }),
        on('link', { buttons: { options: [{ title: 'Site', url: 'https://example.com' }] } }),
        on("i'm off", 'Bye'),
        when({ postback: ['pick', 'hats'] }, 'Picked'),
        pardon,
      ],
    });
  async function lastReply(chat, events) {
    const replies = [];
    for (const event of events) replies.push(await chat.send(event));
    return replies.at(-1).replace(' @main', '');
  }

  it.each([
    ['until_replaced', ['menu', 'what?', 'link', 'yes'], 'Picked'],
    ['until_replaced', ['menu', 'other', 'yes'], 'Pardon'],
    ['until_replaced', ['menu', 'other', 'what?', 'hats'], 'Picked'],
    ['until_replaced', ['menu', 'yes', 'yes'], 'Pardon'],
    ['until_replaced', ['menu', { payload: 'pick' }, 'yes'], 'Pardon'],
    ['until_replaced', ['menu', '2'], 'Picked'],
    ['until_replaced', ['menu', 'what?', '2'], 'Pardon'],
    [true, ['menu', 'what?', 'yes'], 'Pardon'],
    [true, ['menu', 'Yes.'], 'Picked'],
    [true, ['menu', 'don’t  know!'], 'Picked'],
    [true, ['I’m  off'], 'Bye'],
    [true, ["I'm off!"], 'Pardon'],
  ])('under %s, %j gives %s', async (setting, events, reply) => {
    expect(await lastReply(chatOf(setting), events)).toBe(reply);
  });

  it('lets a keyword end with a mark under loose_keywords', async () => {
    expect(await lastReply(chatOf(false, { loose_keywords: true }), ['I’m off!!'])).toBe('Bye');
  });
});
