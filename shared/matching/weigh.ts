import type { Comparisons } from './compare';
import type { Field } from './fields';
import { type ByLevel, kinds, levels, RELATIVES_NAMES } from './kinds';

/** Two rows that may be one thing. `weigh` fills in the numbers. */
export interface Candidate {
  a: number;
  b: number;
  comparisons: Comparisons;
  probability: number;
  /** Whether it is in doubt while another record fits about as well or better. */
  hasRival?: boolean;
}

export interface Sizes {
  a: number;
  /** It is undefined when one table is matched against itself. */
  b?: number;
}

/** Why two records may look alike, other than by chance. */
interface Causes {
  same: number;
  relatives: number;
  namesakes: number;
}

interface Beliefs {
  /** How many pairs each cause accounts for. */
  pairs: Causes;
  /** For each field, how it compares between duplicates. */
  expected: ByLevel[];
}

const LEARNING_ROUNDS = 8;
/** The built-in beliefs weigh as much as this many pairs, so they rule small tables and yield to large ones. */
const PRIOR_PAIRS = 15;
const PRIOR_SHARES: Causes = { same: 1, relatives: 0.7, namesakes: 0.1 };
/** How much less likely a record is to have a second match in the other table than a first. */
const SECOND_MATCH = 0.04;
const LEAST_UNMATCHED = 0.05;

const scaled = (by: number): Causes => ({
  same: PRIOR_SHARES.same * by,
  relatives: PRIOR_SHARES.relatives * by,
  namesakes: PRIOR_SHARES.namesakes * by,
});

/** How much likelier each cause is than chance, by Fellegi and Sunter's ratios. */
function explain(comparisons: Comparisons, fields: Field[], beliefs: Beliefs, allPairs: number): Causes {
  let { same, relatives, namesakes } = beliefs.pairs;
  for (let at = 0; at < fields.length; at++) {
    const comparison = comparisons[at];
    const { kind } = fields[at] as Field;
    if (!comparison) continue;
    const { level, chance } = comparison;
    const ratio = (beliefs.expected[at] as ByLevel)[level] / chance;
    // A product's variants have neighbouring codes.
    const shared = kind === 'code' && level === 'close' ? 0.5 : kinds[kind].relatives;
    same *= ratio;
    relatives *= kind === 'name' ? RELATIVES_NAMES[level] / chance : shared * ratio + 1 - shared;
    namesakes *= kinds[kind].namesakes * ratio + 1 - kinds[kind].namesakes;
  }
  const bounded = (odds: number) => Math.min(odds / allPairs, 1e250);
  return { same: bounded(same), relatives: bounded(relatives), namesakes: bounded(namesakes) };
}

/** Sums a number over each record's candidates, and gives the sum for a candidate's two records together. */
function totalsOf(
  candidates: Candidate[],
  sizes: Sizes,
  amounts: number[],
): (candidate: Candidate) => number {
  const inA = new Float64Array(sizes.a);
  const inB = sizes.b === undefined ? inA : new Float64Array(sizes.b);
  for (const [at, { a, b }] of candidates.entries()) {
    (inA[a] as number) += amounts[at] as number;
    (inB[b] as number) += amounts[at] as number;
  }
  return ({ a, b }) => (inA[a] as number) + (inB[b] as number);
}

/** Sets each candidate's probability, and counts the pairs that each cause then accounts for. */
function estimate(candidates: Candidate[], fields: Field[], beliefs: Beliefs, sizes: Sizes): Causes {
  const allPairs = Math.max(1, sizes.b === undefined ? (sizes.a * (sizes.a - 1)) / 2 : sizes.a * sizes.b);
  const explained = candidates.map(({ comparisons }) => {
    const { same, relatives, namesakes } = explain(comparisons, fields, beliefs, allPairs);
    const others = 1 + relatives + namesakes;
    return {
      same: Math.min(same / others, 1e10),
      relatives: relatives / others,
      namesakes: namesakes / others,
    };
  });
  const allOdds = totalsOf(
    candidates,
    sizes,
    explained.map(({ same }) => same),
  );
  const allAlike = totalsOf(
    candidates,
    sizes,
    explained.map((odds) => odds.relatives + odds.namesakes),
  );
  // The more records have their match, the likelier it is that two which are left over belong together.
  const unmatched = (size: number) =>
    Math.max(LEAST_UNMATCHED, 1 - beliefs.pairs.same / (size + 2 * PRIOR_PAIRS));
  const leftOver = unmatched(sizes.a) * unmatched(sizes.b ?? sizes.a);

  const pairs = scaled(Math.min(PRIOR_PAIRS, sizes.a, sizes.b ?? sizes.a) / 2);
  for (const [at, candidate] of candidates.entries()) {
    const { same, relatives, namesakes } = explained[at] as Causes;
    // Between two tables, a record's candidates compete for it.
    const rivals = Math.max(0, allOdds(candidate) - 2 * same);
    const odds = sizes.b === undefined ? same : same * (SECOND_MATCH + 1 / (leftOver + rivals));
    candidate.probability = odds / (1 + odds);
    candidate.hasRival = sizes.b !== undefined && rivals >= Math.max(1, same / 2) && odds < 3;
    pairs.same += candidate.probability;
    // A large family counts by its members, not by its pairs, or one would drown all the duplicates.
    const weight = (1 - candidate.probability) / Math.max(1, allAlike(candidate) / 2);
    pairs.relatives += weight * relatives;
    pairs.namesakes += weight * namesakes;
  }
  return pairs;
}

/** Only likely duplicates teach, or tables with none would teach that look-alikes are duplicates. */
function learn(candidates: Candidate[], fields: Field[]): ByLevel[] {
  const likely = candidates.filter(({ probability }) => probability > 0.6);
  return fields.map(({ kind }, at) => {
    const seen = { ...kinds[kind].expected };
    let total = 1;
    for (const { comparisons, probability } of likely) {
      const level = comparisons[at]?.level;
      if (!level) continue;
      seen[level] += probability / PRIOR_PAIRS;
      total += probability / PRIOR_PAIRS;
    }
    for (const level of levels) seen[level] /= total;
    return seen;
  });
}

/** Gives each candidate the probability of being a duplicate, learning without labels what this data is like. */
export function weigh(candidates: Candidate[], fields: Field[], sizes: Sizes): void {
  const smaller = Math.min(sizes.a, sizes.b ?? sizes.a);
  let beliefs: Beliefs = { pairs: scaled(smaller / 2), expected: learn([], fields) };
  // One record that is looked up has nothing to teach.
  for (let round = smaller > 1 ? LEARNING_ROUNDS : 1; round > 0; round--) {
    const pairs = estimate(candidates, fields, beliefs, sizes);
    beliefs = { pairs, expected: learn(candidates, fields) };
  }
}
