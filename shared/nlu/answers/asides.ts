import { isAside } from './controls';
import { type Clause, hasKind, hasStance, negates, overlaps, topicWords } from './message';
import type { Sharing } from './offers';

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

/** Whether a message is nothing but a try at the asked field: "evening", "7 or 8". */
export function isAttempt({ message, offers, asked }: Sharing): boolean {
  const mentions = offers.find(({ field }) => field === asked)?.mentions ?? [];
  return mentions.length > 0 && topicWords(message.words, mentions).length === 0;
}
