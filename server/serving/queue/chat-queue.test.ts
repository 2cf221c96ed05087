import { ReparteeError } from '@repartee/shared/errors';
import { replay } from '@repartee/shared/testing/replay';
import { expect, it, onTestFinished, vi } from 'vitest';
import { commitListeners } from '../../app/commit-listeners';
import { configureLog } from '../../base/log/log';
import { listToTeach } from '../../services/language/to-teach';
import { readMemory } from '../../services/memory/store';
import { publishForTest } from '../../services/releases/test-support/publish';
import { runnableBotOf } from '../../services/testing/runnable-bot';
import { eventually } from '../../test-support/eventually';
import { describeStorage } from '../../test-support/storage';
import { chatQueueOf } from './chat-queue';
import { requireChat } from './chats';
import { MAX_RETRIES } from './input-runner';
import { storeInput } from './input-store';
import { gate, liveBot, RECITER, WITH_MODEL } from './test-support/chatting';
import { entriesAfter, recordedTurnsFrom } from './transcript';

const ada = { bot: 'demo', channel: 'telegram', key: 'ada' } as const;
const text = (text) => ({ kind: 'event', event: { text, user: 'ada' } }) as const;
const said = ({ entry }) => entry.body.replies.map((reply) => reply.text).join('|');
const entriesOf = async (db) => entriesAfter(db, await requireChat(db, ada), 0);

function listen(listener) {
  commitListeners.push(listener);
  onTestFinished(() => void commitListeners.pop());
}

function loggedErrors() {
  const errors = [];
  const before = configureLog({ level: 'error', onError: ({ message }) => errors.push(message) });
  const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    configureLog(before);
    quiet.mockRestore();
  });
  return errors;
}

/** Stores an input as a process does that dies straight afterwards. */
async function leaveBehind(db, input, changes = {}) {
  const row = { dedupe: null, time: new Date().toISOString(), worker: 'gone', body: JSON.stringify(input) };
  const { position } = await db.transaction().execute((transaction) => storeInput(transaction, ada, row));
  await db
    .updateTable('chat_inputs')
    .set({ lease: 0, ...changes })
    .where('position', '=', position)
    .execute();
}

describeStorage('the queue of a chat', (open) => {
  it('applies what reaches two processes at once in the order in which it was stored', async () => {
    const { workspace, another, db } = await liveBot({}, open);
    const servers = [chatQueueOf(workspace), chatQueueOf(another().workspace)];
    const words = Array.from({ length: 12 }, (_, index) => `w${index}`);
    const results = await Promise.all(
      words.map((word, index) => servers[index % 2].converse(ada, text(word))),
    );

    const order = (await entriesOf(db)).map(({ body }) => body.event.text);
    expect([...order].sort()).toEqual([...words].sort());
    for (const result of results) expect(said(result)).toBe(order.slice(0, result.position).join(' '));
    const ofFirst = (word) => words.indexOf(word) % 2 === 0;
    expect(order.filter(ofFirst)).toEqual(words.filter(ofFirst));
    expect(await db.selectFrom('chat_inputs').selectAll().execute()).toEqual([]);
  });

  it('gives a duplicate the first result, while it runs and after, from any process', async () => {
    const model = gate();
    const { workspace, another, provider } = await liveBot({}, open, () => model.opened.then(() => 'ok'));
    const [here, there] = [chatQueueOf(workspace), chatQueueOf(another().workspace)];
    const once = { dedupe: 'm1' };
    expect(await here.accept(ada, text('slow'), once)).toMatchObject({ position: 1, isDuplicate: false });
    expect(await there.accept(ada, text('slow'), once)).toMatchObject({ position: 1, isDuplicate: true });
    const waiting = [here, there].map((live) => live.converse(ada, text('other'), once));
    model.open();

    expect((await Promise.all(waiting)).map(said)).toEqual(['slow', 'slow']);
    expect(said(await there.converse(ada, text('next')))).toBe('slow next');
    expect(said(await there.converse(ada, text('slow'), once))).toBe('slow');
    expect(provider.requests).toHaveLength(1);
  });

  it('fences off a stalled process whose input was taken over, and its memory with it', async () => {
    const stall = gate();
    const files = {
      'bot.yaml': `${WITH_MODEL}memory: { learn: false, categories: { likes: {} } }\n`,
      'contexts/main.yaml': `${RECITER}      - remember: { category: likes, text: "{{ text }}" }\n`,
    };
    const { workspace, another, provider, db, runtime } = await liveBot(files, open, async () => {
      if (provider.requests.length === 1) await stall.opened;
      return 'ok';
    });
    const errors = loggedErrors();
    const heard = [];
    listen(
      async (_transaction, { entry }) =>
        () =>
          heard.push(entry.position),
    );
    const stalled = chatQueueOf(workspace).converse(ada, text('slow'));
    await eventually(() => expect(provider.requests).toHaveLength(1));
    const other = chatQueueOf(another().workspace);
    await eventually(async () => {
      await db.updateTable('chat_inputs').set({ lease: 0 }).execute();
      await other.start();
      expect(provider.requests).toHaveLength(2);
    });
    expect(said(await other.converse(ada, text('next')))).toBe('slow next');

    stall.open();
    expect(said(await stalled)).toBe('slow');
    expect(said(await other.converse(ada, text('last')))).toBe('slow next last');
    expect(heard).toEqual([1, 2, 3]);
    expect(errors).toEqual([]);
    const { memory } = await readMemory(runtime, 'ada');
    expect(memory.items.map(({ count }) => count)).toEqual([1, 1, 1]);
    expect(memory.conversations).toMatchObject([{ turns: 3 }]);
  });

  it("takes up a dead process's inputs, and gives up one that has killed every process that ran it", async () => {
    const { workspace, db } = await liveBot({}, open);
    const errors = loggedErrors();
    await leaveBehind(db, text('one'));
    await leaveBehind(db, text('deadly'), { retries: MAX_RETRIES });
    await leaveBehind(db, text('two'));
    await chatQueueOf(workspace).start();

    expect(said(await chatQueueOf(workspace).converse(ada, text('three')))).toBe('one two three');
    expect((await entriesOf(db))[1]).toMatchObject({
      error: 'input_failed',
      body: { event: { text: 'deadly' }, replies: [{ text: expect.stringContaining('Sorry') }] },
    });
    expect(errors).toEqual(['Gave up an input that kept failing.']);
  });

  it('rolls a failed commit back whole, without harm to other chats, and tries it again', async () => {
    const { workspace, db } = await liveBot({}, open);
    loggedErrors();
    let failures = 0;
    listen(async (_transaction, { chat }) => {
      if (chat.key === 'ada' && failures++ < 2) throw new Error('Not now.');
    });
    const live = chatQueueOf(workspace);
    const refs = [{ ...ada, key: 'bob' }, ada, { ...ada, key: 'cy' }];
    const results = await Promise.all(refs.map((ref) => live.converse(ref, text(ref.key))));
    expect(results.map(said)).toEqual(['bob', 'ada', 'cy']);
    expect(await db.selectFrom('chat_entries').select('position').execute()).toHaveLength(3);
  });

  it('hands unfinished inputs on when it closes', async () => {
    const { workspace, another, provider } = await liveBot({}, open, () =>
      provider.requests.length === 1 ? new Promise(() => {}) : 'ok',
    );
    const cut = chatQueueOf(workspace)
      .converse(ada, text('slow'))
      .catch(({ code }) => code);
    await eventually(() => expect(provider.requests).toHaveLength(1));
    await chatQueueOf(workspace).close(0);
    expect(await cut).toBe('server_unavailable');

    const other = chatQueueOf(another().workspace);
    await other.start();
    expect(said(await other.converse(ada, text('next')))).toBe('slow next');
  });
});

it('goes on with a chat after an input that fails every time', async () => {
  const { workspace, db } = await liveBot();
  const errors = loggedErrors();
  const live = chatQueueOf(workspace);
  await live.accept(ada, { kind: 'of a later version' });
  expect(said(await live.converse(ada, text('next')))).toBe('next');
  expect((await entriesOf(db))[0].body.failure.input).toEqual({ kind: 'of a later version' });
  expect(errors.at(-1)).toBe('Gave up an input that kept failing.');
});

it('gives nothing up while the database is out', async () => {
  const { workspace } = await liveBot();
  loggedErrors();
  let failures = 0;
  listen(async () => {
    if (failures++ <= MAX_RETRIES) throw new ReparteeError('database_unavailable', 'It is restarting.');
  });
  expect(said(await chatQueueOf(workspace).converse(ada, text('patient')))).toBe('patient');
});

it('records the release of each turn, and can rebuild and replay every one', async () => {
  const main = `${RECITER}      - script: { code: "return Math.random()", into: luck }\n      - say: "{{ vars.luck }}"\n`;
  const { workspace, db, runtime, provider } = await liveBot({ 'contexts/main.yaml': main });
  const live = chatQueueOf(workspace);
  const states = [];
  for (let turn = 0; turn < 14; turn++) {
    if (turn === 13) {
      await runtime.write(new Map([['bot.yaml', `name: Second\n${WITH_MODEL}`]]));
      await publishForTest(workspace);
    }
    states.push(JSON.parse((await live.converse(ada, text(turn === 3 ? 'slow' : `w${turn}`))).chat.state));
  }
  const entries = await entriesOf(db);
  expect(entries.filter(({ error }) => error)).toEqual([]);
  expect(entries.map(({ release }) => release)).toEqual([...Array(13).fill(1), 2]);

  const recordedTurns = [...(await recordedTurnsFrom(db, await requireChat(db, ada))).values()];
  expect(recordedTurns.map(({ after }) => after)).toEqual(states);
  expect(recordedTurns.slice(1).map(({ before }) => before)).toEqual(states.slice(0, -1));
  const { recordedTurns: again } = await replay(runnableBotOf(runtime), recordedTurns);
  expect(again.map(({ turn }) => turn.replies)).toEqual(entries.map(({ body }) => body.replies));
  expect(provider.requests).toHaveLength(1);
});

it("files visitors' missed messages in the Language inbox", async () => {
  const { workspace, runtime } = await liveBot({
    'nlu/en.yaml':
      'intents: { hours: [when are you open, opening hours], price: [what does it cost, how much] }',
    'contexts/main.yaml': 'blocks: [{ when: { intent: hours }, do: [{ say: Nine. }] }]',
  });
  for (const key of ['a', 'b']) await chatQueueOf(workspace).converse({ ...ada, key }, text('zebra quux'));
  await eventually(async () =>
    expect(await listToTeach(runtime)).toMatchObject([{ text: 'zebra quux', times: 2 }]),
  );
});
