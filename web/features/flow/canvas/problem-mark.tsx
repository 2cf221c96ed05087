import type { Problem } from '@repartee/shared/bot/problem';
import type { ReactNode } from 'react';
import { cn } from '../../../kit/ui/cn';
import { toneIcons } from '../../../kit/ui/notice';
import type { Tone } from '../../../kit/ui/styles';

export function toneOf(problems: readonly Problem[]): Tone {
  return problems.some(({ severity }) => severity === 'error') ? 'bad' : 'warn';
}

/** Sits on the card's left edge, beside the line that has the problem. A click opens that line's form. */
export function ProblemMark({ problem }: { problem: Problem }): ReactNode {
  const Icon = toneIcons[toneOf([problem])];
  return (
    <span
      data-problem
      title={problem.message}
      className={cn(
        'absolute top-1.25 -left-2.5 grid size-5 cursor-pointer place-items-center rounded-full ring-2 ring-surface',
        problem.severity === 'error' ? 'bg-bad-soft text-bad' : 'bg-warn-soft text-warn',
      )}
    >
      <Icon aria-hidden className="size-3.5" />
      <span className="sr-only">{problem.message}</span>
    </span>
  );
}
