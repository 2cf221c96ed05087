import type { JsonObject } from '@repartee/shared/json';
import { useBotSlice } from '../../kit/bot/store';
import { useChat } from './chat-store';

/** The chat's variables, over the bot's defaults. */
export function useVariables(): JsonObject {
  const defaults = useBotSlice((bot) => bot.settings.vars);
  return { ...defaults, ...useChat(({ state }) => state.vars) };
}
