import { describe, expect, it } from 'vitest';
import { chatWith, when } from '../test-support/chat';

const ask = (role: string, type: string, text: string) => ({ role, type, ask: [{ say: text }] });
const search = {
  starters: ['from'],
  secondary: ['place'],
  require: [
    ask('destination', 'city', 'To?'),
    ask('origin', 'city', 'From?'),
    ask('date', 'datetime', 'When?'),
  ],
  steps: [{ name: 'pick', do: [{ say: '{{ params.n }}' }, 'end'] }],
  do: [{ say: 'OK' }],
};
const files = {
  'stories/search.yaml': search,
  'stories/depart.yaml': { starters: ['from'], order: 1, do: [{ say: 'Departures' }] },
  'stories/hello.yaml': { do: ['reset_dialog', { say: 'Hi' }] },
  'stories/unknown.yaml': { do: [{ say: '?' }] },
};

const means = (intent: string | null, entities = {}, confidence = 1) => ({
  text: 'x',
  nlu: { intent, entities, confidence },
});
const toLyon = means('search', { 'city:destination': 'Lyon' });
const paris = means('place', { city: 'Paris' });
const valuesOf = ({ state }) =>
  Object.fromEntries(Object.entries(state.entities).map(([role, { value }]) => [role, value]));

async function after(events: object[], bot: object = files) {
  const chat = chatWith(bot);
  for (const event of events) await chat.send(event);
  return chat;
}

describe('stories', () => {
  it('ask for the first missing role', async () => {
    expect(await chatWith(files).send(toLyon)).toBe('From? @main');
  });

  it('take a pinned entity by its role alone, or from the text when only the intent is pinned', async () => {
    const byRole = means('search', [{ role: 'destination', value: 'Lyon' }]);
    expect(await chatWith(files).send(byRole)).toBe('From? @main');
    const entities = [{ type: 'city', role: 'city', value: 'Lyon', start: 3, end: 7 }];
    const ports = { understand: async () => ({ intent: 'hello', confidence: 1, ranking: [], entities }) };
    const send = (nlu) => chatWith(files, { ports }).send({ text: 'to Lyon', nlu });
    expect(await send({ intent: 'search' })).toBe('From? @main');
    expect(await send({ intent: 'search', entities: [] })).toBe('To? @main');
  });

  it('fill the role asked for with a value that has none', async () => {
    const chat = await after([toLyon]);
    expect(await chat.send(paris)).toBe('When? @main');
    expect(valuesOf(chat)).toEqual({ destination: 'Lyon', origin: 'Paris' });
  });

  it('are not started by a secondary intent', async () => {
    expect(await chatWith(files).send(paris)).toBe('? @main');
  });

  it('that share a starter yield to the first', async () => {
    expect(await chatWith(files).send(means('from', { 'city:origin': 'Paris' }))).toBe('To? @main');
  });

  it('of equal order yield to the one that needs what the message gives, and else go by name', async () => {
    const tied = { ...files, 'stories/depart.yaml': { ...files['stories/depart.yaml'], order: 0 } };
    expect(await chatWith(tied).send(means('from', { 'city:origin': 'Paris' }))).toBe('To? @main');
    expect(await chatWith(tied).send(means('from'))).toBe('Departures @main');
  });

  it('keep an intent that they list, once under way', async () => {
    const chat = await after([means('depart')]);
    expect(await chat.send(means('from', { 'city:origin': 'Paris' }))).toBe('Departures @main');
  });

  it('merge a time of day with the stored day', async () => {
    const chat = await after([toLyon, paris]);
    expect(await chat.send(means('search', { datetime: '2027-03-02' }))).toBe('OK @main');
    expect(await chat.send(means('search', { datetime: '18:00' }))).toBe('OK @main');
    expect(valuesOf(chat).date).toMatch(/^2027-03-02T18:00/);
  });

  it('go on with the form after a miss', async () => {
    const chat = await after([toLyon]);
    expect(await chat.send(means('search', {}, 0.01))).toBe('? @main');
    expect(await chat.send(paris)).toBe('When? @main');
    expect(valuesOf(chat).destination).toBe('Lyon');
  });

  it('forget their entities at reset_dialog', async () => {
    const chat = await after([toLyon, paris]);
    expect(await chat.send(means('hello', { 'city:destination': 'Nice' }))).toBe('Hi @main');
    expect(await chat.send(means('search'))).toBe('To? @main');
  });

  it('offer choices that name the step and carry parameters', async () => {
    const chat = await after([toLyon, paris, means('search', { datetime: '2027-03-02' })]);
    expect(await chat.send({ payload: 'search?_step=pick&n=2' })).toBe('2 @main');
    expect(chat.state.story.step).toBe('pick');
  });

  it("send only the current channel's variant", async () => {
    const buttons = { buttons: { text: 'Menu', options: [{ title: 'A', payload: 'a' }] } };
    const chat = chatWith({
      'stories/hello.yaml': { do: [{ say: 'Hi' }, { per_channel: { messenger: [buttons] } }, 'end'] },
    });
    expect(await chat.send({ ...means('hello'), channel: 'messenger' })).toBe('Hi, Menu @main');
    for (const channel of ['telegram', 'whatsapp'])
      expect(await chat.send({ ...means('hello'), channel })).toBe('Hi @main');
  });

  it('take an awaited value before any_text and whatever the confidence, unless another story starts', async () => {
    const bot = {
      ...files,
      main: { intents_first: true, blocks: [when('any_text', 'T'), when({ intent: 'place' }, 'P')] },
    };
    const chat = await after([toLyon], bot);
    expect(await chat.send(means('depart', { city: 'Nice' }))).toBe('Departures @main');
    await chat.send(means('search'));
    expect(await chat.send(means('place', { city: 'Paris' }, 0.01))).toBe('When? @main');
  });

  it('give a bare answer to the role asked for, whatever role the tagger guessed', async () => {
    const guess = { type: 'city', role: 'destination', value: 'Paris', start: 0, end: 5 };
    const understand = async () => ({ intent: null, confidence: 0, ranking: [], entities: [guess] });
    const chat = chatWith(files, { ports: { understand } });
    await chat.send(toLyon);
    expect(await chat.send('Paris.')).toBe('When? @main');
    expect(valuesOf(chat)).toEqual({ destination: 'Lyon', origin: 'Paris' });
  });

  it('fill roles whose type nothing declares', async () => {
    const require = search.require.map(({ role, ask }) => ({ role, ask }));
    const chat = await after([means('search', { city: 'Lyon', datetime: '2027-03-02' }), paris], {
      'stories/search.yaml': { ...search, require },
    });
    expect(valuesOf(chat)).toEqual({ destination: 'Lyon', origin: 'Paris', date: '2027-03-02' });
  });

  it('yield to everything_else, and stand aside during a question', async () => {
    const age = { blocks: [when('everything_else', 'Age?')] };
    const chat = chatWith({
      ...files,
      main: {
        blocks: [when({ keyword: 'go' }, { ask: 'age' }), when('everything_else', 'E')],
        contexts: { age },
      },
    });
    expect(await chat.send('what')).toBe('E @main');
    await chat.send('go');
    expect(await chat.send(toLyon)).toBe('Age? @main/age');
  });

  it('open with the hello story on /start', async () => {
    expect(await chatWith(files).send('/start')).toBe('Hi @main');
    expect(await chatWith(files).send({ payload: 'get_started' })).toBe('Hi @main');
  });

  it('expire after 24 idle hours', async () => {
    const chat = await after([toLyon, { wait: 23 * 3600 }]);
    expect(await chat.send(means('search'))).toBe('From? @main');
    await chat.send({ wait: 24 * 3600 });
    expect(await chat.send(means('search'))).toBe('To? @main');
  });

  it('ask again once before being left', async () => {
    const chat = await after([toLyon], { ...files, 'stories/search.yaml': { ...search, ask_again: true } });
    expect(await chat.send(means('depart'))).toBe('From? @main');
    expect(await chat.send(means('depart'))).toBe('Departures @main');
  });

  it('run preconditions first, which can move a value or end the turn', async () => {
    const preconditions = [
      { set_entity: { origin: '{{ entities.destination }}' } },
      { clear_entity: 'destination' },
    ];
    const chat = chatWith({ 'stories/search.yaml': { ...search, preconditions } });
    expect(await chat.send(toLyon)).toBe('To? @main');
    expect(valuesOf(chat)).toEqual({ origin: 'Lyon' });
    expect(
      await chatWith({
        'stories/search.yaml': { ...search, preconditions: ['end', { say: 'Closed' }] },
      }).send(toLyon),
    ).toBe('Closed @main');
  });
});

describe('steps', () => {
  const step = (name: string, more = {}) => ({ name, do: [{ say: name }, 'end'], ...more });
  const offer = {
    buttons: {
      options: [
        { title: 'More', payload: 'more', params: { n: '007' } },
        { title: 'Say', payload: '?_nlp=typed words' },
      ],
    },
  };
  const order = {
    secondary: ['more'],
    steps: [
      step('size', {
        intent: 'size',
        steps: [step('size-yes', { intent: 'yes' }), step('large', { entity: { role: 'size', value: 'L' } })],
      }),
      step('pay', { intent: 'pay', secondary: ['more'], steps: [step('pay-yes', { intent: 'yes' })] }),
      { name: 'free', intent: 'free', do: [offer, { say: 'free{{ params.n }}' }, 'end'] },
    ],
    do: [{ say: 'order' }],
  };
  const bot = { ...files, 'stories/order.yaml': order, main: [when({ keyword: 'typed words' }, 'K')] };

  it.each([
    [['pay', 'yes'], 'pay-yes'],
    [['size', 'yes'], 'size-yes'],
    [['size', 'yes', 'pay'], 'pay'],
    [['yes'], 'size-yes'],
    [['pay', 'more'], 'pay'],
    [['size', 'more'], 'order'],
    [['pay', 'hello', 'order'], 'order'],
  ])('%j ends in %s', async (intents, reply) => {
    const chat = await after(
      ['order', ...intents.slice(0, -1)].map((intent) => means(intent)),
      bot,
    );
    expect(await chat.send(means(intents.at(-1)))).toBe(`${reply} @main`);
  });

  it("are selected by an entity's value, and left when it is absent", async () => {
    const chat = await after([means('order'), means('size')], bot);
    expect(await chat.send(means('more', { size: 'l' }))).toBe('large @main');
    expect(await chat.send(means('more'))).toBe('order @main');
  });

  it('are reopened, with their story, by an old button', async () => {
    const chat = await after([means('order')], bot);
    const [more, say] = (await chat.turn(means('free'))).replies[0].options;
    await chat.send(means('hello'));
    expect(await chat.send({ payload: more.payload })).toBe(', free007 @main');
    expect(await chat.send({ payload: say.payload })).toBe('K @main');
  });

  it('can be set by an action', async () => {
    const chat = await after([means('order')], {
      'stories/order.yaml': { ...order, do: [{ set_step: 'pay' }] },
    });
    expect(await chat.send(means('yes'))).toBe('pay-yes @main');
  });
});
