import { BoundedMap } from '../../cache';
import { fold } from '../../text/fold';
import { matchesOf } from '../../text/matches';
import { stemmerFor } from '../../text/stem';
import { stopWordsFor } from '../../text/stop-words';
import { words } from '../../text/words';
import type { TypedSpan } from '../entities/tagger-features';
import { builtInType } from '../entity-types';
import { overlap } from '../example';
import { fillersFor, smallTalkFor } from './small-talk';

export interface Token {
  /** The word as it was typed, folded but not stemmed. */
  word: string;
  stem: string;
  /** It says little about a topic. */
  isCommon: boolean;
  /** It stands for an entity's type, in place of the value. */
  isPlaceholder?: boolean;
}

/** A text with the entities found in it. */
export interface Message {
  text: string;
  spans: readonly TypedSpan[];
}

export interface Tokens {
  /** With a placeholder for each entity. */
  sentence: Token[];
  /** The words that the placeholders stand for. */
  values: Token[];
}

const SYMBOL = /\p{Extended_Pictographic}|\p{Sc}|%/gu;
/** No intent needs more, and the time stays bounded. */
const MAX_LENGTH = 2000;
export const KEPT_WORDS = 10_000;

/** Remembers words, so make one for many texts. */
export function createTokenizer(locale: string): {
  tokenOf(word: string): Token;
  tokensOf(message: Message): Tokens;
} {
  const [stem, stopWords, smallTalk] = [stemmerFor(locale), stopWordsFor(locale), smallTalkFor(locale)];
  const fillers = fillersFor(locale);
  const known = new BoundedMap<string, Token>(KEPT_WORDS);

  function tokenOf(typed: string): Token {
    let token = known.get(typed);
    if (token) return token;
    const folded = fold(typed);
    const plain = folded.replace(/(\p{L})\1{2,}/gu, '$1');
    const word = smallTalk.has(plain) ? plain : folded.replace(/(\p{L})\1{2,}/gu, '$1$1');
    const meant = smallTalk.get(word);
    const isCommon =
      stopWords.has(meant ?? word) || fillers.has(word) || /^\p{sc=Hiragana}{1,2}$/u.test(word);
    // People leave apostrophes out.
    token = {
      word: word.replaceAll("'", ''),
      stem: stem(meant ?? (word === folded ? typed : word)).replaceAll("'", ''),
      isCommon,
    };
    known.set(typed, token);
    return token;
  }

  function tokensOf({ text, spans }: Message): Tokens {
    const start = text.slice(0, MAX_LENGTH);
    const symbols = matchesOf(SYMBOL, start).map(({ 0: symbol, index }) => ({
      text: symbol,
      start: index,
      end: index + symbol.length,
    }));
    const tokens: Tokens = { sentence: [], values: [] };
    let open: TypedSpan | undefined;
    for (const word of [...words(start), ...symbols].sort((a, b) => a.start - b.start)) {
      const span = spans.find((other) => overlap(other, word));
      if (span && span !== open) {
        // A date or a number can turn up in a message about anything.
        tokens.sentence.push({
          word: `@${span.type}`,
          stem: `@${span.type}`,
          isCommon: builtInType(span.type) !== undefined,
          isPlaceholder: true,
        });
      }
      const token = tokenOf(word.text);
      if (span) tokens.values.push(builtInType(span.type) ? { ...token, isCommon: true } : token);
      else tokens.sentence.push(token);
      open = span;
    }
    return tokens;
  }

  return { tokenOf, tokensOf };
}
