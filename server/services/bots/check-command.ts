import { hasErrors, type Problem } from '@repartee/shared/bot/problem';
import { counted } from '@repartee/shared/text/wording';
import type { Command } from 'commander';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
import { withBot } from '../../core/cli/with-bot';
import { checkRuntime } from '../../core/workspace/runtime/check';
import { formatProblem } from '../../core/workspace/runtime/format-problem';

export function define(command: Command): void {
  command.argument('<bot>', "the bot's folder").action(check);
}

async function check(dir: string, options: CommonOptions): Promise<void> {
  const problems = await withBot(dir, { ...options, checking: true }, checkRuntime);
  reportProblems(problems, options, dir);
}

export function reportProblems(problems: Problem[], options: CommonOptions, dir?: string): void {
  if (options.json)
    printJson({ problems: problems.map(({ path: _path, fix: _fix, ...published }) => published) });
  else print([...problems.map((problem) => formatProblem(problem, dir)), tally(problems)].join('\n'));
  if (hasErrors(problems)) process.exitCode = 1;
}

function tally(problems: Problem[]): string {
  if (problems.length === 0) return 'No problems.';
  const count = (severity: Problem['severity']): string =>
    counted(problems.filter((problem) => problem.severity === severity).length, severity);
  return `${count('error')}, ${count('warning')}.`;
}
