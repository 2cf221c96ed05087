import { card, draftOf } from '@repartee/shared/authoring/edit/test-support/shop';
import { cardsOf } from '@repartee/shared/bot/graph/cards';
import { linksOf } from '@repartee/shared/bot/graph/links';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flowAddress, readFlowAddress } from '../../../kit/nav/addresses/flow';
import { boxesOf, overlaps } from './geometry';
import { makeRoom, placeNearby } from './placement';
import { tidyLayout } from './tidy';
import { revealing } from './viewport';

/** A bot in which context `c<n>` has a block for each context in `targets[n]`. */
function botWith(targets: number[][]) {
  const contexts = targets.map((routes, index) => [
    `contexts/c${index}.yaml`,
    { blocks: routes.map((to, key) => ({ when: { keyword: `k${key}` }, do: [{ change_to: `c${to}` }] })) },
  ]);
  return draftOf(Object.fromEntries(contexts));
}

function expectAllClear(bot, layout) {
  const boxes = boxesOf(cardsOf(bot).values(), layout);
  expect(boxes).toHaveLength(cardsOf(bot).size);
  expect(boxes.filter((box) => boxes.some((other) => other !== box && overlaps(box, other)))).toEqual([]);
}

const tidy = (bot) => tidyLayout([...cardsOf(bot).values()], linksOf(bot), 'contexts/c0');
const graphs = fc.array(fc.array(fc.nat(9), { maxLength: 4 }), { minLength: 1, maxLength: 10 }).map(botWith);

describe('layout', () => {
  it('sets the start on the left, and what it leads to in the order of its rows', () => {
    const layout = tidy(botWith([[2, 1], [0], [0]]));
    const [start, second, first] = [0, 1, 2].map((index) => layout.get(`contexts/c${index}`));
    expect(start.x).toBeLessThan(first.x);
    expect(first.y).toBeLessThan(second.y);
  });

  it('lets no cards overlap, whether tidied or placed one by one', () => {
    fc.assert(
      fc.property(graphs, (bot) => {
        expectAllClear(bot, tidy(bot));
        expectAllClear(bot, placeNearby(cardsOf(bot), linksOf(bot), new Map()));
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('moves down only the cards that a grown one would cover', () => {
    const bot = botWith([[1, 1, 1], [], [], []]);
    const points = { c0: [0, 0], c1: [0, 150], c2: [0, 260], c3: [400, 150], main: [0, -200] };
    const layout = new Map(Object.entries(points).map(([name, [x, y]]) => [`contexts/${name}`, { x, y }]));
    const moved = makeRoom(card(bot, 'contexts/c0'), cardsOf(bot).values(), layout);
    expect([...moved.keys()]).toEqual(['contexts/c1', 'contexts/c2']);
    expectAllClear(bot, new Map([...layout, ...moved]));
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
