import type { Role } from '@repartee/shared/access/roles';
import { useEffect } from 'react';
import { useCan } from '../ui/actor';
import type { PaletteEntry } from './palette-entry';

type Command = Omit<PaletteEntry, 'group'>;

const offered = new Set<readonly Command[]>();

/** Puts commands in the palette for as long as the calling component is shown, for those with the role. */
export function useCommands(commands: readonly Command[], needs: Role = 'viewer'): void {
  const isAllowed = useCan(needs);
  useEffect(() => {
    if (isAllowed) offered.add(commands);
    return () => void offered.delete(commands);
  }, [commands, isAllowed]);
}

export function offeredCommands(): PaletteEntry[] {
  return [...offered].flat().map((command) => ({ ...command, group: 'Commands' }));
}
