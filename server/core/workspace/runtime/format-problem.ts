import { join } from 'node:path';
import type { Bot } from '@repartee/shared/bot/bot';
import { classifyFile } from '@repartee/shared/bot/file-kinds';
import type { Place, Problem } from '@repartee/shared/bot/problem';

/** One line in the form that editors and terminals turn into a link. */
export function formatProblem({ file, line, severity, message, code }: Problem, dir = ''): string {
  return `${join(dir, file)}:${line}: ${severity}: ${message} [${code}]`;
}

export function formatPlace(bot: Bot, { file, path }: Place): string {
  const found = classifyFile(file);
  const line = found && bot.yaml[found.kind].get(found.name)?.lineOf(path);
  return line ? `${file}:${line}` : file;
}
