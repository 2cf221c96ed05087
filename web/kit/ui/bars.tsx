import type { ReactNode } from 'react';
import { cn } from './cn';
import type { Tone } from './styles';

const fills: Record<Tone, string> = {
  neutral: 'bg-control',
  accent: 'bg-accent',
  good: 'bg-good',
  warn: 'bg-warn',
  bad: 'bg-bad',
  info: 'bg-info',
};

const percent = (share: number) => Math.round(Math.min(Math.max(share, 0), 1) * 100);

interface ScoreBarProps {
  value: number;
  max?: number;
  tone?: Tone;
  /** Replaces the number beside the bar. */
  text?: string;
  className?: string;
}

export function ScoreBar({
  value,
  max = 1,
  tone = 'accent',
  text = value.toFixed(2),
  className,
}: ScoreBarProps): ReactNode {
  return (
    <span className={cn('inline-flex w-28 shrink-0 items-center gap-2', className)}>
      <span aria-hidden className="h-1.5 flex-1 overflow-hidden rounded-full bg-subtle">
        <span
          className={cn('block h-full rounded-full', fills[tone])}
          style={{ width: `${percent(value / (max || 1))}%` }}
        />
      </span>
      <span className="min-w-7 text-right text-muted text-sm tabular-nums">{text}</span>
    </span>
  );
}

/** `value` runs from 0 to 1; without it the bar only shows that work is going on. */
export function ProgressBar({
  value,
  label,
  className,
}: {
  value?: number;
  label: string;
  className?: string;
}): ReactNode {
  const done = value === undefined ? undefined : percent(value);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={done}
      className={cn('h-1.5 w-full overflow-hidden rounded-full bg-subtle', className)}
    >
      <div
        className={cn(
          'h-full rounded-full bg-accent transition-[width]',
          done === undefined && 'animate-pulse',
        )}
        style={{ width: `${done ?? 100}%` }}
      />
    </div>
  );
}
