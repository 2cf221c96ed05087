import type { Bot } from '../../bot/bot';
import { findTableFile } from '../../bot/tables';
import { isSame } from '../../dialogue/difference';
import { ReparteeError } from '../../errors';
import { datasetOf } from '../dataset';
import type { Run } from './run';

function hasOtherRows(bot: Bot, { dataset, fields, rows }: Run): boolean {
  try {
    // A run of a file from outside the bot has nothing to be compared with.
    return !!findTableFile(bot, dataset) && !isSame(datasetOf(bot, dataset, { expect: fields }).rows, rows);
  } catch (error) {
    if (error instanceof ReparteeError) return true;
    throw error;
  }
}

/** What the run was scored by that has since been changed. */
export function changedSince(bot: Bot, run: Run): 'checks' | 'rows' | undefined {
  const checks = bot.yaml.prompt_eval.get(run.prompt)?.data?.checks ?? [];
  if (run.terms && !isSame(run.terms.checks, checks)) return 'checks';
  return hasOtherRows(bot, run) ? 'rows' : undefined;
}
