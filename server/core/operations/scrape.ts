import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import type { Database } from '../../base/database/schema';
import { isUnsent } from '../../base/database/tables/channels';
import type { Workspace } from '../workspace/workspace';
import { registry } from './metrics';
import { readinessOf } from './readiness';

export const CONTENT_TYPE = registry.contentType;

// Watching the event loop and the collector has a cost, which begins with the first scrape.
collectDefaultMetrics({ register: registry });

const count = (db: Database) => db.fn.countAll<number>().as('rows');
const unsent = (db: Database) => db.selectFrom('channel_outbox').select(count(db)).where(isUnsent);

/** What waits in the database, and so is the same from every process. */
const queues: Record<string, (db: Database) => { executeTakeFirstOrThrow(): Promise<{ rows: number }> }> = {
  inputs: (db) => db.selectFrom('chat_inputs').select(count(db)),
  outbox: (db) => unsent(db).where('status', '=', 'pending'),
  failed_outbox: (db) => unsent(db).where('status', '=', 'failed'),
  jobs: (db) => db.selectFrom('jobs').select(count(db)).where('status', '=', 'open'),
  failed_jobs: (db) => db.selectFrom('jobs').select(count(db)).where('status', '=', 'failed'),
};

/** In Prometheus's text format. It answers while the database is down, when it is most wanted. */
export async function scrape(workspace: Workspace): Promise<string> {
  const now = new Registry();
  const registers = [now];
  const isReady = (await readinessOf(workspace)) === 'ok';
  new Gauge({ name: 'repartee_ready', help: 'Whether /readyz answers 200.', registers }).set(Number(isReady));
  if (isReady) {
    const db = await workspace.database();
    const help = 'What waits in the database, for all processes.';
    const depth = new Gauge({ name: 'repartee_queue_depth', help, labelNames: ['queue'], registers });
    for (const [queue, query] of Object.entries(queues))
      depth.set({ queue }, (await query(db).executeTakeFirstOrThrow()).rows);
  }
  return Registry.merge([registry, now]).metrics();
}
