import { cachedBy } from '@repartee/shared/cache';
import { ReparteeError } from '@repartee/shared/errors';
import {
  type HistoryEntry,
  type Release,
  type ReleaseChecks,
  type ReleaseList,
  rollbackTarget,
} from '@repartee/shared/releases/release';
import type { Database } from '../../base/database/schema';
import type { ReleaseArtifactRow, ReleaseRow } from '../../base/database/tables/releases';
import type { Workspace } from '../../core/workspace/workspace';
import type { BlobRef } from './blobs';

/** Enough to open a release, and to tell it from one of a deleted bot with the same name and number. */
export interface ReleaseKey {
  number: number;
  manifest: BlobRef;
}

export type StoredArtifact = Omit<ReleaseArtifactRow, 'bot' | 'release'>;

export async function releasesOf(workspace: Workspace, bot: string): Promise<ReleaseList> {
  if (!workspace.hasDatabase) return { live: null, releases: [], history: [] };
  const db = await workspace.database();
  const history = await db
    .selectFrom('release_history')
    .select(['time', 'actor', 'action', 'release'])
    .where('bot', '=', bot)
    .orderBy('position', 'desc')
    .execute();
  const rows = await db
    .selectFrom('releases')
    .select(['number', 'created', 'author', 'note', 'override', 'verdict'])
    .where('bot', '=', bot)
    .orderBy('number', 'desc')
    .execute();
  const releases = rows.map(({ verdict, ...row }) => ({ ...row, ...(JSON.parse(verdict) as ReleaseChecks) }));
  return { live: history[0]?.release ?? null, releases, history };
}

type KeyRow = Pick<ReleaseRow, 'number' | 'manifest_hash' | 'manifest_size'>;

function keyQuery(db: Database, bot: string) {
  return db
    .selectFrom('releases')
    .select(['number', 'manifest_hash', 'manifest_size'])
    .where('bot', '=', bot);
}

function keyOf({ number, manifest_hash, manifest_size }: KeyRow): ReleaseKey {
  return { number, manifest: { hash: manifest_hash, size: manifest_size } };
}

/** Every turn asks, so the SQL is built once. */
const liveQuery = cachedBy((db: Database) => {
  const live = db
    .selectFrom('release_history')
    .select('release')
    .where('bot', '=', '')
    .orderBy('position', 'desc')
    .limit(({ lit }) => lit(1));
  return keyQuery(db, '').where('number', '=', live).compile();
});

export async function findLive(db: Database, bot: string): Promise<ReleaseKey | undefined> {
  const [row] = (await db.executeQuery<KeyRow>({ ...liveQuery(db), parameters: [bot, bot] })).rows;
  return row && keyOf(row);
}

export async function newestReleases(db: Database, bot: string, most: number): Promise<ReleaseKey[]> {
  return (await keyQuery(db, bot).orderBy('number', 'desc').limit(most).execute()).map(keyOf);
}

export async function requireRelease(db: Database, bot: string, number: number): Promise<ReleaseKey> {
  const row = await keyQuery(db, bot).where('number', '=', number).executeTakeFirst();
  if (row) return keyOf(row);
  throw new ReparteeError('release_not_found', `The bot "${bot}" has no release ${number}.`);
}

export async function liveBotIds(db: Database): Promise<string[]> {
  const rows = await db
    .selectFrom('release_history as entry')
    .select('bot')
    .where('release', 'is not', null)
    .where('position', '=', ({ selectFrom }) =>
      selectFrom('release_history')
        .select(({ fn }) => fn.max('position').as('last'))
        .whereRef('bot', '=', 'entry.bot'),
    )
    .orderBy('bot')
    .execute();
  return rows.map(({ bot }) => bot);
}

/** Numbers a release whose blobs are stored, and makes it live. */
export async function addRelease(
  workspace: Workspace,
  bot: string,
  release: Omit<Release, 'number' | 'created'>,
  { manifest, artifacts }: { manifest: BlobRef; artifacts: StoredArtifact[] },
): Promise<number> {
  const { author, note, override, ...verdict } = release;
  const row = { bot, author, note, override, manifest_hash: manifest.hash, manifest_size: manifest.size };
  return record(workspace, bot, { actor: author, action: 'publish' }, async (db, list, created) => {
    const number = (list.releases[0]?.number ?? 0) + 1;
    await db
      .insertInto('releases')
      .values({ ...row, number, created, verdict: JSON.stringify(verdict) })
      .execute();
    for (const artifact of artifacts)
      await db
        .insertInto('release_artifacts')
        .values({ bot, release: number, ...artifact })
        .execute();
    return number;
  });
}

/** Makes a stored release live: the one named, else the one before. `prepare` gets its number first. */
export async function rollBack(
  workspace: Workspace,
  bot: string,
  actor: string,
  to?: number,
  prepare?: (workspace: Workspace, bot: string, release: number) => Promise<void>,
): Promise<number> {
  const targetIn = (list: ReleaseList): number => {
    if (list.releases.length === 0) throw notPublished(bot);
    const number = to ?? rollbackTarget(list);
    if (number === undefined)
      throw new ReparteeError('release_not_found', `The bot "${bot}" has no release before ${list.live}.`);
    if (number === list.live)
      throw new ReparteeError('release_conflict', `Release ${number} is already live.`);
    return number;
  };
  await prepare?.(workspace, bot, targetIn(await releasesOf(workspace, bot)));
  return record(
    workspace,
    bot,
    { actor, action: 'rollback' },
    async (db, list) => (await requireRelease(db, bot, targetIn(list))).number,
  );
}

/** Stops serving a bot. Its releases and conversations stay. */
export async function unpublish(workspace: Workspace, bot: string, actor: string): Promise<void> {
  await record(workspace, bot, { actor, action: 'unpublish' }, async (_db, { live }) => {
    if (live === null) throw notPublished(bot);
    return null;
  });
}

export function notPublished(bot: string): ReparteeError {
  return new ReparteeError('bot_not_published', `No bot named ${JSON.stringify(bot)} is published here.`);
}

/** Adds to the history. Claiming its next position comes first, so changes of one bot take turns across processes. */
async function record<Live extends number | null>(
  workspace: Workspace,
  bot: string,
  entry: Pick<HistoryEntry, 'actor' | 'action'>,
  decide: (db: Database, before: ReleaseList, time: string) => Promise<Live>,
): Promise<Live> {
  const database = await workspace.database();
  for (;;) {
    const before = await releasesOf(workspace, bot);
    const [position, time] = [before.history.length + 1, new Date().toISOString()];
    const outcome = await database.transaction().execute(async (db) => {
      const claimed = await db
        .insertInto('release_history')
        .values({ bot, position, time, ...entry, release: null })
        .onConflict((conflict) => conflict.doNothing())
        .returning('position')
        .executeTakeFirst();
      if (!claimed) return undefined;
      const release = await decide(db, before, time);
      await db
        .updateTable('release_history')
        .set({ release })
        .where('bot', '=', bot)
        .where('position', '=', position)
        .execute();
      return { release };
    });
    if (!outcome) continue;
    workspace.events.publish({ type: 'releases', bot });
    return outcome.release;
  }
}
