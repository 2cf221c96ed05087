import { editPairs, emptyPairFile } from '@repartee/shared/retrieval/pairs/file';
import { expect, it } from 'vitest';
import { planCopy } from './plan-copy';

const pair = (question, answer, ...wordings) => ({ question, answer, wordings });

it('writes over no answer, and names each one that is not copied', () => {
  const known = [pair('Dogs?', 'Welcome.'), pair('Wifi?', 'Free.'), pair('Fires?', '')];
  const [dogs, second] = [pair('dogs', 'No.', 'Pets?'), pair('Price?', '£20.')];
  const found = [dogs, pair('Wifi?', 'Free.'), pair('Fires?', 'Never.'), pair('Price?', '£10.'), second];
  const { add, leftOut } = planCopy(found, known);
  expect(leftOut).toEqual([dogs, second]);
  expect(editPairs({ ...emptyPairFile(), pairs: known }, { add }).pairs).toEqual([
    pair('Dogs?', 'Welcome.', 'Pets?'),
    pair('Wifi?', 'Free.'),
    pair('Fires?', 'Never.'),
    pair('Price?', '£10.'),
  ]);
});
