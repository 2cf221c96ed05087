import { type Clause, hasKind, hasStance, type Message, negates, QUESTION_MARK, type Word } from './message';
import type { ControlWord, NonAnswer } from './types';

const CONTROLS = ['cancel', 'back', 'skip', 'repeat'] as const;
const KEY_RUN = /asdf|sdfg|dfgh|fghj|ghjk|hjkl|qwer|azert|zxcv|xcvb|qsdf|uiop|(\p{L})\1{3}/u;
const NO_VOWEL = /^[b-df-hj-np-tv-xz]{5,}$/;

export const isAside = (word: Word): boolean =>
  hasStance([word], 'courtesy', 'filler', 'retracting', 'yes', 'no', 'waiting');

/** The control word that a message is, apart from politeness. "Don't cancel" and "cancel fee?" are none. */
export function controlOf({ text, words, clauses }: Message): ControlWord | undefined {
  const isPuzzled = words.every(({ stance }) => stance === 'retracting') && QUESTION_MARK.test(text);
  if (isPuzzled) return 'repeat';
  const spoken = clauses.filter((clause) => !clause.words.every(isAside));
  const controls = spoken.map(controlIn);
  if (!controls.every(Boolean)) return undefined;
  return controls.includes('cancel') ? 'cancel' : controls[0];
}

/** "Never mind, I'll phone" gives up, once it is known that the rest holds no answer. */
export function givesUp({ words, clauses }: Message): boolean {
  const goesOn = clauses.some(({ question }) => question) || hasStance(words, 'approval', 'changing');
  return !goesOn && clauses.some((clause) => controlIn(clause) === 'cancel');
}

/** A no with nothing beside it but politeness. */
export function onlyDeclines({ words }: Message): boolean {
  const isPart = (word: Word): boolean => isAside(word) || word.stance === 'declining';
  return hasStance(words, 'declining', 'no') && words.every(isPart);
}

function controlIn({ words, question }: Clause): ControlWord | undefined {
  const control = CONTROLS.find((each) => hasStance(words, each));
  const rest = words.filter((word) => word.stance !== control && !isAside(word));
  if (words.some(negates) || (question === 'asking' && rest.length > 0)) return undefined;
  return rest.every(({ kinds }) => kinds.has('wishing') || kinds.has('task')) ? control : undefined;
}

export function isGibberish({ key }: Pick<Word, 'key'>): boolean {
  return KEY_RUN.test(key) || NO_VOWEL.test(key);
}

export function nonAnswerOf({ words }: Message): NonAnswer | undefined {
  if (words.every(isGibberish)) return 'gibberish';
  if (hasStance(words, 'unsure')) return 'unknown';
  if (words.every((word) => hasStance([word], 'courtesy', 'filler'))) return 'small_talk';
  const declines =
    hasStance(words, 'declining') ||
    words.every((word) => isAside(word) || hasKind([word], 'type:phone', 'type:email'));
  return declines && hasStance(words, 'declining', 'no') && words.every(({ plain }) => plain)
    ? 'declined'
    : undefined;
}
