import type { ReactNode } from 'react';
import { cn } from './cn';

/** Shows keys written as `Mod+K`; Mod is Command on Apple's systems and Control elsewhere. */
export function Kbd({ keys, className }: { keys: string; className?: string }): ReactNode {
  const mod = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
  return (
    <span className={cn('inline-flex shrink-0 gap-0.5', className)}>
      {keys.split(/\+(?=.)/).map((key) => (
        <kbd
          key={key}
          className="min-w-4.5 rounded bg-subtle px-1 py-px text-center font-sans text-muted text-xs"
        >
          {key === 'Mod' ? mod : key}
        </kbd>
      ))}
    </span>
  );
}
