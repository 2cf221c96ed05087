import type { Bot } from '../bot/bot';
import { cardAt, cardsOf, rowAt } from '../bot/graph/cards';
import { linksOf } from '../bot/graph/links';
import type { CardRow } from '../bot/graph/rows';
import { mentionsOf } from '../bot/graph/targets';
import { within } from '../bot/path';
import { scriptPayload } from '../bot/payload';
import type { Place } from '../bot/problem';
import { splitKind } from '../bot/schema/kinds';
import { isTemplated, type Use, usesOf } from '../bot/uses';
import { enclosingActions } from '../bot/walk';
import { cachedBy } from '../cache';
import { offeredPayload, originalPayload } from '../dialogue/offers';
import type { RecordedTurn } from '../dialogue/recorded-turn';
import type { TraceStep } from '../dialogue/trace';
import { type CoverageKind, placeKey } from './tally';

export interface CoverageItem {
  kind: CoverageKind;
  /** For an edge, the id of its link. */
  id: string;
  label: string;
  place: Place;
  /** The `placeKey` of the row that it is, or that it is written in. */
  row?: string;
  covered: boolean;
}

/** Something to cover, with the marks that a run must leave to cover it. */
type Target = Omit<CoverageItem, 'covered'> & { needs: string[] };

const clickMark = (payload: string): string => `click ${payload.split(/[:?]/)[0]?.trim().toLowerCase()}`;

/** Every place that ran, with all that holds it. */
export function placesReached(trace: readonly TraceStep[]): string[] {
  return trace.flatMap(({ place, outcome, branch }) => {
    if (!place || outcome === 'missed') return [];
    const { file, path } = branch ? within(place, 'if', branch) : place;
    return path.map((_, index) => placeKey({ file, path: path.slice(0, index + 1) }));
  });
}

/** The button that was pressed, or whose title was typed. */
export function clickOf({ event, before }: Pick<RecordedTurn, 'event' | 'before'>): string | undefined {
  const pressed = event.payload ?? offeredPayload(before, event.text ?? '');
  return pressed === undefined ? undefined : clickMark(originalPayload(before, pressed));
}

/** What a turn reached. */
export function marksOf(recorded: RecordedTurn): string[] {
  const click = clickOf(recorded);
  return [...placesReached(recorded.turn.trace), ...(click ? [click] : [])];
}

const blockRows: CardRow['kind'][] = ['block', 'timed', 'requirement', 'step', 'answer'];
const describeRow = ({ label, title }: CardRow): string => `${label.toLowerCase()} ${title}`.trim();

function rowTargets(bot: Bot): Target[] {
  return [...cardsOf(bot).values()].flatMap(({ name, rows }) =>
    rows.flatMap((row): Target[] => {
      const isBlock = blockRows.includes(row.kind);
      if (row.actions.length === 0 && (!isBlock || row.kind === 'answer')) return [];
      const id = placeKey(row.place);
      const needs = [placeKey(row.actions.length > 0 ? within(row.list, 0) : row.place)];
      const label = `${name} · ${describeRow(row)}`;
      return [{ kind: isBlock ? 'block' : 'branch', id, label, place: row.place, row: id, needs }];
    }),
  );
}

function inRow(bot: Bot, place: Place, what: string): Pick<Target, 'label' | 'place' | 'row'> {
  const card = cardAt(bot, place);
  const row = card && rowAt(card, place.path);
  const label = [card?.name ?? place.file, row && describeRow(row), what].filter(Boolean).join(' · ');
  return { label, place, row: row && placeKey(row.place) };
}

/** Both ways of an `if`, written or not, and each list that another action may or may not run. */
function branchesAt({ shape, value, place, action }: Use): { place: Place; what: string }[] {
  if (shape.widget === 'action' && splitKind(value)?.name === 'if')
    return ['then', 'else'].map((way) => ({ place: within(place, 'if', way), what: `if, ${way}` }));
  const isChoice = shape.widget === 'actions' && action && action !== 'if' && action !== 'parallel';
  return isChoice && Array.isArray(value) && value.length > 0
    ? [{ place, what: `${action}, ${place.path.at(-1)}` }]
    : [];
}

function branchTargets(bot: Bot): Target[] {
  return usesOf(bot)
    .flatMap(branchesAt)
    .map(({ place, what }) => ({
      kind: 'branch',
      id: placeKey(place),
      needs: [placeKey(place)],
      ...inRow(bot, place, what),
    }));
}

/** A button's edge takes both showing the button and pressing it, unless only a run can tell its payload. */
function edgeTargets(bot: Bot): Target[] {
  const mentions = new Map(mentionsOf(bot).map((use) => [placeKey(use.place), use]));
  return linksOf(bot).map(({ id, kind, label, place, to }) => {
    const button = kind === 'button' ? mentions.get(id) : undefined;
    const name = cardsOf(bot).get(to)?.name ?? '';
    const click = button && clickMark(button.shape.refers ? scriptPayload(name) : String(button.value));
    const path = (button && enclosingActions(button)[0]?.path) ?? place.path;
    const needs = [placeKey({ ...place, path }), ...(click && !isTemplated(click) ? [click] : [])];
    const what = `${isTemplated(label) ? kind : label} → ${name}`;
    return { kind: 'edge', id, needs, ...inRow(bot, place, what) };
  });
}

export const targetsOf = cachedBy((bot: Bot): Target[] => [
  ...rowTargets(bot),
  ...branchTargets(bot),
  ...edgeTargets(bot),
]);

export function coverageOf(bot: Bot, marks: ReadonlySet<string>): CoverageItem[] {
  return targetsOf(bot).map(({ needs, ...item }) => ({
    ...item,
    covered: needs.every((mark) => marks.has(mark)),
  }));
}
