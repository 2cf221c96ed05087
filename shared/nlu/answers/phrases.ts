import { stopWordsFor } from '../../text/stop-words';
import { piecesOf } from '../entities/pieces';
import type { AnswerWords } from '../languages/answer-words';
import { ANSWER_WORDS } from '../languages/answers';
import { type LanguageCode, languageCodeOf } from '../languages/codes';

export type Stance = keyof AnswerWords['stances'];
export type Kind = Stance | keyof AnswerWords['cues'] | `type:${string}` | `place:${number}`;

/** A language's table, made ready for looking up. */
export interface Phrasebook {
  table: AnswerWords;
  stopWords: ReadonlySet<string>;
  /** By their folded words. The start of a longer phrase is listed too, with no kind. */
  phrases: ReadonlyMap<string, readonly Kind[]>;
}

const SIGNS: [Kind, string][] = [
  ['yes', '👍, 👌, ✅, ✔'],
  ['no', '👎, ❌, 🚫'],
];

const books = new Map<LanguageCode, Phrasebook>();

/** Other languages get the English words, since a form's own messages are then in English. */
export function phrasebookFor(locale: string): Phrasebook {
  const code = languageCodeOf(locale) ?? 'en';
  const book = books.get(code) ?? compile(code);
  books.set(code, book);
  return book;
}

function compile(code: LanguageCode): Phrasebook {
  const table = ANSWER_WORDS[code];
  const lists = [
    ...SIGNS,
    ...Object.entries({ ...table.stances, ...table.cues }),
    ...Object.entries(table.types).map(([type, list]) => [`type:${type}`, list]),
    ...table.places.map((list, place) => [`place:${place}`, list]),
  ] as [Kind, string][];
  const phrases = new Map<string, Kind[]>();
  for (const [kind, list] of lists) {
    for (const spelling of list.split(',').flatMap(spellingsOf)) {
      let key = '';
      for (const { folded } of piecesOf(spelling.replaceAll("'", ' '))) {
        key = key ? `${key} ${folded}` : folded;
        if (!phrases.has(key)) phrases.set(key, []);
      }
      phrases.get(key)?.push(kind);
    }
  }
  return { table, phrases, stopWords: stopWordsFor(code) };
}

function spellingsOf(phrase: string): string[] {
  let spellings = [''];
  for (const choices of phrase.trim().split(/[\s-]+/)) {
    spellings = spellings.flatMap((start) => choices.split('/').map((word) => `${start} ${word}`));
  }
  return spellings.flatMap((text) => (text.includes("'") ? [text, text.replaceAll("'", '')] : text));
}
