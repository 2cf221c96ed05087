import { rawAt } from '@repartee/shared/authoring/edit/raw';
import { readAction } from '@repartee/shared/bot/actions/table';
import type { Place } from '@repartee/shared/bot/problem';
import { lazy, type ReactNode, Suspense } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { Thumbnails } from './thumbnails';

// Filling cards from a table's rows takes the template engine, which the first screen does without.
const TablePictures = lazy(async () => ({ default: (await import('./table-pictures')).TablePictures }));

/** A picture, or the first cards of a carousel. */
export function Pictures({ place }: { place: Place }): ReactNode {
  const action = readAction(useBotSlice((bot) => rawAt(bot, place)));
  if (action?.kind === 'image') return <Thumbnails cards={[{ image: action.options.url }]} />;
  if (action?.kind !== 'carousel') return <Thumbnails cards={[]} />;
  if (!action.options.table) return <Thumbnails cards={action.options.cards} />;
  return (
    <Suspense fallback={<Thumbnails cards={[]} />}>
      <TablePictures options={action.options} />
    </Suspense>
  );
}
