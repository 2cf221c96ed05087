import type { Bot } from './bot';
import type { Context } from './contexts';

/** Where a message goes, in order, when this context does not take it. */
export function fallBackContexts(bot: Bot, context: Context): Context[] {
  const start = bot.contexts.get(bot.start);
  if (!bot.settings.fall_back_to_start || !start) return [];
  const next = context.parent ?? start;
  return context === start ? [] : [next, ...fallBackContexts(bot, next)];
}
