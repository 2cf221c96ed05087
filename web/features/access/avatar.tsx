import type { ReactNode } from 'react';
import { cn } from '../../kit/ui/cn';

export function Avatar({ name, className }: { name: string; className: string }): ReactNode {
  return (
    <span
      aria-hidden
      className={cn(
        'grid shrink-0 place-items-center rounded-full bg-accent-soft font-semibold text-accent-ink uppercase',
        className,
      )}
    >
      {[...name][0]}
    </span>
  );
}
