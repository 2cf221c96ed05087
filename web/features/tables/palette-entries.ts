import type { Bot } from '@repartee/shared/bot/bot';
import { tableFiles } from '@repartee/shared/bot/tables';
import { Combine, Table2, Upload } from 'lucide-react';
import { tableAddress } from '../../kit/nav/addresses/tables';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { goTo } from '../../kit/nav/places';
import { can } from '../../kit/ui/actor';
import { showTableImport } from './table-import';

export function tableEntries(bot: Bot): PaletteEntry[] {
  const run = () => {
    goTo('tables');
    showTableImport(true);
  };
  return [
    ...[...tableFiles(bot)].map(([title, file]) => ({
      group: 'Tables',
      title,
      icon: Table2,
      run: () => goTo(tableAddress(file)),
    })),
    { group: 'Tables', title: 'Record matching', icon: Combine, run: () => goTo('tables/matching') },
    ...(can('editor') ? [{ group: 'Commands', title: 'Import a table', icon: Upload, run }] : []),
  ];
}
