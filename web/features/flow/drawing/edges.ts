import { rawAt } from '@repartee/shared/authoring/edit/raw';
import { blockTableOf } from '@repartee/shared/bot/block-table';
import type { Bot } from '@repartee/shared/bot/bot';
import { cardsOf, homeRoute } from '@repartee/shared/bot/graph/cards';
import { type Link, linksOf } from '@repartee/shared/bot/graph/links';
import { within } from '@repartee/shared/bot/path';
import { parsePayload } from '@repartee/shared/bot/payload';
import type { Place } from '@repartee/shared/bot/problem';
import { findContext } from '@repartee/shared/bot/routes';
import { storiesOf } from '@repartee/shared/bot/stories';
import { comparableKey } from '@repartee/shared/bot/triggers';
import { cachedBy } from '@repartee/shared/cache';
import { groupBy } from '@repartee/shared/group-by';
import { HEADER_HEIGHT } from '../layout/geometry';
import { type DrawnCard, drawnAt, drawnCardsOf, drawnFrom } from './cards';
import type { Line } from './line';

export interface DrawnEdge {
  id: string;
  from: string;
  to: string;
  /** The id of the line that it starts at. */
  line: string;
  /** How far down its two cards it starts and ends. */
  fromY: number;
  toY: number;
  /** An action's name, `button`, or `list` for the edge from a row to the card of its own steps. */
  kind: string;
  label: string;
  /** The button, action or row that it stands for. */
  place: Place;
  link?: Link;
}

const ROW_MIDDLE = 15;

export function middleOf({ kind, top, height }: Line): number {
  return top + (kind === 'row' ? ROW_MIDDLE : height / 2);
}

function edgeOf(
  from: DrawnCard,
  line: Line,
  to: DrawnCard,
  rest: Pick<DrawnEdge, 'kind' | 'label' | 'place' | 'link'>,
): DrawnEdge {
  const id = `${line.id} ${to.id}`;
  return {
    id,
    from: from.id,
    to: to.id,
    line: line.id,
    fromY: middleOf(line),
    toY: HEADER_HEIGHT / 2,
    ...rest,
  };
}

/** The block, or the step of its own story, that takes a button's payload. */
function takerOf(bot: Bot, { card }: DrawnCard, button: Line): Place | undefined {
  const payload = rawAt(bot, within(button.place, 'payload'));
  if (typeof payload !== 'string' || rawAt(bot, within(button.place, 'reply'))) return undefined;
  const { route, action } = parsePayload(payload);
  const key = comparableKey('postback', action);
  const story = card.kind === 'story' ? storiesOf(bot).find(({ name }) => name === card.name) : undefined;
  const routes = route === undefined ? [homeRoute(card) ?? '', ''] : [route];
  const blocks = routes
    .map((one) => findContext(bot, one))
    .map((context) => context && blockTableOf(context).get('postback')?.get(key)?.block);
  return blocks.find(Boolean)?.place ?? story?.steps.find(({ starters }) => starters.includes(key))?.place;
}

/** A button's edge goes to the steps that a tap runs, past a row that does nothing but lead on. */
function buttonEdge(
  bot: Bot,
  from: DrawnCard,
  button: Line,
  leaving: ReadonlyMap<string, DrawnEdge[]>,
): DrawnEdge | undefined {
  const taker = takerOf(bot, from, button);
  const { drawn, line } = (taker && drawnAt(bot, taker)) ?? {};
  if (!drawn || line?.kind !== 'row') return undefined;
  const onward = line.summary === '' ? drawnCardsOf(bot).get(leaving.get(line.id)?.[0]?.to ?? '') : undefined;
  const link = leaving.get(button.id)?.[0]?.link;
  const edge = edgeOf(from, button, onward ?? drawn, {
    kind: 'button',
    label: button.text,
    place: button.place,
    link,
  });
  return onward ? edge : { ...edge, toY: middleOf(line) };
}

/** Every edge by its id, from the top of each card down. */
export const edgesOf = cachedBy((bot: Bot): ReadonlyMap<string, DrawnEdge> => {
  const cards = drawnCardsOf(bot);
  const linked = linksOf(bot).flatMap((link) => {
    const { drawn, line } = drawnAt(bot, link.place) ?? {};
    const to = cards.get(link.to);
    const { kind, label, place } = link;
    return drawn && line && to
      ? [edgeOf(drawn, line, to, { kind, label: kind === 'button' ? line.text : label, place, link })]
      : [];
  });
  const toLists = [...cardsOf(bot).values()].flatMap((card) =>
    drawnFrom(bot, card).flatMap((list) => {
      const owner = cards.get(card.id);
      const line = list.row && owner?.lines.find((one) => one.kind === 'row' && one.row === list.row);
      return owner && line
        ? [edgeOf(owner, line, list, { kind: 'list', label: 'run', place: line.place })]
        : [];
    }),
  );
  const leaving = groupBy([...linked, ...toLists], ({ line }) => line);
  const edges = [...cards.values()].flatMap((card) =>
    card.lines.flatMap(
      (line) =>
        (line.kind === 'button' && buttonEdge(bot, card, line, leaving)) || (leaving.get(line.id) ?? []),
    ),
  );
  return new Map(edges.map((edge) => [edge.id, edge]));
});

/** The first edge that leaves each line. */
export const edgeByLine = cachedBy(
  (bot: Bot): ReadonlyMap<string, DrawnEdge> =>
    new Map([...edgesOf(bot).values()].reverse().map((edge) => [edge.line, edge])),
);
