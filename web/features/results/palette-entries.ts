import type { Bot } from '@repartee/shared/bot/bot';
import { namedForms } from '@repartee/shared/bot/named-forms';
import { Table2 } from 'lucide-react';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { showResults } from './address';

export function resultEntries(bot: Bot): PaletteEntry[] {
  return namedForms(bot).map((form) => ({
    group: 'Results',
    title: `Results of ${form}`,
    icon: Table2,
    run: () => showResults({ form }),
  }));
}
