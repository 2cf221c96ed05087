import { loadavg } from 'node:os';
import type { Workspace } from '@repartee/server/core/workspace/workspace';
import { listConversations } from '@repartee/server/serving/inbox/list';
import { setRetention } from '@repartee/server/serving/inbox/retention';
import { sweep } from '@repartee/server/serving/inbox/sweep';
import type { Filters } from '@repartee/shared/inbox/filters';
import { BOT, fill, TURNS_A_CHAT, withWorkspace } from './support/stored-chats';
import { median } from './support/timing';

const CHATS = 10_000;
const ROUNDS = 5;

async function milliseconds(work: () => Promise<unknown>, rounds = ROUNDS): Promise<number> {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const started = performance.now();
    await work();
    times.push(performance.now() - started);
  }
  return Math.round(median(times));
}

async function measure(workspace: Workspace): Promise<void> {
  const db = await workspace.database();
  await fill(db, CHATS);
  const list = (filters: Filters) => milliseconds(() => listConversations(db, BOT, filters));
  const bareScan = db.selectFrom('chat_entries').select('chat').where('search', 'like', '%n17t3%');
  const results = {
    'a bare LIKE over the table': await milliseconds(() => bareScan.execute()),
    'the first page': await list({}),
    'a word in every conversation': await list({ q: 'order' }),
    'a word in one': await list({ q: 'n17t3' }),
    'a filter that nothing passes': await list({ error: '1' }),
  };
  await setRetention(db, BOT, 1);
  console.table({ ...results, 'sweeping it all away': await milliseconds(() => sweep(workspace), 1) });
  console.log(`Milliseconds, with ${CHATS * TURNS_A_CHAT} turns. Load average: ${loadavg()[0]?.toFixed(1)}.`);
}

// The variable is the benchmark's own, so that it never fills a database in use.
await withWorkspace(measure, process.env.BENCH_DATABASE_URL);
