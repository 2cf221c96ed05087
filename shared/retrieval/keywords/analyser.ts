import { BoundedMap } from '../../cache';
import { fold } from '../../text/fold';
import { stemmerFor } from '../../text/stem';
import { stopWordsFor } from '../../text/stop-words';
import { isUnspaced, words } from '../../text/words';
import { lexiconFor } from './lexicon';

/** How text becomes terms. An index is searched with the analysis it was built with. */
export interface Analysis {
  language: string;
  stem: boolean;
  stopWords: boolean;
}

export interface Analyser {
  /** A quick, rough split. Tokens repeat, so their terms are worth remembering. */
  tokens(text: string): string[];
  termsOf(token: string): readonly string[];
}

/** The first kind is a name that ends in a sign, as C++, C# and Disney+ do. */
const TOKEN =
  /[a-z]+(?:\+\+?|#)(?![\w+#])|[\w\u00aa-\u1fff\u2030-\u2fff\u3005-\uffff]+(?:[-\u2010\u2011'’./,][\w\u00aa-\u1fff]+)*/g;
const PLAIN_WORD = /^[a-z]+$/;
const POSSESSIVE = /['’]s$/;
const SIGNED_NAME = /^([a-z]+)[+#]+$/;
const HANGUL = /\p{sc=Hangul}/u;
const HANGUL_WORD = /^\p{sc=Hangul}{2,}$/u;
/** Starts a term that is a pair of characters, not a word. */
export const PAIR_MARK = '~';
const IDEOGRAPH_RUN = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}ー]{2,}/gu;
const LETTERS_OR_DIGITS = /\p{L}+|\d+/gu;
const LONGEST_TERM = 64;
const MOST_REMEMBERED = 50_000;

export function createAnalyser(analysis: Analysis): Analyser {
  const stem = analysis.stem ? stemmerFor(analysis.language) : fold;
  const stopWords = analysis.stopWords ? stopWordsFor(analysis.language) : new Set();
  const lexicon = lexiconFor(analysis.language);
  const { irregular, rejoin = (text: string) => text } = analysis.stem ? lexicon : {};
  const telling = new Set(lexicon.telling?.split(/\s+/));
  const isStopWord = (word: string) => stopWords.has(fold(word)) && !telling.has(word);
  const term = (word: string): string[] =>
    word.length > LONGEST_TERM || isStopWord(word)
      ? []
      : [stem(irregular?.get(word.replace(POSSESSIVE, '')) ?? word)];

  function termsOf(token: string): string[] {
    if (PLAIN_WORD.test(token)) return term(token);
    const [, unsigned] = SIGNED_NAME.exec(token) ?? [];
    if (unsigned) return [token, ...(unsigned.length > 1 ? term(unsigned) : [])];
    const parts = words(token).map(({ text }) => text);
    if (isUnspaced(token) || HANGUL.test(token)) {
      return [...parts.filter((part) => !HANGUL_WORD.test(part)).flatMap(term), ...characterPairs(token)];
    }
    const joined = fold(parts.join(''));
    // XR-200, XR200 and "XR 200" must all find each other.
    if (/\d/.test(joined) && /\p{L}/u.test(joined) && joined.length <= LONGEST_TERM) {
      return [joined, ...(fold(token).match(LETTERS_OR_DIGITS) ?? []).flatMap(term)];
    }
    // A short prefix is also joined to its word, so that e-mail and email find each other.
    const isPrefixed = parts.length === 2 && parts.some(({ length }) => length <= 3);
    return [...parts.flatMap(term), ...(isPrefixed ? term(joined) : [])];
  }

  return { tokens: (text) => rejoin(text.toLowerCase()).match(TOKEN) ?? [], termsOf };
}

/** A question and a document may be segmented differently, and Korean glues particles to words. Pairs survive both. */
function characterPairs(token: string): string[] {
  return (fold(token).match(IDEOGRAPH_RUN) ?? []).flatMap((run) => {
    const characters = [...run];
    return characters.slice(1).map((character, at) => PAIR_MARK + characters[at] + character);
  });
}

/** A function from a text to its terms, in order. */
export function termReader({ tokens, termsOf }: Analyser): (text: string) => string[] {
  const known = new BoundedMap<string, readonly string[]>(MOST_REMEMBERED);
  return (text) => {
    const terms: string[] = [];
    for (const token of tokens(text)) {
      let found = known.get(token);
      if (!found) {
        found = termsOf(token);
        known.set(token, found);
      }
      for (const term of found) terms.push(term);
    }
    return terms;
  };
}
