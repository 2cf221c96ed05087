import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import type { BotRuntime } from '../workspace/runtime/bot-runtime';
import { formatProblem } from '../workspace/runtime/format-problem';
import { isBotFolder, Workspace } from '../workspace/workspace';
import { type CommonOptions, inform } from './output';

/** Opens the bot that a command names, and closes its services afterwards. */
export async function withBot<Result>(
  dir: string,
  options: CommonOptions & { /** The command reports the bot's problems itself. */ checking?: boolean },
  work: (runtime: BotRuntime) => Result | Promise<Result>,
): Promise<Result> {
  requireBotFolder(dir, options.checking);
  const workspace = new Workspace(dir, { encoding: options.encoding, single: true, only: 'drafts' });
  try {
    const runtime = await workspace.bot(basename(workspace.dir));
    for (const problem of options.checking ? [] : runtime.folder.problems) {
      if (problem.severity === 'warning') inform(formatProblem(problem, dir));
    }
    return await work(runtime);
  } finally {
    await workspace.close();
  }
}

function requireBotFolder(dir: string, mayLackSettings = false): void {
  const notFound = (message: string) => new ReparteeError('bot_not_found', message);
  const stats = statSync(dir, { throwIfNoEntry: false });
  if (!stats) throw notFound(`${dir} does not exist. Check the name, or create a bot with "repartee init".`);
  if (!stats.isDirectory()) throw notFound(`${dir} is a file. Name the bot's folder, the one with bot.yaml.`);
  if (isBotFolder(dir)) return;
  const bots = new Workspace(dir).botIds();
  if (bots.length) throw notFound(`${dir} is a folder of bots. Name one of them: ${bots.join(', ')}.`);
  if (!mayLackSettings) throw notFound(`${dir} has no bot.yaml. Create a bot with "repartee init".`);
}
