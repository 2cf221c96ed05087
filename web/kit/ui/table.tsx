import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn';

/** Styles the plain `thead`, `tr`, `th` and `td` inside it. The header sticks to the nearest scrolling parent. */
export function Table({ className, ...rest }: ComponentProps<'table'> & { 'aria-label': string }): ReactNode {
  return (
    <table
      className={cn('data-table w-full border-separate border-spacing-0 text-left', className)}
      {...rest}
    />
  );
}
