import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { goTo } from '../../kit/nav/places';
import { can } from '../../kit/ui/actor';
import { sectionsFor } from '../screens/settings-sections';

export function settingsEntries(): PaletteEntry[] {
  return sectionsFor(can('owner')).map(({ id, title, icon, group }) => ({
    group: 'Settings',
    title,
    icon,
    detail: group,
    run: () => goTo(`settings/${id}`),
  }));
}
