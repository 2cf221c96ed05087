import { english } from './lexicons/english';
import { german } from './lexicons/german';
import { spanish } from './lexicons/spanish';

/** What the engine knows of a language beyond stems and stop words. Groups are set apart by commas. */
export interface LexiconSource {
  /** A word, then its forms that no stemmer can reach. */
  irregular: string;
  /** Words that questions are full of, whatever their topic. A small index cannot learn that by counting. */
  light: string;
  /** Words of the general stop list that can tell two questions apart. */
  telling?: string;
  /** Makes one word of two that have one meaning, in lower-case text. */
  rejoin?(text: string): string;
  /** Everyday words for one thing. An underscore joins the words of a phrase. */
  synonyms: string;
  /** The kinds of answer that a question may call for. The first that it asks for counts. */
  expectations: Expectation[];
  /** A question about the asker or the one asked, and a text that is addressed to someone. */
  personal?: Expectation;
}

/** How a question asks for something, and what its answer looks like. */
interface Expectation {
  asks: RegExp;
  answers: RegExp;
  /** A text with none of this does not answer at all. */
  needs?: RegExp;
}

export interface Lexicon extends Omit<LexiconSource, 'irregular' | 'synonyms'> {
  irregular: ReadonlyMap<string, string>;
  synonyms: string[][];
}

const groupsOf = (text: string): string[][] => text.split(',').map((group) => group.trim().split(/\s+/));

function read({ irregular, synonyms, ...rest }: LexiconSource): Lexicon {
  return {
    irregular: new Map(
      groupsOf(irregular).flatMap(([word = '', ...forms]) => forms.map((form) => [form, word])),
    ),
    synonyms: groupsOf(synonyms).map((group) => group.map((phrase) => phrase.replaceAll('_', ' '))),
    ...rest,
  };
}

const lexicons = new Map([
  ['en', read(english)],
  ['de', read(german)],
  ['es', read(spanish)],
]);
const EMPTY: Lexicon = { irregular: new Map(), light: '', synonyms: [], expectations: [] };

export function lexiconFor(language: string): Lexicon {
  return lexicons.get(language) ?? EMPTY;
}

function expectationOf(question: string, language: string): Expectation | undefined {
  return lexiconFor(language).expectations.find(({ asks }) => asks.test(question));
}

/** What an answer to the question should look like, if the question says. */
export function expectedOf(question: string, language: string): RegExp | undefined {
  return expectationOf(question, language)?.answers;
}

/** What any answer to the question must hold, such as a phone number. */
export function neededBy(question: string, language: string): RegExp | undefined {
  return expectationOf(question, language)?.needs;
}
