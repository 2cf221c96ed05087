import { settingsFile } from '../bot/bot';
import type { Context } from '../bot/contexts';
import { within } from '../bot/path';
import type { HookName } from '../bot/schema/context';
import type { Frame } from './frame';

/** Runs a context's hook, if it has one, unless the turn has been halted. */
export async function runHook(frame: Frame, context: Context, name: HookName): Promise<void> {
  const actions = context.data[name];
  if (!actions || frame.run.halted) return;
  // A click's parameters belong to its block; a hook reads those of the saved route.
  const { params: _, ...locals } = frame.at.locals;
  await frame
    .open({ kind: 'hook', label: `${name} of ${context.route}`, place: within(context.place, name) })
    .with({ context, locals, signals: { continued: false, ended: false } })
    .runActions(actions);
}

export async function runBotHook(frame: Frame, name: 'before_blocks' | 'after_blocks'): Promise<void> {
  const { bot, halted, startContext } = frame.run;
  const actions = bot.settings[name];
  if (!actions || halted) return;
  const place = { file: settingsFile(bot), path: [name] };
  await frame
    .open({ kind: 'hook', label: `${name} of the bot`, place })
    .with({ context: startContext, signals: { continued: false, ended: false } })
    .runActions(actions);
}
