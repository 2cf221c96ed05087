import type { Bot } from '@repartee/shared/bot/bot';
import { storiesOf } from '@repartee/shared/bot/stories';
import { describeTrigger } from '@repartee/shared/bot/triggers';
import { BookOpen, Box, FileText, Rows3 } from 'lucide-react';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { placeEntry } from '../../kit/nav/palette-entry';
import { goToFile } from '../../kit/nav/places';

export function botEntries(bot: Bot): PaletteEntry[] {
  const contexts = [...bot.contexts.values()];
  return [
    ...contexts.map(({ route, place }) => placeEntry('Contexts', Box, route, place)),
    ...storiesOf(bot).map(({ name, place }) => placeEntry('Stories', BookOpen, name, place)),
    ...contexts.flatMap(({ route, blocks }) =>
      blocks.flatMap(({ trigger, place }) =>
        trigger ? [placeEntry('Blocks', Rows3, describeTrigger(trigger), place, route)] : [],
      ),
    ),
    ...[...bot.files.keys()].map((file) => ({
      group: 'Files',
      icon: FileText,
      title: file,
      run: () => goToFile(file),
    })),
  ];
}
