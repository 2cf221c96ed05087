import type { Bot } from '@repartee/shared/bot/bot';
import { type Count, counted } from '@repartee/shared/insights/measures';
import { trafficCounts } from '@repartee/shared/insights/traffic';
import { turnCounts } from '@repartee/shared/insights/turn-counts';
import type { Entry } from '../queue/entry';

/** On a messaging platform a chat never ends, so a message after this much silence starts a conversation. */
const SILENCE_MS = 24 * 3_600_000;

export type CountableEntry = Pick<
  Entry,
  'time' | 'kind' | 'missed' | 'intent' | 'answer' | 'error' | 'body'
> & {
  /** The time of the visitor's message before this entry. */
  heard: string | null;
};

function messageCounts({ time, heard, missed, intent }: CountableEntry): Count[] {
  const isFirst = heard === null || Date.parse(time) - Date.parse(heard) >= SILENCE_MS;
  return [
    counted('messages'),
    counted('conversations', '', Number(isFirst)),
    counted('missed', '', missed),
    ...(intent ? [counted('intent', intent)] : []),
  ];
}

/** `bot` is the release that made the entry, if it still opens. */
export function entryCounts(entry: CountableEntry, bot: Bot | undefined): Count[] {
  const { kind, answer, error, body } = entry;
  return [
    ...(kind === 'event' ? messageCounts(entry) : []),
    ...(answer ? [counted('answer', answer)] : []),
    counted('errors', '', Number(error !== null)),
    counted('handovers', '', Number(body.status === 'waiting')),
    ...(body.turn ? turnCounts(body.turn, error !== null) : []),
    ...(body.turn && bot ? trafficCounts(bot, body.turn.trace) : []),
  ];
}
