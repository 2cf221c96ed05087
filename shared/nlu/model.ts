import type { Clock } from './built-ins/dates/calendar';
import { type BuiltInReader, builtInReader } from './built-ins/reader';
import { type Corpus, examplesOf, type LabelledExample } from './corpus';
import {
  type Extractor,
  findLearned,
  type Reading,
  readByRules,
  settle,
  trainExtractor,
} from './entities/extractor';
import { findLearnedWithoutIntent, offersValues } from './entities/off-topic';
import { longestFirst } from './entities/pieces';
import type { TypedSpan } from './entities/tagger-features';
import { builtInType } from './entity-types';
import { overlap } from './example';
import { type Classifier, classify, trainClassifier } from './intents/classifier';
import { BACKGROUND_TEXTS, meanOf } from './intents/meaning';
import { heedNegation, type Usages, usagesOf } from './negation/intents';
import { isOutOfScope, type RankedIntent, type Understanding } from './understanding';

/** One locale's intents and entities, trained. Plain data, so that it can leave a worker and be cached. */
export interface LanguageModel {
  classifier: Classifier;
  extractor: Extractor;
  usages: Usages;
  /** Those that the examples hold, so that "on Friday" also teaches "on Tuesday". */
  builtInTypes: Set<string>;
}

/** Raise it whenever the same examples would give another model: cached and released ones are then trained again. */
export const MODEL_VERSION = 3;

export interface TrainingOptions {
  /** By text: the embeddings of every example and of `BACKGROUND_TEXTS`. */
  vectors?: ReadonlyMap<string, Float32Array>;
  /** When given, these examples are trained on in place of the corpus's own. */
  examples?: readonly LabelledExample[];
  onProgress?(share: number): void;
}

export interface ReadingOptions {
  threshold: number;
  clock: Clock;
  readBuiltIns: BuiltInReader;
  vector?: Float32Array;
  /** Entities are read as in a message of this intent, whatever the classifier finds. */
  intent?: string;
  /** Intents that the message cannot have at this point of the conversation. */
  without?: readonly string[];
}

const RANKING_LENGTH = 10;
const PLAUSIBLE = 0.25;
/** More examples than this show enough dates and numbers as they are, and reading each would be slow. */
const FEW_EXAMPLES = 500;
const ANY_TIME: Clock = { now: new Date(0), timeZone: 'UTC' };

export async function trainModel(corpus: Corpus, options: TrainingOptions = {}): Promise<LanguageModel> {
  const { vectors, examples = examplesOf(corpus), onProgress } = options;
  const extractor = trainExtractor(corpus, examples);
  const readBuiltIns = examples.length <= FEW_EXAMPLES ? await builtInReader(corpus.locale) : undefined;
  const readings = examples.map(({ text, marks }) => {
    const marked = marks.filter(({ type }) => builtInType(type));
    const found = readBuiltIns?.(text, ANY_TIME).filter((one) => !marks.some((mark) => overlap(mark, one)));
    return readByRules(extractor, text, [
      ...marked.map((mark) => ({ role: mark.type, value: null, ...mark })),
      ...(found ?? []),
    ]);
  });
  const builtInTypes = new Set(readings.flatMap(({ builtIn }) => builtIn.map(({ type }) => type)));
  const queries = readings.map((reading, at) => ({
    intent: examples[at]?.intent ?? '',
    text: reading.text,
    spans: telling(reading, builtInTypes),
    vector: vectors?.get(reading.text),
  }));
  const centre = vectors && meanOf(BACKGROUND_TEXTS.flatMap((text) => vectors.get(text) ?? []));
  return {
    extractor,
    builtInTypes,
    usages: usagesOf(examples, corpus.locale),
    classifier: trainClassifier(queries, corpus.locale, { centre, onProgress }),
  };
}

/** The entities that say something about the intent. */
function telling({ listed, remembered, builtIn }: Reading, builtInTypes: ReadonlySet<string>): TypedSpan[] {
  return longestFirst([...listed, ...remembered, ...builtIn.filter(({ type }) => builtInTypes.has(type))]);
}

export function understand(
  { classifier, extractor, usages, builtInTypes }: LanguageModel,
  text: string,
  options: ReadingOptions,
): Understanding {
  const { threshold, clock, readBuiltIns, vector, without } = options;
  const reading = readByRules(extractor, text, readBuiltIns(text, clock));
  const spans = telling(reading, builtInTypes);
  const query = { text, spans, vector, without };
  const heeded = heedNegation(classifier, usages, query, classify(classifier, query));
  let { ranking } = heeded;
  const likeliest = options.intent ?? ranking[0]?.intent ?? '';

  const unlisted = findLearned(extractor, reading, likeliest, 0.5).filter(
    (one) => !spans.some((span) => overlap(span, one)),
  );
  // A guessed value must not be all that makes a message look familiar.
  const isPlausible = () =>
    (ranking[0]?.confidence ?? 0) >= PLAUSIBLE || offersValues(extractor, reading, unlisted);
  if (unlisted.length > 0 && heeded.negated.length === 0 && isPlausible()) {
    const again = classify(classifier, { ...query, spans: longestFirst([...spans, ...unlisted]) });
    ranking = halfwayTo(ranking, again);
  }
  const [best] = ranking;
  const isSure =
    best !== undefined && !isOutOfScope(best.intent) && best.confidence >= threshold && best.confidence > 0;
  const learned =
    isSure || options.intent
      ? findLearned(extractor, reading, likeliest, 0)
      : findLearnedWithoutIntent(extractor, reading, ranking);
  const entities = settle(extractor, reading, learned, likeliest);
  const shown = ranking
    .filter(({ intent }) => !isOutOfScope(intent))
    .slice(0, RANKING_LENGTH)
    .map(({ intent, confidence }) => ({ intent, confidence: Math.round(confidence * 10_000) / 10_000 }));
  return {
    intent: isSure ? best.intent : null,
    confidence: shown[0]?.confidence ?? 0,
    ranking: shown,
    entities: entities.filter((entity) => !heeded.negated.some((negated) => overlap(negated, entity))),
  };
}

/** A name that no example has makes a message look foreign. Read as an entity it does not, but that is a guess. */
function halfwayTo(ranking: RankedIntent[], again: RankedIntent[]): RankedIntent[] {
  const [first, second] = [ranking[0], again[0]];
  if (!first || first.intent !== second?.intent || second.confidence <= first.confidence) return ranking;
  const confidence = (first.confidence + second.confidence) / 2;
  const scale = (1 - confidence) / (1 - first.confidence);
  return ranking.map((ranked, at) => ({
    ...ranked,
    confidence: at ? ranked.confidence * scale : confidence,
  }));
}
