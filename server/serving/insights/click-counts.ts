import type { Bot } from '@repartee/shared/bot/bot';
import { emptyState } from '@repartee/shared/dialogue/state';
import type { Count } from '@repartee/shared/insights/measures';
import { clickCounts } from '@repartee/shared/insights/traffic';
import { clickOf } from '@repartee/shared/testing/coverage';
import type { Database } from '../../base/database/schema';
import { type Entry, readEntry } from '../queue/entry';
import { patched } from '../queue/state-patch';

/** How far up the chat a pressed button is looked for. */
const LOOK_BACK = 5;
const NOTHING = emptyState();

/** Several rows may offer one payload, so a click counts for the edge of the row that last showed it. */
export async function pressedButtonCounts(
  db: Database,
  { chat, position, body: { event, undo } }: Pick<Entry, 'chat' | 'position' | 'body'>,
  botOf: (release: number | null) => Promise<Bot | undefined>,
): Promise<Count[]> {
  // A turn clears the titles that could be typed, so its undo holds them.
  const before = undo?.offers ? patched(NOTHING, { offers: undo.offers }) : NOTHING;
  const click = event && clickOf({ event, before });
  if (!click) return [];

  const earlier = await db
    .selectFrom('chat_entries')
    .select(['release', 'body'])
    .where('chat', '=', chat)
    .where('position', '<', position)
    .where('position', '>=', position - LOOK_BACK)
    .where('offers', 'is not', null)
    .orderBy('position', 'desc')
    .execute();
  for (const row of earlier) {
    const bot = await botOf(row.release);
    const counts = bot ? clickCounts(bot, readEntry(row).body.turn?.trace ?? [], click) : [];
    if (counts.length > 0) return counts;
  }
  return [];
}
