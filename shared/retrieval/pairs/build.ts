import { fold } from '../../text/fold';
import { words } from '../../text/words';
import type { KnowledgeDocument } from '../document';
import type { Enrichment } from '../enrich';
import type { Entry } from '../entries';
import { type Analyser, termReader } from '../keywords/analyser';
import { buildKeywords, type KeywordData } from '../keywords/bm25';
import { countTerms } from '../keywords/count-terms';
import { abbreviationsIn } from './abbreviations';
import { type Grams, gramsOf, indexGrams } from './letters';

/** One way in which a pair is asked. */
export interface Wording {
  pair: number;
  text: string;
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
  /** The runs of letters of each wording, and of each pair's wordings and answer. */
  letters: Grams;
  textLetters: Grams;
  /** How many pairs have each term in a wording. */
  asked: Map<string, number>;
  /** A text for each pair: its wordings and its answer. */
  texts: KeywordData;
  /** The terms of each of those texts, each with how often the answer has it. */
  held: Map<string, number>[];
  /** The terms with which each answer starts, where it most often names its subject. */
  openings: Set<string>[];
  /** The terms of each abbreviation that the pairs spell out, with the most telling of its words. */
  abbreviations: string[][];
}

const OPENING_LENGTH = 200;
const LONGEST_LETTERED = 2000;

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
    text,
    terms: [...new Set(termsOf(text))],
    phrases: phrasesOf(text),
    joined: joinedForms(text, termsOf),
  }));
  const asked = new Map<string, number>();
  const questions = pairs.map(({ label, wordings }) => [label, ...wordings.slice(1)].join('\n'));
  for (const term of questions.flatMap((text) => [...new Set(termsOf(text))]))
    asked.set(term, (asked.get(term) ?? 0) + 1);
  const answers = pairs.map(
    ({ document, answer }) => documents[document]?.text.slice(answer.start, answer.end) ?? '',
  );
  const texts = answers.map((answer, at) => `${questions[at]}\n${answer}`);
  const held = answers.map((answer, at) => {
    const counts = new Map(termsOf(questions[at] ?? '').map((term) => [term, 0]));
    for (const term of termsOf(answer)) counts.set(term, (counts.get(term) ?? 0) + 1);
    return counts;
  });
  return {
    wordings,
    letters: indexGrams(written.map(({ text }) => gramsOf(text, termsOf))),
    textLetters: indexGrams(texts.map((text) => gramsOf(text.slice(0, LONGEST_LETTERED), termsOf))),
    abbreviations: abbreviationsIn(texts, termsOf, (term) => held.filter((own) => own.has(term)).length),
    asked,
    texts: buildKeywords(countTerms(texts, analyser)),
    held,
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
