import { changeLinkKind, connect, type MoveKind, type Outlet } from '@repartee/shared/authoring/edit/connect';
import { deleteAt } from '@repartee/shared/authoring/edit/remove';
import { extractRow } from '@repartee/shared/authoring/edit/steps';
import { cardId, cardsOf } from '@repartee/shared/bot/graph/cards';
import { placeCards } from '@repartee/shared/bot/graph/layout';
import { within } from '@repartee/shared/bot/path';
import { getBot } from '../../../kit/bot/store';
import { type DrawnCard, START_ID } from '../drawing/cards';
import { edgesOf } from '../drawing/edges';
import { drawnBot } from '../drawn-bot';
import { CARD_WIDTH, GAP } from '../layout/geometry';
import { layoutOf } from '../layout/positions';
import { focusCanvas, select } from '../selection';
import { offerUndo } from './cards';
import { editBot, pinPositions } from './edit-bot';

export function connectTo(from: DrawnCard, outlet: Outlet, to: DrawnCard): void {
  editBot(`Connect ${from.title} to ${to.title}`, (set) => {
    let { id } = to;
    // A block's own steps become a card that others can lead to, and that stays where they were drawn.
    if (to.row && id !== to.card.id) {
      const point = layoutOf(drawnBot(getBot())).get(id);
      const isStart = id === START_ID;
      const left = isStart && point ? { ...point, x: point.x - CARD_WIDTH - GAP.x } : undefined;
      id = cardId('script', extractRow(pinPositions(set), to.card, to.row, isStart ? 'Welcome' : to.title));
      set.apply(
        placeCards(set.files, [
          [to.id, left],
          [id, point],
        ]),
      );
    }
    const target = cardsOf(set.bot).get(id);
    if (target) set.apply(connect(set.bot, from.card, outlet, target));
  });
  focusCanvas();
}

/** A button stays, and leads nowhere. Any other edge is its action. */
export function cutEdge(id: string): void {
  const edge = edgesOf(getBot()).get(id);
  if (!edge) return;
  const isButton = edge.kind === 'button' && edge.line.startsWith('button');
  const places = isButton
    ? ['reply', 'payload', 'params'].map((key) => within(edge.place, key))
    : [edge.place];
  if (!editBot('Delete a connection', (set) => set.apply(deleteAt(set.bot, places)))) return;
  select(undefined, { replace: true });
  focusCanvas();
  offerUndo('Removed the connection.');
}

export function changeEdge(id: string, kind: MoveKind): void {
  const link = edgesOf(getBot()).get(id)?.link;
  if (link) editBot('Change a connection', (set) => set.apply(changeLinkKind(set.bot, link, kind)));
  focusCanvas();
}
