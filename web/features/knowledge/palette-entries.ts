import { FileText, Library } from 'lucide-react';
import { fetchIndexes } from '../../kit/bot/indexes';
import { indexAddress } from '../../kit/nav/addresses/knowledge';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { goTo } from '../../kit/nav/places';
import { query } from '../../kit/nav/urls';

export async function knowledgeEntries(): Promise<PaletteEntry[]> {
  const group = 'Knowledge';
  return (await fetchIndexes().catch(() => [])).flatMap(({ name, files }) => [
    { group, icon: Library, title: name, run: () => goTo(indexAddress(name)) },
    ...files.map((file) => ({
      group,
      icon: FileText,
      title: file.name,
      detail: name,
      run: () => goTo(indexAddress(name, `document${query({ file: file.name })}`)),
    })),
  ]);
}
