import { readAction } from './actions/table';
import { type Bot, findYamlFile } from './bot';
import { valueAt } from './path';
import type { Place } from './problem';
import type { HttpOptions } from './schema/model-fields';

/** The request of the `http` action at a place, or of the http tool whose file it is. */
export function webCallAt(
  bot: Bot,
  { file, path }: Place,
): (HttpOptions & { answers?: string | boolean }) | undefined {
  const tool = [...bot.yaml.tool.values()].find((each) => each.file === file)?.data;
  if (tool) return tool.kind === 'http' ? tool : undefined;
  const action = readAction(valueAt(findYamlFile(bot, file)?.raw, path));
  return action?.kind === 'http' ? action.options : undefined;
}
