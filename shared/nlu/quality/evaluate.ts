import { ReparteeError } from '../../errors';
import { groupBy } from '../../group-by';
import { seededRandom, shuffle } from '../../random/seeded';
import { builtInReader } from '../built-ins/reader';
import { type Corpus, examplesOf, type LabelledExample } from '../corpus';
import { readByRules } from '../entities/extractor';
import { builtInType } from '../entity-types';
import { overlap, sameTextKey } from '../example';
import { type LanguageModel, trainModel, understand } from '../model';
import { findRepeats, type Prediction, type Repeats, type Scores, scoreTrials } from './report';

export interface QualityReport extends Scores, Repeats {
  locale: string;
  /** Null when a test file was used. */
  folds: number | null;
}

export interface Evaluation {
  corpus: Corpus;
  threshold: number;
  /** The examples to test on. Without them, the corpus is cross-validated. */
  test?: LabelledExample[];
  /** The embeddings by text, which must cover the test texts too. */
  vectors?: ReadonlyMap<string, Float32Array>;
}

const FOLDS = 5;

export async function evaluate(
  { corpus, threshold, test, vectors }: Evaluation,
  onProgress?: (share: number) => void,
): Promise<QualityReport> {
  const examples = examplesOf(corpus);
  const rounds = test ? [{ taught: examples, held: test }] : foldsOf(examples);
  if (rounds.length === 0 || examples.length === 0) {
    throw new ReparteeError(
      'too_few_examples',
      `There is nothing to measure for "${corpus.locale}": give at least one intent two different examples.`,
    );
  }
  const trials: Prediction[][] = [];
  for (const [round, { taught, held }] of rounds.entries()) {
    const report = (share: number): void => onProgress?.((round + share * 0.7) / rounds.length);
    trials.push(
      await trialsOf(
        await trainModel(corpus, { examples: taught, vectors, onProgress: report }),
        held,
        vectors,
      ),
    );
  }
  return {
    locale: corpus.locale,
    folds: test ? null : rounds.length,
    ...scoreTrials(trials.flat(), threshold),
    ...findRepeats(examples),
  };
}

export async function trialsOf(
  model: LanguageModel,
  examples: readonly LabelledExample[],
  vectors?: Evaluation['vectors'],
): Promise<Prediction[]> {
  const readBuiltIns = model.builtInTypes.size ? await builtInReader(model.classifier.locale) : () => [];
  const clock = { now: new Date(0), timeZone: 'UTC' };
  return examples.map((example) => {
    const { text } = example;
    const found = understand(model, text, { threshold: 0, clock, readBuiltIns, vector: vectors?.get(text) });
    const { listed } = readByRules(model.extractor, text, []);
    const guessed = found.entities.filter(
      (one) => !builtInType(one.type) && !listed.some((ruled) => overlap(ruled, one)),
    );
    return { example, found, guessed };
  });
}

/**
 * Each intent is spread evenly over the folds. Copies of a text stay together, so that none is tested
 * on its twin, and an intent's only example is always taught.
 */
function foldsOf(examples: LabelledExample[]): { taught: LabelledExample[]; held: LabelledExample[] }[] {
  const random = seededRandom();
  const foldOf = new Map<string, number>();
  for (const own of groupBy(examples, ({ intent }) => intent).values()) {
    const keys = [...new Set(own.map(({ text }) => sameTextKey(text)))];
    if (keys.length < 2) continue;
    for (const key of shuffle(keys, random)) if (!foldOf.has(key)) foldOf.set(key, foldOf.size % FOLDS);
  }
  const folds = examples.map(({ text }) => foldOf.get(sameTextKey(text)));
  return Array.from({ length: Math.min(FOLDS, foldOf.size) }, (_, fold) => ({
    taught: examples.filter((_example, at) => folds[at] !== fold),
    held: examples.filter((_example, at) => folds[at] === fold),
  }));
}
