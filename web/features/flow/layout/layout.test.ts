import { draftOf } from '@repartee/shared/authoring/edit/test-support/shop';
import Elk from 'elkjs/lib/elk.bundled.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flowAddress, readFlowAddress } from '../../../kit/nav/addresses/flow';
import { drawnCardsOf } from '../drawing/cards';
import { edgesOf } from '../drawing/edges';
import { boxesOf, boxOf, CARD_WIDTH, overlaps } from './geometry';
import { placeNearby, settled, withRoomForLists } from './placement';
import { segmentsOf } from './route';
import { Router } from './router';
import { tidyLayout } from './tidy';
import { revealing } from './viewport';

/** The cards and edges of a bot in which context `c<n>` has a block for each context in `targets[n]`. */
function graphWith(targets: number[][]) {
  const contexts = targets.map((routes, index) => [
    `contexts/c${index}.yaml`,
    { blocks: routes.map((to, key) => ({ when: { keyword: `k${key}` }, do: [{ change_to: `c${to}` }] })) },
  ]);
  const bot = draftOf(Object.fromEntries(contexts));
  return { cards: [...drawnCardsOf(bot).values()], edges: [...edgesOf(bot).values()] };
}

function expectAllClear(cards, layout) {
  const boxes = boxesOf(cards, layout);
  expect(boxes).toHaveLength(cards.length);
  expect(boxes.filter((box) => boxes.some((other) => other !== box && overlaps(box, other)))).toEqual([]);
}

const elk = new Elk();
const tidy = ({ cards, edges }) => tidyLayout(elk, cards, edges, ['contexts/c0']);
const graphs = fc
  .array(fc.array(fc.nat(9), { maxLength: 4 }), { minLength: 1, maxLength: 10 })
  .map(graphWith);

describe('layout', () => {
  it('sets the start on the left, and what it leads to in the order of its rows', async () => {
    const layout = await tidy(graphWith([[2, 1], [0], [0]]));
    const [start, second, first] = [0, 1, 2].map((index) => layout.get(`contexts/c${index}`));
    expect(start.x).toBeLessThan(first.x);
    expect(first.y).toBeLessThan(second.y);
  });

  it('lets no cards overlap, whether tidied or placed one by one', async () => {
    await fc.assert(
      fc.asyncProperty(graphs, async (graph) => {
        expectAllClear(graph.cards, await tidy(graph));
        expectAllClear(graph.cards, placeNearby(graph.cards, graph.edges, new Map()));
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  it('moves down only the cards that a grown one would cover', () => {
    const cards = ['a', 'b', 'c', 'd'].map((id) => ({ id, height: id === 'a' ? 300 : 100 }));
    const points = { a: { x: 0, y: 0 }, b: { x: 0, y: 150 }, c: { x: 100, y: 280 }, d: { x: 400, y: 150 } };
    const layout = settled(cards, new Map(Object.entries(points)));
    expect(Object.fromEntries(layout)).toEqual({ ...points, b: { x: 0, y: 330 }, c: { x: 100, y: 460 } });
  });

  it('spreads the columns of a layout from 0.1.0, and no other', () => {
    const ids = ['contexts/a', 'contexts/a#x', 'contexts/a#y', 'start'];
    const old = new Map([['contexts/a', { x: 360, y: 40 }]]);
    expect(withRoomForLists(old, ids).get('contexts/a')).toEqual({ x: 738, y: 40 });
    const saved = new Map([...old, ['start', { x: 0, y: 0 }]]);
    expect(withRoomForLists(saved, ids)).toBe(saved);
  });

  it('routes every edge round the cards, wherever they are dragged', () => {
    const points = fc.array(fc.record({ x: fc.nat(1200), y: fc.nat(800) }), { minLength: 11, maxLength: 11 });
    fc.assert(
      fc.property(graphs, points, ({ cards, edges }, dropped) => {
        const layout = settled(cards, new Map(cards.map(({ id }, index) => [id, dropped[index]])));
        const boxes = new Map(cards.map((card) => [card.id, boxOf(card, layout.get(card.id))]));
        const router = new Router(boxes);
        for (const { from, to, fromY, toY } of edges) {
          const start = { x: layout.get(from).x + CARD_WIDTH, y: layout.get(from).y + fromY };
          const end = { x: layout.get(to).x, y: layout.get(to).y + toY };
          const corners = router.route(start, end);
          expect([corners[0], corners.at(-1)]).toEqual([start, end]);
          for (const segment of segmentsOf(corners)) {
            expect(Math.min(segment.width, segment.height)).toBe(0);
            expect([...boxes.values()].filter((box) => overlaps(segment, box, 0))).toEqual([]);
          }
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('pans only for what is out of view', () => {
    const [view, size] = [
      { x: 0, y: 0, zoom: 1 },
      { width: 600, height: 600 },
    ];
    expect(revealing({ x: 100, y: 100, width: 240, height: 50 }, view, size)).toEqual(view);
    expect(revealing({ x: 500, y: 100, width: 240, height: 50 }, view, size)).toEqual({ ...view, x: -168 });
  });
});

it('reads a place back from its address, also in a sub-context named in digits', () => {
  const place = { file: 'contexts/été.yaml', path: ['contexts', '7', 'blocks', 0] };
  expect(readFlowAddress(flowAddress(place).replace('flow', ''))).toMatchObject(place);
});
