import { firstFree } from '@repartee/shared/authoring/edit/cards';
import { FIRST_STEP, renameSequence } from '@repartee/shared/authoring/edit/sequences';
import type { Card } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { within } from '@repartee/shared/bot/path';
import { resolveSequence } from '@repartee/shared/bot/sequences';
import { describeDuration } from '@repartee/shared/text/duration';
import { getBot } from '../../../kit/bot/store';
import { select } from '../selection';
import { appendRow, editBot } from './edit-bot';

const DAY = 86_400;
const sequenceOf = (card: Card, name: string) => resolveSequence(getBot(), '', `${card.name}/${name}`);

export function addSequence(card: Card): void {
  const name = firstFree('follow_up', (taken) => sequenceOf(card, taken) !== undefined);
  appendRow(card, within(card.place, 'sequences', name), FIRST_STEP);
}

export function addSequenceStep(card: Card, name: string): void {
  const last = sequenceOf(card, name)?.steps.at(-1)?.after ?? 0;
  const after = describeDuration((Math.floor(last / DAY) + 1) * DAY);
  appendRow(card, within(card.place, 'sequences', name), { ...FIRST_STEP, after });
}

export function renameSequenceOf(card: Card, { sequence, place }: CardRow, name: string): void {
  const isRenamed = editBot(`Rename ${sequence}`, (set) =>
    set.apply(renameSequence(set.bot, `${card.name}/${sequence}`, `${card.name}/${name}`)),
  );
  if (isRenamed) select({ ...place, path: place.path.with(-2, name) }, { replace: true });
}
