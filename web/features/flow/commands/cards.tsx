import { createCard, nameFault } from '@repartee/shared/authoring/edit/cards';
import { deleteCards, referrersOf } from '@repartee/shared/authoring/edit/remove';
import { renameCard } from '@repartee/shared/authoring/edit/rename';
import { settingsFile } from '@repartee/shared/bot/bot';
import {
  type Card,
  type CardKind,
  cardId,
  cardsOf,
  joinName,
  withBelongings,
} from '@repartee/shared/bot/graph/cards';
import { type Layout, type Point, placeCards } from '@repartee/shared/bot/graph/layout';
import { getBot, undo } from '../../../kit/bot/store';
import { askForQuestion } from '../../../kit/forms/pickers/ask-for-question';
import { asName, type NewCard } from '../../../kit/forms/pickers/creators';
import { askForName, askToConfirm } from '../../../kit/ui/ask';
import { toast, toastError } from '../../../kit/ui/toast';
import { fitAll, middleOfView } from '../canvas/camera';
import { drawnCardsOf } from '../drawing/cards';
import { drawnBot } from '../drawn-bot';
import { boundsOf, boxesOf, CARD_WIDTH } from '../layout/geometry';
import { beside } from '../layout/placement';
import { layoutOf, tidied } from '../layout/positions';
import { focusCanvas, groupedDrawn, select } from '../selection';
import { editBot, pinPositions, placeNew } from './edit-bot';

const newCards = {
  context: {
    noun: 'context',
    about: 'A place in the conversation, with blocks that answer there.',
    example: 'checkout',
  },
  story: {
    noun: 'story',
    about: 'Started by an intent from anywhere, it gathers what it needs and answers.',
    example: 'book_table',
  },
  script: {
    noun: 'reply script',
    about: 'Replies that several blocks can send.',
    example: 'menu',
  },
} satisfies Record<CardKind, { noun: string; about: string; example: string }>;

/** Where a new card goes: beside the context that it is in, or else in the middle of the view. */
export function newCardPosition(inside = ''): Point {
  const parent = layoutOf(drawnBot(getBot())).get(cardId('context', inside));
  const { x, y } = middleOfView();
  return parent ? beside(parent) : { x: x - CARD_WIDTH / 2, y: y - 80 };
}

export async function addCard(kind: CardKind, inside = ''): Promise<void> {
  const { noun, about, example } = newCards[kind];
  const typed = await askForName({
    title: `New ${noun}${inside && ` in ${inside}`}`,
    description: about,
    placeholder: example,
    action: 'Create',
    validate: (text) => nameFault(getBot(), kind, joinName(inside, asName(text))),
  });
  if (typed) placeNewCard(kind, { leaf: asName(typed) }, inside);
}

export async function addQuestion(inside: string): Promise<void> {
  const validate = (leaf: string) => nameFault(getBot(), 'context', joinName(inside, leaf));
  const question = await askForQuestion({ validate });
  if (question) placeNewCard('context', question, inside);
}

function placeNewCard(kind: CardKind, { leaf, yaml }: NewCard, inside: string): void {
  const name = joinName(inside, leaf);
  const place = editBot(`Create ${name}`, (set) => {
    set.apply(createCard(set.bot, kind, name, yaml));
    return placeNew(set, cardId(kind, name), newCardPosition(inside))?.place;
  });
  if (!place) return;
  select(place);
  requestAnimationFrame(focusCanvas);
}

/** Renames a card, or with another folder in its name, moves it. */
export function rename(card: Card, name: string): void {
  const place = editBot(`Rename ${card.name} to ${name}`, (set) => {
    pinPositions(set).apply(renameCard(set.bot, card, name));
    return cardsOf(set.bot).get(cardId(card.kind, name))?.place;
  });
  if (place) select(place, { replace: true });
}

export function makeStart({ name }: Card): void {
  editBot(`Start in ${name}`, (set) =>
    set.edit(settingsFile(set.bot), { op: 'set', path: ['start'], value: name }),
  );
}

export function titleOf(cards: readonly Card[]): string {
  return cards.length === 1 ? (cards[0]?.name ?? '') : `${cards.length} cards`;
}

export function offerUndo(message: string): void {
  toast(message, { tone: 'neutral', action: { label: 'Undo', run: undo } });
}

/** Asks first when more would go than was selected, or when something refers to it. */
export async function removeCards(cards: readonly Card[]): Promise<void> {
  if (cards.length === 0) return;
  const [bot, title] = [getBot(), titleOf(cards)];
  const referrers = referrersOf(bot, cards);
  const belongings = withBelongings(bot, cards).filter(({ id }) => !cards.some((card) => card.id === id));
  let withReferrers = true;
  if (referrers.length + belongings.length > 0) {
    const { DeleteDetails } = await import('./delete-details');
    const details = (
      <DeleteDetails
        {...{ referrers, belongings }}
        onChoose={(choice) => {
          withReferrers = choice;
        }}
      />
    );
    if (!(await askToConfirm({ title: `Delete ${title}?`, action: 'Delete', danger: true, details }))) return;
  }
  if (!editBot(`Delete ${title}`, (set) => set.apply(deleteCards(set.bot, cards, withReferrers)))) return;
  select(undefined, { replace: true });
  focusCanvas();
  offerUndo(`Deleted ${title}.`);
}

export function moveCards(positions: Layout, coalesce?: string): void {
  const label = positions.size === 1 ? 'Move a card' : `Move ${positions.size} cards`;
  editBot(label, (set) => pinPositions(set).apply(placeCards(set.files, positions)), coalesce);
}

/** Lays out the selected cards if there are several, else all. */
export async function tidyUp(): Promise<void> {
  const bot = drawnBot(getBot());
  const group = groupedDrawn();
  const cards = group.length > 1 ? group : [...drawnCardsOf(bot).values()];
  try {
    const corner = group.length > 1 ? boundsOf(boxesOf(cards, layoutOf(bot))) : { x: 0, y: 0 };
    const positions = await tidied(bot, cards, corner);
    editBot('Tidy up', (set) => pinPositions(set).apply(placeCards(set.files, positions)));
    if (group.length <= 1) fitAll();
  } catch (error) {
    toastError(error);
  }
}
