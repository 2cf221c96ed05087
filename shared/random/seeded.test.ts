import { expect, it } from 'vitest';
import { turnRandom } from './seeded';

it.each([
  [1, [2463491490, 1469851801, 3732601124, 3698717235]],
  [2, [1221808946, 1110579433, 4255649076, 1565415171]],
  [2147483647, [3632013891, 149840582, 1362811757, 1031701992]],
])('gives the seed %i the numbers with which 0.1.0 stored its turns', (seed, numbers) => {
  const random = turnRandom(seed);
  expect(numbers.map(() => random() * 2 ** 32)).toEqual(numbers);
});
