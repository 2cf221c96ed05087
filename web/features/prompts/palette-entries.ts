import type { Bot } from '@repartee/shared/bot/bot';
import { libraryOf } from '@repartee/shared/prompts/library';
import { FileText } from 'lucide-react';
import { promptAddress } from '../../kit/nav/addresses/prompts';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { goTo } from '../../kit/nav/places';

export function promptEntries({ files }: Bot): PaletteEntry[] {
  return Array.from(libraryOf(files).values(), ({ name, versions }) => ({
    group: 'Prompts',
    icon: FileText,
    title: name,
    detail: versions[0]?.version ?? 'draft',
    run: () => goTo(promptAddress(name)),
  }));
}
