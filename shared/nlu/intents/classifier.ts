import { cachedBy } from '../../cache';
import { fold } from '../../text/fold';
import { oneLine } from '../../text/wording';
import { correct, type Spellings, spellingsOf } from '../speller';
import { countUses, type LinearModel, scoresOf, trainSvm } from '../svm';
import { isOutOfScope, type RankedIntent, WORD_FOR_WORD } from '../understanding';
import { confidences, type Signals } from './confidence';
import { createExtractor, type RawFeatures, rarity, weigh } from './features';
import { centred, cosine, joinVectors, unit } from './meaning';
import { resemblance, type StemWeights, stemWeightsOf } from './resemblance';
import { createTokenizer, type Message, type Token, type Tokens } from './tokens';

export interface Query extends Message {
  /** The text's embedding, for a classifier that was trained with them. */
  vector?: Float32Array;
  /** Intents that get no share of the confidence. */
  without?: readonly string[];
}

export interface LabelledQuery extends Query {
  intent: string;
}

/** Plain data, so that it can leave a worker and be cached. */
export interface Classifier {
  locale: string;
  intents: string[];
  exampleCount: number;
  featureIds: Map<string, number>;
  rarities: Float32Array;
  svm: LinearModel;
  spellings: Spellings;
  /** For each intent, the weighted stems of its examples. Releases store the model under these keys. */
  gists: StemWeights[][];
  /** The intent of each example's text, or -1 if it is under several. */
  verbatim: Map<string, number>;
  meaning?: { centre: Float32Array; byIntent: Float32Array[] };
}

export interface ClassifierOptions {
  /** The mean embedding of unrelated texts. With it, every example needs a vector. */
  centre?: Float32Array;
  onProgress?(share: number): void;
}

const RULED_OUT = -1000;

export function trainClassifier(
  examples: readonly LabelledQuery[],
  locale: string,
  { centre, onProgress }: ClassifierOptions = {},
): Classifier {
  const intents = [...new Set(examples.map(({ intent }) => intent))].sort();
  const labelOf = new Map(intents.map((intent, label) => [intent, label]));
  const all: LabelledQuery[] = [
    ...examples,
    ...intents.filter((intent) => !isOutOfScope(intent)).map(nameAsExample),
  ];
  const labels = all.map(({ intent }) => labelOf.get(intent) ?? 0);
  const tokens = all.map(createTokenizer(locale).tokensOf);

  const featureIds = new Map<string, number>();
  const idOf = (name: string): number =>
    featureIds.get(name) ?? featureIds.set(name, featureIds.size).size - 1;
  const raw = tokens.map(createExtractor(idOf, commonWeight(all.length)));
  const rarities = Float32Array.from(countUses(raw, featureIds.size), (uses) => rarity(uses, all.length));
  const meanings = all.map(({ vector }) => centre && vector && centred(vector, centre));
  const vectors = raw.map((features, at) => {
    const [words, meaning] = [weigh(features, rarities, 0), meanings[at]];
    return meaning ? joinVectors(words, meaning, featureIds.size) : words;
  });
  const featureCount = featureIds.size + (centre?.length ?? 0);
  const svm = trainSvm({ vectors, labels, featureCount, classCount: intents.length }, onProgress);

  const vocabulary = { featureIds, rarities, exampleCount: all.length };
  const exampleWeights = intents.map((): StemWeights[] => []);
  const sums = intents.map(() => new Float32Array(centre?.length ?? 0));
  for (const [at, { sentence }] of tokens.entries()) {
    const [label = 0, meaning] = [labels[at], meanings[at]];
    exampleWeights[label]?.push(stemWeightsOf(sentence, (stem) => rarityOf(vocabulary, stem)));
    if (meaning) sums[label] = meaning.map((value, index) => value + (sums[label]?.[index] ?? 0));
  }
  return {
    ...vocabulary,
    locale,
    intents,
    svm,
    gists: exampleWeights,
    spellings: spellingsOf(commonestFirst(tokens)),
    verbatim: verbatimLabels(examples, labels),
    meaning: centre && { centre, byIntent: sums.map(unit) },
  };
}

/** Every intent, best first. */
export function classify(classifier: Classifier, query: Query): RankedIntent[] {
  const signals = signalsOf(classifier, query);
  const chances = confidences(signals);
  const owner = classifier.verbatim.get(verbatimKey(query.text)) ?? -1;
  const taught = query.without?.includes(classifier.intents[owner] ?? '') ? -1 : owner;
  return classifier.intents
    .map((intent, label) => {
      const chance = chances[label] ?? 0;
      const lifted = Number(label === taught) * WORD_FOR_WORD + chance * (1 - WORD_FOR_WORD);
      return { intent, confidence: taught < 0 ? chance : lifted, score: signals.scores[label] ?? 0 };
    })
    .sort((a, b) => b.confidence - a.confidence || b.score - a.score)
    .map(({ intent, confidence }) => ({ intent, confidence }));
}

/** Whether the text is one of the examples. */
export function isTaught({ verbatim }: Classifier, text: string): boolean {
  return verbatim.has(verbatimKey(text));
}

/** Made once for a classifier, since both remember the words that they have met. */
const readersOf = cachedBy(({ locale, featureIds, exampleCount }: Classifier) => {
  const newIds = new Map<string, number>();
  const idOf = (name: string): number =>
    featureIds.get(name) ?? featureIds.size + (newIds.get(name) ?? newIds.set(name, newIds.size).size - 1);
  const extract = createExtractor(idOf, commonWeight(exampleCount), featureIds.size);
  return {
    ...createTokenizer(locale),
    featuresOf(tokens: Tokens): RawFeatures {
      newIds.clear();
      return extract(tokens);
    },
  };
});

export function signalsOf(classifier: Classifier, query: Query): Signals {
  const { featureIds, rarities, exampleCount, meaning } = classifier;
  const tokens = withoutTypos(classifier, query);
  const words = weigh(readersOf(classifier).featuresOf(tokens), rarities, rarity(0, exampleCount));
  const vector =
    meaning && query.vector?.length === meaning.centre.length
      ? centred(query.vector, meaning.centre)
      : undefined;
  const scores = scoresOf(classifier.svm, vector ? joinVectors(words, vector, featureIds.size) : words);
  const ruledOut = new Set(query.without);
  for (const [label, intent] of classifier.intents.entries())
    if (ruledOut.has(intent)) scores[label] = RULED_OUT;

  const label = placeOfBest(scores);
  const [top = 0, second = 0] = [scores[label], scores[placeOfBest(scores, label)]];
  const examples = classifier.gists[label] ?? [];
  const { coverage, closeness, surplus } = resemblance(
    stemWeightsOf(tokens.sentence, (stem) => rarityOf(classifier, stem)),
    examples,
  );
  const topical = tokens.sentence.filter(({ isCommon }) => !isCommon);
  const novelty = topical.filter(({ stem }) => !featureIds.has(`s${stem}`)).length / (topical.length || 1);
  // A text that means the same in other words resembles the examples too.
  const likeness = vector ? Math.max(0, cosine(vector, meaning?.byIntent[label] ?? vector)) ** 2 : 0;
  return {
    scores,
    top,
    lead: Math.max(0, top - Math.max(0, second)),
    coverage: Math.max(coverage, likeness),
    closeness: Math.max(closeness, likeness),
    surplus: surplus * (1 - likeness),
    novelty: novelty * (1 - likeness),
    wordCount: tokens.sentence.length,
    support: examples.length,
  };
}

/** The first of the highest scores, or -1 if there is none. */
function placeOfBest(scores: Float64Array, except = -1): number {
  let best = -1;
  for (let at = 0; at < scores.length; at++)
    if (at !== except && (best < 0 || (scores[at] as number) > (scores[best] as number))) best = at;
  return best;
}

function withoutTypos(classifier: Classifier, query: Query): Tokens {
  const { featureIds, spellings } = classifier;
  const { tokenOf, tokensOf } = readersOf(classifier);
  const { sentence, values } = tokensOf(query);
  const mended = sentence.map((token): Token => {
    if (token.isCommon || token.isPlaceholder || featureIds.has(`s${token.stem}`)) return token;
    const meant = correct(token.word, spellings);
    // The letters stay as typed, so a wrong guess is only half believed.
    return meant ? { ...tokenOf(meant), word: token.word } : token;
  });
  return { sentence: mended, values };
}

/** `check_balance` says what its examples are about, often in words that they lack. */
export function nameAsExample(intent: string): LabelledQuery {
  return {
    intent,
    text: intent.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[^\p{L}\p{M}]+/gu, ' '),
    spans: [],
  };
}

function commonWeight(exampleCount: number): number {
  return 1 - 0.45 * Math.exp(-exampleCount / 400);
}

function rarityOf(
  { featureIds, rarities, exampleCount }: Pick<Classifier, 'featureIds' | 'rarities' | 'exampleCount'>,
  stem: string,
): number {
  return rarities[featureIds.get(`s${stem}`) ?? -1] ?? rarity(0, exampleCount);
}

function commonestFirst(tokens: readonly Tokens[]): string[] {
  const counts = new Map<string, number>();
  for (const { sentence } of tokens) {
    for (const { word, isPlaceholder } of sentence)
      if (!isPlaceholder) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([word]) => word);
}

function verbatimKey(text: string): string {
  const plain = oneLine(fold(text));
  return plain.replace(/(?<![\s.!?。])[\s.!?。]+$/, '') || plain;
}

function verbatimLabels(examples: readonly Query[], labels: number[]): Map<string, number> {
  const verbatim = new Map<string, number>();
  for (const [at, { text }] of examples.entries()) {
    const [key, label = 0] = [verbatimKey(text), labels[at]];
    verbatim.set(key, (verbatim.get(key) ?? label) === label ? label : -1);
  }
  return verbatim;
}
