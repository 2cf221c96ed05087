import type { Bot } from '@repartee/shared/bot/bot';
import type { Layout, Point } from '@repartee/shared/bot/graph/layout';
import { type EdgeProps, EdgeToolbar, useInternalNode } from '@xyflow/react';
import { createContext, lazy, type ReactNode, Suspense, use, useMemo } from 'react';
import { getBot } from '../../../kit/bot/store';
import { cn } from '../../../kit/ui/cn';
import { compact } from '../../../kit/ui/format';
import { useEdgeTraffic } from '../../insights/traffic';
import { type Coverage, useEdgeCoverage } from '../../tests/canvas-coverage';
import { drawnCardsOf } from '../drawing/cards';
import { edgesOf } from '../drawing/edges';
import { boxOf, CARD_WIDTH } from '../layout/geometry';
import { pathThrough, routeBetween } from '../layout/route';
import { Router } from '../layout/router';
import type { LinkEdge, LinkView } from './elements';

const LinkTools = lazy(async () => ({ default: (await import('./link-tools')).LinkTools }));

export const RouterContext = createContext(new Router(new Map()));

/** The same router until a card moves or changes its size, so that typing does not route the edges again. */
export function useRouter(bot: Bot, layout: Layout): Router {
  const boxes = useMemo(
    () =>
      new Map(
        [...drawnCardsOf(bot)].map(([id, card]) => [id, boxOf(card, layout.get(id) ?? { x: 0, y: 0 })]),
      ),
    [bot, layout],
  );
  const shape = useMemo(
    () => [...boxes].map(([id, { x, y, height }]) => `${id} ${x} ${y} ${height}`).join(),
    [boxes],
  );
  return useMemo(() => new Router(boxes), [shape]);
}

const dashes: Record<string, string> = {
  delegate_to: '6 5',
  start_sequence: '10 4 2 4',
  stop_sequence: '10 4 2 4',
};
const coverageEdgeStyles: Record<Coverage, string> = {
  tested: 'text-good',
  'partly tested': 'text-warn',
  untested: 'text-bad',
};
const ARROW = 8;
/** A longer line could not be followed by eye, so only its ends are drawn. */
const MAX_LENGTH = 2200;
const STUB = 14;
const MAX_LABEL = 9;
const WIDEST_TRAFFIC = 13;

/** While a card is dragged, its edges go round the others with no regard for lanes. */
function cornersOf(router: Router, view: LinkView, from: Point, to: Point): Point[] | undefined {
  const [start, end] = [
    { x: from.x + CARD_WIDTH, y: from.y + view.fromY },
    { x: to.x, y: to.y + view.toY },
  ];
  if (Math.hypot(end.x - start.x, end.y - start.y) > MAX_LENGTH) return undefined;
  const ends = [
    [view.from, from],
    [view.to, to],
  ] as const;
  const isAtRest = ends.every(
    ([id, { x, y }]) => router.boxes.get(id)?.x === x && router.boxes.get(id)?.y === y,
  );
  if (isAtRest) return router.route(start, end);
  const boxes = [...router.boxes].map(([id, box]) =>
    id === view.from ? { ...box, ...from } : id === view.to ? { ...box, ...to } : box,
  );
  return routeBetween(start, end, boxes);
}

export function LinkEdgeView({ id, source, target, data }: EdgeProps<LinkEdge>): ReactNode {
  const [from, to] = [useInternalNode(source)?.position, useInternalNode(target)?.position];
  const router = use(RouterContext);
  const links = () => [edgesOf(getBot()).get(id)?.link ?? []].flat();
  const coverage = useEdgeCoverage(links);
  const turns = useEdgeTraffic(links);
  if (!from || !to || !data) return null;
  const { kind, selected, isNear, fromY, toY, toName } = data;
  const [start, tip] = [
    { x: from.x + CARD_WIDTH, y: from.y + fromY },
    { x: to.x, y: to.y + toY },
  ];
  const corners = cornersOf(router, data, from, to);
  const line = corners
    ? pathThrough(corners.with(-1, { x: tip.x - ARROW, y: tip.y }))
    : `M${start.x},${start.y} h${STUB} M${tip.x - ARROW},${tip.y} h${-STUB}`;
  const traffic = turns?.turns ? turns : undefined;
  const isStrong = selected || isNear || traffic !== undefined;
  const farName = toName.length > MAX_LABEL ? `${toName.slice(0, MAX_LABEL - 1)}…` : toName;
  const note = [corners ? '' : farName, traffic ? compact(traffic.turns) : ''].join(' ').trim();
  return (
    <g
      className={cn(
        'hover:text-accent-ink',
        isStrong ? 'text-accent-ink' : tip.x < start.x ? 'text-control/45' : 'text-control',
        coverage && !selected && coverageEdgeStyles[coverage],
      )}
    >
      <title>{coverage ?? `To ${toName}`}</title>
      {traffic && (
        <path
          d={line}
          fill="none"
          className="stroke-accent/25"
          strokeWidth={3 + WIDEST_TRAFFIC * traffic.share}
        />
      )}
      <path
        d={line}
        fill="none"
        stroke="currentColor"
        strokeWidth={selected ? 2.25 : 1.5}
        strokeDasharray={dashes[kind]}
      />
      <circle cx={start.x + 1} cy={start.y} r={4} fill="currentColor" />
      <path d={`M${tip.x},${tip.y} l${-ARROW},-4.5 v9 Z`} fill="currentColor" />
      <path d={line} fill="none" stroke="transparent" strokeWidth={10} />
      {note && (
        <text
          x={start.x + STUB + 3}
          y={start.y}
          dominantBaseline="middle"
          strokeWidth={6}
          strokeLinejoin="round"
          paintOrder="stroke"
          className={cn('stroke-canvas text-xs', isStrong ? 'fill-accent-ink' : 'fill-muted')}
        >
          {note}
        </text>
      )}
      {selected && kind !== 'list' && (
        <EdgeToolbar
          edgeId={id}
          x={start.x + STUB}
          y={start.y + STUB}
          alignX="left"
          alignY="top"
          isVisible
          style={{ zIndex: 2000 }}
        >
          <Suspense>
            <LinkTools {...data} />
          </Suspense>
        </EdgeToolbar>
      )}
    </g>
  );
}
