import { expect, it } from 'vitest';
import { layOutTree } from './tree-layout';

it('draws the longest branch of attempts straight, and the others beside it', () => {
  const rows = layOutTree([null, 0, 0, 1, 1, 3].map((parent) => ({ parent })));
  expect(rows.map(({ id, lane, from }) => [id, lane, from])).toEqual([
    [0, 0, null],
    [2, 1, 0],
    [1, 0, 0],
    [4, 1, 2],
    [3, 0, 2],
    [5, 0, 4],
  ]);
});
