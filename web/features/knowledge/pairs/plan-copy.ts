import type { Pair } from '@repartee/shared/retrieval/pairs/table';
import { wordingKey } from '@repartee/shared/retrieval/pairs/wording-key';

/** What to add so that no answer is written over, and the pairs whose own answers are left out for that. */
export function planCopy(pairs: Pair[], known: Pair[]): { add: Pair[]; leftOut: Pair[] } {
  const answers = new Map(known.map(({ question, answer }) => [wordingKey(question), answer]));
  const leftOut: Pair[] = [];
  const add = pairs.map((pair) => {
    const answer = answers.get(wordingKey(pair.question)) || pair.answer;
    answers.set(wordingKey(pair.question), answer);
    if (answer !== pair.answer) leftOut.push(pair);
    return { ...pair, answer };
  });
  return { add, leftOut };
}
