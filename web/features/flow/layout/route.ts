import type { Point } from '@repartee/shared/bot/graph/layout';
import { type Box, overlaps } from './geometry';

/** How far an edge keeps from the cards, at the least. */
export const MARGIN = 14;
const BEND_COST = 60;
const MOST_TRIES = 16;

export function segmentsOf(points: readonly Point[]): Box[] {
  return points.slice(1).map((b, index) => {
    const a = points[index] ?? b;
    return {
      x: Math.min(a.x, b.x),
      y: Math.min(a.y, b.y),
      width: Math.abs(a.x - b.x),
      height: Math.abs(a.y - b.y),
    };
  });
}

function withoutStraightRuns(points: readonly Point[]): Point[] {
  return points.filter((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return true;
    return !(before.x === point.x && after.x === point.x) && !(before.y === point.y && after.y === point.y);
  });
}

interface Trail extends Point {
  column: number;
  row: number;
  isUpright: boolean;
  cost: number;
  /** The cost, and the least that the rest of the way can add to it. */
  outlook: number;
  before?: Trail;
}

/** A* over the lines that run along the boxes' sides. */
function shortestWay(from: Point, to: Point, boxes: readonly Box[]): Point[] | undefined {
  const sorted = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);
  const xs = sorted([from.x, to.x, ...boxes.flatMap(({ x, width }) => [x - MARGIN, x + width + MARGIN])]);
  const ys = sorted([from.y, to.y, ...boxes.flatMap(({ y, height }) => [y - MARGIN, y + height + MARGIN])]);
  const open: Trail[] = [
    { ...from, column: xs.indexOf(from.x), row: ys.indexOf(from.y), isUpright: false, cost: 0, outlook: 0 },
  ];
  const seen = new Set<number>();
  for (let trail = open.pop(); trail; trail = open.sort((a, b) => b.outlook - a.outlook).pop()) {
    if (trail.x === to.x && trail.y === to.y) {
      const points: Point[] = [];
      for (let at: Trail | undefined = trail; at; at = at.before) points.unshift({ x: at.x, y: at.y });
      return points;
    }
    const key = 2 * (trail.row * xs.length + trail.column) + Number(trail.isUpright);
    if (seen.has(key)) continue;
    seen.add(key);
    for (const [right, down] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ] as const) {
      const [column, row, isUpright] = [trail.column + right, trail.row + down, down !== 0];
      const [x, y] = [xs[column], ys[row]];
      if (x === undefined || y === undefined) continue;
      const [step] = segmentsOf([trail, { x, y }]);
      if (!step || boxes.some((box) => overlaps(step, box, MARGIN - 1))) continue;
      // The edge leaves and arrives level, so arriving upright is one more bend.
      const bends = Number(isUpright !== trail.isUpright) + Number(isUpright && x === to.x && y === to.y);
      const cost = trail.cost + step.width + step.height + bends * BEND_COST;
      const outlook = cost + Math.abs(to.x - x) + Math.abs(to.y - y);
      open.push({ x, y, column, row, isUpright, cost, outlook, before: trail });
    }
  }
  return undefined;
}

/**
 * The corners of a way from one card's right side to another's left side that goes round every box. ELK routes
 * only the layouts that it makes, and cards are also dragged, and grow.
 */
export function routeBetween(start: Point, end: Point, boxes: readonly Box[]): Point[] {
  const [from, to] = [
    { x: start.x + MARGIN, y: start.y },
    { x: end.x - MARGIN, y: end.y },
  ];
  // Only the boxes that turn out to be in the way are searched around, which keeps the search small.
  const inTheWay = new Set<Box>();
  let way = [from, { x: from.x, y: to.y }, to];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const segments = segmentsOf(way);
    const hit = boxes.filter((box) => segments.some((segment) => overlaps(segment, box, MARGIN - 1)));
    for (const box of hit) inTheWay.add(box);
    const better = hit.length > 0 ? shortestWay(from, to, [...inTheWay]) : undefined;
    if (!better) break;
    way = better;
  }
  const distinct = [start, ...way, end].filter(
    ({ x, y }, at, all) => x !== all[at - 1]?.x || y !== all[at - 1]?.y,
  );
  return withoutStraightRuns(distinct);
}

const RADIUS = 10;

/** The SVG path through these corners, rounded. */
export function pathThrough(points: readonly Point[]): string {
  const towards = (a: Point, b: Point) => {
    const reach = Math.min(RADIUS, Math.hypot(b.x - a.x, b.y - a.y) / 2);
    return `${a.x + Math.sign(b.x - a.x) * reach},${a.y + Math.sign(b.y - a.y) * reach}`;
  };
  const parts = points.map((point, index) => {
    const [before, after, here] = [points[index - 1], points[index + 1], `${point.x},${point.y}`];
    if (!before) return `M${here}`;
    return after ? `L${towards(point, before)} Q${here} ${towards(point, after)}` : `L${here}`;
  });
  return parts.join(' ');
}
