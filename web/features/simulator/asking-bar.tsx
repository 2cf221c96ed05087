import { askingOf } from '@repartee/shared/dialogue/forms/state';
import { ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChat } from './chat-store';

/** Shown while a form is open, with what it waits for. */
export function AskingBar(): ReactNode {
  const asking = askingOf(useChat((chat) => chat.state));
  if (!asking) return null;
  return (
    <section
      aria-label="Open form"
      className="flex h-7 shrink-0 items-center gap-1.5 border-t bg-accent-soft/50 px-3.5 text-sm"
    >
      <ClipboardList aria-hidden className="size-3.5 text-accent-ink" />
      <span className="shrink-0 font-semibold">
        {asking.field === null ? 'Reading back' : `Asking for ${asking.field}`}
      </span>{' '}
      {asking.form !== null && <span className="truncate text-muted">in {asking.form}</span>}
    </section>
  );
}
