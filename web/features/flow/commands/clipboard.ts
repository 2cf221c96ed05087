import { type CardsClip, type Clip, type RowsClip, writeClip } from '@repartee/shared/authoring/edit/clip';
import {
  copyAction,
  copyCards,
  copyRow,
  pasteCards,
  pasteRows,
} from '@repartee/shared/authoring/edit/clipboard';
import { deleteCards } from '@repartee/shared/authoring/edit/remove';
import { type Card, cardAt } from '@repartee/shared/bot/graph/cards';
import { LAYOUT_FILE, type Point, placeCards, readLayout } from '@repartee/shared/bot/graph/layout';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { getBot } from '../../../kit/bot/store';
import { toast, toastError } from '../../../kit/ui/toast';
import { middleOfView } from '../canvas/camera';
import { drawnFrom } from '../drawing/cards';
import { drawnBot } from '../drawn-bot';
import { boundsOf, boxesOf, CARD_WIDTH } from '../layout/geometry';
import { freeSpot } from '../layout/placement';
import { layoutOf } from '../layout/positions';
import { getSelection, groupedCards, groupedDrawn, select, selectCards } from '../selection';
import { removeCards, titleOf } from './cards';
import { editBot, pinPositions, takenBoxes } from './edit-bot';
import { nounOf, removeRow } from './rows';
import { actionAround, removeStep, selectedStep } from './steps';

/** The row that commands are about. A script is its one row, so there they are about the card. */
export function selectedRow(): { card: Card; row: CardRow } | undefined {
  const { card, row } = getSelection();
  return card && row && row.kind !== 'script' && groupedDrawn().length <= 1 ? { card, row } : undefined;
}

/** The selection as a clip, and its name for messages. */
export function clipOfSelection(): { clip: Clip; name: string } | undefined {
  const [bot, picked, cards, step] = [drawnBot(getBot()), selectedRow(), groupedCards(), selectedStep()];
  if (step) return { clip: copyAction(bot, cardAt(bot, step), actionAround(step)), name: 'the step' };
  if (picked) return { clip: copyRow(bot, picked.card, picked.row), name: `the ${nounOf(picked.row)}` };
  return cards.length > 0 ? { clip: copyCards(bot, cards, layoutOf(bot)), name: titleOf(cards) } : undefined;
}

export async function copySelection(): Promise<void> {
  try {
    const copied = clipOfSelection();
    if (!copied) return;
    await navigator.clipboard.writeText(writeClip(copied.clip));
    toast(`Copied ${copied.name}.`);
  } catch (error) {
    toastError(error);
  }
}

export function removeSelection(): void {
  const [step, picked] = [selectedStep(), selectedRow()];
  if (step) removeStep(step);
  else if (picked) removeRow(picked.card, picked.row);
  else void removeCards(groupedCards());
}

/** What refers to cut cards stays, since pasting them back gives them their names again. */
export function cutSelection(): void {
  const cards = groupedCards();
  const step = selectedStep();
  if (step) removeStep(actionAround(step));
  else if (selectedRow()) removeSelection();
  else if (editBot(`Cut ${titleOf(cards)}`, (set) => set.apply(deleteCards(set.bot, cards, false))))
    select(undefined);
}

function pasteAsCards(clip: CardsClip, corner: Point): void {
  const cards = editBot('Paste', (set) => {
    const taken = takenBoxes(drawnBot(getBot()));
    const { changes, places } = pasteCards(pinPositions(set).bot, clip, corner);
    const { bot } = set.apply(changes);
    const copies = places.flatMap((place) => cardAt(bot, place) ?? []);
    const drawn = copies.flatMap((copy) => drawnFrom(bot, copy));
    const layout = readLayout(bot.files.get(LAYOUT_FILE));
    const spot = freeSpot(boundsOf(boxesOf(drawn, layout)), taken);
    const shifted = copies.map(({ id }) => {
      const point = layout.get(id);
      return [id, point && { x: point.x + spot.x - corner.x, y: point.y + spot.y - corner.y }] as const;
    });
    set.apply(placeCards(set.files, shifted));
    return copies;
  });
  if (cards) selectCards(cards);
}

function pasteAsRows(clip: RowsClip): void {
  const { card, row } = getSelection();
  if (!card) {
    toast('Select the card to paste into.', { tone: 'warn' });
    return;
  }
  const place = editBot('Paste', (set) => {
    const { changes, places } = pasteRows(
      set.bot,
      card,
      clip,
      row ?? (card.kind === 'script' ? card.rows[0] : undefined),
    );
    set.apply(changes);
    return places[0];
  });
  if (place) select(place);
}

export function paste(clip: Clip, at?: Point): void {
  const { x, y } = middleOfView();
  if (clip.repartee === 'cards') pasteAsCards(clip, at ?? { x: x - CARD_WIDTH / 2, y: y - 120 });
  else pasteAsRows(clip);
}

export function duplicateSelection(): void {
  try {
    const clip = clipOfSelection()?.clip;
    if (clip) paste(clip, boundsOf(boxesOf(groupedDrawn(), layoutOf(drawnBot(getBot())))));
  } catch (error) {
    toastError(error);
  }
}
