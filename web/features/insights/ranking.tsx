import { type ReactNode, useState } from 'react';
import { Button } from '../../kit/ui/button';
import { compact } from '../../kit/ui/format';
import { Card, Section } from '../../kit/ui/layout';

interface Ranked {
  name: string;
  count: number;
  /** Opens what is behind the figure. */
  open?(): void;
  /** A button at the end of the row. */
  action?: ReactNode;
}

interface RankingProps {
  title: string;
  actions?: ReactNode;
  items: Ranked[];
  /** Shown while the list is empty, to say what would fill it. */
  empty: string;
}

const FIRST_SHOWN = 6;

export function Ranking({ items, empty, ...heading }: RankingProps): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const most = Math.max(1, ...items.map(({ count }) => count));
  return (
    <Card>
      <Section {...heading} className="gap-2 *:first:min-h-7">
        {items.length === 0 ? (
          <p className="text-muted text-sm">{empty}</p>
        ) : (
          <ol aria-label={heading.title} className="flex flex-col gap-1">
            {items.slice(0, isWhole ? undefined : FIRST_SHOWN).map(({ name, count, open, action }) => (
              <li key={name} className="relative flex h-7 items-center gap-3 px-2">
                <span
                  className="absolute inset-y-0 left-0 rounded-md bg-accent-soft/70"
                  style={{ width: `${(100 * count) / most}%` }}
                />
                {open ? (
                  <button
                    type="button"
                    title={name}
                    onClick={open}
                    className="relative h-full truncate rounded hover:underline"
                  >
                    {name}
                  </button>
                ) : (
                  <span title={name} className="relative truncate">
                    {name}
                  </span>
                )}{' '}
                <span className="relative ml-auto font-medium tabular-nums">{compact(count)}</span>
                {action}
              </li>
            ))}
          </ol>
        )}
        {items.length > FIRST_SHOWN && (
          <Button variant="ghost" size="sm" className="self-start" onClick={() => setWhole(!isWhole)}>
            {isWhole ? 'Show fewer' : `Show all ${items.length}`}
          </Button>
        )}
      </Section>
    </Card>
  );
}
