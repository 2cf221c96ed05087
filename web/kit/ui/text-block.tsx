import { createElement, Fragment, type ReactNode } from 'react';
import { cn } from './cn';

/** Text exactly as it was sent or received. */
export function TextBlock({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return (
    <pre
      className={cn(
        'wrap-anywhere whitespace-pre-wrap rounded-lg bg-subtle px-2.5 py-2 font-mono text-sm',
        className,
      )}
    >
      {children}
    </pre>
  );
}

export function Labelled({ label, children }: { label: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <div className="flex items-center gap-1.5 font-medium text-muted text-sm">{label}</div>
      {children}
    </div>
  );
}

/** Children for a list that never reorders and has no ids. */
export function inOrder<Item>(
  items: readonly Item[],
  draw: (item: Item, index: number) => ReactNode,
): ReactNode {
  return createElement(Fragment, null, ...items.map(draw));
}
