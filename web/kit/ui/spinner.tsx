import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn';

export function Spinner({ className }: { className?: string }): ReactNode {
  return <LoaderCircle aria-hidden className={cn('animate-spin', className)} />;
}

/** Fills its parent while something loads. */
export function Loading({ label = 'Loading' }: { label?: string }): ReactNode {
  return (
    <div role="status" className="flex h-full min-h-16 flex-1 items-center justify-center gap-2 text-muted">
      <Spinner />
      {label}…
    </div>
  );
}
