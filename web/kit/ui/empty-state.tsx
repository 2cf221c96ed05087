import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** The first step: one or two buttons. */
  action?: ReactNode;
  className?: string;
  /** What this place is for. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, className, children }: EmptyStateProps): ReactNode {
  return (
    <div className={cn('flex h-full flex-1 flex-col items-center justify-center p-8 text-center', className)}>
      <div className="mb-4 grid size-11 shrink-0 place-items-center rounded-xl bg-accent-soft text-accent-ink">
        <Icon aria-hidden className="size-5" />
      </div>
      <h2 className="font-semibold text-lg">{title}</h2>
      {children && <div className="wrap-anywhere mt-1 max-w-96 text-pretty text-muted">{children}</div>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
