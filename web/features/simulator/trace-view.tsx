import type { Turn } from '@repartee/shared/dialogue/turn-result';
import { ChevronRight } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { cn } from '../../kit/ui/cn';
import { summarizeTurn } from './trace-summary';

const TraceSteps = lazy(async () => ({ default: (await import('./trace-steps')).TraceSteps }));

interface TraceProps {
  turn: Pick<Turn, 'trace' | 'route' | 'error'>;
  startsOpen?: boolean;
  /** Sits at the far end of the summary's line. */
  aside?: ReactNode;
}

export function TraceView({ turn, startsOpen = false, aside }: TraceProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  if (turn.trace.length === 0) return aside;
  return (
    <div aria-live="off" className="text-sm">
      <div className="flex items-center">
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="-ml-1 flex h-6 min-w-0 items-center gap-0.5 rounded pr-1 text-muted hover:text-ink"
        >
          <ChevronRight aria-hidden className={cn('size-3.5 transition-transform', isOpen && 'rotate-90')} />
          <span className="sr-only">Why this reply: </span>
          <span className="truncate">{summarizeTurn(turn)}</span>
        </button>
        {aside}
      </div>
      <Suspense>{isOpen && <TraceSteps steps={turn.trace} />}</Suspense>
    </div>
  );
}
