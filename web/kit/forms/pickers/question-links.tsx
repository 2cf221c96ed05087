import type { Card } from '@repartee/shared/bot/graph/cards';
import { summarizeRow, withLabels } from '@repartee/shared/bot/graph/summary';
import { splitKind } from '@repartee/shared/bot/schema/kinds';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBot } from '../../bot/store';
import { goToPlace } from '../../nav/places';

/** What a question asks and what follows its answer. Both are rows of its own card, and these lead there. */
export function QuestionLinks({ card: { rows } }: { card: Card }): ReactNode {
  const bot = useBot();
  const blocks = rows.filter(({ kind }) => kind === 'block');
  const storing = blocks.find(({ actions }) => actions.some((raw) => splitKind(raw)?.name === 'set'));
  const links = [
    { label: 'Asks', row: rows.find(({ place }) => place.path.at(-1) === 'on_enter') },
    { label: 'After the answer', row: storing ?? blocks[0] },
  ];
  return links.map(
    ({ label, row }) =>
      row && (
        <button
          key={label}
          type="button"
          className="-mx-1 flex h-6 items-center gap-1.5 rounded-md px-1 text-left text-sm hover:bg-subtle"
          onClick={() => goToPlace(row.place)}
        >
          <span className="shrink-0 font-medium text-accent-ink">{label}</span>{' '}
          <span className="min-w-0 flex-1 truncate text-muted">
            {withLabels(bot, summarizeRow(row).text)}
          </span>
          <ChevronRight aria-hidden className="size-3.5 text-muted" />
        </button>
      ),
  );
}
