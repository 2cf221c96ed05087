import { connect, type Outlet } from '@repartee/shared/authoring/edit/connect';
import { deleteAt } from '@repartee/shared/authoring/edit/remove';
import { addStep, addStepsCard, itemsAt, kindOf } from '@repartee/shared/authoring/edit/steps';
import { actionKinds } from '@repartee/shared/bot/actions/table';
import { cardId } from '@repartee/shared/bot/graph/cards';
import type { Point } from '@repartee/shared/bot/graph/layout';
import { startsWith, within } from '@repartee/shared/bot/path';
import type { Place } from '@repartee/shared/bot/problem';
import type { RawAction } from '@repartee/shared/bot/schema/fields';
import { findKind } from '@repartee/shared/bot/schema/kinds';
import { capitalised } from '@repartee/shared/text/wording';
import { getBot } from '../../../kit/bot/store';
import { reveal, revealBeside } from '../canvas/camera';
import { type DrawnCard, drawnAt, listTitle } from '../drawing/cards';
import { middleOf } from '../drawing/edges';
import type { Line } from '../drawing/line';
import { plainText } from '../drawing/text';
import { drawnBot } from '../drawn-bot';
import { FOOTER_HEIGHT } from '../layout/geometry';
import { beside } from '../layout/placement';
import { layoutOf } from '../layout/positions';
import { focusCanvas, getSelection, groupedDrawn, type Selection, select, useMarks } from '../selection';
import { newCardPosition, offerUndo } from './cards';
import { editBot, placeNew } from './edit-bot';
import { startTyping } from './texts';

/** A new step's first blank text is typed on its card. A step with none opens its form. */
function openNewStep(place: Place): void {
  const drawn = drawnAt(getBot(), place)?.drawn;
  const blank = drawn?.lines.find(
    (line) => line.editable && !line.text && startsWith(line.place.path, place.path),
  );
  if (drawn && blank) startTyping(drawn, blank);
  else select(place, { focusForm: true });
}

export function addStepTo({ row, title }: DrawnCard, step: RawAction): void {
  if (!row) return;
  const place = editBot(`Add a step to ${title}`, (set) => {
    const added = addStep(set.bot, row.list, step);
    set.apply(added.changes);
    return added.place;
  });
  if (place) openNewStep(place);
}

export function addCardWith(step: RawAction, at: Point = newCardPosition()): void {
  const title = findKind(actionKinds, kindOf(step))?.label ?? 'Card';
  const drawn = editBot('Add a card', (set) =>
    placeNew(set, cardId('script', addStepsCard(set, title, [step])), at),
  );
  if (!drawn) return;
  reveal(drawn);
  openNewStep({ ...drawn.place, path: ['do', 0] });
}

const branchTitles: Record<string, string> = { on_cancel: 'Cancelled', on_error: 'Failed' };

function titleAfter(from: DrawnCard, line: Line | undefined): string {
  if (line?.kind === 'row') return listTitle(line.row);
  const words = line && line.outlet?.kind !== 'action' ? capitalised(plainText(line.text)) : '';
  return branchTitles[String(line?.place.path.at(-1))] ?? (words || `After ${from.title}`);
}

/** Makes the card that an outlet leads to, and asks what its first step is. */
export function addNextCard(from: DrawnCard, line: Line | undefined, outlet: Outlet, at?: Point): void {
  const corner = layoutOf(drawnBot(getBot())).get(from.id) ?? { x: 0, y: 0 };
  const wanted = at ?? beside(corner, line ? middleOf(line) : from.height - FOOTER_HEIGHT / 2);
  const made = editBot('Add a card', (set) => {
    const drawn = placeNew(set, cardId('script', addStepsCard(set, titleAfter(from, line))), wanted);
    if (drawn) set.apply(connect(set.bot, from.card, outlet, drawn.card));
    return drawn;
  });
  if (!made) return;
  select(undefined);
  revealBeside(from, made);
  useMarks.setState({ adding: made.id });
}

/** The step of a card's own list that the selection is, or is inside. */
export function topStepOf({ drawn, path }: Selection): Place | undefined {
  const list = drawn?.row?.list;
  const index = list && startsWith(path, list.path) ? path[list.path.length] : undefined;
  return list && typeof index === 'number' && drawn.row?.actions[index] !== undefined
    ? within(list, index)
    : undefined;
}

/** The step, button, question or branch that is selected on a card. */
export function selectedStep(): Place | undefined {
  const selection = getSelection();
  const top = topStepOf(selection);
  if (!top || groupedDrawn().length > 1) return undefined;
  const place = selection.line?.place ?? top;
  // A lone question and a condition have no other line to stand for them.
  return ['question', 'then'].includes(String(place.path.at(-1))) ? actionAround(place) : place;
}

/** The innermost action that holds a place, or is it. */
export function actionAround({ file, path }: Place): Place {
  const isAction = (length: number) => {
    const item = itemsAt(getBot(), { file, path: path.slice(0, length - 1) })[Number(path[length - 1])];
    return findKind(actionKinds, kindOf(item)) !== undefined;
  };
  const length = path.map((_, index) => index + 1).findLast(isAction) ?? path.length;
  return { file, path: path.slice(0, length) };
}

export function removeStep(place: Place): void {
  const card = getSelection().drawn;
  if (!editBot('Delete a step', (set) => set.apply(deleteAt(set.bot, [place])))) return;
  select(card?.place, { replace: true });
  focusCanvas();
  offerUndo('Deleted.');
}

/** Moves a step, a button or a question up (-1) or down (1) in its list. */
export function shiftStep({ file, path }: Place, by: -1 | 1): void {
  const [list, index] = [path.slice(0, -1), Number(path.at(-1)) + by];
  const to = [...list, index];
  if (itemsAt(getBot(), { file, path: list })[index] === undefined) return;
  if (editBot('Move a step', (set) => set.edit(file, { op: 'move', from: path, to })))
    select({ file, path: to }, { replace: true });
}
