import { groupBy } from '../../group-by';
import { fold } from '../../text/fold';
import { baseLanguage } from '../../text/language';
import { stemmerFor } from '../../text/stem';
import { stopWordsFor } from '../../text/stop-words';
import { intentWordsFor } from '../languages/intents';
import { isTurnedDown } from '../negation/find';
import { wordingFor } from '../negation/wording';
import { type Piece, piecesWithin } from './pieces';
import type { TaggerExample } from './tagger';

/** What a type's marked values are like. A tagger with few examples has seen too little to learn this itself. */
export interface Habits {
  /** They start with a capital. */
  areCapitalised: boolean;
  /** They may start or end with an everyday word, as the titles of songs do. */
  areEveryday: boolean;
  /** One may follow another with no word between. */
  adjoin: boolean;
  endWithMark: boolean;
  /** One follows a "not", so the bot wants to hear of those too. */
  areTurnedDown: boolean;
}

const MOSTLY = 0.9;
const OFTEN = 0.1;
/** With this many marks the tagger can be trusted with the exceptions, if there are any. */
const MANY = 30;

export const isCapitalised = (text: string): boolean => /^\p{Lu}/u.test(text);

const everydayWords = new Map<string, (piece: Piece) => boolean>();

/** Tells the words that fill any chat and name nothing. */
export function everydayIn(locale: string): (piece: Piece) => boolean {
  const language = baseLanguage(locale);
  const known = everydayWords.get(language);
  if (known) return known;
  const listed = intentWordsFor(locale)?.everyday.split(/\s+/);
  const stopWords = stopWordsFor(locale);
  if (!listed) return ({ folded }) => stopWords.has(folded);
  const stem = stemmerFor(locale);
  const stems = new Set(listed.map((word) => fold(stem(word))));
  const isEveryday = ({ text, folded }: Piece) => stopWords.has(folded) || stems.has(fold(stem(text)));
  everydayWords.set(language, isEveryday);
  return isEveryday;
}

export function habitsOf(examples: readonly TaggerExample[], locale: string): Map<string, Habits> {
  const [isEveryday, wording] = [everydayIn(locale), wordingFor(locale)];
  const values = examples.flatMap(({ text, pieces, marks }) => {
    const said = wording && marks.length > 0 ? wording.wordsOf(text) : [];
    return marks.map((mark, at) => {
      const own = piecesWithin(pieces, mark);
      const next = marks[at + 1];
      return {
        type: mark.type,
        areCapitalised: isCapitalised(own[0]?.text ?? ''),
        areEveryday: [own[0], own.at(-1)].some(
          (edge) => edge && !isCapitalised(edge.text) && isEveryday(edge),
        ),
        adjoin: next?.type === mark.type && /^[\s-]*$/.test(text.slice(mark.end, next.start)),
        endWithMark: own.at(-1)?.isWord === false,
        areTurnedDown: wording !== undefined && isTurnedDown(text, said, wording, mark),
      };
    });
  });
  return new Map(
    [...groupBy(values, ({ type }) => type)].map(([type, own]) => {
      const share = (habit: keyof Habits) => own.filter((value) => value[habit]).length / own.length;
      const habits = {
        areCapitalised: share('areCapitalised') >= MOSTLY,
        areEveryday: share('areEveryday') > (own.length < MANY ? OFTEN : 0),
        adjoin: share('adjoin') > 0,
        endWithMark: share('endWithMark') > 0,
        areTurnedDown: share('areTurnedDown') > 0,
      };
      return [type, habits];
    }),
  );
}
