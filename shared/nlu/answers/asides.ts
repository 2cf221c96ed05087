import { isAside } from './controls';
import { type Clause, hasKind, hasStance, negates, overlaps, topicWords } from './message';
import type { Sharing } from './offers';
import type { NonAnswer } from './types';

const MOST_WORDS_OF_A_PAUSE = 14;

/** "Hang on" and "one sec, let me ask my wife", but not "wait, 5" or "wait times were too long". */
export function asksForTime({ message: { words, clauses }, offers, asked }: Sharing): boolean {
  if (!hasStance(words, 'waiting') || words.length > MOST_WORDS_OF_A_PAUSE) return false;
  // There "a minute" and "not yet" may be the answer.
  if (asked?.type === 'duration' || (asked?.type === 'yes_no' && hasKind(words, 'negator'))) return false;
  if (hasStance(words, 'no', 'wrong', 'changing', 'cancel')) return false;
  const others = words.filter(({ stance }) => stance !== 'waiting');
  const hasValue = offers.some(({ field, mentions, reply }) =>
    (field.type === 'yes_no' && reply ? [{ start: 0, end: Number.POSITIVE_INFINITY }] : mentions).some(
      (span) => others.some((word) => overlaps(span, word)),
    ),
  );
  const isPause = ({ words: own, question }: Clause): boolean =>
    own.every(isAside) ||
    (!question && own.some(({ stance, continues }) => stance === 'waiting' && continues));
  return !hasValue && clauses.every(isPause);
}

/** "Why do you need my name?" and "what for?", but not "why is it so dear?" */
export function asksWhy({ message: { words, clauses }, form, labels }: Sharing): boolean {
  if (!hasKind(words, 'why') || words.some(negates) || hasStance(words, 'approval')) return false;
  const isAboutField = topicWords(words).every(
    (word) => word.kinds.has('why') || labels.fieldIn([word], form.fields),
  );
  const ends = clauses.flatMap(({ words: own, question }) => [own[0], question && own.at(-1)]);
  return isAboutField && ends.some((word) => word?.kinds.has('why'));
}

/** "Don't book it" and "I don't want to book a repair", but not "don't book Friday". */
export function callsOff({ message: { words, clauses }, offers, form, labels }: Sharing): boolean {
  if (!hasKind(words, 'callingOff') || clauses.some(({ question }) => question)) return false;
  const rest = words.filter((word) => !isAside(word) && !hasKind([word], 'callingOff', 'wishing', 'task'));
  const [noun, other] = topicWords(rest);
  if (!noun || other || rest.length > 2) return rest.length === 0;
  const isValue = offers.some(({ mentions }) => mentions.some((mention) => overlaps(mention, noun)));
  return !isValue && labels.fieldIn([noun], form.fields) !== undefined;
}

/** How a message failed that tries to answer the asked field: "evening", "brakes and tyres". */
export function attemptOf({ message, offers, asked }: Sharing): NonAnswer | undefined {
  const mentions = offers.find(({ field }) => field === asked)?.mentions ?? [];
  if (asked?.type === 'choice' && mentions.filter(({ rejected }) => !rejected).length > 1) return 'several';
  return mentions.length > 0 && topicWords(message.words, mentions).length === 0 ? 'attempt' : undefined;
}
