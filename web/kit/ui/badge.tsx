import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn';
import { type Tone, toneTints } from './styles';

export function Badge({
  tone = 'neutral',
  className,
  ...rest
}: ComponentProps<'span'> & { tone?: Tone }): ReactNode {
  return (
    <span
      className={cn(
        'inline-flex max-w-full shrink-0 items-center gap-1 overflow-hidden whitespace-nowrap rounded-[5px] px-1.5 py-px font-semibold text-xs [&>.lucide]:size-3',
        toneTints[tone],
        className,
      )}
      {...rest}
    />
  );
}
