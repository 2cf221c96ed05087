import { signalsOf, trainClassifier } from '../../nlu/intents/classifier';
import { type Concept, readQuery } from '../keywords/query';
import { answerOf } from '../named';
import { best, type Mask } from '../ranking';
import type { KnowledgeIndex } from '../store';
import { dot } from '../vectors/dense';
import { type PairData, phrasesOf, type Wording } from './build';
import { kindComparer, misleadingFor } from './kinds';
import { gramsOf, letterCosines } from './letters';
import { isReplacedIn } from './replaced';
import { falseVerdictFor } from './verdict';
import { textsOf, type WordSigns, Words } from './words';

/** How a message compares with one wording of a pair. */
export interface PairSigns extends WordSigns {
  /** The cosine of the message's runs of letters with the whole pair's. */
  textLetters: number;
  /** The share of their neighbouring words that they have in common. */
  phrases: number;
  /** BM25 of the whole pair, against the most that the message could score. */
  text: number;
  /** The intent classifier's score, which weighs most what sets the pair apart from its rivals. */
  classified: number;
  /** 1 if the wording asks for the kind of thing that the message does, such as a price; -1 if for something else. */
  kind: number;
}

export interface Candidate {
  pair: number;
  answer: string;
  signs: PairSigns;
  /** The share of the earlier messages' words that the pair has. */
  subject: number;
  /** How many words the message has. */
  length: number;
  /** The wording asks about only a part of what the message names. */
  isNarrower: boolean;
  /** Whatever its signs, there is reason not to give it as the answer. Only the likeliest is asked. */
  isDoubtful(): boolean;
  /** It shares more with the message than words that the documents use all over. */
  isRelated: boolean;
  /** The message is short, and names something that only the index's other documents have. */
  isAboutOtherText: boolean;
}

export interface PairQuery {
  question: string;
  earlier: Concept[];
  allowed?: Mask;
  /** The question's embedding, in an index that has a model's. */
  vector?: Float32Array;
}

const SHORTLIST = 20;
const [SAME_MEANING, REWORDED] = [0.5, 0.55];
/** An answer must have this share of a message that its question has nothing of. */
const PARTLY = 0.45;
const FEW_TERMS = 16;

/** The wordings that are worth a closer look, each with its signs. */
export function candidatesFor(index: KnowledgeIndex, data: PairData, query: PairQuery): Candidate[] {
  const { store, settings } = index;
  const { question, allowed, earlier } = query;
  const { language } = store.analysis;
  const words = new Words(readQuery(question, store, settings.keywords), data, store);
  const pairMask = allowed && Uint8Array.from(store.entries.pairs, ({ chunk }) => allowed[chunk] ?? 0);
  const wordingMask = pairMask && Uint8Array.from(data.wordings, ({ pair }) => pairMask[pair] ?? 0);

  const grams = gramsOf(question, store.termsOf);
  const [letters, textLetters] = [letterCosines(grams, data.letters), letterCosines(grams, data.textLetters)];
  const meanings = likenesses(query.vector, data);
  const options = { top: SHORTLIST * 2, k1: 1.2, b: 0.75, normalise: true, allowed: pairMask };
  const texts = new Map(
    textsOf(data)
      .search(words.searched, options)
      .map(({ row, score }) => [row, score]),
  );
  const rough = Float32Array.from(data.wordings, (wording, row) => {
    const own = (letters[row] ?? 0) + (meanings[row] ?? 0) + (texts.get(wording.pair) ?? 0);
    return own > 0 && earlier.length > 0 ? own * (1 + words.shareHeld(earlier, wording)) : own;
  });
  const shortlist = best(rough, SHORTLIST, 0, wordingMask).map(({ row }) => ({
    row,
    wording: data.wordings[row] as Wording,
  }));
  const classified = classify(
    question,
    shortlist.map(({ wording }) => wording),
    language,
  );
  const phrases = new Set(phrasesOf(question));
  const kindOf = kindComparer(question, language);
  const misleads = misleadingFor(question, language);
  const isFalseVerdict = falseVerdictFor(question, language);
  const { isAboutOtherText } = words;

  return shortlist.flatMap(({ row, wording }) => {
    const { pair } = wording;
    const entry = store.entries.pairs[pair];
    if (!entry) return [];
    const common = wording.phrases.filter((phrase) => phrases.has(phrase)).length;
    const signs = {
      ...words.compare(wording),
      textLetters: textLetters[pair] ?? 0,
      phrases: common / Math.sqrt(phrases.size * wording.phrases.length || 1),
      text: texts.get(pair) ?? 0,
      classified: classified.get(pair) ?? 0,
      kind: kindOf(wording.text),
    };
    const answer = answerOf(entry, store);
    // An answer's synonyms alone count only if both ask for the same kind of thing.
    const isReworded = signs.kind > 0 && signs.held >= REWORDED;
    const isMentionOnly = signs.asked === 0 && signs.held < PARTLY;
    const isSameMeaning = (meanings[row] ?? 0) >= SAME_MEANING;
    const isGrounded = (words.isGroundedIn(wording) && !isMentionOnly) || isReworded || isSameMeaning;
    const isDoubtful = () => {
      const difference = words.differenceFrom(wording);
      // Beside a long answer that never names it, the wording's word is more likely to have been put otherwise.
      const counts = data.held[pair] ?? new Map<string, number>();
      const isItsSubject =
        counts.size <= FEW_TERMS ||
        (difference.extra.length === 1 && difference.lacking.every((term) => counts.get(term)));
      return (
        !isGrounded ||
        misleads(wording.text, answer, signs) ||
        (isItsSubject && isReplacedIn(question, wording.text, difference, store)) ||
        isFalseVerdict(wording.text, answer, signs, difference)
      );
    };
    return {
      pair,
      answer,
      isDoubtful,
      isRelated: isSameMeaning || words.sharesTopicWith(wording),
      isAboutOtherText,
      signs: withMeaning(signs, meanings[row] ?? 0),
      subject: words.shareHeld(earlier, wording),
      length: phrases.size,
      isNarrower: words.isWiderThan(wording, phrases.size),
    };
  });
}

/** The signs of some pairs' wordings that need no ranking, and so cost little. */
export function wordSignsOf(
  { store, settings }: KnowledgeIndex,
  question: string,
  pairs: number[],
): (WordSigns & Pick<PairSigns, 'kind'>)[] {
  if (!store.pairs || pairs.length === 0) return [];
  const words = new Words(readQuery(question, store, settings.keywords), store.pairs, store);
  const kindOf = kindComparer(question, store.analysis.language);
  return store.pairs.wordings
    .filter(({ pair }) => pairs.includes(pair))
    .map((wording) => ({ ...words.compare(wording), kind: kindOf(wording.text) }));
}

/** Each pair's score. The classifier learns the shortlist alone, so it costs the same in an FAQ of any size. */
function classify(text: string, wordings: Wording[], language: string): Map<number, number> {
  if (wordings.length === 0) return new Map();
  const examples = wordings.map(({ pair, text }) => ({ intent: String(pair), text, spans: [] }));
  const classifier = trainClassifier(examples, language);
  const { scores } = signalsOf(classifier, { text, spans: [] });
  return new Map(classifier.intents.map((intent, at) => [Number(intent), scores[at] ?? 0]));
}

/** How far each wording's meaning stands above that of the others. Unlike a cosine, this hardly depends on the model. */
function likenesses(vector: Float32Array | undefined, { wordings }: PairData): Float32Array {
  const cosines = Float32Array.from(vector ? wordings : [], (wording) =>
    vector && wording.vector?.length === vector.length ? dot(wording.vector, vector) : 0,
  );
  const usual = cosines.toSorted()[Math.floor((cosines.length - 1) / 2)] ?? 0;
  return cosines.map((cosine) => Math.max(0, (cosine - usual) / (1 - usual || 1)));
}

/** A wording that means the same in other words counts as if it had that share of them. */
function withMeaning(signs: PairSigns, likeness: number): PairSigns {
  const lifted = { ...signs };
  if (likeness === 0) return lifted;
  for (const name of ['asked', 'held', 'opening', 'covered', 'focus', 'key', 'shared', 'classified'] as const)
    lifted[name] = Math.max(signs[name], likeness);
  for (const name of ['elsewhere', 'unasked', 'swapped'] as const) lifted[name] *= 1 - likeness;
  return lifted;
}
