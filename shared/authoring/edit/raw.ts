import type { Bot, NamedFile } from '../../bot/bot';
import { classifyFile } from '../../bot/file-kinds';
import { valueAt } from '../../bot/path';
import type { Place } from '../../bot/problem';

export function sourceOf(bot: Bot, file: string): NamedFile<unknown> | undefined {
  const found = classifyFile(file);
  return found && bot.yaml[found.kind].get(found.name);
}

/** The value at a place as its author spelled it, with no defaults filled in. */
export function rawAt(bot: Bot, { file, path }: Place): unknown {
  return valueAt(sourceOf(bot, file)?.raw, path);
}
