import type { CitedSource } from '@repartee/shared/bot/reply';
import { indexAddress } from '../../../kit/nav/addresses/knowledge';
import { goTo } from '../../../kit/nav/places';
import { query } from '../../../kit/nav/urls';

const QUOTE_LENGTH = 40;

export function openSource(index: string, { document, start, end, passage }: CitedSource): void {
  goTo(
    indexAddress(
      index,
      `document${query({ id: document, start, end, quote: passage?.slice(0, QUOTE_LENGTH) })}`,
    ),
  );
}
