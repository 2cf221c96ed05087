import { sourceOf } from '@repartee/shared/authoring/edit/raw';
import type { Bot } from '@repartee/shared/bot/bot';
import { applyChanges } from '@repartee/shared/bot/files';
import { cardsOf } from '@repartee/shared/bot/graph/cards';
import { loadBot } from '@repartee/shared/bot/load';
import { cachedBy } from '@repartee/shared/cache';
import { getBotId } from '../../kit/bot/store';

let latest: { botId: string; bot: Bot } | undefined;

export const brokenFilesOf = cachedBy(
  (bot: Bot) =>
    new Set([...cardsOf(bot).values()].filter(({ readable }) => !readable).map(({ place }) => place.file)),
);

/**
 * The bot as the canvas draws it: a file that has just stopped being readable stands as it last did, so that
 * cards and edges do not come and go while YAML is typed.
 */
export const drawnBot = cachedBy((bot: Bot): Bot => {
  const earlier = latest?.botId === getBotId() ? latest.bot : undefined;
  const restored = new Map<string, string>();
  for (const file of brokenFilesOf(bot)) {
    const text = earlier && sourceOf(earlier, file)?.data !== undefined ? earlier.files.get(file) : undefined;
    if (text !== undefined) restored.set(file, text);
  }
  const drawn = restored.size > 0 ? loadBot(applyChanges(bot.files, restored), earlier).draft : bot;
  latest = { botId: getBotId(), bot: drawn };
  return drawn;
});
