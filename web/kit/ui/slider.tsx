import type { ReactNode } from 'react';
import { cn } from './cn';
import { useFieldControl } from './field';

interface SliderProps {
  value: number;
  onChange(value: number): void;
  min?: number;
  max?: number;
  step?: number;
  format?(value: number): string;
  disabled?: boolean;
  className?: string;
  'aria-label'?: string;
}

export function Slider({
  value,
  onChange,
  min = 0,
  max = 1,
  step = 0.01,
  format = String,
  className,
  ...rest
}: SliderProps): ReactNode {
  return (
    <div className={cn('flex items-center gap-3', className)}>
      <input
        type="range"
        {...useFieldControl(rest['aria-label'])}
        {...rest}
        {...{ value, min, max, step }}
        aria-valuetext={format(value)}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        className="h-6 min-w-0 flex-1 cursor-pointer accent-accent"
      />
      <span aria-hidden className="min-w-8 text-right text-muted text-sm tabular-nums">
        {format(value)}
      </span>
    </div>
  );
}
