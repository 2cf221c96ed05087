import type { ChatEvent } from '@repartee/shared/bot/event';
import type { TraceStep } from '@repartee/shared/dialogue/trace';
import { dealsWithMessage } from '@repartee/shared/dialogue/trace-facts';
import type { TurnResult } from '@repartee/shared/dialogue/turn-result';
import { servingLocale } from '@repartee/shared/nlu/catalog';
import { sameTextKey } from '@repartee/shared/nlu/example';
import type { RankedIntent, Understanding } from '@repartee/shared/nlu/understanding';
import { oneLine } from '@repartee/shared/text/wording';
import type { Tables } from '../../base/database/schema';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../../core/workspace/workspace';
import { hashOf } from './cache';

export interface MessageToTeach {
  id: string;
  locale: string;
  text: string;
  /** Null for a message that was missed; else the intent that the bot was unsure of, or that the visitor chose. */
  intent: string | null;
  ranking: RankedIntent[];
  times: number;
  lastSeen: string;
}

/** Beyond this many messages, only the newest are kept. */
export const MAX_MESSAGES = 1000;
/** Longer texts make no useful example. */
const MAX_LENGTH = 500;
const SUGGESTIONS = 3;

export type Miss = Tables['language_inbox'];

/** Files the turn's message if the bot missed it or was unsure of it. */
export async function noteTurn(runtime: BotRuntime, event: ChatEvent, result: TurnResult): Promise<void> {
  const miss = missOf(runtime, event, result);
  if (miss) await fileMisses(runtime.workspace, [miss]);
}

export function missOf(runtime: BotRuntime, event: ChatEvent, { state, turn }: TurnResult): Miss | undefined {
  const { bot } = runtime;
  const found = turn.trace.flatMap(({ detail }) =>
    detail?.type === 'understanding' ? [detail.data] : [],
  )[0];
  const isOwn = !event.payload && found?.chosenFor === undefined;
  const text = oneLine((isOwn ? event.text : found?.chosenFor) ?? '');
  if (!bot || !text || !found || event.nlu || text.length > MAX_LENGTH) return undefined;
  if (isOwn && !needsTeaching(found, turn.trace, bot.settings.nlu.threshold)) return undefined;

  const locale = servingLocale(bot, state.locale ?? bot.settings.language);
  return {
    bot: runtime.id,
    id: hashOf(locale, sameTextKey(text)),
    locale,
    text,
    // The message was counted when it was missed.
    times: isOwn ? 1 : 0,
    intent: found.intent,
    ranking: JSON.stringify(found.ranking.slice(0, SUGGESTIONS)),
    last_seen: new Date().toISOString(),
  };
}

/** No two of them may have one bot and id. */
export async function fileMisses(workspace: Workspace, misses: Miss[]): Promise<void> {
  const db = await workspace.database();
  await db
    .insertInto('language_inbox')
    .values(misses)
    .onConflict((conflict) =>
      conflict.columns(['bot', 'id']).doUpdateSet(({ eb, ref }) => ({
        intent: ref('excluded.intent'),
        ranking: ref('excluded.ranking'),
        last_seen: ref('excluded.last_seen'),
        times: eb('language_inbox.times', '+', ref('excluded.times')),
      })),
    )
    .execute();
  for (const bot of new Set(misses.map((miss) => miss.bot))) {
    const newest = db
      .selectFrom('language_inbox')
      .select('id')
      .where('bot', '=', bot)
      .orderBy('last_seen', 'desc')
      .limit(MAX_MESSAGES);
    await db.deleteFrom('language_inbox').where('bot', '=', bot).where('id', 'not in', newest).execute();
    workspace.events.publish({ type: 'language_inbox', bot });
  }
}

/** Unsure is the lower half of what passes the threshold. What was answered without an intent is no miss. */
function needsTeaching(
  { intent, confidence }: Understanding,
  trace: TraceStep[],
  threshold: number,
): boolean {
  if (intent !== null) return confidence < (1 + threshold) / 2;
  return !trace.some(dealsWithMessage);
}

export async function listToTeach(runtime: BotRuntime): Promise<MessageToTeach[]> {
  const db = await runtime.workspace.database();
  const rows = await db
    .selectFrom('language_inbox')
    .selectAll()
    .where('bot', '=', runtime.id)
    .orderBy('times', 'desc')
    .orderBy('last_seen', 'desc')
    .execute();
  return rows.map(({ id, locale, text, intent, ranking, times, last_seen }) => ({
    id,
    locale,
    text,
    intent,
    ranking: JSON.parse(ranking) as RankedIntent[],
    times: Math.max(times, 1),
    lastSeen: last_seen,
  }));
}

export async function dismiss(runtime: BotRuntime, ids: string[]): Promise<void> {
  const db = await runtime.workspace.database();
  await db.deleteFrom('language_inbox').where('bot', '=', runtime.id).where('id', 'in', ids).execute();
  runtime.workspace.events.publish({ type: 'language_inbox', bot: runtime.id });
}
