import { getBot } from '../../../kit/bot/store';
import { drawnBot } from '../drawn-bot';
import { layoutOf } from '../layout/positions';
import { useMarks } from '../selection';
import { moveCards } from './cards';
import { removeSelection, selectedRow } from './clipboard';
import { cutEdge } from './links';
import { shiftRow } from './rows';
import { selectedStep, shiftStep } from './steps';

export type Direction = readonly [x: -1 | 0 | 1, y: -1 | 0 | 1];

const NUDGE = 16;

export function nudge([dx, dy]: Direction): void {
  const layout = layoutOf(drawnBot(getBot()));
  const moved = [...layout].filter(([id]) => useMarks.getState().group.has(id));
  moveCards(new Map(moved.map(([id, { x, y }]) => [id, { x: x + dx * NUDGE, y: y + dy * NUDGE }])), 'nudge');
}

export function removeMarked(): void {
  const { edge } = useMarks.getState();
  if (edge) cutEdge(edge);
  else removeSelection();
}

export function shiftSelection(by: -1 | 1): void {
  const [step, picked] = [selectedStep(), selectedRow()];
  if (step) shiftStep(step, by);
  else if (picked) shiftRow(picked.card, picked.row, by);
}
