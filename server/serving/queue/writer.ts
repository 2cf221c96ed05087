import { setImmediate } from 'node:timers/promises';
import { cachedBy } from '@repartee/shared/cache';
import { isPostgres } from '../../base/database/dialect';
import type { Database } from '../../base/database/schema';

type Work<Result> = (transaction: Database) => Promise<Result>;

/** Does `work` in a transaction, and answers once that is on disk. Works with one key keep their order. */
export type Write = <Result>(key: string, work: Work<Result>) => Promise<Result>;

/** There is one for a database, so that all that a request writes can share commits with the others. */
export const writerOf = cachedBy((db: Database): Write => (isPostgres(db) ? sideBySide(db) : inGroups(db)));

interface Waiting {
  work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const LARGEST_GROUP = 500;

/** SQLite has one writer, and a commit costs far more than a row, so all that is waiting shares one. */
function inGroups(db: Database): Write {
  const waiting: Waiting[] = [];
  let isWriting = false;

  async function commit(group: Waiting[]): Promise<void> {
    let hasBegun = false;
    try {
      const results = await db.transaction().execute(async (transaction) => {
        hasBegun = true;
        const done = [];
        for (const { work } of group) done.push(await work(transaction));
        return done;
      });
      for (const [index, { resolve }] of group.entries()) resolve(results[index]);
    } catch (error) {
      // One faulty work must not take the others with it.
      if (hasBegun && group.length > 1) for (const one of group) await commit([one]);
      // If none could begin, those behind them have waited for the same lock, and are not made to wait again.
      else for (const { reject } of hasBegun ? group : [...group, ...waiting.splice(0)]) reject(error);
    }
  }

  async function drain(): Promise<void> {
    isWriting = true;
    while (waiting.length > 0) {
      await setImmediate();
      await commit(waiting.splice(0, LARGEST_GROUP));
    }
    isWriting = false;
  }

  return <Result>(_key: string, work: Work<Result>) =>
    new Promise<Result>((resolve, reject) => {
      waiting.push({ work, resolve, reject });
      if (!isWriting) void drain();
    });
}

/** PostgreSQL groups the commits of its connections by itself. */
function sideBySide(db: Database): Write {
  const latest = new Map<string, Promise<unknown>>();
  return async (key, work) => {
    const begin = () => db.transaction().execute(work);
    const done = latest.get(key)?.then(begin, begin) ?? begin();
    latest.set(key, done);
    try {
      return await done;
    } finally {
      if (latest.get(key) === done) latest.delete(key);
    }
  };
}
