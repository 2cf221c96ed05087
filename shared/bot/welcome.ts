import { blockTableOf } from './block-table';
import type { Bot } from './bot';

/** Whether the start context has a `chat_opened` block. */
export function hasWelcome(bot: Bot): boolean {
  const start = bot.contexts.get(bot.start);
  return start !== undefined && blockTableOf(start).has('chat_opened');
}
