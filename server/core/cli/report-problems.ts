import { hasErrors, type Problem } from '@repartee/shared/bot/problem';
import { counted } from '@repartee/shared/text/wording';
import { formatProblem } from '../workspace/runtime/format-problem';
import { type CommonOptions, print, printJson } from './output';

/** Prints a bot's problems, and makes the command fail if one of them is an error. */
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
