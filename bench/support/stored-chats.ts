import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { wireFeatures } from '@repartee/server/app/wiring';
import type { Database } from '@repartee/server/base/database/schema';
import { Workspace } from '@repartee/server/core/workspace/workspace';

export const BOT = 'inbox-benchmark';
export const TURNS_A_CHAT = 10;
const AT_ONCE = 100;
/** Stands in for a trace, which a search has to step over. */
const FILLER = 'x'.repeat(1500);

/** Turns of different chats lie mixed in the table, as they do when visitors write at once. */
export async function fill(db: Database, count: number): Promise<void> {
  for (let first = 0; first < count; first += AT_ONCE) {
    const chats = Array.from({ length: AT_ONCE }, (_, index) => {
      const time = new Date(Date.UTC(2020, 0, 1, 0, first + index)).toISOString();
      const id = crypto.randomUUID();
      return {
        ...{ id, bot: BOT, channel: 'web' as const, key: id, search: `visitor ${first + index}` },
        ...{ status: 'bot' as const, queued: TURNS_A_CHAT, applied: TURNS_A_CHAT },
        ...{ created: time, updated: time, state: '{}' },
      };
    });
    const entries = Array.from({ length: TURNS_A_CHAT }, (_, turn) =>
      chats.map(({ id, created }, index) => {
        const text = `where is my order n${first + index}t${turn}`;
        const reply = 'it left the shop yesterday, and should be with you within three working days';
        return {
          ...{ chat: id, position: turn + 1, bot: BOT, time: created, kind: 'event', counted: 1 },
          ...{ missed: 0 as const, nobody_came: 0 as const, search: `${text} ${reply}` },
          body: JSON.stringify({ event: { text }, replies: [{ type: 'text', text: reply }], FILLER }),
        };
      }),
    );
    await db.insertInto('chats').values(chats).execute();
    await db.insertInto('chat_entries').values(entries.flat()).execute();
  }
}

/** Gives `use` a workspace with no bots and a new database, and removes it afterwards. */
export async function withWorkspace<Result>(
  use: (workspace: Workspace) => Promise<Result>,
  databaseUrl = '',
): Promise<Result> {
  const dir = mkdtempSync(join(tmpdir(), 'repartee-'));
  mkdirSync(join(dir, '.repartee'));
  wireFeatures();
  const workspace = new Workspace(dir, { env: { DATABASE_URL: databaseUrl } });
  try {
    return await use(workspace);
  } finally {
    await workspace.close();
    rmSync(dir, { recursive: true });
  }
}
