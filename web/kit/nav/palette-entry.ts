import type { LucideIcon } from 'lucide-react';
import { goToPlace, type Target } from './places';

export interface PaletteEntry {
  /** The heading that it is listed under. */
  group: string;
  title: string;
  /** Says where it is; searched too. */
  detail?: string;
  icon: LucideIcon;
  keys?: string;
  run(): void;
}

/** An entry that opens a place in the bot. */
export function placeEntry(
  group: string,
  icon: LucideIcon,
  title: string,
  target: Target,
  detail?: string,
): PaletteEntry {
  return { group, icon, title, detail, run: () => goToPlace(target) };
}
