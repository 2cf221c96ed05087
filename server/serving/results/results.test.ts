import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, it, vi } from 'vitest';
import { forgetBot } from '../../base/database/forget-bot';
import { publishForTest } from '../../services/releases/test-support/publish';
import { describeStorage } from '../../test-support/storage';
import { testWorkspace, writeFiles } from '../../test-support/workspace';
import { sweep } from '../inbox/sweep';
import { openInbox } from '../inbox/test-support/open-inbox';
import { exportPerson } from '../people/personal-data';

const DAY = 86_400_000;

const MAIN = `blocks:
  - when: { keyword: book }
    do:
      - form:
          name: booking
          fields:
            - { into: party, type: people, ask: How many?, label: Guests }
            - { into: seat, type: choice, ask: Where?, options: [{ title: Terrace, value: out }, Inside] }
            - { into: status, ask: Any wish?, optional: true }
      - say: Booked.
  - when: { keyword: rate }
    do: [{ question: { name: survey, into: score, type: number, ask: Score? } }, { say: Thanks. }]
  - when: { keyword: order }
    do:
      - question: { name: order, into: count, type: number, ask: How many? }
      - script:
          code: if (!vars.tried) throw new Error('Down')
          on_error: [{ set: { tried: true } }, { say: Down. }, skip_rest]
  - when: { keyword: chat }
    do: [{ question: { into: mood, ask: How are you? } }, { say: Good. }]
`;

async function openResults(open = testWorkspace) {
  const made = await openInbox(open, { 'contexts/main.yaml': MAIN });
  const get = (path, filters = {}) =>
    made.api('GET', `/bots/demo/results${path}?${new URLSearchParams(filters)}`);
  return {
    ...made,
    get,
    rows: async (filters = {}) => (await (await get('/export', filters)).json()).rows,
    async visit(key, texts, who = {}) {
      for (const text of texts) await made.say(key, text, who);
    },
  };
}

describeStorage('results', (open) => {
  it('marks a run after which a call failed, until it has been sent again', async () => {
    const { visit, rows, get } = await openResults(open);
    await visit('ada', ['order', '2']);
    expect(await rows()).toMatchObject([{ status: 'completed', failure: expect.stringContaining('Down') }]);
    expect(await (await get('/export', { format: 'csv' })).text()).toMatch(/order,completed,,[^,]*Down/);
    await visit('ada', ['Try again']);
    expect((await rows()).map(({ status, failure }) => [status, failure])).toEqual([
      ['completed', undefined],
    ]);
  });

  it('has a row for each run of a named form, on any channel, and counts where people stop', async () => {
    const { visit, rows, get, ids, api } = await openResults(open);
    await visit('ada', ['book', '4', 'Terrace', 'Crème brûlée', 'book', '2']);
    await visit('bob', ['book', '3', 'cancel', 'chat', 'fine'], { channel: 'telegram' });
    await visit('cy', ['book', '5', 'Inside', 'skip', 'rate']);
    await (await api('POST', '/bots/demo/simulate', { event: { text: 'book' } })).text();

    expect(await rows()).toMatchObject([
      {
        ...{ form: 'booking', status: 'completed', field: null, conversation: ids.ada, position: 4 },
        ...{ values: { party: 4, seat: 'out', status: 'Crème brûlée' }, titles: { seat: 'Terrace' } },
      },
      { status: 'open', field: 'seat', values: { party: 2 }, conversation: ids.ada, release: 1 },
      { status: 'cancelled', field: 'seat', values: { party: 3 }, channel: 'telegram' },
      { status: 'completed', values: { party: 5, seat: 'Inside', status: null } },
      { form: 'survey', status: 'open', field: 'score', values: {} },
    ]);
    const parties = async (filters) => (await rows(filters)).map(({ values }) => values.party);
    expect(await parties({ form: 'booking', status: 'completed' })).toEqual([4, 5]);
    expect(await parties({ field: 'seat' })).toEqual([2, 3]);
    expect(await parties({ q: 'CREME terrace' })).toEqual([4]);
    expect(await parties({ q: '%' })).toEqual([]);
    expect(await parties({ to: '2001-01-01' })).toEqual([]);

    const { forms } = await (await get('/summary')).json();
    expect(forms.find(({ form }) => form === 'booking')).toMatchObject({
      fields: [{ name: 'party', label: 'Guests', type: 'people' }, { name: 'seat' }, { name: 'status' }],
      counts: { completed: 2, open: 1, cancelled: 1 },
      stopped: [{ field: 'seat', count: 2 }],
    });
  });

  it('stores no turn whose row cannot be stored', async () => {
    const { visit, rows, db, ids } = await openResults(open);
    vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    await visit('ada', ['book']);
    await sql`alter table form_runs rename to away`.execute(db);
    await visit('ada', ['4']).catch(() => {});
    await sql`alter table away rename to form_runs`.execute(db);
    vi.restoreAllMocks();

    const { state } = await db
      .selectFrom('chats')
      .select('state')
      .where('id', '=', ids.ada)
      .executeTakeFirst();
    expect(JSON.parse(state).vars.party).not.toBe(4);
    expect(await rows()).toMatchObject([{ status: 'open', field: 'party' }]);
  });

  it('pages through runs of the same moment, losing and repeating none', async () => {
    const { visit, get, rows, db } = await openResults(open);
    await visit('ada', ['rate']);
    const first = await db.selectFrom('form_runs').selectAll().executeTakeFirst();
    const copies = Array.from({ length: 249 }, (_, n) => ({ ...first, id: `copy-${n}` }));
    await db.insertInto('form_runs').values(copies).execute();
    const paged = [];
    for (let page = { next: undefined }; page.next !== null; ) {
      page = await (await get('', page.next ? { after: page.next } : {})).json();
      paged.push(...page.rows);
    }
    expect(new Set(paged.map(({ id }) => id)).size).toBe(250);
    expect(paged.toReversed()).toEqual(await rows());
  });

  it('forgets rows with their conversation, person, retention and bot', async () => {
    const { visit, rows, api, ids, runtime, workspace, db } = await openResults(open);
    for (const [score, id] of ['ada', 'bob', 'cy', 'di'].entries())
      await visit(id, ['rate', String(score)], { user: { id } });
    const people = async () => (await rows()).map(({ person }) => person);

    await api('DELETE', `/bots/demo/inbox/${ids.ada}`);
    const exported = (await exportPerson(runtime, 'bob')).find(({ name }) => name === 'bob_results.json');
    expect(JSON.parse(exported.text).rows).toMatchObject([{ values: { score: 1 } }]);
    await api('DELETE', '/bots/demo/memory/person?person=bob');
    expect(await people()).toEqual(['cy', 'di']);

    // The conversation goes on, and only its old run is past keeping.
    const old = new Date(Date.now() - 40 * DAY).toISOString();
    await db
      .updateTable('form_runs')
      .set({ started: old, updated: old })
      .where('chat', '=', ids.cy)
      .execute();
    await api('PUT', '/bots/demo/retention', { days: 30 });
    await sweep(workspace);
    expect(await people()).toEqual(['di']);
    await forgetBot(db, 'demo');
    expect(await people()).toEqual([]);
  });

  it('keeps one row when an OpenAI client regenerates an answer', async () => {
    const { api, rows } = await openResults(open);
    const complete = async (messages) =>
      (await (await api('POST', '/openai/chat/completions', { model: 'demo', user: 'ada', messages })).json())
        .choices[0].message;
    const first = { role: 'user', content: 'rate' };
    const history = [first, await complete([first]), { role: 'user', content: '7' }];
    await complete(history);
    await complete(history);
    expect(await rows()).toMatchObject([{ status: 'completed', values: { score: 7 }, channel: 'openai' }]);
  });
});

it('writes CSV in which no cell can run, with the columns of earlier releases too', async () => {
  const { visit, get, dir, workspace } = await openResults();
  await visit('ada', ['book', '4', 'Terrace', '=SUM(1,"2")', 'rate', '-3']);
  writeFiles(join(dir, 'demo'), { 'contexts/main.yaml': MAIN.replace('into: status', 'into: wish') });
  await publishForTest(workspace);
  await visit('bob', ['book', '2', 'Inside', '@home']);

  const csv = await (await get('/export', { format: 'csv', form: 'booking' })).text();
  const [header, first, second] = csv.split('\r\n');
  expect(header).toBe(
    'form,status,stopped_at,failure,started,updated,party,seat,wish,values.status,channel,person,conversation',
  );
  expect(first).toContain(`,4,out,,"'=SUM(1,""2"")",web,`);
  expect(second).toContain(",2,Inside,'@home,,web,");
  expect(await (await get('/export', { format: 'csv', form: 'survey' })).text()).toContain(',-3,web,');
});
