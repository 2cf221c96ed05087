import type { Bot } from '../bot/bot';
import { type MediaAddress, resolveMedia } from '../bot/media';
import { limitOf } from '../bot/schema/limits';
import { hasWelcome } from '../bot/welcome';
import type { BotLook } from './wire';

/** What anyone who may chat with a bot is told about it. */
export function lookOf(bot: Bot, mediaAddress?: MediaAddress): BotLook {
  const { name, language, widget, menu, limits } = bot.settings;
  return {
    name,
    language,
    widget: mediaAddress ? { ...widget, avatar: resolveMedia(widget.avatar, mediaAddress) } : widget,
    menu,
    message_length: limitOf(limits, 'message_length'),
    welcome: hasWelcome(bot),
  };
}
