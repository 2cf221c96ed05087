import { readTable } from '@repartee/shared/files/table';
import { testFromTurns } from '@repartee/shared/testing/write-test';
import { expect, it, vi } from 'vitest';
import { stringify } from 'yaml';
import { publishForTest } from '../../services/releases/test-support/publish';
import { anotherProcess, describeStorage } from '../../test-support/storage';
import { messagesOf, testWorkspace, writeFiles } from '../../test-support/workspace';
import { chatQueueOf } from '../queue/chat-queue';
import { liveBot } from '../queue/test-support/chatting';
import { MAIN, openInbox } from './test-support/open-inbox';

async function resultOf(response) {
  for await (const message of messagesOf(await response)) return message.result ?? message;
}

describeStorage('the inbox', (open, kind) => {
  it('searches and filters', async () => {
    const { say, names, get, db, ids, workspace, api } = await openInbox(open);
    await say('Zoë', 'Où est la CRÈME brûlée?');
    await say('Zoë', 'hello');
    await say('Bob', '100% off for a_b! C:\\temp');
    await say('Cy', '1000 off for axb', { channel: 'telegram', person: 'tg-7' });
    const release = await publishForTest(workspace);
    await say('Cy', 'crash', { channel: 'telegram', person: 'tg-7' });
    await say('Дима', 'ПРИВЕТ');
    await db
      .updateTable('chat_entries')
      .set({ rating: 'down', time: '2020-05-05T10:00:00.000Z' })
      .where('chat', '=', ids.Zoë)
      .where('position', '=', 2)
      .execute();
    await db
      .updateTable('chats')
      .set({ created: '2020-05-05T10:00:00.000Z' })
      .where('id', '=', ids.Zoë)
      .execute();

    // Telegram is not connected, so every reply has failed.
    await db.updateTable('channel_outbox').set({ status: 'sent' }).where('position', '=', 2).execute();

    for (const [filters, wanted] of [
      [{ undelivered: 1 }, ['Cy']],
      [{ undelivered: 1, error: 1 }, []],
      [{ q: 'creme BRULEE' }, ['Zoë']],
      [{ q: 'zoe hello crème' }, ['Zoë']],
      [{ q: '"brulee creme"' }, []],
      [{ q: 'привет дима' }, ['Дима']],
      [{ q: '100%' }, ['Bob']],
      [{ q: 'a_b' }, ['Bob']],
      [{ q: 'b! :\\t' }, ['Bob']],
      [{ q: "' or 1=1 \0" }, []],
      [{ q: 'tg-7' }, ['Cy']],
      [{ person: 'tg-7' }, ['Cy']],
      [{ channel: 'telegram' }, ['Cy']],
      [{ error: 1 }, ['Cy']],
      [{ release, missed: 1 }, ['Дима']],
      [{ rating: 'down' }, ['Zoë']],
      [{ rating: 'down', missed: 1 }, []],
      [{ from: '2020-05-05', to: '2020-05-05' }, ['Zoë']],
      [{ to: '2020-05-05T12:00:00+02:00' }, []],
    ])
      expect(await names(filters), JSON.stringify(filters)).toEqual(wanted);

    expect((await get('?q=creme')).conversations).toMatchObject([
      {
        found: 1,
        preview: { from: 'visitor', text: 'Où est la CRÈME brûlée?' },
        marks: ['missed', 'thumbs_down'],
      },
    ]);
    expect((await get('?undelivered=1')).conversations[0]).toMatchObject({
      found: 1,
      marks: ['missed', 'error', 'undelivered'],
    });
    for (const bad of ['from=yesterday', 'after=x', 'release=one'])
      expect((await api('GET', `/bots/demo/inbox?${bad}`)).status).toBe(400);
  });

  it('pages through everyone once, those who wait first', async () => {
    const { say, get, post, db } = await openInbox(open);
    await say('patient', 'person');
    await say('hurried', 'urgent');
    await say('taken', 'hello');
    await post('taken', 'take-over');
    await Promise.all(Array.from({ length: 35 }, (_, index) => say(`v${index}`, 'hello')));
    await db
      .updateTable('chats')
      .set({ updated: '2099-01-01T00:00:00.000Z' })
      .where('status', '=', 'bot')
      .execute();

    const first = await get('');
    const second = await get(`?after=${encodeURIComponent(first.next)}`);
    const names = [...first.conversations, ...second.conversations].map(({ name }) => name);
    expect(names.slice(0, 3)).toEqual(['hurried', 'patient', 'taken']);
    expect([names.length, new Set(names).size, second.next]).toEqual([38, 38, null]);
    expect(await get('/waiting')).toEqual({ count: 2 });
  });

  it('lets one person at a time answer, and hand back', async () => {
    const { say, get, post, ids, workspace } = await openInbox(open);
    // Two SQLite connections in one thread would block each other.
    const elsewhere = chatQueueOf(kind === 'postgres' ? anotherProcess(workspace) : workspace);
    const act = (input, live = elsewhere) => live.converse({ bot: 'demo', id: ids.ada }, input);
    expect(await say('ada', 'person')).toEqual(['One moment']);
    expect(await say('ada', 'hello')).toEqual([]);

    const raced = await Promise.allSettled([
      act({ kind: 'reply', by: 'Sam', text: 'Sam here' }),
      act({ kind: 'reply', by: 'Kim', text: 'Kim here' }, chatQueueOf(workspace)),
    ]);
    expect(raced.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    const { by } = (await get(`/${ids.ada}`)).handoff;
    for (const action of ['reply', 'take-over', 'hand-back']) {
      const refused = await post('ada', action, { text: 'Me too' });
      expect([refused.status, (await refused.json()).error.message]).toEqual([
        409,
        expect.stringContaining(by),
      ]);
    }

    await post('ada', 'take-over', { from: by });
    for (const _ of [1, 2]) await post('ada', 'reply', { text: 'Mine now', id: 'once' });
    expect(await (await post('ada', 'hand-back')).json()).toMatchObject({ status: 'bot', handoff: null });
    expect(await say('ada', 'hello')).toEqual(['Hello!']);
    const { entries } = await get(`/${ids.ada}`);
    expect(
      entries.map((entry) => [entry.kind, entry.by, entry.status, entry.replies[0]?.text].join()),
    ).toEqual([
      'event,,waiting,One moment',
      'event,,,',
      `reply,${by},human,${by} here`,
      'take_over,Owner,,',
      'reply,Owner,,Mine now',
      'hand_back,Owner,bot,',
      'event,,,Hello!',
    ]);
    expect(entries[0].turn.trace).toContainEqual(expect.objectContaining({ label: 'handoff' }));
  });

  it.runIf(kind === 'postgres')('tells the studio of a message that another process served', async () => {
    const { get, workspace } = await openInbox(open);
    const heard = [];
    workspace.events.subscribe(({ type }) => heard.push(type));
    await get('/waiting');
    const live = chatQueueOf(anotherProcess(workspace));
    // A signal sent before the listener has connected is lost.
    await vi.waitFor(
      async () => {
        await live.converse(
          { bot: 'demo', channel: 'web', key: 'k' },
          { kind: 'event', event: { text: 'hello' } },
        );
        expect(heard).toContain('chats');
      },
      { timeout: 15_000, interval: 200 },
    );
  });
});

it('shows a long transcript by parts, and only under its own bot', async () => {
  const { say, get, ids, api, dir } = await openInbox(testWorkspace);
  await Promise.all(Array.from({ length: 520 }, () => say('ada', 'hello')));
  const spanOf = ({ entries, earlier, later }) => [
    earlier,
    entries[0].position,
    entries.at(-1).position,
    later,
  ];
  expect(spanOf(await get(`/${ids.ada}`))).toEqual([400, 450, 520, null]);
  expect(spanOf(await get(`/${ids.ada}?from=0`))).toEqual([null, 1, 500, 501]);
  expect((await get('/export')).conversations[0].entries).toHaveLength(520);

  writeFiles(dir, { 'other/bot.yaml': 'name: Other', 'other/contexts/main.yaml': 'blocks: []' });
  for (const method of ['GET', 'DELETE'])
    expect((await api(method, `/bots/other/inbox/${ids.ada}`)).status).toBe(404);
});

it('exports what matches, with formulas kept as text', async () => {
  const { say, api, get, post, ids } = await openInbox(testWorkspace);
  await say('@ada', '=SUM(A1),\n"x"');
  await post('@ada', 'reply', { text: 'Sorry' });
  await say('bob', 'hello');
  const csv = await (await api('GET', '/bots/demo/inbox/export?format=csv&missed=1')).text();
  expect(csv).toContain(`'@ada`);
  expect(csv).toContain(`"'=SUM(A1),\n""x"""`);
  expect(readTable(csv, 'a.csv').rows.map(({ from, by, text }) => [from, by, text].join('|'))).toEqual([
    'visitor||=SUM(A1),\n"x"',
    'bot||Pardon?',
    'human|Owner|Sorry',
  ]);
  expect((await get('/export')).conversations.map(({ entries }) => entries.length)).toEqual([2, 1]);
  expect((await get(`/export?id=${ids.bob}`)).conversations).toMatchObject([{ name: 'bob' }]);
  expect(await get('/export?q=nothing')).toEqual({ conversations: [] });
});

it('makes a test that passes on a draft that has moved on', async () => {
  const { say, post, api, dir, workspace } = await openInbox(testWorkspace);
  await say('ada', 'person');
  await post('ada', 'reply', { text: 'Here I am' });
  await say('ada', 'hello');
  await post('ada', 'hand-back');
  await say('ada', 'hello');
  await say('ada', 'crash');
  writeFiles(dir, { 'demo/contexts/main.yaml': stringify(MAIN).replace('Hello!', 'Hi!') });

  const { takes: recordedTurns, differsAt } = await resultOf(post('ada', 'replay', { to: 5 }));
  expect([recordedTurns.length, differsAt]).toEqual([3, 3]);
  const { changes } = testFromTurns((await workspace.bot('demo')).requireBot(), 'Ada', recordedTurns);
  expect(changes.get('tests/ada.yaml')).toMatch(/handoff: true.*state:\s+handoff: false.*Hi!/s);
  writeFiles(`${dir}/demo`, Object.fromEntries(changes));
  expect((await resultOf(api('POST', '/bots/demo/tests/run'))).tests).toMatchObject([{ status: 'passed' }]);
});

it("makes a test that replays a conversation's model call", async () => {
  const { send, api, db, dir, workspace, provider } = await liveBot();
  await send({ text: 'slow' });
  const { id } = await db.selectFrom('chats').select('id').executeTakeFirstOrThrow();
  const { takes: recordedTurns } = await resultOf(api('POST', `/bots/demo/inbox/${id}/replay`, {}));
  const { changes } = testFromTurns((await workspace.bot('demo')).requireBot(), 'Slow', recordedTurns);
  writeFiles(`${dir}/demo`, Object.fromEntries(changes));
  expect((await resultOf(api('POST', '/bots/demo/tests/run'))).tests).toMatchObject([{ status: 'passed' }]);
  expect(provider.requests).toHaveLength(1);
});

it('shows visitors no name for someone who replies with no account', async () => {
  const { send, read, api, db } = await liveBot();
  const { conversation } = await send({ text: 'hi' });
  const { id } = await db.selectFrom('chats').select('id').executeTakeFirstOrThrow();
  await api('POST', `/bots/demo/inbox/${id}/reply`, { text: 'Here I am' });
  const [reply] = (await read(conversation, 1)).entries;
  expect([reply.from, reply.name]).toEqual(['human', undefined]);
});
