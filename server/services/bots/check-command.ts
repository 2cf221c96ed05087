import type { Command } from 'commander';
import type { CommonOptions } from '../../core/cli/output';
import { reportProblems } from '../../core/cli/report-problems';
import { withBot } from '../../core/cli/with-bot';
import { checkRuntime } from '../../core/workspace/runtime/check';
import { checkCorrections } from '../knowledge/stale-corrections';

export function define(command: Command): void {
  command.argument('<bot>', "the bot's folder").action(check);
}

async function check(dir: string, options: CommonOptions): Promise<void> {
  const problems = await withBot(dir, { ...options, checking: true }, async (runtime) => [
    ...checkRuntime(runtime),
    ...(await checkCorrections(runtime)),
  ]);
  reportProblems(problems, options, dir);
}
