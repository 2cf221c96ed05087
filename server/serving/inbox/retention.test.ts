import { expect, it, onTestFinished, vi } from 'vitest';
import { missesOf } from '../../services/language/misses';
import { eventually } from '../../test-support/eventually';
import { anotherProcess, describeStorage } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { countAll } from '../insights/counter';
import { exportPerson } from '../people/personal-data';
import { startSweeping, sweep } from './sweep';
import { openInbox } from './test-support/open-inbox';

vi.mock('../insights/counter', { spy: true });

const DAY = 86_400_000;
const FILES = {
  'bot.yaml': 'memory: { categories: { likes: {} } }',
  'nlu/en.yaml': 'intents: { thanks: [thank you, many thanks], bye: [goodbye, see you later] }',
};

async function tablesHolding({ db, workspace }, word) {
  await missesOf(workspace).close();
  const found = [];
  for (const { name } of await db.introspection.getTables())
    if (
      JSON.stringify(await db.selectFrom(name).selectAll().execute())
        .toLowerCase()
        .includes(word)
    )
      found.push(name);
  return found;
}

it('sweeps in the background, and keeps a conversation that has something due', async () => {
  const { say, names, api, db, workspace } = await openInbox(testWorkspace);
  await say('done', 'hello');
  await say('waiting', 'person');
  const long = new Date(Date.now() - 2 * DAY).toISOString();
  await db.updateTable('chats').set({ created: long, updated: long }).execute();
  await db.updateTable('chat_entries').set({ time: long }).execute();
  const preview = async (days) => (await api('GET', `/bots/demo/retention/preview?days=${days}`)).json();
  expect([await preview(1), await preview(3)]).toEqual([{ conversations: 2 }, { conversations: 0 }]);

  await api('PUT', '/bots/demo/retention', { days: 1 });
  const worker = startSweeping(workspace);
  onTestFinished(() => worker.close());
  await eventually(async () => expect(await names()).toEqual(['waiting']));
  expect(await preview(1)).toEqual({ conversations: 0 });
});

it('counts once however many bots it sweeps, and removes nothing once it is told to stop', async () => {
  const inbox = await openInbox(testWorkspace, FILES);
  const { say, db, workspace } = inbox;
  await say('old', 'zebra crossing');
  await db
    .insertInto('retention')
    .values(['a', 'b', 'demo'].map((bot) => ({ bot, days: 1 })))
    .execute();
  const holding = await tablesHolding(inbox, 'zebra');
  await sweep(workspace, AbortSignal.abort(), Date.now() + 2 * DAY);
  expect(await tablesHolding(inbox, 'zebra')).toEqual(holding);
  expect(await db.selectFrom('chat_entries').select('counted').execute()).toEqual([{ counted: 0 }]);

  vi.mocked(countAll).mockClear();
  await sweep(workspace);
  expect(countAll).toHaveBeenCalledOnce();
});

describeStorage('removing conversations', (open, kind) => {
  it('sweeps nothing until told to, and then every copy of what is old', async () => {
    const inbox = await openInbox(open, FILES);
    const { say, names, api, get, ids, db, workspace } = inbox;
    await Promise.all(Array.from({ length: 30 }, (_, index) => say(`old${index}`, 'zebra crossing')));
    await say('known', 'zebra stripes', { user: 'ada' });
    await say('known', 'tea');
    await say('goes on', 'hello', { channel: 'telegram' });
    expect(await tablesHolding(inbox, 'zebra')).toEqual(
      expect.arrayContaining(['chats', 'chat_entries', 'language_inbox', 'memories']),
    );

    expect(await db.selectFrom('channel_outbox').select('chat').execute()).toHaveLength(1);

    const later = Date.now() + 31 * DAY;
    await sweep(workspace, undefined, later);
    expect(await names({ q: 'stripes' })).toEqual(['known']);

    await say('goes on', 'thank you', { channel: 'telegram' });
    const recent = new Date(later).toISOString();
    await db.updateTable('chats').set({ updated: recent }).where('id', '=', ids['goes on']).execute();
    await db
      .updateTable('chat_entries')
      .set({ time: recent })
      .where('chat', '=', ids['goes on'])
      .where('position', '=', 2)
      .execute();
    for (const days of [0, 1.5, '30'])
      expect((await api('PUT', '/bots/demo/retention', { days })).status).toBe(400);
    await api('PUT', '/bots/demo/retention', { days: 30 });
    await sweep(workspace);
    expect(await names({ q: 'stripes' })).toEqual(['known']);

    const second = kind === 'postgres' ? anotherProcess(workspace) : workspace;
    await Promise.all([workspace, second].map((one) => sweep(one, undefined, later)));
    expect(await names()).toEqual(['goes on']);
    expect((await get(`/${ids['goes on']}`)).entries).toMatchObject([{ event: { text: 'thank you' } }]);
    expect(await tablesHolding(inbox, 'zebra')).toEqual([]);
    const { items } = await (await api('GET', '/bots/demo/memory/person?person=ada')).json();
    expect(items).toMatchObject([{ text: 'Tea' }]);
    expect(await db.selectFrom('channel_outbox').select('chat').execute()).toEqual([]);
    expect(await say('goes on', 'hello', { channel: 'telegram' })).toEqual(['Hello!']);
  });

  it('deletes one conversation, or those of a person who is erased', async () => {
    const inbox = await openInbox(open, FILES);
    const { say, names, api, get, ids, runtime } = inbox;
    await say('one', 'zebra crossing');
    await say('nameless', 'okapi sighting');
    for (const key of ['a1', 'a2']) await say(key, 'quagga facts', { user: 'ada' });
    await say('bob', 'tea', { user: 'bob' });
    const erase = (query) => api('DELETE', `/bots/demo/memory/person?${query}`);

    await say('one', 'signed in now', { user: 'cy' });
    await api('DELETE', `/bots/demo/inbox/${ids.one}`);
    const files = await exportPerson(runtime, 'ada');
    expect(JSON.parse(files.find(({ name }) => name === 'ada_inbox.json').text).conversations).toHaveLength(
      2,
    );
    await erase('person=ada');
    await erase(`person=${(await get(`/${ids.nameless}`)).remembered}`);
    await erase('person=bob&keep_inbox=1');
    expect(await names()).toEqual(['bob']);
    for (const word of ['zebra', 'okapi', 'quagga']) expect(await tablesHolding(inbox, word)).toEqual([]);
  });
});
