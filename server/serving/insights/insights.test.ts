import { edgeKeysOf, rowKeysOf } from '@repartee/shared/insights/traffic-keys';
import { expect, it } from 'vitest';
import { publishForTest } from '../../services/releases/test-support/publish';
import { describeStorage } from '../../test-support/storage';
import { writeFiles } from '../../test-support/workspace';
import { deleteChats } from '../inbox/remove';
import { liveBot } from '../queue/test-support/chatting';
import { countSome } from './counter';
import { periodOf } from './period';

const GREETING = `  - when: { intent: greeting }
    do: [{ buttons: { text: Hello, options: [{ title: See the shop, payload: shop/list }] } }]
`;
const REST = `  - when: { keyword: menu }
    do: [{ buttons: { text: Menu, options: [{ title: Shop, payload: shop/list }] } }]
  - when: { keyword: go }
    do: [{ change_to: shop }]
  - when: { keyword: person }
    do: [handoff]
  - when: { keyword: broken }
    do: [{ change_to: "{{ 'nowhere' }}/{{ 1 / 0 }}" }]
  - when: { keyword: old }
    do: [{ generate: { prompt: chat@1.0.0 } }]
  - when: { keyword: new }
    do: [{ generate: { prompt: chat@1.10.0 } }]
  - when: everything_else
    do: [{ answer_from: handbook }]
`;
const FILES = {
  'bot.yaml':
    'typed_postbacks: true\nmodels: { default: { provider: mock, model: any, retries: 0, price: { call: 0.25 } } }\n',
  'contexts/main.yaml': `blocks:\n${GREETING}${REST}`,
  'contexts/shop.yaml': 'blocks:\n  - when: { postback: list }\n    do: [{ say: Hats }]\n',
  'nlu/en.yaml':
    'intents:\n  greeting: [hello, hi there, good morning]\n  bye: [goodbye, see you, bye now]\n',
  'prompts/chat/1.0.0.md': 'Be brief.',
  'prompts/chat/1.10.0.md': 'Be kind.',
  'knowledge/handbook/index.yaml': 'answer: { method: extractive }\n',
  'knowledge/handbook/documents/delivery.md': '# Delivery\n\nParcels arrive within five working days.\n',
};

async function shop(open) {
  const live = await liveBot(FILES, open, () => ({ text: 'Written' }));
  const chat = async (...events) => {
    const { conversation } = await live.start();
    for (const event of events)
      await live.send({ conversation, ...(event.payload ? event : { text: event }) });
    return conversation;
  };
  const read = async (path = '') => (await live.api('GET', `/bots/demo/insights${path}`)).json();
  return { ...live, chat, read };
}

describeStorage('insights', (open, kind) => {
  it('sum up conversations, misses, intents, answers and the questions with no answer', async () => {
    const { chat, read, db, workspace } = await shop(open);
    await chat('hello', 'When do parcels arrive?', 'Is there a llama farm?');
    const last = await chat('hello', 'is there a LLAMA farm', 'broken', 'person', 'anyone?');

    const insights = await read();
    expect(insights.totals).toMatchObject({
      conversations: 2,
      messages: 8,
      missed: 2,
      errors: 1,
      handovers: 1,
    });
    expect(insights.trend).toHaveLength(7);
    expect(insights.trend.reduce((sum, day) => sum + day.messages, 0)).toBe(8);
    expect(insights.intents).toEqual([{ name: 'greeting', count: 2 }]);
    expect(insights.answers).toEqual([
      { name: 'not_found_in_context', count: 2 },
      { name: 'found_in_context', count: 1 },
    ]);
    expect(insights.unanswered).toMatchObject([{ question: 'is there a LLAMA farm', count: 2, position: 2 }]);
    expect(JSON.stringify(insights)).not.toContain(last);
    expect(await read('?channel=telegram')).toMatchObject({ totals: { messages: 0 }, unanswered: [] });

    await chat('menu');
    const chats = await db.selectFrom('chats').select('id').execute();
    await deleteChats(
      workspace,
      'demo',
      chats.map(({ id }) => id),
    );
    expect(await read()).toMatchObject({ totals: { conversations: 3, messages: 9 }, unanswered: [] });
    expect(JSON.stringify(await db.selectFrom('insight_counts').selectAll().execute())).not.toMatch(/llama/i);
  });

  it('mark the questions that the FAQ has since been taught, and list them last', async () => {
    const { chat, read, api } = await shop(open);
    await chat('Any llamas?', 'any llamas', 'Got alpacas?', 'Is there a zebra?');
    const to = { question: 'Any LLAMAS', answer: 'Two.', wordings: ['got alpacas'] };
    await api('POST', '/bots/demo/knowledge/handbook/pairs', { to });
    expect((await read()).unanswered).toMatchObject([
      { question: 'Is there a zebra?', isTaught: false },
      { count: 2, isTaught: true },
      { question: 'Got alpacas?', isTaught: true },
    ]);
  });

  it('compare prompt versions, and follow a thumb that is changed or taken back', async () => {
    const { chat, read, post } = await shop(open);
    const conversation = await chat('old', 'new', 'new');
    const rate = (position, rating) => post(conversation, '/rating', { position, rating });
    await rate(1, 'up');
    await read();
    await Promise.all([rate(1, 'down'), rate(1, 'down'), rate(2, 'up'), rate(3, 'up')]);
    await rate(3, null);

    const { totals, prompts } = await read();
    expect(totals).toMatchObject({ up: 1, down: 1, calls: 3, cost: 0.75 });
    expect(prompts).toMatchObject([
      { prompt: 'chat', version: '1.10.0', turns: 2, up: 1, down: 0, cost: 0.5 },
      { prompt: 'chat', version: '1.0.0', turns: 1, up: 0, down: 1, cost: 0.25 },
    ]);
  });

  it('count each turn once, however many processes count', async () => {
    const { chat, read, workspace, another } = await shop(open);
    await Promise.all(Array.from({ length: 6 }, () => chat('menu', 'menu', 'menu')));
    // In one thread, a second connection to SQLite would block the first while it waited for it.
    const counter = () => (kind === 'sqlite' ? workspace : another().workspace);
    await Promise.all([workspace, counter(), counter()].map((each) => countSome(each)));
    expect((await read()).totals).toMatchObject({ conversations: 6, messages: 18 });
  });

  it('start a new conversation after a day of silence, and compare with the period before', async () => {
    const { chat, read, db } = await shop(open);
    await chat('menu', 'menu', 'menu');
    const time = new Date(Date.now() - 8 * 24 * 3_600_000).toISOString();
    await db.updateTable('chat_entries').set({ time }).where('position', '<', 3).execute();
    expect(await read()).toMatchObject({
      totals: { conversations: 1, messages: 1 },
      previous: { conversations: 1, messages: 2 },
    });
  });

  it("give traffic to the draft's rows after they have moved, and a click to the row that showed it", async () => {
    const { chat, read, workspace, runtime } = await shop(open);
    await chat('hello', { payload: 'shop/list' }, 'menu', 'shop', 'menu', { payload: 'shop/list' }, 'menu');
    writeFiles(runtime.dir, { 'contexts/main.yaml': `blocks:\n${REST}${GREETING}` });
    await publishForTest(workspace);
    await chat('menu', 'go');

    const { rows, edges } = await read('/traffic');
    const named = (keys, counts) =>
      Object.fromEntries([...keys].flatMap(([place, key]) => (counts[key] ? [[place, counts[key]]] : [])));
    expect(named(rowKeysOf(runtime.draft), rows)).toEqual({
      'contexts/main.yaml#blocks/0': 4,
      'contexts/main.yaml#blocks/1': 1,
      'contexts/main.yaml#blocks/7': 1,
      'contexts/shop.yaml#blocks/0': 3,
    });
    expect(named(edgeKeysOf(runtime.draft), edges)).toEqual({
      'contexts/main.yaml#blocks/0/do/0/buttons/options/0/payload': 2,
      'contexts/main.yaml#blocks/1/do/0/change_to': 1,
      'contexts/main.yaml#blocks/7/do/0/buttons/options/0/payload': 1,
    });
  });
});

it("takes days from the bot's time zone, across a change of the clocks", () => {
  const now = Date.parse('2027-03-15T05:30Z');
  const { from, slots, previous } = periodOf(2, 'America/New_York', now);
  expect(from).toBe('2027-03-14T05');
  expect([...slots.values()]).toEqual([...Array(23).fill('2027-03-14'), '2027-03-15', '2027-03-15']);
  expect(previous).toEqual({ from: '2027-03-12T05', to: '2027-03-13T05' });
  expect([...periodOf(1, 'America/New_York', now).slots.values()]).toEqual([
    '2027-03-15T00',
    '2027-03-15T01',
  ]);
  expect(periodOf(1, 'Asia/Kolkata', Date.parse('2027-03-14T18:40Z')).from).toBe('2027-03-14T18');
});
