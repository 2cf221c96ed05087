import { BoundedMap } from '../../cache';
import { fold } from '../../text/fold';
import { baseLanguage } from '../../text/language';
import type { Span } from '../../text/span';
import { stemmerFor } from '../../text/stem';
import { stopWordsFor } from '../../text/stop-words';
import { words } from '../../text/words';
import { smallTalkFor } from '../intents/small-talk';
import type { NegationWords } from '../languages/intent-words';
import { intentWordsFor } from '../languages/intents';

export interface PlainWord extends Span {
  /** Folded, with no apostrophe. */
  plain: string;
  typed: string;
}

/** Gives how many words the longest of its phrases takes from a place on, or 0. */
type Phrases = (said: readonly PlainWord[], at: number) => number;

/** A language's words of negation, ready for matching. */
export interface Wording extends Record<keyof NegationWords, Phrases> {
  /** Whether "not" can follow what it denies, as in German. */
  deniesBackwards: boolean;
  wordsOf(text: string): PlainWord[];
  /** What a word's inflections have in common. */
  keyOf(word: PlainWord): string;
  isStopWord(word: PlainWord): boolean;
  undoingKeys: ReadonlySet<string>;
}

/** Stemmers leave some endings of verbs on, and this many letters tell words apart well enough. */
const KEY_LENGTH = 6;
const MAX_LENGTH = 2000;
const REMEMBERED_WORDS = 20_000;
/** In these an apostrophe parts two words. */
const ELIDING = ['fr', 'it'];

function plainWords(text: string, elides: boolean): PlainWord[] {
  const start = text.slice(0, MAX_LENGTH);
  return words(elides ? start.replace(/['’]/g, ' ') : start).map(({ text: typed, start, end }) => ({
    typed,
    plain: fold(typed).replaceAll("'", ''),
    start,
    end,
  }));
}

function compile(language: string, given: NegationWords): Wording {
  const wordsOf = (text: string) => plainWords(text, ELIDING.includes(language));
  const phrases = (list = ''): Phrases => {
    const byFirst = new Map<string, string[][]>();
    for (const phrase of list.split(',')) {
      const [first = '', ...rest] = wordsOf(phrase).map(({ plain }) => plain);
      byFirst.set(
        first,
        [...(byFirst.get(first) ?? []), rest].sort((a, b) => b.length - a.length),
      );
    }
    return (said, at) => {
      const follows = (rest: string[]) => rest.every((word, index) => said[at + 1 + index]?.plain === word);
      const found = said[at] && byFirst.get(said[at].plain)?.find(follows);
      return found ? found.length + 1 : 0;
    };
  };
  const [stem, smallTalk] = [stemmerFor(language), smallTalkFor(language)];
  const keys = new BoundedMap<string, string>(REMEMBERED_WORDS);
  const keyOf = ({ plain, typed }: PlainWord): string => {
    const known = keys.get(typed);
    if (known !== undefined) return known;
    const key = fold(stem(smallTalk.get(plain) ?? typed)).slice(0, KEY_LENGTH);
    keys.set(typed, key);
    return key;
  };
  const stopWords = stopWordsFor(language);
  const lists = Object.entries({ auxiliaries: '', ...given }).map(([name, list]) => [name, phrases(list)]);
  return {
    ...(Object.fromEntries(lists) as Record<keyof NegationWords, Phrases>),
    deniesBackwards: given.auxiliaries !== undefined,
    wordsOf,
    keyOf,
    isStopWord: ({ typed }) => stopWords.has(fold(typed)),
    undoingKeys: new Set(wordsOf(given.undoing).map(keyOf)),
  };
}

const compiled = new Map<string, Wording>();

/** Undefined for a language whose negations are not known. */
export function wordingFor(locale: string): Wording | undefined {
  const language = baseLanguage(locale);
  const given = intentWordsFor(locale)?.negation;
  if (given && !compiled.has(language)) compiled.set(language, compile(language, given));
  return compiled.get(language);
}
