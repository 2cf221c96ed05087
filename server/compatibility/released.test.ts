import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { runTest } from '@repartee/shared/testing/run-test';
import { sql } from 'kysely';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { restore } from '../app/backup/backup';
import { createApp } from '../app/http/app';
import { Workspace } from '../core/workspace/workspace';
import { BEHIND_A_PROXY, browser } from '../services/access/test-support/people';
import { runnableBotOf } from '../services/testing/runnable-bot';
import { all, visitorOf } from '../serving/queue/test-support/chatting';
import { testPostgres } from '../test-support/storage';
import { temporaryFolder, testWorkspace } from '../test-support/workspace';

// Each folder holds what one released version stored, and what it answered then. Never change or remake one.
const FIXTURES = join(import.meta.dirname, 'fixtures');

afterEach(() => vi.useRealTimers());

describe.each(readdirSync(FIXTURES))('what version %s stored', (version) => {
  const frozen = (name) => join(FIXTURES, version, name);
  const known = JSON.parse(readFileSync(frozen('known.json'), 'utf8'));

  async function open(database) {
    const dir = temporaryFolder();
    mkdirSync(join(dir, '.repartee'));
    cpSync(frozen('demo'), join(dir, 'demo'), { recursive: true });
    cpSync(frozen('operator.json'), join(dir, '.repartee/operator.json'));
    const DATABASE_URL = database === 'its backup in PostgreSQL' ? (await testPostgres()).url : '';
    const workspace = new Workspace(dir, { env: { ...BEHIND_A_PROXY, DATABASE_URL } });
    onTestFinished(() => workspace.close());
    if (DATABASE_URL) await restore(workspace.databaseLocation, frozen('backup.jsonl.gz'));
    else
      writeFileSync(join(dir, '.repartee/repartee.db'), gunzipSync(readFileSync(frozen('repartee.db.gz'))));

    vi.useFakeTimers({ toFake: ['Date'], now: new Date(known.time), shouldAdvanceTime: true });
    const owner = browser(createApp(workspace));
    const signIn = async () => expect((await owner('POST', '/session', known.owner)).status).toBe(200);
    return { workspace, db: await workspace.database(), owner, signIn };
  }

  it('is a bot with no errors, whose tests pass, and which can be published', async () => {
    const { workspace, owner, signIn } = await open('its SQLite file');
    await signIn();
    expect((await workspace.bot('demo')).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect((await all(await owner('POST', '/bots/demo/releases', {}))).at(-1)).toMatchObject({
      result: { release: 3, tests: { passed: 1, failed: [] } },
    });
  });

  it('has recordings that pass with no provider, and still go stale when a prompt changes', async () => {
    const dir = temporaryFolder();
    cpSync(frozen('assistant'), join(dir, 'assistant'), { recursive: true });
    const workspace = new Workspace(dir, { env: {} });
    onTestFinished(() => workspace.close());
    const run = async () => {
      const runnable = runnableBotOf(await workspace.bot('assistant'));
      return (await runTest(runnable, [...runnable.bot.yaml.test.values()][0])).result;
    };
    expect(await run()).toMatchObject({ failure: undefined, status: 'passed' });
    writeFileSync(join(dir, 'assistant/prompts/help/1.0.0.md'), '<user>Hm: {{ question }}</user>');
    expect((await run()).failure).toMatchObject({ code: 'stale_recording' });
  });

  it('is upgraded to the very tables that a new database gets, so no released migration has changed', async () => {
    const schemaOf = async (db) =>
      (await sql`select name, sql from sqlite_master order by name`.execute(db)).rows;
    const fresh = await (await testWorkspace()).workspace.database();
    expect(await schemaOf((await open('its SQLite file')).db)).toEqual(await schemaOf(fresh));
  });

  it.each(['its SQLite file', 'its backup in PostgreSQL'])('opens whole from %s', async (database) => {
    const { workspace, db, owner, signIn } = await open(database);
    for (const [table, rows] of Object.entries(known.rows))
      expect(await db.selectFrom(table).selectAll().execute(), table).toHaveLength(rows);
    await signIn();
    for (const [path, answer] of Object.entries(known.answers))
      expect(await (await owner('GET', path)).json(), path).toMatchObject(answer);

    const visitor = visitorOf(workspace);
    const say = async (text) => {
      const { replies } = await visitor.send(
        { conversation: known.conversation, text },
        { authorization: `Bearer ${known.key}` },
      );
      return replies.map((reply) => reply.text);
    };
    expect(await say('Persuasion')).toEqual(['You have Emma and Persuasion.']);
    expect(await say('When does the library open on Saturday?')).toEqual([
      expect.stringContaining('opens at ten'),
    ]);
    await owner('POST', '/bots/demo/releases/rollback', {});
    expect(await say('good morning')).toEqual(['Hello Åse!', 'How can I help?']);
  });
});
