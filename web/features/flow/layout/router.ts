import type { Point } from '@repartee/shared/bot/graph/layout';
import { type Box, boundsOf, overlaps } from './geometry';
import { MARGIN, routeBetween, segmentsOf } from './route';

const LANE = 10;
const SHIFTS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6].map((lanes) => lanes * LANE);
const REACH = 7 * LANE;
const COSTS = { sharedLine: 100, crossing: 10, nearCard: 3, length: 0.02, merged: -8 };

interface Taken extends Box {
  /** Edges that end at the same point may share a line. */
  end: string;
}

/** Routes edges round a set of cards as they are asked for, each in a lane of its own where there is room. */
export class Router {
  readonly #routes = new Map<string, Point[]>();
  readonly #taken: Taken[] = [];

  constructor(readonly boxes: ReadonlyMap<string, Box>) {}

  route(start: Point, end: Point): Point[] {
    const target = `${end.x},${end.y}`;
    const key = `${start.x},${start.y} ${target}`;
    let points = this.#routes.get(key);
    if (!points) {
      const boxes = [...this.boxes.values()];
      points = routeBetween(start, end, boxes);
      const area = boundsOf(segmentsOf(points));
      const isNear = (box: Box) => overlaps(area, box, REACH + 2 * MARGIN);
      points = inLanes(points, target, boxes.filter(isNear), this.#taken.filter(isNear));
      this.#taken.push(...segmentsOf(points).map((segment) => ({ ...segment, end: target })));
      this.#routes.set(key, points);
    }
    return points;
  }
}

function costOf(
  points: readonly Point[],
  end: string,
  boxes: readonly Box[],
  taken: readonly Taken[],
): number {
  const [first, second, last, lastButOne] = [points[0], points[1], points.at(-1), points.at(-2)];
  if (!first || !second || !last || !lastButOne) return 0;
  if (second.x < first.x + MARGIN || lastButOne.x > last.x - MARGIN) return Infinity;
  const clear = points.with(0, { ...first, x: first.x + MARGIN }).with(-1, { ...last, x: last.x - MARGIN });
  let cost = 0;
  for (const [index, segment] of segmentsOf(clear).entries()) {
    const isNearCard = (clearance: number) => boxes.some((box) => overlaps(segment, box, clearance));
    if (isNearCard(MARGIN / 2)) return Infinity;
    const isInner = index > 0 && index < clear.length - 2;
    if (isInner)
      cost += [MARGIN, MARGIN + LANE, MARGIN + 2 * LANE].filter(isNearCard).length * COSTS.nearCard;
    cost += (segment.width + segment.height) * COSTS.length;
    let isMerged = false;
    for (const other of taken) {
      if (!overlaps(segment, other, LANE / 2)) continue;
      const isParallel = (segment.width === 0) === (other.width === 0);
      if (other.end !== end) cost += isParallel ? COSTS.sharedLine : COSTS.crossing;
      else isMerged ||= isParallel && isInner;
    }
    if (isMerged) cost += COSTS.merged;
  }
  return cost;
}

/** Slides each inner stretch sideways to where it crosses least and shares no line. */
function inLanes(way: Point[], end: string, boxes: readonly Box[], taken: readonly Taken[]): Point[] {
  let points = way;
  for (let index = 1; index < way.length - 2; index++) {
    const axis = points[index]?.x === points[index + 1]?.x ? 'x' : 'y';
    const before = points;
    let least = Infinity;
    for (const shift of SHIFTS) {
      const moved = before.map((point, at) =>
        at === index || at === index + 1 ? { ...point, [axis]: point[axis] + shift } : point,
      );
      const cost = costOf(moved, end, boxes, taken);
      if (cost < least) [least, points] = [cost, moved];
    }
  }
  return points;
}
