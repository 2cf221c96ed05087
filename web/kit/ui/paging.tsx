import { type ReactNode, useState } from 'react';
import { Button } from './button';

interface Paged<Item> {
  shown: Item[];
  left: number;
  more(): void;
}

/** The start of a list that may be too long to draw. */
export function usePaged<Item>(items: Item[], step = 100): Paged<Item> {
  const [limit, setLimit] = useState(step);
  return { shown: items.slice(0, limit), left: items.length - limit, more: () => setLimit(limit + step) };
}

export function ShowMore({ paged: { left, more } }: { paged: Paged<unknown> }): ReactNode {
  return (
    left > 0 && (
      <div className="flex justify-center p-2">
        <Button size="sm" variant="ghost" onClick={more}>
          Show more ({left.toLocaleString('en')} left)
        </Button>
      </div>
    )
  );
}
