import type { Bot } from '../../bot/bot';
import { isMediaPath } from '../../bot/media';
import type { Problem } from '../../bot/problem';
import { didYouMean } from '../../bot/suggest';
import { findTableFile } from '../../bot/tables';
import { readableTable } from '../../bot/typed-tables';
import { isTemplated, usesOf } from '../../bot/uses';
import { type OperatorSetup, problemAt } from './finding';

/** Pictures and files that are named in a reply, the widget or a table's cell, and are not in the bot's folder. */
export function checkMedia(bot: Bot, { media }: OperatorSetup): Problem[] {
  if (!media) return [];
  const isMissing = (value: unknown): value is string =>
    typeof value === 'string' && isMediaPath(value) && !isTemplated(value) && !media.includes(value);
  const message = (path: string) =>
    `There is no file ${path}.${didYouMean(path, media) || ' Upload it again.'}`;
  const inFields = usesOf(bot).flatMap(({ shape, value, place }) =>
    shape.media && isMissing(value) ? problemAt(bot, place, 'warning', 'unknown_media', message(value)) : [],
  );
  const files = usesOf(bot).flatMap(
    ({ shape, value }) => (shape.refers === 'table' && findTableFile(bot, String(value))) || [],
  );
  const inCells = [...new Set(files)].flatMap((file): Problem[] => {
    const { rows = [], lines = [] } =
      (bot.files.get(file)?.includes('media/') && readableTable(bot, file)?.table) || {};
    const at = rows.findIndex((row) => Object.values(row).some(isMissing));
    const path = Object.values(rows[at] ?? {}).find(isMissing);
    return path
      ? [{ severity: 'warning', code: 'unknown_media', file, line: lines[at] ?? 1, message: message(path) }]
      : [];
  });
  return [...inFields, ...inCells];
}
