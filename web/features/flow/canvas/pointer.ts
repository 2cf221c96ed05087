import { cardsOf } from '@repartee/shared/bot/graph/cards';
import type { FinalConnectionState } from '@xyflow/react';
import type { MouseEvent as ReactMouseEvent } from 'react';
import { getBot } from '../../../kit/bot/store';
import { addCard } from '../commands/cards';
import { connectRow } from '../commands/links';
import { drawnBot } from '../drawn-bot';
import { HEADER_HEIGHT } from '../layout/geometry';
import { focusCanvas, getSelection, groupedCards, select, selectCards, useMarks } from '../selection';
import { pointAt } from './camera';
import { linksByEdge } from './edges';
import type { CardNode, LinkEdge } from './elements';

/** Brings the URL in line with the cards that React Flow has just selected. */
export function settleGroup(): void {
  selectCards(groupedCards());
  focusCanvas();
}

export function onCardClick(event: ReactMouseEvent, { data: { card } }: CardNode): void {
  const { target, currentTarget, shiftKey, ctrlKey, metaKey } = event;
  if (!(target instanceof Element) || !currentTarget.contains(target) || target.closest('[data-add]')) return;
  if (shiftKey || ctrlKey || metaKey) {
    settleGroup();
    return;
  }
  const rowId = target.closest('li')?.querySelector('[data-row]')?.getAttribute('data-row');
  select((card.rows.find(({ id }) => id === rowId) ?? card).place);
  focusCanvas();
}

/** A drag selects its card, but does not open the inspector: that would resize the canvas under the pointer. */
export function afterDrag(): void {
  const { card } = getSelection();
  if (card && !useMarks.getState().group.has(card.id)) settleGroup();
  else focusCanvas();
}

export function onLinkClick({ target }: ReactMouseEvent, { id }: LinkEdge): void {
  if (target instanceof Element && target.closest('[data-link-tools]')) return;
  select(linksByEdge(drawnBot(getBot())).get(id)?.[0].place);
  useMarks.setState({ edge: id });
  focusCanvas();
}

export function onPaneClick(): void {
  select(undefined);
  focusCanvas();
}

export function onPaneDoubleClick({ target, clientX, clientY }: ReactMouseEvent): void {
  if (!(target instanceof Element && target.matches('.react-flow__pane'))) return;
  void addCard('context', { at: pointAt({ x: clientX, y: clientY }) });
}

/** A connection may be dropped anywhere on a card. On the bare canvas, it makes a context there. */
export function onConnectionDrop(event: MouseEvent | TouchEvent, { fromHandle }: FinalConnectionState): void {
  const cards = cardsOf(drawnBot(getBot()));
  const card = cards.get(fromHandle?.nodeId ?? '');
  const row = card?.rows.find(({ id }) => id === fromHandle?.id);
  const end = 'changedTouches' in event ? event.changedTouches[0] : event;
  if (!card || !row || !end) return;
  const under = document.elementFromPoint(end.clientX, end.clientY);
  const to = cards.get(under?.closest('.react-flow__node')?.getAttribute('data-id') ?? '');
  if (to && to !== card) connectRow(card, row, to);
  if (to || !under?.closest('.react-flow__pane')) return;
  const { x, y } = pointAt({ x: end.clientX, y: end.clientY });
  void addCard('context', { at: { x, y: y - HEADER_HEIGHT / 2 }, from: { card, row } });
}
