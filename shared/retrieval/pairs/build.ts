import { fold } from '../../text/fold';
import { words } from '../../text/words';
import type { KnowledgeDocument } from '../document';
import type { Enrichment } from '../enrich';
import type { Entry } from '../entries';
import { type Analyser, termReader } from '../keywords/analyser';
import { buildKeywords, type KeywordData } from '../keywords/bm25';
import { countTerms } from '../keywords/count-terms';
import { type Sparse, SparseBuilder, transpose } from '../sparse';

/** One way in which a pair is asked. */
export interface Wording {
  pair: number;
  terms: string[];
  /** Its neighbouring words, the commonest included, which tell "who is" from "what is". */
  phrases: string[];
  /** What people write for two or three neighbouring words: their initials, or the words run together. */
  joined: Map<string, string[]>;
  vector?: Float32Array;
}

/** All that matching needs of an index's pairs, worked out when it is built. */
export interface PairData {
  wordings: Wording[];
  /** Runs of letters, which survive typing mistakes, endings and compounds. A row for each, a column for each wording. */
  grams: { ids: Map<string, number>; postings: Sparse };
  /** How many pairs have each term in a wording. */
  asked: Map<string, number>;
  /** A text for each pair: its wordings and its answer. */
  texts: KeywordData;
  /** The terms of each of those texts. */
  held: Set<string>[];
  /** The terms with which each answer starts, where it most often names its subject. */
  openings: Set<string>[];
}

const SYLLABIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
/** A word that says little about any topic has this much weight among the runs of letters. */
const COMMON = 0.35;
const OPENING_LENGTH = 200;

export function buildPairs(
  pairs: Entry[],
  documents: KnowledgeDocument[],
  analyser: Analyser,
  enrichments: (Enrichment | undefined)[],
): PairData {
  const termsOf = termReader(analyser);
  const written = pairs.flatMap(({ wordings: [first = '', ...others], label, document }, pair) =>
    [label, ...others].map((text, at) => ({
      pair,
      text,
      vector: enrichments[document]?.questions?.get(at === 0 ? first : text),
    })),
  );
  const wordings = written.map(({ text, ...rest }) => ({
    ...rest,
    terms: [...new Set(termsOf(text))],
    phrases: phrasesOf(text),
    joined: joinedForms(text, termsOf),
  }));
  const asked = new Map<string, number>();
  const questions = pairs.map(({ label, wordings }) => [label, ...wordings.slice(1)].join('\n'));
  for (const term of questions.flatMap((text) => [...new Set(termsOf(text))]))
    asked.set(term, (asked.get(term) ?? 0) + 1);
  const texts = pairs.map(
    ({ document, answer }, at) =>
      `${questions[at]}\n${documents[document]?.text.slice(answer.start, answer.end)}`,
  );
  return {
    wordings,
    grams: indexGrams(written.map(({ text }) => gramsOf(text, termsOf))),
    asked,
    texts: buildKeywords(countTerms(texts, analyser)),
    held: texts.map((text) => new Set(termsOf(text))),
    openings: texts.map(
      (text, at) => new Set(termsOf(text.slice(0, (questions[at]?.length ?? 0) + OPENING_LENGTH))),
    ),
  };
}

export function phrasesOf(text: string): string[] {
  const stubs = words(fold(text)).map((word) => word.text.slice(0, 5));
  return [...new Set(stubs.map((stub, at) => `${stubs[at - 1] ?? ''} ${stub}`))];
}

function joinedForms(text: string, termsOf: (text: string) => string[]): Wording['joined'] {
  const all = words(text).map((word) => word.text);
  const joined: Wording['joined'] = new Map();
  for (const length of [2, 3]) {
    for (let at = 0; at + length <= all.length; at++) {
      const run = all.slice(at, at + length);
      const isName = run.every((word) => /^\p{Lu}/u.test(word) && termsOf(word).length > 0);
      const forms = [length === 2 ? run.join('') : '', isName ? run.map((word) => word[0]).join('') : ''];
      for (const form of termsOf(forms.join(' '))) joined.set(form, termsOf(run.join(' ')));
    }
  }
  return joined;
}

/** Each run of letters in a text, with its weight. */
export function gramsOf(text: string, termsOf: (text: string) => string[]): Map<string, number> {
  const grams = new Map<string, number>();
  for (const { text: word } of words(text)) {
    const padded = ` ${fold(word)} `;
    // A long word has more runs, and should not count for that much more.
    const weight = (termsOf(word).length > 0 ? 1 : COMMON) / Math.sqrt(padded.length);
    for (const length of SYLLABIC.test(word) ? [1, 2] : [3, 4]) {
      for (let at = 0; at + length <= padded.length; at++) {
        const gram = padded.slice(at, at + length);
        if (gram !== ' ') grams.set(gram, Math.max(weight, grams.get(gram) ?? 0));
      }
    }
  }
  return grams;
}

export function gramRarity(holders: number, total: number): number {
  return Math.log((total + 1) / (holders + 0.5));
}

function indexGrams(texts: Map<string, number>[]): PairData['grams'] {
  const holders = new Map<string, number>();
  for (const grams of texts) for (const gram of grams.keys()) holders.set(gram, (holders.get(gram) ?? 0) + 1);
  const ids = new Map([...holders.keys()].map((gram, id) => [gram, id]));
  const rows = new SparseBuilder();
  for (const grams of texts) {
    const weights = [...grams].map(
      ([gram, weight]) => weight * gramRarity(holders.get(gram) ?? 0, texts.length),
    );
    const length = Math.hypot(...weights);
    for (const [at, gram] of [...grams.keys()].entries())
      rows.add(ids.get(gram) ?? 0, (weights[at] ?? 0) / length);
    rows.endRow();
  }
  return { ids, postings: transpose(rows.finish(ids.size)) };
}
