import type { Bot } from '../bot/bot';
import { hasWelcome } from '../bot/welcome';
import type { Frame } from './frame';
import { attempt } from './matcher';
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

export function welcome(frame: Frame): Promise<boolean> {
  frame.run.state.welcomedAt = frame.run.now.getTime();
  return attempt(frame, 'chat_opened', '', {});
}
