import type { FinalConnectionState } from '@xyflow/react';
import type { MouseEvent as ReactMouseEvent } from 'react';
import { getBot } from '../../../kit/bot/store';
import { newStep } from '../../../kit/forms/actions/step-presets';
import { can } from '../../../kit/ui/actor';
import { connectTo } from '../commands/links';
import { addCardWith, addNextCard } from '../commands/steps';
import { startTyping } from '../commands/texts';
import { drawnCardsOf } from '../drawing/cards';
import { edgesOf } from '../drawing/edges';
import { drawnBot } from '../drawn-bot';
import { HEADER_HEIGHT } from '../layout/geometry';
import { focusCanvas, getSelection, groupedDrawn, select, selectCards, useMarks } from '../selection';
import { pointAt } from './camera';
import type { CardNode, LinkEdge } from './elements';

/** Brings the URL in line with the cards that React Flow has just selected. */
export function settleGroup(): void {
  selectCards(groupedDrawn());
  focusCanvas();
}

/** A click on a text types there, one on a free handle makes the next card, and any other opens a form. */
export function onCardClick(event: ReactMouseEvent, { data: { drawn } }: CardNode): void {
  const { target, currentTarget, shiftKey, ctrlKey, metaKey } = event;
  if (!(target instanceof Element) || !currentTarget.contains(target)) return;
  if (target.closest('[data-add], [data-editor]')) return;
  const id = target.closest('[data-line]')?.getAttribute('data-line');
  const line = drawn.lines.find((one) => one.id === id);
  const { outlet, place } = line ?? drawn;
  if (shiftKey || ctrlKey || metaKey) settleGroup();
  else if (outlet && target.matches('[data-handleid]:not([data-connected])'))
    addNextCard(drawn, line, outlet);
  else if (target.matches('[data-title]') && can('editor')) useMarks.setState({ editing: drawn.id });
  else if (line && target.closest('[data-text]')) {
    // An open form follows the click. None is opened, as that would move the card under the pointer.
    if (getSelection().card) select(place, { replace: true });
    startTyping(drawn, line);
  } else {
    select(place);
    focusCanvas();
  }
}

/** A drag selects its card, but does not open the inspector: that would resize the canvas under the pointer. */
export function afterDrag(): void {
  const { drawn } = getSelection();
  if (drawn && !useMarks.getState().group.has(drawn.id)) settleGroup();
  else focusCanvas();
}

export function onLinkClick({ target }: ReactMouseEvent, { id }: LinkEdge): void {
  if (target instanceof Element && target.closest('[data-link-tools]')) return;
  const edge = edgesOf(drawnBot(getBot())).get(id);
  // The edge from a row to its own steps is no action that could be changed or deleted.
  select(edge?.kind === 'list' ? edge.place : undefined);
  if (edge?.kind !== 'list') useMarks.setState({ edge: id });
  focusCanvas();
}

export function onPaneClick(): void {
  select(undefined);
  focusCanvas();
}

export function onPaneDoubleClick({ target, clientX, clientY }: ReactMouseEvent): void {
  if (target instanceof Element && target.matches('.react-flow__pane'))
    addCardWith(newStep('say'), pointAt({ x: clientX, y: clientY }));
}

/** A connection may be dropped anywhere on a card. On the bare canvas, it makes the next card there. */
export function onConnectionDrop(event: MouseEvent | TouchEvent, { fromHandle }: FinalConnectionState): void {
  const cards = drawnCardsOf(drawnBot(getBot()));
  const from = cards.get(fromHandle?.nodeId ?? '');
  const line = from?.lines.find(({ id }) => id === fromHandle?.id);
  const outlet = (line ?? from)?.outlet;
  const end = 'changedTouches' in event ? event.changedTouches[0] : event;
  if (!from || !outlet || !end) return;
  const under = document.elementFromPoint(end.clientX, end.clientY);
  const to = cards.get(under?.closest('.react-flow__node')?.getAttribute('data-id') ?? '');
  if (to && to !== from) connectTo(from, outlet, to);
  if (to || !under?.closest('.react-flow__pane')) return;
  const { x, y } = pointAt({ x: end.clientX, y: end.clientY });
  // The click that ends the drag comes next, and would close the new card's menu.
  setTimeout(() => addNextCard(from, line, outlet, { x, y: y - HEADER_HEIGHT / 2 }));
}
