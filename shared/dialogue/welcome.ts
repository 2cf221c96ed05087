import type { Bot } from '../bot/bot';
import { hasWelcome, welcomeAsks } from '../bot/welcome';
import { isGreeting } from '../nlu/intents/small-talk';
import type { Frame } from './frame';
import { attempt, findEntry } from './matcher';
import type { TurnRun } from './run';
import type { DialogueState } from './state';

/** Whether `open` has anything to do. A conversation that is under way is not greeted. */
export function opensWithWelcome(bot: Bot, { welcomedAt, lastActiveAt, handoff }: DialogueState): boolean {
  return hasWelcome(bot) && welcomedAt === null && lastActiveAt === null && !handoff;
}

/** Telegram's /start, or Messenger's Get Started button. */
function asksToStart({ message: { command, click }, bot }: TurnRun): boolean {
  const isButton = click && click.payload === bot.settings.menu.get_started;
  return command?.name === 'start' || isButton || click?.action.toLowerCase() === 'get_started';
}

/** A chat in a messaging app never ends, so there a long silence makes the next conversation. */
export function startsWithWelcome(run: TurnRun): boolean {
  const { bot, state, now } = run;
  if (!asksToStart(run) || !hasWelcome(bot)) return false;
  const idle = now.getTime() - Math.max(state.welcomedAt ?? 0, state.lastActiveAt ?? 0);
  return state.welcomedAt === null || idle >= bot.settings.dialog_expiry_hours * 3_600_000;
}

/**
 * WhatsApp and OpenAI clients have no way to open a chat, so there a first message that no block names does it.
 * It leaves a real question to `everything_else`, unless the welcome has a question of its own to ask.
 */
export function standsForOpening(frame: Frame): boolean {
  const { bot, state, message, locale } = frame.run;
  const cannotOpen = state.channel === 'whatsapp' || state.unattended;
  if (!cannotOpen || !opensWithWelcome(bot, state) || frame.at.pass.context !== frame.run.startContext)
    return false;
  return isGreeting(message.text ?? '', locale) || welcomeAsks(bot) || !findEntry(frame, 'everything_else');
}

export function welcome(frame: Frame): Promise<boolean> {
  frame.run.state.welcomedAt = frame.run.now.getTime();
  return attempt(frame, 'chat_opened', '', {});
}
