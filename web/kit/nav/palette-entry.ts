import type { LucideIcon } from 'lucide-react';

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
