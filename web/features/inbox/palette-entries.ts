import { MAX_SEARCH_LENGTH } from '@repartee/shared/inbox/filters';
import { Headset, Inbox } from 'lucide-react';
import { showInInbox } from '../../kit/nav/addresses/inbox';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { marks } from './labels';

export function inboxEntries(): PaletteEntry[] {
  const waiting = { label: 'Waiting for a person', icon: Headset, filter: { status: 'waiting' as const } };
  return [waiting, ...Object.values(marks)].map(({ label, icon, filter }) => ({
    group: 'Inbox',
    title: `Conversations: ${label}`,
    icon,
    run: () => showInInbox({ filters: filter }),
  }));
}

/** Visitors' words are on the server, so the palette hands its query to the Inbox. */
export function inboxSearch(text: string): PaletteEntry {
  const q = text.slice(0, MAX_SEARCH_LENGTH);
  return {
    group: 'Inbox',
    title: `Search conversations for “${q}”`,
    icon: Inbox,
    run: () => showInInbox({ filters: { q } }),
  };
}
