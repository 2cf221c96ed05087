// Fits the weights of shared/retrieval/pairs/match.ts on the development rows, in FAQs of many sizes.
import { seededRandom, shuffle } from '@repartee/shared/random/seeded';
import { type PairWeights, rankPairs, sureSigns } from '@repartee/shared/retrieval/pairs/match';
import { type Candidate, candidatesFor } from '@repartee/shared/retrieval/pairs/signs';
import type { KnowledgeIndex } from '@repartee/shared/retrieval/store';
import { readUnrelatedQuestions } from '@repartee/shared/retrieval/test-support/sets';
import { data, type Faq, indexPairs, partOf, publicFaq, smallFaq } from './faq/sets';

interface Trial {
  index: KnowledgeIndex;
  candidates: Candidate[];
  gold: number[];
  weight: number;
}

/** One choice among options, each given by its signs. */
interface Choice {
  options: number[][];
  right: number;
  weight: number;
}

/** The shares of questions assumed to be on the FAQ's topic but not in it, and to be about something else. */
const [UNCOVERED, UNRELATED] = [0.2, 0.05];
const RIDGE = 0.0003;
const STEPS = 250;

const random = seededRandom(7);
const draw = <Item>(items: readonly Item[], count: number): Item[] =>
  shuffle([...items], random).slice(0, count);
const unrelated = readUnrelatedQuestions(data, 'val').map((question) => ({ question, gold: [] }));

async function trialsOf({ pairs, rewordings }: Faq, weight: number): Promise<Trial[]> {
  const index = await indexPairs(pairs);
  const rows = rewordings.filter(({ isDevelopment }) => isDevelopment);
  const covered = rows.filter(({ gold }) => gold.length > 0);
  const groups = [
    { rows: covered, share: 1 - UNCOVERED - UNRELATED },
    {
      rows: draw(
        rows.filter(({ gold }) => gold.length === 0),
        60,
      ),
      share: UNCOVERED,
    },
    { rows: draw(unrelated, 20), share: UNRELATED },
  ];
  return groups.flatMap(({ rows: own, share }) =>
    own.map(({ question, gold }) => ({
      index,
      gold,
      candidates: index.store.pairs ? candidatesFor(index, index.store.pairs, { question, earlier: [] }) : [],
      weight: (weight * share) / own.length,
    })),
  );
}

function dot(signs: number[], weights: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < signs.length; at++) sum += (signs[at] as number) * (weights[at] as number);
  return sum;
}

/** Softmax regression, by gradient descent with Adam. */
function fit<Name extends string>(names: Name[], choices: Choice[]): Record<Name, number> {
  const total = choices.reduce((sum, { weight }) => sum + weight, 0);
  const [weights, speeds, squares] = [0, 1, 2].map(() => new Float64Array(names.length)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  for (let step = 0; step < STEPS; step++) {
    const slopes = weights.map((weight, at) => (names[at] === 'always' ? 0 : RIDGE * weight));
    for (const { options, right, weight } of choices) {
      const odds = options.map((signs) => Math.exp(dot(signs, weights)));
      const sum = odds.reduce((a, b) => a + b);
      for (const [option, signs] of options.entries()) {
        const error = (((odds[option] ?? 0) / sum - Number(option === right)) * weight) / total;
        for (let at = 0; at < signs.length; at++) (slopes[at] as number) += error * (signs[at] as number);
      }
    }
    for (const [at, slope] of slopes.entries()) {
      const speed = 0.9 * (speeds[at] ?? 0) + 0.1 * slope;
      const square = 0.99 * (squares[at] ?? 0) + 0.01 * slope ** 2;
      [speeds[at], squares[at]] = [speed, square];
      (weights[at] as number) -= (0.2 * (1 - step / STEPS) * speed) / (Math.sqrt(square) + 1e-9);
    }
  }
  return Object.fromEntries(names.map((name, at) => [name, Number(weights[at]?.toFixed(2))])) as Record<
    Name,
    number
  >;
}

const trials: Trial[] = [];
for (const name of ['shop', 'hostel'] as const) trials.push(...(await trialsOf(smallFaq(name), 0.8)));
for (const faq of [publicFaq('faq-stack'), publicFaq('faq-covid-deepset')]) {
  const places = [...faq.pairs.keys()];
  for (const [size, repeats] of [
    [10, 6],
    [25, 3],
    [Math.round(places.length * 0.85), 2],
  ] as const) {
    const weight = size > 25 ? 2 : 0.5;
    for (let round = 0; round < repeats; round++)
      trials.push(...(await trialsOf(partOf(faq, draw(places, size)), weight / repeats)));
  }
}

const asked = trials.filter(({ candidates }) => candidates.length > 0);
const keysOf = <Signs extends object>(signs: Signs | undefined) =>
  Object.keys(signs ?? {}) as (keyof Signs & string)[];
const order: PairWeights['order'] = fit(
  keysOf(asked[0]?.candidates[0]?.signs),
  asked.flatMap(({ candidates, gold, weight }) => {
    const right = candidates.findIndex(({ pair }) => gold.includes(pair));
    return right < 0 ? [] : { options: candidates.map(({ signs }) => Object.values(signs)), right, weight };
  }),
);
const firsts = asked.map(({ candidates, index, gold, weight }) => {
  const ranked = rankPairs(candidates, index, order);
  return { signs: sureSigns(ranked, index), right: Number(gold.includes(ranked[0]?.pair ?? -1)), weight };
});
const sure: PairWeights['sure'] = fit(
  keysOf(firsts[0]?.signs),
  firsts.map(({ signs, ...rest }) => ({ ...rest, options: [[], Object.values(signs)] })),
);
console.log(`order: ${JSON.stringify(order)},\nsure: ${JSON.stringify(sure)},`);
