import { sql } from 'kysely';
import { hashToken } from '../../base/crypto/tokens';
import { databaseNow } from '../../base/database/dialect';
import type { Database } from '../../base/database/schema';
import { reportFailure } from '../../base/log/failures';
import { within } from '../../base/process/pause';
import type { Workspace } from '../../core/workspace/workspace';
import { MINUTE_MS, Rates } from './rates';

const REPORT_EVERY_MS = 1000;
/** Of a limit, what one server may grant before it must hear what the others have. */
const UNREPORTED_SHARE = 0.1;
/** Past this, a request is judged on what this server knows. */
const PATIENCE_MS = 1000;

/** Tokens by subject, with the time that they take to come back. */
type Drawn = Map<string, { count: number; ms: number }>;

/**
 * Rates that hold for all the servers on one PostgreSQL. Each counts in memory, and reports all that it has granted
 * in one statement, which answers with the totals. A refusal needs no query.
 */
export class SharedRates {
  readonly #rates = new Rates();
  #unreported: Drawn = new Map();
  #onItsWay: Drawn = new Map();
  #reporting: Promise<boolean> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #clearedAt = 0;

  constructor(private readonly workspace: Workspace) {}

  /** Takes one token and gives 0, or gives the milliseconds until there is one. */
  async take(subject: string, perMinute: number): Promise<number> {
    const mustReport = (): boolean => {
      const count = (this.#unreported.get(subject)?.count ?? 0) + (this.#onItsWay.get(subject)?.count ?? 0);
      return count >= perMinute * UNREPORTED_SHARE && this.#rates.waitFor(subject, perMinute) === 0;
    };
    while (mustReport()) if (!(await within(PATIENCE_MS, this.#report()))) break;

    const wait = this.#rates.take(subject, perMinute);
    if (wait > 0) return wait;
    const { count = 0, ms = 0 } = this.#unreported.get(subject) ?? {};
    this.#unreported.set(subject, { count: count + 1, ms: ms + MINUTE_MS / perMinute });
    this.#timer ??= setTimeout(() => this.#reportAll(), REPORT_EVERY_MS).unref();
    return 0;
  }

  close(): Promise<void> {
    return this.#reportAll();
  }

  async #reportAll(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    await this.#reporting;
    if (this.#unreported.size > 0) await this.#report();
  }

  /** Joins the report that is under way, if there is one. Says whether it got through. */
  #report(): Promise<boolean> {
    this.#reporting ??= this.#send().finally(() => {
      this.#onItsWay = new Map();
      this.#reporting = undefined;
    });
    return this.#reporting;
  }

  async #send(): Promise<boolean> {
    const drawn = this.#unreported;
    [this.#onItsWay, this.#unreported] = [drawn, new Map()];
    try {
      const db = await this.workspace.database();
      for (const [subject, ms] of await addToBuckets(db, drawn))
        this.#rates.drain(subject, ms + (this.#unreported.get(subject)?.ms ?? 0));
      if (Date.now() - this.#clearedAt > MINUTE_MS) {
        this.#clearedAt = Date.now();
        await clearFullBuckets(db);
      }
      return true;
    } catch (error) {
      reportFailure(error);
      return false;
    }
  }
}

/** Gives each subject's milliseconds until its bucket is full. Rows go in one order, so that servers cannot deadlock. */
async function addToBuckets(db: Database, drawn: Drawn): Promise<[string, number][]> {
  const subjects = new Map([...drawn.keys()].map((subject) => [hashToken(subject, 'base64url'), subject]));
  const now = databaseNow(db);
  const { rows } = await sql<{ subject: string; ms: number }>`
    insert into rate_buckets (subject, full_at)
    select subject, ${now} + ms
    from unnest(${[...subjects.keys()]}::text[], ${[...drawn.values()].map(({ ms }) => ms)}::float8[]) as drawn (subject, ms)
    order by subject
    on conflict (subject) do update set full_at = excluded.full_at + greatest(0, rate_buckets.full_at - ${now})
    returning subject, full_at - ${now} as ms`.execute(db);
  return rows.map(({ subject, ms }) => [subjects.get(subject) ?? '', ms]);
}

async function clearFullBuckets(db: Database): Promise<void> {
  const full = db.selectFrom('rate_buckets').select('subject').where('full_at', '<', databaseNow(db));
  await db.deleteFrom('rate_buckets').where('subject', 'in', full.forUpdate().skipLocked()).execute();
}
