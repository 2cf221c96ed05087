import { readYesNo } from '../../nlu/answers/yes-no';
import { hashOf } from '../../random/hash';
import { isRowTitle } from '../offers';
import type { Meaning } from './buttons';
import type { Filling } from './filling';

/** Whether a message that is also the title of some other button or card is meant for the form. */
export function isTitleAnAnswer({ frame, form, asked }: Filling, meaning: Meaning): boolean {
  const { message, state, locale } = frame.run;
  const { typedClick, isEarlierTitle, text = '' } = message;
  if (!typedClick) return false;
  const fits = meaning.answers.some(({ field }) => field === asked?.name);
  // Nearly any words pass for a name, so that says nothing about a row.
  if (isRowTitle(state, text)) return fits && (!meaning.loose || asked?.type === 'text');
  if (!isEarlierTitle) return false;
  const isPlainValue = fits && meaning.bare === true && !meaning.loose;
  // A button may be named after what the question asks for, so a title that is sent twice is the answer.
  return isPlainValue || form.doubted === hashOf(text) || readYesNo(text, locale) !== undefined;
}
