import { variablesOf } from '@repartee/shared/authoring/names/variables';
import type { Bot } from '@repartee/shared/bot/bot';
import { TextSearch, Variable } from 'lucide-react';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { showNames } from '../../kit/nav/panels';

export function nameEntries(bot: Bot): PaletteEntry[] {
  return [
    { group: 'Commands', title: 'Find uses and rename', icon: TextSearch, run: () => showNames() },
    ...variablesOf(bot).map((name) => ({
      group: 'Variables',
      title: name,
      icon: Variable,
      run: () => showNames({ kind: 'variable', name }),
    })),
  ];
}
