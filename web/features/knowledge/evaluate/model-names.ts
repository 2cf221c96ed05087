import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import { useBotSlice } from '../../../kit/bot/store';

/** The bot's models, the default one first. */
export function useModelNames(): string[] {
  const names = Object.keys(useBotSlice((bot) => bot.settings.models));
  return names.sort((a, b) => Number(b === DEFAULT_MODEL) - Number(a === DEFAULT_MODEL));
}
