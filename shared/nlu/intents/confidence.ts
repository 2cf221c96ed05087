import type { Resemblance } from './resemblance';

/** What is known of a message once it has been scored. */
export interface Signals extends Resemblance {
  scores: Float64Array;
  /** The best score, and its lead over the next class or else over 0. */
  top: number;
  lead: number;
  /** The share of its words that no example has. */
  novelty: number;
  wordCount: number;
  /** How many examples the best intent has. */
  support: number;
}

export interface Calibration {
  /** Of `scopeTerms`: the log-odds that the message has any of the bot's intents. */
  scope: number[];
  /** Of `sizeTerms`: the log of the factor on the scores before their softmax. */
  sharpness: number[];
}

/** Fitted on bots of many sizes by `npm run bench -- nlu-calibration`, which prints these lines. */
const calibration: Calibration = {
  scope: [
    -1.82, 0.59, -4.45, 7.17, -0.28, 1.36, -0.04, 1.17, -0.02, 1.51, -1.08, 0.06, 2.85, -2.56, -0.6, -0.07,
    -0.06, -1.45, 0.62, 1.36, -2, -1.57, 0.67, -0.72, 2.22, -0.22,
  ],
  sharpness: [2.96, -0.06, -0.73],
};

export function sizeTerms({ scores, support }: Signals): number[] {
  return [1, Math.log(Math.min(scores.length, 200)) / 5, Math.log(Math.min(support, 300)) / 5];
}

export function scopeTerms(signals: Signals): number[] {
  const { top, lead, coverage, closeness, surplus, novelty, wordCount } = signals;
  const size = sizeTerms(signals);
  const evidence = [1, Math.sqrt(Math.max(0, top)), coverage, closeness, Math.sqrt(lead), novelty, surplus];
  const scaled: number[] = [];
  for (const term of evidence) for (const scale of size) scaled.push(term * scale);
  return [
    ...scaled,
    Math.log(Math.min(wordCount + 1, 30)) / 3,
    (size[1] ?? 0) ** 3,
    // Only common words are left to go by.
    ...size.map((scale) => scale * Number(novelty === 1)),
  ];
}

export function weighted(terms: readonly number[], weights: readonly number[]): number {
  return terms.reduce((sum, term, at) => sum + term * (weights[at] ?? 0), 0);
}

function chanceInScope(signals: Signals, { scope }: Calibration): number {
  return 1 / (1 + Math.exp(-weighted(scopeTerms(signals), scope)));
}

/** Each class's chance, given that the message belongs to one. */
export function shares(signals: Signals, { sharpness }: Calibration): Float64Array {
  const factor = Math.exp(weighted(sizeTerms(signals), sharpness));
  const odds = signals.scores.map((score) => Math.exp(factor * (score - signals.top)));
  const total = odds.reduce((sum, odd) => sum + odd, 0);
  return odds.map((odd) => odd / total);
}

/** For each class, the chance that it is right. What is left of 1 is the chance that none is. */
export function confidences(signals: Signals): Float64Array {
  const inScope = signals.top > 0 ? chanceInScope(signals, calibration) : 0;
  return shares(signals, calibration).map((share) => share * inScope);
}
