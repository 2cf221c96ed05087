// Fits the weights of shared/retrieval/pairs/match.ts. The signs are worked out once, and both fits read them.
import { rankPairs, sureSigns, WEIGHTS } from '@repartee/shared/retrieval/pairs/match';
import { fitSoftmax } from './faq/softmax';
import { drawTrials } from './faq/trials';

/** The shares of questions assumed to be in the FAQ, to be on its topic only, and to be about something else. */
const SHARES = { covered: 0.77, uncovered: 0.18, unrelated: 0.05 };
/** An FAQ of more pairs than this covers more of its topic, so its uncovered questions count for this much. */
const LARGE = { pairs: 40, uncovered: 0.7 };
const RIDGE = { order: 0.0015, sure: 0.0003 };

const keysOf = <Name extends string>(weights: Record<Name, number>) => Object.keys(weights) as Name[];

const trials = await drawTrials();
const order = fitSoftmax(
  keysOf(WEIGHTS.order),
  trials.flatMap(({ candidates, gold, weight }) => {
    const right = candidates.findIndex(({ answer }) => gold.includes(answer));
    return right < 0 ? [] : { options: candidates.map(({ signs }) => signs), right, weight };
  }),
  RIDGE.order,
);
const sure = fitSoftmax(
  keysOf(WEIGHTS.sure),
  trials.flatMap(({ kind, candidates, pairCount, gold, weight }) => {
    const [first, ...others] = rankPairs(candidates, order);
    if (!first) return [];
    const options = [{}, sureSigns(first, others, pairCount)];
    const share = SHARES[kind] * (kind === 'uncovered' && pairCount > LARGE.pairs ? LARGE.uncovered : 1);
    return { options, right: Number(gold.includes(first.answer)), weight: weight * share };
  }),
  RIDGE.sure,
);
console.log(`order: ${JSON.stringify(order)},\nsure: ${JSON.stringify(sure)},`);
