import { groupBy } from '../../group-by';
import type { LabelledExample } from '../corpus';
import { sameEntityType } from '../entity-types';
import { sameTextKey } from '../example';
import { type FoundEntity, isOutOfScope, OUT_OF_SCOPE, type Understanding } from '../understanding';

export interface Score {
  name: string;
  precision: number;
  recall: number;
  f1: number;
  /** How many times it occurs in the labelled examples. */
  support: number;
}

export interface Mistake {
  text: string;
  expected: string;
  /** `oos` when the message was rejected. */
  predicted: string;
  confidence: number;
}

/** A value that the tagger guessed, and that the example does not mark. */
export interface FalseFind {
  text: string;
  intent: string;
  type: string;
  value: string;
}

export interface ThresholdPoint {
  threshold: number;
  /** Shares of the in-scope messages: given the right intent, and given a wrong one. */
  right: number;
  wrong: number;
  /** The share of `oos` messages given no intent; null when there are none. */
  rejected: number | null;
}

/** Shares are from 0 to 1. */
export interface Scores {
  total: number;
  /** Of the top-ranked intent, whatever its confidence, on the in-scope messages. */
  accuracy: number;
  macroF1: number;
  /** The mean gap between confidence and being right. */
  calibrationError: number;
  atThreshold: ThresholdPoint;
  curve: ThresholdPoint[];
  intents: Score[];
  /** Only the cells that are not 0. */
  confusion: { expected: string; predicted: string; count: number }[];
  /** The most confident first. */
  mistakes: Mistake[];
  /** A span counts when its type, start and end are all right. Null when nothing is marked. */
  entities: { overall: Score; types: Score[] } | null;
  falseFinds: FalseFind[];
}

export interface Prediction {
  example: LabelledExample;
  /** What the model understood with a threshold of 0, so that any threshold can be applied later. */
  found: Understanding;
  /** Those of its entities that no list, pattern or built-in reader gave. */
  guessed?: FoundEntity[];
}

const CURVE_STEPS = 20;
const BINS = 10;

export function scoreTrials(trials: readonly Prediction[], threshold: number): Scores {
  const outcomes = trials.map(({ example: { text, intent }, found }): Mistake => {
    const isRejected = found.intent === null || (isOutOfScope(intent) && found.confidence < threshold);
    return {
      text,
      expected: isOutOfScope(intent) ? OUT_OF_SCOPE : intent,
      predicted: isRejected ? OUT_OF_SCOPE : (found.intent ?? OUT_OF_SCOPE),
      confidence: found.confidence,
    };
  });
  const intents = scoresBy(
    outcomes.map(({ expected }) => expected),
    outcomes.map(({ predicted }) => predicted),
    outcomes.filter(isRight).map(({ expected }) => expected),
  ).filter(({ support }) => support > 0);
  return {
    total: trials.length,
    accuracy: share(
      outcomes.filter(({ expected }) => expected !== OUT_OF_SCOPE),
      isRight,
    ),
    macroF1: ratio(
      intents.reduce((sum, { f1 }) => sum + f1, 0),
      intents.length,
    ),
    calibrationError: calibrationError(trials),
    atThreshold: pointAt(trials, threshold),
    curve: Array.from({ length: CURVE_STEPS + 1 }, (_, step) => pointAt(trials, step / CURVE_STEPS)),
    intents,
    confusion: [...groupBy(outcomes, ({ expected, predicted }) => JSON.stringify([expected, predicted]))].map(
      ([, [{ expected, predicted }, ...others]]) => ({ expected, predicted, count: others.length + 1 }),
    ),
    mistakes: outcomes.filter((outcome) => !isRight(outcome)).sort((a, b) => b.confidence - a.confidence),
    entities: scoreEntities(trials),
    falseFinds: trials.flatMap(falseFindsOf),
  };
}

export interface Repeats {
  duplicates: { text: string; intent: string; count: number }[];
  contradictions: { text: string; intents: string[] }[];
}

export function findRepeats(examples: readonly LabelledExample[]): Repeats {
  const repeats: Repeats = { duplicates: [], contradictions: [] };
  for (const same of groupBy(examples, ({ text }) => sameTextKey(text)).values()) {
    const { text } = same[0];
    const byIntent = groupBy(same, ({ intent }) => intent);
    if (byIntent.size > 1) repeats.contradictions.push({ text, intents: [...byIntent.keys()] });
    for (const [intent, { length: count }] of byIntent)
      if (count > 1) repeats.duplicates.push({ text, intent, count });
  }
  return repeats;
}

const isRight = ({ expected, predicted }: Mistake): boolean => expected === predicted;
const ratio = (part: number, whole: number): number =>
  whole ? Math.round((part / whole) * 10_000) / 10_000 : 0;
const share = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  ratio(items.filter(test).length, items.length);

function pointAt(trials: readonly Prediction[], threshold: number): ThresholdPoint {
  const answer = ({ found }: Prediction): string | null =>
    found.confidence >= threshold ? found.intent : null;
  const outside = trials.filter(({ example }) => isOutOfScope(example.intent));
  const inside = trials.filter(({ example }) => !isOutOfScope(example.intent));
  return {
    threshold,
    right: share(inside, (trial) => answer(trial) === trial.example.intent),
    wrong: share(inside, (trial) => ![null, trial.example.intent].includes(answer(trial))),
    rejected: outside.length ? share(outside, (trial) => answer(trial) === null) : null,
  };
}

function calibrationError(trials: readonly Prediction[]): number {
  const bins = groupBy(trials, ({ found }) =>
    String(Math.min(BINS - 1, Math.floor(found.confidence * BINS))),
  );
  const gaps = [...bins.values()].map((bin) =>
    bin.reduce(
      (gap, { example, found }) =>
        gap + found.confidence - Number(found.ranking[0]?.intent === example.intent),
      0,
    ),
  );
  return ratio(
    gaps.reduce((sum, gap) => sum + Math.abs(gap), 0),
    trials.length,
  );
}

function falseFindsOf({ example: { text, intent, marks }, guessed = [] }: Prediction): FalseFind[] {
  return guessed
    .filter(
      ({ type, start, end }) =>
        !marks.some((mark) => mark.type === type && mark.start === start && mark.end === end),
    )
    .map(({ type, start, end }) => ({ text, intent, type, value: text.slice(start, end) }));
}

function scoreEntities(trials: readonly Prediction[]): Scores['entities'] {
  const expected = trials.flatMap(({ example }) => example.marks.map(({ type }) => type));
  if (expected.length === 0) return null;
  const marked = new Set(expected);
  const predicted = trials.flatMap(({ found, guessed }) =>
    found.entities.filter((one) => marked.has(one.type) || guessed?.includes(one)).map(({ type }) => type),
  );
  const right = trials.flatMap(({ example, found }) =>
    example.marks
      .filter(({ type, start, end }) =>
        found.entities.some(
          (one) => sameEntityType(one.type, type) && one.start === start && one.end === end,
        ),
      )
      .map(({ type }) => type),
  );
  return {
    overall: scoreOf('all', right.length, predicted.length, expected.length),
    types: scoresBy(expected, predicted, right),
  };
}

function scoresBy(...lists: [expected: string[], predicted: string[], right: string[]]): Score[] {
  const [expected, predicted, right] = lists.map((names) => groupBy(names, (name) => name));
  return [...new Set(lists.flat())]
    .sort()
    .map((name) =>
      scoreOf(
        name,
        right?.get(name)?.length ?? 0,
        predicted?.get(name)?.length ?? 0,
        expected?.get(name)?.length ?? 0,
      ),
    );
}

function scoreOf(name: string, right: number, predicted: number, support: number): Score {
  return {
    name,
    precision: ratio(right, predicted),
    recall: ratio(right, support),
    f1: ratio(2 * right, predicted + support),
    support,
  };
}
