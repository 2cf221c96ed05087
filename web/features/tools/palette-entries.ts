import type { Bot } from '@repartee/shared/bot/bot';
import { Wrench } from 'lucide-react';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { placeEntry } from '../../kit/nav/palette-entry';

export function toolEntries(bot: Bot): PaletteEntry[] {
  return [...bot.yaml.tool.values()].map(({ name, file, data }) =>
    placeEntry('Tools', Wrench, name, { file }, data?.description),
  );
}
