import type { ReactNode } from 'react';
import { cn } from './cn';
import { Card } from './layout';

/** A row of `Figure`s, which wraps. */
export function Figures({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return (
    <dl className={cn('grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-2.5', className)}>
      {children}
    </dl>
  );
}

interface FigureProps {
  label: ReactNode;
  value: ReactNode;
  /** Below the value: what it means, or a bar. */
  children?: ReactNode;
}

export function Figure({ label, value, children }: FigureProps): ReactNode {
  return (
    <Card className="py-2.5">
      <dt className="font-medium text-muted text-sm">{label}</dt>
      <dd className="font-semibold text-[22px] tabular-nums leading-8">{value}</dd>
      {children && <dd className="text-muted text-sm">{children}</dd>}
    </Card>
  );
}
