import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../kit/ui/button';

interface StepperProps {
  noun: string;
  /** From 0. */
  at: number;
  count: number;
  onChange(at: number): void;
}

export function Stepper({ noun, at, count, onChange }: StepperProps): ReactNode {
  return (
    <div className="flex items-center gap-1 text-muted text-sm tabular-nums">
      <IconButton
        size="sm"
        icon={ChevronLeft}
        label={`Previous ${noun}`}
        disabled={at === 0}
        onClick={() => onChange(at - 1)}
      />
      {at + 1} of {count.toLocaleString('en')}
      <IconButton
        size="sm"
        icon={ChevronRight}
        label={`Next ${noun}`}
        disabled={at + 1 === count}
        onClick={() => onChange(at + 1)}
      />
    </div>
  );
}
