import { DEFAULT_THRESHOLD } from '../../bot/schema/nlu';
import type { Span } from '../../text/span';
import type { LabelledExample } from '../corpus';
import { overlap } from '../example';
import { type Classifier, classify, isTaught, nameAsExample, type Query } from '../intents/classifier';
import { suggestionWordsFor } from '../languages/intents';
import type { RankedIntent } from '../understanding';
import { findNegations, type Negation } from './find';
import { type Wording, wordingFor } from './wording';

/** How an intent's examples, and its name, use words and negation. */
interface Usage {
  examples: number;
  /** How many of them have any negation. */
  negative: number;
  /** By key, how many have a word outside any negation. */
  asserted: Map<string, number>;
  /** The keys of the words that they refuse or deny. */
  denied: Set<string>;
}

/** By intent. Plain data, so that it can leave a worker and be cached. */
export type Usages = Map<string, Usage>;

/** A word in this share of an intent's examples is what the intent is about. */
const CENTRAL = 0.3;
const SOMETIMES = 0.1;
/** What is left of a negated intent's confidence: too little to be acted on or suggested. */
const LEFT = 0.02;
const CERTAIN = 0.9;

export function usagesOf(examples: readonly LabelledExample[], locale: string): Usages {
  const usages: Usages = new Map();
  const wording = wordingFor(locale);
  if (!wording) return usages;
  const names = [...new Set(examples.map(({ intent }) => intent))].map((intent) => ({
    ...nameAsExample(intent),
    marks: [],
  }));
  for (const { intent, text, marks } of [...examples, ...names]) {
    const usage = usages.get(intent) ?? { examples: 0, negative: 0, asserted: new Map(), denied: new Set() };
    usages.set(intent, usage);
    const said = wording.wordsOf(text);
    const negations = findNegations(text, said, wording, marks);
    usage.examples++;
    if (negations.length > 0) usage.negative++;
    for (const { kind, head } of negations) if (kind !== 'report') usage.denied.add(head);
    const asserted = said.filter((word) => !negations.some((negation) => overlap(negation, word)));
    for (const key of new Set(asserted.map(wording.keyOf)))
      usage.asserted.set(key, (usage.asserted.get(key) ?? 0) + 1);
  }
  return usages;
}

const isCentral = ({ asserted, examples }: Usage, key: string) =>
  (asserted.get(key) ?? 0) >= CENTRAL * examples;

function isAboutUndoing({ asserted, examples }: Usage, { undoingKeys }: Wording): boolean {
  const uses = [...undoingKeys].reduce((sum, key) => sum + (asserted.get(key) ?? 0), 0);
  return uses >= Math.max(2, SOMETIMES * examples);
}

/** Whether the negation denies what the intent's examples assert. */
function contradicts(
  { head, kind, undoes, isBare }: Negation,
  usage: Usage,
  wording: Wording,
  isYes: boolean,
): boolean {
  if (usage.denied.has(head) || usage.negative * 2 >= usage.examples) return false;
  const isAsserted = usage.asserted.has(head);
  // A yes that nobody gave does the most harm, so any kind of negation counts against it.
  if (isYes) return isAsserted || kind !== 'report';
  if (kind === 'report') return false;
  // "I don't want this order" asks to cancel it.
  if (!undoes && isAboutUndoing(usage, wording)) return false;
  // An intent whose own examples deny things is taken back only on the plainest evidence.
  if (usage.denied.size > 0) return isCentral(usage, head) && (kind === 'refusal' || isBare);
  return kind === 'refusal' || isCentral(usage, head) || (isAsserted && isBare);
}

function without({ text, spans, without }: Query, cut: readonly Span[]): Query {
  const blank = (rest: string, { start, end }: Span) =>
    rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end);
  return {
    text: cut.reduce(blank, text),
    without,
    spans: spans.filter((span) => !cut.some((one) => overlap(one, span))),
  };
}

/**
 * The classifier goes by words, so "don't cancel my order" looks just like its opposite. This takes the best
 * intent back if the message negates it, and ranks the intents by the rest of the message.
 */
export function heedNegation(
  classifier: Classifier,
  usages: Usages,
  query: Query,
  ranking: RankedIntent[],
): { ranking: RankedIntent[]; negated: Span[] } {
  const unchanged = { ranking, negated: [] };
  const wording = wordingFor(classifier.locale);
  const [best] = ranking;
  const usage = best && usages.get(best.intent);
  if (!wording || !usage || isTaught(classifier, query.text)) return unchanged;
  const said = wording.wordsOf(query.text);
  const negations = findNegations(query.text, said, wording, query.spans);
  if (negations.length === 0) return unchanged;

  const { yes, no } = suggestionWordsFor(classifier.locale);
  const [forYes, forNo] = [yes, no].map((text) =>
    classify(classifier, { text, spans: [], without: query.without }),
  );
  const isYes = forYes?.[0]?.intent === best.intent && forYes[0].confidence >= CERTAIN;
  const [yesKey] = wording.wordsOf(yes).map(wording.keyOf);
  // What "I can't say yes" denies is the yes.
  const withYesAsHead = (negation: Negation): Negation => {
    const keys = said.filter((word) => overlap(negation, word)).map(wording.keyOf);
    const isDenied = isYes && yesKey && keys.lastIndexOf(yesKey) > keys.indexOf(negation.head);
    return isDenied ? { ...negation, head: yesKey } : negation;
  };
  const negated = negations
    .map(withYesAsHead)
    .filter((negation) => contradicts(negation, usage, wording, isYes));
  if (negated.length === 0) return unchanged;

  const rest = without(query, negated);
  const byRest = classify(classifier, rest);
  const restKeys = new Set(wording.wordsOf(rest.text).map(wording.keyOf));
  const isHeart = (head: string) => (isYes ? usage.asserted.has(head) : isCentral(usage, head));
  const losesHeart = negated.some(({ head }) => isHeart(head) && !restKeys.has(head));
  const isRestSure = (byRest[0]?.confidence ?? 0) >= DEFAULT_THRESHOLD;
  if (isRestSure && byRest[0]?.intent === best.intent && !losesHeart) return unchanged;

  const meansNo =
    isYes && negated.some(({ kind }) => kind !== 'report') && (forNo?.[0]?.confidence ?? 0) >= CERTAIN;
  const isRestOther = isRestSure && byRest[0]?.intent !== best.intent;
  const instead = isRestOther ? byRest : meansNo ? forNo : undefined;
  const next = (instead ?? ranking).map(({ intent, confidence }) => ({
    intent,
    confidence: instead && intent !== best.intent ? confidence : confidence * LEFT,
  }));
  return { ranking: next.sort((a, b) => b.confidence - a.confidence), negated };
}
