import { readAction } from './actions/table';
import { blockTableOf } from './block-table';
import type { Bot } from './bot';
import type { RawAction } from './schema/fields';
import { scriptActions, scriptsRunBy } from './scripts';

/** Whether the start context has a `chat_opened` block. */
export function hasWelcome(bot: Bot): boolean {
  const start = bot.contexts.get(bot.start);
  return start !== undefined && blockTableOf(start).has('chat_opened');
}

const ASKING = ['form', 'question', 'ask'];

/** The welcome's list, and those of the reply scripts that it runs. */
export function welcomeActions(bot: Bot): RawAction[] {
  const start = bot.contexts.get(bot.start);
  const actions = (start && blockTableOf(start).get('chat_opened')?.get('')?.block.actions) ?? [];
  const inScripts = scriptsRunBy(bot, bot.start, actions).flatMap(scriptActions);
  return [...actions, ...inScripts];
}

/** Whether the welcome's own list asks something, as in a bot that is all one form. */
export function welcomeAsks(bot: Bot): boolean {
  return welcomeActions(bot).some((action) => ASKING.includes(readAction(action)?.kind ?? ''));
}
