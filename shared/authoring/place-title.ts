import type { Bot } from '../bot/bot';
import { classifyFile } from '../bot/file-kinds';
import { valueAt } from '../bot/path';
import type { Place } from '../bot/problem';
import { scriptTitle } from '../bot/scripts';

/** What a designer calls the card, or the other part of the bot, that holds a place. */
export function placeTitle(bot: Bot, { file, path }: Place): string {
  const { kind, name = file } = classifyFile(file) ?? {};
  const script = kind === 'script' && bot.yaml.script.get(name);
  if (script) return scriptTitle(script);
  if (kind === 'bot') return path[0] === 'widget' || path[0] === 'menu' ? 'Widget and menu' : 'Settings';
  if (kind !== 'context') return name;
  if (valueAt(bot.yaml.context.get(name)?.raw, [...path.slice(0, 2), 'when']) === 'chat_opened')
    return 'Start';
  let route = name;
  for (let depth = 0; path[depth] === 'contexts'; depth += 2) route += `/${path[depth + 1]}`;
  return route;
}
