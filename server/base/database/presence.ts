import { databaseNow, hasTable } from './dialect';
import type { Database } from './schema';

/** Every running server holds a lock, or waits for one that another holds. */
export async function isServerRunning(db: Database): Promise<boolean> {
  if (!(await hasTable(db, 'locks'))) return false;
  const held = await db.selectFrom('locks').select('name').where('expires', '>', databaseNow(db)).execute();
  return held.length > 0;
}
