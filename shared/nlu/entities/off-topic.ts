import type { Span } from '../../text/span';
import { isQuestion } from '../answers/questions';
import { overlap } from '../example';
import type { FoundEntity, RankedIntent } from '../understanding';
import { type Extractor, findLearned, type Reading } from './extractor';
import { everydayIn } from './habits';
import { type Piece, piecesOf } from './pieces';

// In a message about something else, a word may only happen to stand where values do.

const AFTER_A_TAUGHT_WORD = 0.4;

const wordsBeside = (pieces: readonly Piece[], values: readonly Span[]): Piece[] =>
  pieces.filter((piece) => piece.isWord && !values.some((value) => overlap(value, piece)));

/** Whether the learned values are about all that the message says, as in "I intend to go to Annecy". */
export function offersValues(
  { locale, ordinary }: Extractor,
  reading: Reading,
  learned: FoundEntity[],
): boolean {
  const { text, pieces, listed, remembered, builtIn } = reading;
  const others = wordsBeside(pieces, [...learned, ...listed, ...remembered, ...builtIn]);
  const untaught = others.filter(({ folded }) => !ordinary.has(folded));
  if (untaught.length > 0 && isQuestion(text, locale)) return false;
  const isEveryday = everydayIn(locale);
  return untaught.filter((piece) => !isEveryday(piece)).length <= 1;
}

/** The learned values of a message that has no intent. */
export function findLearnedWithoutIntent(
  extractor: Extractor,
  reading: Reading,
  ranking: RankedIntent[],
): FoundEntity[] {
  const [best] = ranking;
  const marking = ranking.find(({ intent }) => extractor.tagger.tagsByIntent.has(intent));
  if (!best || !marking) return [];
  const followsTaughtWord = ({ start }: Span) =>
    extractor.ordinary.has(reading.pieces.findLast(({ end }) => end <= start)?.folded ?? '');
  // The less sure the intent, the surer the tagger must be, unless a word such as "to" announces the value.
  const sure = findLearned(extractor, reading, best.intent, 1 - best.confidence);
  const found =
    sure.length > 0
      ? sure
      : findLearned(extractor, reading, marking.intent, AFTER_A_TAUGHT_WORD).filter(followsTaughtWord);
  return found.length > 0 && offersValues(extractor, reading, found) ? found : [];
}

/** "What is the weather in Paris?" does, and "What about Paris?" does not. */
export function asksAboutSomethingElse(text: string, locale: string, values: readonly Span[]): boolean {
  return isQuestion(text, locale) && !wordsBeside(piecesOf(text), values).every(everydayIn(locale));
}
