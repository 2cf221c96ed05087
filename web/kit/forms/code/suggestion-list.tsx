import type { ReactNode } from 'react';
import { cn } from '../../ui/cn';
import { FloatingList } from '../../ui/floating-list';
import { optionStyle } from '../../ui/styles';
import type { Suggestion } from './completion';

interface SuggestionListProps {
  id: string;
  suggestions: readonly Suggestion[];
  active: number;
  onPick(name: string): void;
}

const reveal = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'nearest' });

/** Goes in a `Popover.Root`. */
export function SuggestionList({ id, suggestions, active, onPick }: SuggestionListProps): ReactNode {
  return (
    <FloatingList id={id} aria-label="Completions" className="max-h-56 w-76">
      {suggestions.map(({ name, hint }, index) => (
        <div
          key={name}
          id={`${id}-${index}`}
          ref={index === active ? reveal : undefined}
          role="option"
          tabIndex={-1}
          aria-selected={index === active}
          data-highlighted={index === active || undefined}
          className={cn(optionStyle, 'min-h-7 justify-between hover:bg-subtle')}
          onMouseDown={() => onPick(name)}
        >
          <span className="max-w-full shrink-0 truncate font-mono text-sm">{name}</span>
          <span className="truncate text-muted text-sm">{hint}</span>
        </div>
      ))}
    </FloatingList>
  );
}
