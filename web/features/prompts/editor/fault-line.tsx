import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Marker } from '../../../kit/editor/types';
import { cn } from '../../../kit/ui/cn';
import { toneTints } from '../../../kit/ui/styles';

/** The first problem in words, so that nobody has to hover over an underline to learn of it. */
export function FaultLine({ markers }: { markers: Marker[] }): ReactNode {
  const fault = markers.find(({ severity }) => severity === 'error') ?? markers[0];
  return (
    <div role="status" aria-label="Problem in the prompt" className="shrink-0">
      {fault && (
        <p
          className={cn(
            'flex gap-1.5 px-3.5 py-1.5 text-sm',
            toneTints[fault.severity === 'error' ? 'bad' : 'warn'],
          )}
        >
          <CircleAlert aria-hidden className="mt-0.5 size-3.5 shrink-0" />
          Line {fault.line}: {fault.message}
        </p>
      )}
    </div>
  );
}
