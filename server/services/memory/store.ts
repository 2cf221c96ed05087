import { randomUUID } from 'node:crypto';
import { emptyMemory, type Memory } from '@repartee/shared/memory/memory';
import type { Database } from '../../base/database/schema';
import type { MemoryRow } from '../../base/database/tables/memory';
import { addJob, type NewJob } from '../../core/jobs/store';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

export type Person = Pick<MemoryRow, 'person' | 'items' | 'updated'>;
export type Stored = Pick<MemoryRow, 'generation' | 'revision' | 'last_job'> & { memory: Memory };

interface Write {
  memory: Memory;
  /** The job that is writing. */
  byJob?: string;
  /** Stored with the write, or not at all. */
  queue?: Pick<NewJob, 'kind' | 'published' | 'payload'>;
}

/** Someone unknown has an empty memory, at revision 0. */
export async function readMemory({ id, workspace }: BotRuntime, person: string): Promise<Stored> {
  return findMemory(await workspace.database(), id, person);
}

async function findMemory(db: Database, bot: string, person: string): Promise<Stored> {
  const row = await db
    .selectFrom('memories')
    .select(['memory', 'generation', 'revision', 'last_job'])
    .where('bot', '=', bot)
    .where('person', '=', person)
    .executeTakeFirst();
  return row
    ? { ...row, memory: JSON.parse(row.memory) }
    : { memory: emptyMemory, generation: randomUUID(), revision: 0, last_job: null };
}

export async function listPeople({ id, workspace }: BotRuntime): Promise<Person[]> {
  return (await workspace.database())
    .selectFrom('memories')
    .select(['person', 'items', 'updated'])
    .where('bot', '=', id)
    .orderBy('updated', 'desc')
    .execute();
}

/** Called again if someone else writes first. It gives undefined to write nothing. */
type Change = (stored: Stored) => Write | undefined;

export async function changeMemory(
  { id, workspace }: BotRuntime,
  person: string,
  change: Change,
): Promise<void> {
  const db = await workspace.database();
  if (await db.transaction().execute((transaction) => writeMemory(transaction, id, person, change)))
    workspace.events.publish({ type: 'memory', bot: id });
}

/** As `changeMemory`, within a larger transaction. Says whether it wrote. */
export async function writeMemory(
  transaction: Database,
  bot: string,
  person: string,
  change: Change,
): Promise<boolean> {
  for (;;) {
    const stored = await findMemory(transaction, bot, person);
    const write = change(stored);
    if (!write) return false;
    const row: MemoryRow = {
      bot,
      person,
      memory: JSON.stringify(write.memory),
      items: write.memory.items.length,
      generation: stored.generation,
      revision: stored.revision + 1,
      last_job: write.byJob ?? stored.last_job,
      updated: new Date().toISOString(),
    };
    if (!(await saveIfNext(transaction, row))) continue;
    if (write.queue) await addJob(transaction, { bot, person, ...write.queue });
    return true;
  }
}

async function saveIfNext(db: Database, row: MemoryRow): Promise<boolean> {
  const save =
    row.revision === 1
      ? db
          .insertInto('memories')
          .values(row)
          .onConflict((conflict) => conflict.doNothing())
          .returning('person')
      : db
          .updateTable('memories')
          .set(row)
          .where('bot', '=', row.bot)
          .where('person', '=', row.person)
          .where('generation', '=', row.generation)
          .where('revision', '=', row.revision - 1)
          .returning('person');
  return (await save.execute()).length > 0;
}
