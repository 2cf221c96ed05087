import { expect, it, onTestFinished, vi } from 'vitest';
import { eventually } from '../../test-support/eventually';
import { testWorkspace } from '../../test-support/workspace';
import { all } from '../queue/test-support/chatting';
import { startTimers } from '../timers/poller';
import { openInbox } from './test-support/open-inbox';

const files = {
  'contexts/main.yaml': `blocks:
  - when: { keyword: book }
    do:
      - form:
          name: booking
          fields: [{ into: party, type: people, ask: How many? }, { into: name, type: name, ask: Name? }]
      - say: "{{ vars.name }}, for {{ vars.party }}."
  - when: { keyword: person }
    do: [{ handoff: { message: One moment, timeout_minutes: 10 } }]
  - when: { intent: hours }
    do: [{ say: Noon to ten. }]
  - when: everything_else
    do: [{ answer_from: faq }]
`,
  'nlu/en.yaml': 'intents: { hours: [when are you open, what are your opening hours] }',
  'knowledge/faq/documents/faq.csv':
    'Question,Answer\nAre you open to groups of 20?,Up to 30.\nIs there parking?,Behind us.\nCan I bring my dog?,Yes.\n',
};

it.each(['a hand-back', 'its timeout'])('a form asks again when a hand-over ends by %s', async (ending) => {
  const { say, post, get, ids, workspace } = await openInbox(testWorkspace, files);
  const timers = startTimers(workspace, 10);
  onTestFinished(() => timers.close());
  for (const text of ['book', '4', 'person', 'Bob']) await say('ada', text);
  if (ending === 'a hand-back') for (const action of ['take-over', 'hand-back']) await post('ada', action);
  else {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 11 * 60_000, shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
  }
  await eventually(async () =>
    expect((await get(`/${ids.ada}`)).entries.at(-1).replies.at(-1)?.text).toBe('Name?'),
  );
  expect(await say('ada', 'Ada')).toEqual(['Ada, for 4.']);
});

it("an FAQ's own question comes before a form's value and an intent", async () => {
  const { say } = await openInbox(testWorkspace, files);
  await say('ada', 'book');
  expect(await say('ada', 'Are you open to groups of 20?')).toEqual(['Up to 30.', 'How many?']);
});

it("a form in the simulator's stored chats can be rewound and replayed", async () => {
  const { api } = await testWorkspace(files);
  const lastOf = async (path, body?) => (await all(await api('POST', `/bots/demo${path}`, body))).at(-1);
  const send = (text, { kept } = { kept: undefined }) =>
    lastOf('/simulate', { event: { text }, state: kept?.after, keep: { seed: 1, follows: kept?.stored } });
  const opened = await send('book');
  const first = await send('Ada', await send('4', opened));
  const rewound = await send('Bob', await send('6', opened));
  expect([first, rewound].map(({ turn }) => turn.replies[0].text)).toEqual(['Ada, for 4.', 'Bob, for 6.']);

  const { result } = await lastOf('/conversations/replay');
  expect(result.map(({ events, divergence }) => [events.length, divergence])).toEqual([
    [3, undefined],
    [3, undefined],
  ]);
  const replayed = await lastOf(`/conversations/${rewound.kept.stored.conversation}/replay`);
  expect(replayed.result.map(({ turn }) => turn.asking?.field)).toEqual(['party', 'name', undefined]);
});

it('a topic of the FAQ is answered in a form, with no question mark', async () => {
  const { say } = await openInbox(testWorkspace, files);
  await say('ada', 'book');
  expect(await say('ada', 'parking')).toEqual(['Behind us.', 'How many?']);
});

it('with careful_intents, a lone intent takes only messages that are like its examples', async () => {
  const { say } = await openInbox(testWorkspace, {
    'bot.yaml': 'careful_intents: true',
    'nlu/en.yaml': 'intents: { book: [I need an appointment, can you fix my tire, do you do repairs] }',
    'contexts/main.yaml': 'blocks: [{ when: { intent: book }, do: [{ say: Booking }] }]',
  });
  for (const text of ['I need to cancel my appointment', 'do you sell bikes?', 'why do you need it?'])
    expect(await say('ada', text)).toEqual([]);
  expect(await say('ada', 'I need a repair')).toEqual(['Booking']);
});
