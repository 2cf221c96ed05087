import { emptyState } from '@repartee/shared/dialogue/state';
import { emptyMemory } from '@repartee/shared/memory/memory';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { dismiss, listToTeach, noteTurn } from '../../services/language/to-teach';
import * as matches from '../../services/matching/store';
import { changeMemory, listPeople, readMemory } from '../../services/memory/store';
import * as promptRuns from '../../services/prompts/run-store';
import { listConversations, recordedTurnsOf, storeTurn } from '../../services/testing/simulator-chats/store';
import { erasePerson } from '../../serving/people/personal-data';
import { describeStorage } from '../../test-support/storage';
import { forgetBot } from './forget-bot';

const ODD = 'Ёж 🦊 \0 \ud800 100% "\\';
const ODD_AS_STORED = 'Ёж 🦊 \uFFFD \uFFFD 100% "\\';

const recordedTurnOf = (text, id = 'ada') => ({
  event: { text },
  turn: { replies: [] },
  after: { user: { id } },
});

function miss(runtime, text) {
  const understanding = { type: 'understanding', data: { intent: null, confidence: 0, ranking: [] } };
  return noteTurn(runtime, { text }, { state: emptyState(), turn: { trace: [{ detail: understanding }] } });
}

function remember(runtime, person, text) {
  return changeMemory(runtime, person, ({ memory }) => ({
    memory: { ...emptyMemory, items: [...memory.items, { text }] },
    queue: { kind: 'memory', published: 0, payload: text },
  }));
}

describeStorage('storage', (open, kind) => {
  it('sorts by code point, counts in numbers, and takes empty lists and large integers', async () => {
    const db = await (await open()).workspace.database();
    await db.schema.createTable('words').addColumn('word', 'text').addColumn('size', 'integer').execute();
    const sorted = ['1-b', '10', 'Z', '_', 'a', 'é', '\uFFFD', '🦊'];
    await db
      .insertInto('words')
      .values(sorted.toReversed().map((word) => ({ word, size: 2 ** 40 })))
      .execute();
    const words = db.selectFrom('words');
    expect((await words.select('word').orderBy('word').execute()).map(({ word }) => word)).toEqual(sorted);
    const totals = words.select([db.fn.countAll().as('count'), db.fn.sum('size').as('sum')]);
    expect(await totals.where('word', 'not in', []).execute()).toEqual([{ count: 8, sum: 2 ** 43 }]);
    expect(await totals.where('word', 'in', []).execute()).toEqual([{ count: 0, sum: null }]);
    if (kind === 'sqlite')
      expect((await sql`pragma synchronous`.execute(db)).rows).toEqual([{ synchronous: 2 }]);
    // The test cluster sorts by code point anyway, and most real ones do not.
    else
      expect((await sql`select pg_collation_for(word) as name from words limit 1`.execute(db)).rows).toEqual([
        { name: '"C"' },
      ]);
  });

  it('keeps every write to a memory, and erases a person from all stores', async () => {
    const { runtime, workspace } = await open();
    const texts = ['a', 'b', 'c', 'd', ODD];
    await Promise.all(texts.map((text) => remember(runtime, ODD, text)));
    const { memory, revision } = await readMemory(runtime, ODD);
    expect([memory.items.map(({ text }) => text).sort(), revision]).toEqual([texts, 5]);
    expect(await listPeople(runtime)).toMatchObject([{ person: ODD_AS_STORED, items: 5 }]);

    await storeTurn(runtime, recordedTurnOf(ODD, ODD));
    await miss(runtime, ODD);
    await remember(runtime, 'bob', 'kept');
    await erasePerson(runtime, ODD);
    expect([await listConversations(runtime), await listToTeach(runtime)]).toEqual([[], []]);
    expect(await listPeople(runtime)).toMatchObject([{ person: 'bob' }]);
    const db = await workspace.database();
    expect(await db.selectFrom('jobs').select('person').execute()).toEqual([{ person: 'bob' }]);
  });

  it("branches a simulator's chat when turns follow the same one at once", async () => {
    const { runtime } = await open();
    const first = await storeTurn(runtime, recordedTurnOf(ODD));
    const next = ['a', 'b', 'c', 'd'];
    const spots = await Promise.all(next.map((text) => storeTurn(runtime, recordedTurnOf(text), first)));
    const chats = await Promise.all(spots.map(({ conversation }) => recordedTurnsOf(runtime, conversation)));
    expect(chats.map((recordedTurns) => recordedTurns.map(({ event }) => event.text))).toEqual(
      next.map((text) => [ODD, text]),
    );
    expect(await listConversations(runtime)).toHaveLength(4);
  });

  it('counts missed messages, the most frequent first', async () => {
    const { runtime } = await open();
    await Promise.all([ODD, 'where', ODD, ODD].map((text) => miss(runtime, text)));
    await dismiss(runtime, []);
    const listed = await listToTeach(runtime);
    expect(listed).toMatchObject([
      { text: ODD_AS_STORED, times: 3 },
      { text: 'where', times: 1 },
    ]);
    await dismiss(runtime, [listed[0].id]);
    expect(await listToTeach(runtime)).toMatchObject([{ text: 'where' }]);
  });

  it("keeps prompt runs and matches, and forgets them with their bot and no other's", async () => {
    const { runtime, workspace } = await open();
    const other = { id: 'other', workspace };
    const run = (id, created, status = 'finished') => ({
      id,
      prompt: 'p',
      dataset: 'd',
      created,
      status,
      columns: [],
      rows: [{ text: ODD }],
      cells: [],
    });
    await promptRuns.saveRun(runtime, run('old', '2030-01-01', 'running'));
    await promptRuns.saveRun(runtime, run('new', '2030-01-02'));
    await promptRuns.saveRun(runtime, run('old', '2030-01-01'));
    await promptRuns.saveRun(other, run('theirs', '2030-01-03'));
    expect(await promptRuns.listRuns(runtime, 'p')).toMatchObject([{ id: 'new' }, { id: 'old' }]);
    expect(await promptRuns.findRun(runtime, 'old')).toEqual(run('old', '2030-01-01'));

    const pair = { a: 0, b: 1, judgement: 'review' };
    const matching = {
      a: { columns: ['name'], rows: [['Ada'], [ODD]], ids: ['1', '2'] },
      fields: [],
      pairs: [pair],
    };
    const id = await matches.saveRun(runtime, 'a.csv', '', matching);
    expect(await matches.saveRun(runtime, 'a.csv', '', matching)).toBe(id);
    await matches.keepDecision(runtime, matching, pair, { judgement: 'duplicate', by: 'person' });
    await matches.keepDecision(runtime, matching, pair, { judgement: 'not_duplicate', by: 'model' });
    const decided = async () => (await matches.withKeptDecisions(runtime, matching)).pairs[0].judgement;
    expect([(await matches.findRun(runtime, id)).matching, await decided()]).toEqual([matching, 'duplicate']);

    const db = await workspace.database();
    await sql`create table not_ours as select 'demo' as bot`.execute(db);
    await forgetBot(db, 'demo');
    expect([await promptRuns.listRuns(runtime), await matches.listRuns(runtime), await decided()]).toEqual([
      [],
      [],
      'review',
    ]);
    expect(await promptRuns.listRuns(other)).toHaveLength(1);
    expect(await db.selectFrom('not_ours').selectAll().execute()).toHaveLength(1);
  });
});
