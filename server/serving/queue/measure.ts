import { log } from '../../base/log/log';
import { metrics } from '../../core/operations/metrics';
import type { AppliedInput } from './commit';

export function measureTurn({ chat, position, entry }: AppliedInput, ms: number): void {
  if (!entry?.body.turn && !entry?.body.failure) return;
  const { bot, channel } = chat;
  const { usage, error } = entry.body.turn ?? {};
  const outcome = entry.error ? 'failed' : error ? 'stopped' : 'answered';
  metrics.turns.inc({ bot, channel, outcome });
  metrics.turnSeconds.observe({ bot }, ms / 1000);
  if (usage?.cost) metrics.modelCost.inc({ bot }, usage.cost);
  // An error's message may quote the visitor, so it stays in the transcript.
  if (entry.error)
    log.warn('A turn failed.', { bot, chat: chat.id, position, release: entry.release, code: entry.error });
}
