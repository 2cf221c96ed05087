import { Upload } from 'lucide-react';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { goTo } from '../../kit/nav/places';
import { can } from '../../kit/ui/actor';
import { showTableImport } from './table-import';

export function fileEntries(): PaletteEntry[] {
  const run = () => {
    goTo('files');
    showTableImport(true);
  };
  return can('editor') ? [{ group: 'Commands', title: 'Import a table', icon: Upload, run }] : [];
}
