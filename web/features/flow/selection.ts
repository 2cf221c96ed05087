import type { Bot } from '@repartee/shared/bot/bot';
import { type Card, cardAt, rowAt } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import type { Place } from '@repartee/shared/bot/problem';
import { navigate, useSearch } from 'wouter/use-browser-location';
import { create } from 'zustand';
import { getBot, getBotId, useBot } from '../../kit/bot/store';
import { type FlowAddress, flowAddress, readFlowAddress } from '../../kit/nav/addresses/flow';
import { botUrl } from '../../kit/nav/urls';
import { type DrawnCard, drawnAt, drawnCardsOf } from './drawing/cards';
import type { Line } from './drawing/line';
import { drawnBot } from './drawn-bot';

/** What the URL selects, and the inspector shows. */
export interface Selection extends Omit<ReturnType<typeof readFlowAddress>, 'line'> {
  card: Card | undefined;
  row: CardRow | undefined;
  /** The card on the canvas that shows it, and the line there. */
  drawn: DrawnCard | undefined;
  line: Line | undefined;
}

interface Marks {
  /** The ids of the cards that move, and are copied or deleted, together. */
  group: ReadonlySet<string>;
  edge: string | undefined;
  /** The inspector takes the focus once it has drawn the selection. */
  wantsFocus: boolean;
  /** The id of the line, or of the card, whose text or title is being typed on the canvas. */
  editing?: string;
  /** The id of the card whose menu of steps is open. */
  adding?: string;
}

/** The part of the selection that is too fleeting for the URL. */
export const useMarks = create<Marks>(() => ({ group: new Set(), edge: undefined, wantsFocus: false }));

function selectionIn(bot: Bot, search: string): Selection {
  const address = readFlowAddress(search);
  const card = address.file ? cardAt(drawnBot(bot), { file: address.file, path: address.path }) : undefined;
  const { drawn, line } = (card && drawnAt(drawnBot(bot), { ...card.place, path: address.path })) ?? {};
  return { ...address, card, row: card && rowAt(card, address.path), drawn, line };
}

export function useSelection(): Selection {
  return selectionIn(useBot(), useSearch());
}

export function getSelection(): Selection {
  return selectionIn(getBot(), location.search);
}

export function groupedDrawn(): DrawnCard[] {
  const cards = drawnCardsOf(drawnBot(getBot()));
  return [...useMarks.getState().group].flatMap((id) => cards.get(id) ?? []);
}

/** The selected contexts, stories and scripts. A list that is drawn beside one of them goes where that goes. */
export function groupedCards(): Card[] {
  return groupedDrawn().flatMap(({ id, card }) => (id === card.id ? [card] : []));
}

function show(address: FlowAddress, replace = false): void {
  const url = botUrl(getBotId(), flowAddress(address));
  navigate(url, { replace: replace || url === location.pathname + location.search });
}

interface SelectOptions {
  /** Leaves no entry in the browser's history. */
  replace?: boolean;
  focusForm?: boolean;
}

/** Selects a card, or a row or anything inside one. Undefined selects nothing. */
export function select(place: Place | undefined, { replace, focusForm = false }: SelectOptions = {}): void {
  const card = place && drawnAt(drawnBot(getBot()), place)?.drawn;
  show(place ? { ...place, tab: focusForm ? 'form' : getSelection().tab } : {}, replace);
  useMarks.setState({ group: new Set(card ? [card.id] : []), edge: undefined, wantsFocus: focusForm });
}

export function selectCards(cards: readonly Pick<Card, 'id' | 'place'>[]): void {
  select(cards.length === 1 ? cards[0]?.place : undefined);
  useMarks.setState({ group: new Set(cards.map(({ id }) => id)) });
}

export function showTab(tab: Selection['tab']): void {
  const { file, path } = getSelection();
  show({ file, path, tab }, true);
}

export const CANVAS_ID = 'flow-canvas';

export function focusCanvas(): void {
  document.getElementById(CANVAS_ID)?.focus({ preventScroll: true });
}
