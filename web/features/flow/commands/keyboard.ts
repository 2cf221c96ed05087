import { getBot } from '../../../kit/bot/store';
import { linksByEdge } from '../canvas/edges';
import { drawnBot } from '../drawn-bot';
import { layoutOf } from '../layout/positions';
import { useMarks } from '../selection';
import { moveCards } from './cards';
import { removeSelection, selectedRow } from './clipboard';
import { cutLinks } from './links';
import { shiftRow } from './rows';

export type Direction = readonly [x: -1 | 0 | 1, y: -1 | 0 | 1];

const NUDGE = 16;

export function nudge([dx, dy]: Direction): void {
  const layout = layoutOf(drawnBot(getBot()));
  const moved = [...layout].filter(([id]) => useMarks.getState().group.has(id));
  moveCards(new Map(moved.map(([id, { x, y }]) => [id, { x: x + dx * NUDGE, y: y + dy * NUDGE }])), 'nudge');
}

export function removeMarked(): void {
  const links = linksByEdge(getBot()).get(useMarks.getState().edge ?? '');
  if (links) cutLinks(links);
  else removeSelection();
}

export function shiftSelectedRow(step: -1 | 1): void {
  const picked = selectedRow();
  if (picked) shiftRow(picked.card, picked.row, step);
}
