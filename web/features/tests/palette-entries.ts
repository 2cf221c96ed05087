import type { Bot } from '@repartee/shared/bot/bot';
import { FlaskConical } from 'lucide-react';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { placeEntry } from '../../kit/nav/palette-entry';
import { goTo } from '../../kit/nav/places';
import { views } from './views';

export function testEntries(bot: Bot): PaletteEntry[] {
  const tests = [...bot.yaml.test.values()].map(({ name, file, data }) =>
    placeEntry('Tests', FlaskConical, data?.name || name, { file }),
  );
  return [
    ...tests,
    ...views.map(({ path, title, icon }) => ({
      group: 'Tests',
      title,
      icon,
      run: () => goTo(`tests${path}`),
    })),
  ];
}
