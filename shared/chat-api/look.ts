import { limitOf } from '../bot/schema/limits';
import type { Settings } from '../bot/schema/settings';
import type { BotLook } from './wire';

/** What anyone who may chat with a bot is told about it. */
export function lookOf({ name, language, widget, menu, limits }: Settings): BotLook {
  return { name, language, widget, menu, message_length: limitOf(limits, 'message_length') };
}
