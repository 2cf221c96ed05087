import type { Layout, Point } from '@repartee/shared/bot/graph/layout';
import { groupBy } from '@repartee/shared/group-by';
import type { ELK, ElkNode } from 'elkjs/lib/elk-api.js';
import type { DrawnEdge } from '../drawing/edges';
import { boundsOf, boxesOf, CARD_WIDTH, GAP, type Sized } from './geometry';

/** What a full group leads to starts groups of its own, or a large bot would be one tall strip. */
const MAX_GROUP = 40;

/** The cards in connected groups, each in the order in which a visitor can first reach them. */
function groupsOf(cards: readonly Sized[], edges: readonly DrawnEdge[], roots: string[]): Sized[][] {
  const left = new Map(cards.map((card) => [card.id, card]));
  const leaving = groupBy(edges, ({ from }) => from);
  const arriving = groupBy(edges, ({ to }) => to);
  const others = cards.toSorted((a, b) => Number(arriving.has(a.id)) - Number(arriving.has(b.id)));
  const seeds = [roots, ...others.map(({ id }) => [id])].reverse();
  const groups: Sized[][] = [];
  for (let first = seeds.pop(); first; first = seeds.pop()) {
    const group: Sized[] = [];
    const take = (id: string) => {
      const card = left.get(id);
      if (card && group.length >= MAX_GROUP) seeds.push([id]);
      else if (card && left.delete(id)) group.push(card);
    };
    first.forEach(take);
    for (const { id } of group) {
      for (const { to } of leaving.get(id) ?? []) take(to);
      // A story, or a context that only holds the blocks of buttons, has no edge into it.
      for (const { from } of arriving.get(id) ?? []) if (!arriving.has(from)) take(from);
    }
    if (group.length > 0) groups.push(group);
  }
  return groups;
}

/** Bots are full of ways back, which would put the start in the middle, so those that close a circle are left out. */
function onwardEdges(cards: readonly Sized[], edges: readonly DrawnEdge[], roots: string[]): DrawnEdge[] {
  const leaving = groupBy(edges, ({ from }) => from);
  const kept = new Map(cards.map(({ id }): [string, DrawnEdge[]] => [id, []]));
  const leadsTo = (from: string, to: string) => {
    const reached = new Set([from]);
    for (const id of reached) for (const edge of kept.get(id) ?? []) reached.add(edge.to);
    return reached.has(to);
  };
  const order = new Map(cards.map(({ id }, index) => [id, index]));
  for (const edge of cards.flatMap(({ id }) => leaving.get(id) ?? [])) {
    // A fallback that offers the menu again must not come between the start and that menu.
    if (edge.from.endsWith('#everything_else') && (order.get(edge.to) ?? 0) < (order.get(edge.from) ?? 0))
      continue;
    if (kept.has(edge.to) && !roots.includes(edge.to) && !leadsTo(edge.to, edge.from))
      kept.get(edge.from)?.push(edge);
  }
  return [...kept.values()].flat();
}

const layoutOptions = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.separateConnectedComponents': 'false',
  'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
  'elk.layered.crossingMinimization.forceNodeModelOrder': 'true',
  'elk.layered.nodePlacement.strategy': 'SIMPLE',
};

/** ELK gives each card its column and its place there. Columns then start level, as a page is read from the top. */
async function layOut(
  elk: ELK,
  cards: readonly Sized[],
  edges: readonly DrawnEdge[],
  roots: string[],
): Promise<Layout> {
  const graph: ElkNode = {
    id: 'group',
    layoutOptions,
    children: cards.map(({ id, height }) => ({
      id,
      width: CARD_WIDTH,
      height,
      layoutOptions: roots.includes(id) ? { 'elk.layered.layering.layerConstraint': 'FIRST' } : undefined,
    })),
    edges: onwardEdges(cards, edges, roots).map(({ id, from, to }) => ({
      id,
      sources: [from],
      targets: [to],
    })),
  };
  const { children = [] } = await elk.layout(graph);
  const inOrder = children.toSorted((a, b) => (a.x ?? 0) - (b.x ?? 0) || (a.y ?? 0) - (b.y ?? 0));
  const layout = new Map<string, Point>();
  for (const [index, column] of [...groupBy(inOrder, ({ x = 0 }) => x.toFixed()).values()].entries()) {
    let y = 0;
    for (const { id, height = 0 } of column) {
      layout.set(id, { x: index * (CARD_WIDTH + GAP.x), y });
      y += height + GAP.y;
    }
  }
  return layout;
}

/** Positions for these cards, flowing from the roots to the right. Unconnected groups are set in rows. */
export async function tidyLayout(
  elk: ELK,
  cards: readonly Sized[],
  edges: readonly DrawnEdge[],
  roots: string[],
): Promise<Layout> {
  const groups = await Promise.all(
    groupsOf(cards, edges, roots).map(async (group) => {
      const layout = await layOut(elk, group, edges, roots);
      return { layout, bounds: boundsOf(boxesOf(group, layout)) };
    }),
  );
  const area = groups.reduce((sum, { bounds }) => sum + (bounds.width + GAP.x) * (bounds.height + GAP.y), 0);
  const rowWidth = Math.max(Math.sqrt(area) * 1.4, 3 * CARD_WIDTH + 2 * GAP.x, groups[0]?.bounds.width ?? 0);
  const positions = new Map<string, Point>();
  const next = { x: 0, y: 0, bottom: 0 };
  for (const { layout, bounds } of groups) {
    if (next.x > 0 && next.x + bounds.width > rowWidth) Object.assign(next, { x: 0, y: next.bottom + GAP.y });
    for (const [id, { x, y }] of layout)
      positions.set(id, { x: Math.round(next.x + x - bounds.x), y: Math.round(next.y + y - bounds.y) });
    next.x += bounds.width + GAP.x;
    next.bottom = Math.max(next.bottom, next.y + bounds.height);
  }
  return positions;
}
