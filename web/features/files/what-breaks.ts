import { allProblems } from '@repartee/shared/authoring/check';
import type { Bot } from '@repartee/shared/bot/bot';
import { applyChanges, type BotFiles } from '@repartee/shared/bot/files';
import { loadBot } from '@repartee/shared/bot/load';
import type { Problem } from '@repartee/shared/bot/problem';

/** The problems that deleting a file would add. */
export function problemsWithout(bot: Bot, path: string): Problem[] {
  const problemsOf = (files: BotFiles) => allProblems(loadBot(files, bot));
  const identity = ({ file, line, code }: Problem) => `${file}:${line}:${code}`;
  const known = new Set(problemsOf(bot.files).map(identity));
  return problemsOf(applyChanges(bot.files, new Map([[path, null]]))).filter(
    (problem) => !known.has(identity(problem)),
  );
}
