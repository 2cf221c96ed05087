import { ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from '../../kit/ui/cn';

interface DockHeaderProps {
  title: string;
  isOpen: boolean;
  onToggle(isOpen: boolean): void;
  action?: ReactNode;
  /** What shows beside the title, also while the dock is folded. */
  children: ReactNode;
}

/** The bar that folds and unfolds a panel below the simulator's chat. */
export function DockHeader({ title, isOpen, onToggle, action, children }: DockHeaderProps): ReactNode {
  return (
    <div className="flex h-9 shrink-0 items-center gap-1 pr-2.5">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => onToggle(!isOpen)}
        className="flex h-full min-w-0 flex-1 items-center gap-1.5 pl-3.5 -outline-offset-2"
      >
        <span className="font-semibold">{title}</span>
        <ChevronUp
          aria-hidden
          className={cn('size-3.5 text-muted transition-transform', isOpen && 'rotate-180')}
        />
        {children}
      </button>
      {action}
    </div>
  );
}
