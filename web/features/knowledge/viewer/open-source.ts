import type { CitedSource } from '@repartee/shared/dialogue/reply';
import { goTo } from '../../../kit/nav/places';
import { query } from '../../../kit/nav/urls';
import { indexAddress } from '../locate';

const QUOTE_LENGTH = 40;

export function openSource(index: string, { document, start, end, passage }: CitedSource): void {
  goTo(
    indexAddress(
      index,
      `document${query({ id: document, start, end, quote: passage?.slice(0, QUOTE_LENGTH) })}`,
    ),
  );
}
