// Fits the weights of shared/nlu/intents/confidence.ts on bots of many sizes, drawn from training and validation rows.
import type { LabelledExample } from '@repartee/shared/nlu/corpus';
import { signalsOf, trainClassifier } from '@repartee/shared/nlu/intents/classifier';
import {
  type Signals,
  scopeTerms,
  shares,
  sizeTerms,
  weighted,
} from '@repartee/shared/nlu/intents/confidence';
import { seededRandom, shuffle } from '@repartee/shared/random/seeded';
import { examples } from './nlu/data';

/** The share of messages assumed to have none of a bot's intents: 60% with one intent, under 5% with 150. */
const outOfScopeShare = (intentCount: number): number => 0.6 - 0.1105 * Math.log(intentCount);
const QUERIES = 150;

interface Trial {
  size: string;
  signals: Signals;
  /** The right class, or -1 if there is none. */
  label: number;
  weight: number;
}

const random = seededRandom(7);
const draw = <Item>(items: readonly Item[], count: number): Item[] =>
  shuffle([...items], random).slice(0, count);
const clinc = [...examples('intents/clinc150/train.csv'), ...examples('intents/clinc150/val.csv')];
const foreign = [...examples('intents/clinc150/oos_train.csv'), ...examples('intents/clinc150/oos_val.csv')];
const sources = [
  { locale: 'en', rows: clinc, unrelated: foreign, rounds: 2 },
  { locale: 'en', rows: examples('intents/banking77/train.csv'), unrelated: foreign, rounds: 1 },
  { locale: 'es', rows: examples('intents/massive-es/train.csv'), unrelated: [], rounds: 1 },
];

/** A bot with some of a source's intents. The other intents' rows are out of its scope. */
function trialsOf(
  { locale, rows, unrelated }: (typeof sources)[number],
  intentCount: number,
  each: number,
): Trial[] {
  const all = [...new Set(rows.map(({ intent }) => intent))];
  const chosen = draw(all, Math.min(intentCount, unrelated.length ? all.length : all.length - 12));
  const [taught, held]: [LabelledExample[], LabelledExample[]] = [[], []];
  for (const intent of chosen) {
    const own = draw(
      rows.filter((row) => row.intent === intent),
      Number.POSITIVE_INFINITY,
    );
    taught.push(...own.splice(0, Math.min(each, Math.ceil(own.length * 0.85))));
    held.push(...own);
  }
  const classifier = trainClassifier(
    taught.map((row) => ({ ...row, spans: [] })),
    locale,
  );
  const count = Math.min(QUERIES + chosen.length * 8, held.length);
  const others = rows.filter(({ intent }) => !chosen.includes(intent));
  const outside = [...draw(others, count / 2), ...draw(unrelated, count / 2)];
  const trial = (weight: number) => (row: LabelledExample) => ({
    size: `${intentCount} x ${each}`,
    signals: signalsOf(classifier, { text: row.text, spans: [] }),
    label: classifier.intents.indexOf(row.intent),
    weight,
  });
  return [
    ...draw(held, count).map(trial((1 - outOfScopeShare(chosen.length)) / count)),
    ...outside.map(trial(outOfScopeShare(chosen.length) / outside.length)),
  ];
}

/** Newton's method on each trial's loss, given as its first and second derivative by the weighted sum of its terms. */
function fit(
  trials: Trial[],
  termsOf: (signals: Signals) => number[],
  slopes: (trial: Trial, sum: number) => [number, number],
  start: number[],
): number[] {
  const terms = trials.map(({ signals }) => termsOf(signals));
  let weights = (terms[0] ?? []).map((_term, at) => start[at] ?? 0);
  for (let round = 0; round < 12; round++) {
    const ridge = 0.003;
    const system = weights.map((weight, row) => [
      ...weights.map((_w, column) => Number(row === column) * ridge),
      ridge * weight,
    ]);
    for (const [at, trial] of trials.entries()) {
      const x = terms[at] ?? [];
      const [first, second] = slopes(trial, weighted(x, weights));
      for (const [row, cells] of system.entries()) {
        const scale = trial.weight * (x[row] ?? 0);
        for (let column = 0; column <= x.length; column++) {
          (cells[column] as number) += scale * (column < x.length ? second * (x[column] as number) : first);
        }
      }
    }
    const step = solve(system);
    weights = weights.map((weight, at) => weight - (step[at] ?? 0));
  }
  return weights.map((weight) => Number(weight.toFixed(2)));
}

function solve(system: number[][]): number[] {
  for (const [at, pivot] of system.entries()) {
    for (const row of system.filter((other) => other !== pivot)) {
      const factor = (row[at] ?? 0) / (pivot[at] ?? 1);
      for (const [column, cell] of pivot.entries()) (row[column] as number) -= factor * cell;
    }
  }
  return system.map((row, at) => (row.at(-1) ?? 0) / (row[at] ?? 1));
}

const sizes = [
  [1, 5, 8],
  [1, 30, 3],
  [2, 3, 6],
  [3, 5, 6],
  [3, 60, 2],
  [6, 10, 4],
  [12, 4, 3],
  [15, 25, 2],
  [40, 10, 1],
  [30, 100, 1],
  [150, 10, 1],
  [150, 100, 1],
] as const;
const trials = sizes.flatMap(([intentCount, each, repeats]) =>
  sources.flatMap((source) =>
    Array.from({ length: repeats * source.rounds }, () => trialsOf(source, intentCount, each))
      .flat()
      .map((trial) => ({ ...trial, weight: trial.weight / repeats })),
  ),
);

const logistic = (sum: number): number => 1 / (1 + Math.exp(-sum));
const scope = fit(
  trials,
  scopeTerms,
  ({ label }, sum) => [logistic(sum) - Number(label >= 0), logistic(sum) * logistic(-sum)],
  [],
);
const sharpness = fit(
  trials.filter(({ label }) => label >= 0),
  sizeTerms,
  ({ signals, label }, sum) => {
    const chances = shares(signals, { scope, sharpness: [sum] });
    const logits = signals.scores.map((score) => score * Math.exp(sum));
    const mean = weighted([...logits], [...chances]);
    return [
      mean - (logits[label] ?? 0),
      weighted([...logits.map((logit) => (logit - mean) ** 2)], [...chances]),
    ];
  },
  [1.8],
);
console.log(`scope: [${scope.join(', ')}],\nsharpness: [${sharpness.join(', ')}],`);

const percent = (some: Trial[], test: (trial: Trial) => boolean): number =>
  Number(((100 * some.filter(test).length) / some.length).toFixed(1));
const isTop = ({ signals, label }: Trial): boolean => signals.scores[label] === signals.top;
const confidence = ({ signals }: Trial): number =>
  logistic(weighted(scopeTerms(signals), scope)) * Math.max(...shares(signals, { scope, sharpness }));
console.table(
  [...new Set(trials.map(({ size }) => size))].map((size) => {
    const [inside, outside] = [true, false].map((wanted) =>
      trials.filter((trial) => trial.size === size && trial.label >= 0 === wanted),
    );
    const at = (threshold: number): string =>
      `${percent(inside ?? [], (trial) => isTop(trial) && confidence(trial) >= threshold)} / ${percent(outside ?? [], (trial) => confidence(trial) < threshold)}`;
    return {
      'intents x examples': size,
      'ranked first': percent(inside ?? [], isTop),
      'right / rejected at 0.3': at(0.3),
      'at 0.4': at(0.4),
      'at 0.5': at(0.5),
    };
  }),
);
