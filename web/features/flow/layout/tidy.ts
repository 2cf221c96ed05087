import { Graph, layout as runDagre } from '@dagrejs/dagre';
import type { Card } from '@repartee/shared/bot/graph/cards';
import type { Layout, Point } from '@repartee/shared/bot/graph/layout';
import type { Link } from '@repartee/shared/bot/graph/links';
import { boundsOf, boxesOf, CARD_WIDTH, GAP, heightOf } from './geometry';

/** What a full tree leads to starts trees of its own, or a large bot would be one tall strip. */
const MAX_TREE = 24;

interface Tree {
  cards: Card[];
  branches: [from: string, to: string][];
}

/**
 * The cards as trees, by the shortest way from the start. Bots are full of ways back, and laying out by all
 * links would put the start context in the middle, and take seconds for a large bot.
 */
function forestOf(cards: readonly Card[], links: readonly Link[], start: string): Tree[] {
  const left = new Map(cards.map((card) => [card.id, card]));
  const leaving = new Map<string, Link[]>();
  for (const link of links) leaving.set(link.from, [...(leaving.get(link.from) ?? []), link]);
  const reached = new Set(links.filter(({ from, to }) => from !== to).map(({ to }) => to));
  const rank = ({ id }: Card) => (id === start ? 0 : reached.has(id) ? 2 : 1);

  const roots = cards.toSorted((a, b) => rank(a) - rank(b)).reverse();
  const trees: Tree[] = [];
  for (let root = roots.pop(); root; root = roots.pop()) {
    if (!left.delete(root.id)) continue;
    const tree: Tree = { cards: [root], branches: [] };
    const overflow: Card[] = [];
    for (const card of tree.cards) {
      const rowOf = ({ row }: Link) => card.rows.findIndex(({ id }) => id === row);
      for (const { to } of (leaving.get(card.id) ?? []).toSorted((a, b) => rowOf(a) - rowOf(b))) {
        const child = left.get(to);
        if (child && tree.cards.length >= MAX_TREE) overflow.push(child);
        else if (child) {
          left.delete(to);
          tree.cards.push(child);
          tree.branches.push([card.id, to]);
        }
      }
    }
    trees.push(tree);
    roots.push(...overflow.reverse());
  }
  return trees;
}

function layOut({ cards, branches }: Tree): Layout {
  const graph = new Graph().setGraph({ rankdir: 'LR', ranksep: GAP.x, nodesep: GAP.y, ranker: 'tight-tree' });
  for (const card of cards) graph.setNode(card.id, { width: CARD_WIDTH, height: heightOf(card) });
  for (const [from, to] of branches) graph.setEdge(from, to, {});
  // A tree has no crossings, and its branches are already in the order of their rows.
  runDagre(graph, { disableOptimalOrderHeuristic: true });
  return new Map(
    cards.map((card) => {
      const { x, y } = graph.node(card.id);
      return [card.id, { x: x - CARD_WIDTH / 2, y: y - heightOf(card) / 2 }];
    }),
  );
}

/** Positions for these cards, flowing from left to right. Unconnected groups are set in rows. */
export function tidyLayout(cards: readonly Card[], links: readonly Link[], start: string): Layout {
  const groups = forestOf(cards, links, start).map((tree) => {
    const layout = layOut(tree);
    return { layout, bounds: boundsOf(boxesOf(tree.cards, layout)) };
  });
  const area = groups.reduce((sum, { bounds }) => sum + (bounds.width + GAP.x) * (bounds.height + GAP.y), 0);
  const rowWidth = Math.max(Math.sqrt(area) * 1.4, 3 * CARD_WIDTH + 2 * GAP.x, groups[0]?.bounds.width ?? 0);
  const positions = new Map<string, Point>();
  const next = { x: 0, y: 0, bottom: 0 };
  for (const { layout, bounds } of groups) {
    if (next.x > 0 && next.x + bounds.width > rowWidth)
      Object.assign(next, { x: 0, y: next.bottom + 2 * GAP.y });
    for (const [id, { x, y }] of layout)
      positions.set(id, { x: next.x + x - bounds.x, y: next.y + y - bounds.y });
    next.x += bounds.width + GAP.x;
    next.bottom = Math.max(next.bottom, next.y + bounds.height);
  }
  return positions;
}
