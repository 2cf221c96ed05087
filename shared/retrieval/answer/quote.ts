import { usesEmbeddingModel } from '../../bot/schema/knowledge-index';
import type { Span } from '../../text/span';
import { type Entry, entriesIn, placesIn } from '../entries';
import { neededBy } from '../keywords/lexicon';
import { readQuery } from '../keywords/query';
import { answerOf, entryNamed } from '../named';
import { matchPairs, type PairMatch } from '../pairs/match';
import { type PairSigns, wordSignsOf } from '../pairs/signs';
import { isShort } from '../pairs/words';
import type { Mask } from '../ranking';
import type { Hit, Passage } from '../result';
import { knownVector } from '../stages/find';
import { asksOnlyPrice, subjectOf, withEarlier } from '../stages/follow-up';
import { DEFAULT_THRESHOLD } from '../stages/relevance';
import { givenFilters, maskOf } from '../stages/tags';
import { documentOf, excerptOf, type KnowledgeIndex } from '../store';
import { joinQuotes } from './cite';
import { type AnswerRequest, type Draft, notFound } from './draft';
import { pickQuotes } from './extract';
import { followUpTest, isAboutAnother, isPriceForTime, tellingIn } from './fit';
import { repliesIn } from './not-found';
import type { Quote } from './rate';
import { type AskedSection, holdsPairs, sectionAskedFor } from './section';
import { smallTalkIn } from './small-talk';
import { openingOf, wholeAnswer } from './whole';

interface Scope {
  index: KnowledgeIndex;
  allowed?: Mask;
}

type Match = PairMatch & { index: KnowledgeIndex };

const MOST_SUGGESTIONS = 3;
const FEW_PAIRS = 0.1;
/** More than this share of a question counts as all of it. */
const WHOLLY = 0.75;
const SAME_KIND = 0.25;
/** A passage that scores this much has nearly all of the question. */
const PLAINLY_RELEVANT = 0.9;
/** A pair or a passage that is less likely than this is not worth offering. */
const LEAST_OFFERED = { pair: 0.02, rival: 0.002, passage: 0.08 };

/** Answers with the documents' own words: a pair's answer, a section's opening, steps, a row or a sentence or two. */
export function quoteAnswer(request: AnswerRequest, passages: Passage[]): Draft {
  const { question, locale, hits } = request;
  const scopes = scopesOf(request);
  const named = namedAnswer(request, scopes, passages);
  if (named) return named;
  const talk = smallTalkIn(question);
  if (talk)
    return { ...plainly(passages, 1), status: 'small_talk', answer: repliesIn(locale)[talk], citations: [] };

  const follows = followUpTest(request, isInherited(request));
  const quotes = hits.some((hit) => isSure(hit, request)) ? pickQuotes(request, passages, follows) : [];
  // A sentence from within a pair's answer is never quoted alone.
  const around = quotes[0] && pairAround(quotes[0], request);
  const own = around || !couldAnswer(quotes, request) ? undefined : quotes[0];
  const matches = !own || mayYieldToPair(own, request) ? matchesFor(request, scopes) : [];
  const [match] = matches;
  const isSurePair =
    match &&
    match.chance >= match.index.settings.answer.pair_threshold &&
    !isInherited(request) &&
    follows(answerOf(match.entry, match.index.store)) &&
    (!own || (own.coverage <= shareOf(match.signs) && isAmong(hits, match.index, match.entry)));
  const asked = isSurePair && match.signs.covered > WHOLLY ? undefined : askedSection(request, scopes);
  // A sentence of the section that is named answers by itself, but one row does not stand for its table.
  if (asked && (asked.hasTable || !own || !isWithin(own, asked)))
    return entryAnswer(asked.index, asked.entry, asked.opening, PLAINLY_RELEVANT, passages);
  if (isSurePair && !asked)
    return entryAnswer(match.index, match.entry, match.entry.answer, match.chance, passages);
  const relevance = Math.max(0, ...hits.map(({ score }) => score));
  const isContested = match && (match.isContested || (match.isNearMiss && own?.lacksTopic));
  if (own && !(isContested && own.coverage <= WHOLLY)) return quoted(quotes, request, passages, relevance);
  const aroundIn = quotes[0] && indexOf(quotes[0].passage, request);
  if (
    around &&
    aroundIn &&
    !isInherited(request) &&
    relevance >= PLAINLY_RELEVANT &&
    isReadAsText(question, aroundIn)
  )
    return entryAnswer(aroundIn, around, around.answer, relevance, passages);
  const suggestions = suggestionsFrom(matches, relatedHits(request), scopes);
  return { ...plainly(passages, match?.chance ?? relevance), ...notFound(request), suggestions };
}

/** The pair that is surely asked for, if the best passage is no better. A model need not reword it. */
export function pairAnswer(request: AnswerRequest, passages: Passage[]): Draft | undefined {
  const draft = request.indexes.some(({ store }) => store.pairs) ? quoteAnswer(request, passages) : undefined;
  return draft?.pair && draft;
}

function scopesOf({ indexes, filter }: AnswerRequest): Scope[] {
  return indexes.map((index) => ({ index, allowed: maskOf(index.store, givenFilters(index, filter)) }));
}

function plainly(passages: Passage[], confidence: number) {
  return { method: 'extractive', display: true, passages, confidence } as const;
}

function indexOf({ index }: Passage, { indexes }: AnswerRequest): KnowledgeIndex {
  return indexes.find(({ name }) => name === index) ?? indexes[0];
}

/** An index with a threshold of its own has applied it already. */
function isSure(hit: Hit, request: AnswerRequest): boolean {
  return hit.score >= DEFAULT_THRESHOLD || indexOf(hit, request).settings.rerank.threshold !== undefined;
}

/** The share of the question that a pair has. One that asks for the same kind of thing has more than its words. */
function shareOf({ kind, held, asked }: Pick<PairSigns, 'kind' | 'held' | 'asked'>): number {
  return kind > 0 ? held + SAME_KIND : asked;
}

/**
 * Ranking the pairs costs more than all the rest of an answer. Against a quote, a pair counts only if it is among the
 * hits and has as much of the question, or if the message is short enough to be contested.
 */
function mayYieldToPair({ coverage }: Quote, { indexes, question, earlier, hits }: AnswerRequest): boolean {
  return indexes.some((index) => {
    const { store, settings } = index;
    if (!store.pairs) return false;
    if (coverage <= WHOLLY && isShort(readQuery(question, store, settings.keywords), store)) return true;
    const { pairs } = store.entries;
    const found = hits
      .flatMap((hit) =>
        hit.index === index.name ? placesIn(pairs, store.chunks.document[hit.chunk] ?? -1) : [],
      )
      .filter((at) => isAmong(hits, index, pairs[at] as Entry));
    // With an embedding, a wording may have the question's meaning and none of its words.
    if (found.length > 0 && knownVector(withEarlier(question, earlier), index)) return true;
    return wordSignsOf(index, question, found).some((signs) => coverage <= shareOf(signs));
  });
}

/** A question about a price or a phone number needs one. A row is about one thing, which the question must not rule out. */
function couldAnswer(quotes: Quote[], request: AnswerRequest): boolean {
  const [best] = quotes;
  if (!best || (best.isRow && best.lacksTopic && quotes.every(({ own }) => own === 0))) return false;
  const { question, earlier } = request;
  const index = indexOf(best.passage, request);
  // "How much is it?" is not answered by the price of something else.
  if (earlier[0]?.weight === 1 && best.subject === 0 && asksOnlyPrice(question, index)) return false;
  const { language } = index.store.analysis;
  const leans = earlier[0]?.weight === 1 && best.subject > 0;
  // A passage that was found by meaning need not have the question's words.
  const mayLackWords = leans || usesEmbeddingModel(index.settings);
  if ((!mayLackWords && isAboutAnother(question, quotes, index)) || isPriceForTime(question, best, language))
    return false;
  const needed = isInherited(request) ? undefined : neededBy(question, language);
  return !needed || quotes.some(({ text }) => needed.test(text));
}

/** Where pairs are few among other text, one that holds the best sentence of all answers, unless the message is vague. */
function isReadAsText(question: string, { store }: KnowledgeIndex): boolean {
  const topical = store.termsOf(question).filter((term) => !store.isLight(term));
  return store.entries.pairs.length < store.size * FEW_PAIRS && topical.length > 1;
}

function isAmong(hits: Hit[], index: KnowledgeIndex, entry: Entry): boolean {
  const { document } = index.store.chunks;
  return hits.some(
    (hit) =>
      hit.index === index.name &&
      document[hit.chunk] === entry.document &&
      hit.start < entry.end &&
      hit.end > entry.start,
  );
}

function namedAnswer(
  { question, earlier }: AnswerRequest,
  scopes: Scope[],
  passages: Passage[],
): Draft | undefined {
  for (const { index, allowed } of scopes) {
    const entry = entryNamed(question, index.store, allowed);
    if (!entry) continue;
    const isPair = entry.wordings.length > 0;
    // "And the warranty?" is about the last subject, and "Warranty" alone is not.
    if (!isPair && earlier[0]?.weight === 1 && !entry.label.endsWith('?') && question.endsWith('?')) continue;
    const span = isPair ? entry.answer : openingOf(documentOf(index.store, entry.chunk).text, entry.answer);
    if (span) return entryAnswer(index, entry, span, 1, passages);
  }
  return undefined;
}

/** The message names nothing, and is searched for with the one before. That one's pair would only be said again. */
function isInherited({ question, earlier: [last] }: AnswerRequest): boolean {
  return last?.weight === 1 && question !== last.text && question.endsWith(last.text);
}

function askedSection({ question, earlier }: AnswerRequest, scopes: Scope[]): AskedSection | undefined {
  if (earlier[0]?.weight === 1) return undefined;
  return scopes.flatMap(({ index, allowed }) => sectionAskedFor(question, index, allowed) ?? [])[0];
}

function isWithin({ passage, start, end }: Quote, { index, entry }: AskedSection): boolean {
  return (
    passage.document === documentOf(index.store, entry.chunk).id && start >= entry.start && end <= entry.end
  );
}

function matchesFor({ question, earlier }: AnswerRequest, scopes: Scope[]): Match[] {
  return scopes
    .filter(({ index }) => index.store.pairs)
    .flatMap(({ index, allowed }) => {
      const query = {
        question,
        allowed,
        earlier: subjectOf(question, earlier, index),
        vector: knownVector(withEarlier(question, earlier), index),
      };
      return matchPairs(index, query).map((match) => ({ ...match, index }));
    })
    .sort((a, b) => b.chance - a.chance);
}

/** A chunk that was found in a passage. */
function chunkIn(passage: Passage, { hits }: AnswerRequest): number {
  const isInside = ({ index, document, start, end }: Hit) =>
    index === passage.index && document === passage.document && end > passage.start && start < passage.end;
  return hits.find(isInside)?.chunk ?? 0;
}

function pairAround({ passage, start }: Quote, request: AnswerRequest): Entry | undefined {
  const { chunks, entries } = indexOf(passage, request).store;
  const document = chunks.document[chunkIn(passage, request)] ?? -1;
  return entriesIn(entries.pairs, document).find((pair) => pair.start <= start && start < pair.end);
}

function entryAnswer(
  index: KnowledgeIndex,
  entry: Entry,
  span: Span,
  score: number,
  passages: Passage[],
): Draft {
  const passage = excerptOf(index, { row: entry.chunk, score }, span);
  const [question] = entry.wordings;
  return {
    ...plainly([passage, ...passages], score),
    status: 'found_in_context',
    ...joinQuotes([{ passage, ...span }], [index], { keepsLayout: question !== undefined }),
    pair: question === undefined ? undefined : { index: index.name, document: passage.document, question },
  };
}

function quoted(quotes: Quote[], request: AnswerRequest, passages: Passage[], relevance: number): Draft {
  const [best] = quotes as [Quote];
  const index = indexOf(best.passage, request);
  const row = chunkIn(best.passage, request);
  const whole = wholeAnswer(
    request.question,
    documentOf(index.store, row).text,
    best,
    index.store.analysis.language,
  );
  const passage = whole && excerptOf(index, { row, score: best.passage.score }, whole);
  const parts = passage ? [{ ...whole, passage }] : quotes.toSorted((a, b) => a.start - b.start);
  return {
    // Steps may run past the passage in which they were found.
    ...plainly(passage && passage.end > best.passage.end ? [...passages, passage] : passages, relevance),
    status: 'found_in_context',
    ...joinQuotes(parts, request.indexes),
  };
}

/** The hits that have a word which says what the question is about, if it has such words. */
function relatedHits({ question, hits, indexes }: AnswerRequest): Hit[] {
  return indexes.flatMap((index) => {
    const { store, name, settings } = index;
    const own = hits.filter((hit) => hit.index === name);
    // A hit that was found by meaning need share no word.
    const telling = own.length === 0 || usesEmbeddingModel(settings) ? [] : tellingIn(question, index);
    if (telling.length === 0) return own;
    const allowed = new Uint8Array(store.size);
    for (const { chunk } of own) allowed[chunk] = 1;
    const terms = new Map(telling.flatMap(({ forms }) => [...forms]));
    const found = store.keywords.search(terms, { top: own.length, k1: 1.2, b: 0.75, allowed });
    return own.filter(({ chunk }) => found.some(({ row }) => row === chunk));
  });
}

/** The likeliest questions, and the headings above the best passages that are in no pair. */
function suggestionsFrom(matches: Match[], hits: Hit[], scopes: Scope[]): string[] {
  const isNear = (matches[0]?.chance ?? 0) >= LEAST_OFFERED.pair;
  const questions = matches
    .filter(
      ({ chance, signs, isRelated }) =>
        isNear && isRelated && chance >= LEAST_OFFERED.rival && signs.held > 0,
    )
    .map(({ entry, chance }) => ({ label: entry.label, score: chance }));
  const headings = hits.flatMap((hit) => {
    const { index, allowed } = scopes.find((scope) => scope.index.name === hit.index) ?? {};
    if (!index || hit.score < LEAST_OFFERED.passage) return [];
    const { entries, chunks } = index.store;
    const document = chunks.document[hit.chunk] ?? -1;
    const holds = ({ start, end }: Entry) => start < hit.end && end >= hit.end;
    const isInPair = entriesIn(entries.pairs, document).some(holds);
    const section = isInPair ? undefined : entriesIn(entries.sections, document).findLast(holds);
    const leadsThere = section && entryNamed(section.label, index.store, allowed) === section;
    return leadsThere && !holdsPairs(section, index) ? { label: section.label, score: hit.score } : [];
  });
  const labels = [...questions, ...headings].sort((a, b) => b.score - a.score).map(({ label }) => label);
  return [...new Set(labels)].slice(0, MOST_SUGGESTIONS);
}
