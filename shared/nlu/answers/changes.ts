import type { Shares } from './assign';
import { type Mention, sameValue } from './mention';
import { around, type Clause, hasKind, hasStance, negates, overlaps, topicWords } from './message';
import type { Sharing } from './offers';
import type { AnswerField } from './types';
import { verdictOf } from './yes-no';

/** "Two more people" and "an hour later" are differences, which are better asked for than worked out. */
export function isDifference(
  { message, form, asked }: Sharing,
  field: AnswerField,
  mention: Mention,
): boolean {
  const isAmount = ['people', 'number', 'time', 'money'].includes(field.type);
  if (!isAmount || form.values[field.name] === undefined || field === asked) return false;
  const { before, after } = around(message, mention);
  const within = message.words.filter((word) => overlaps(word, mention));
  return hasKind([...before.slice(-2), ...within, ...after.slice(0, 1)], 'relative');
}

/** A filled field that the message objects to without a new value: "change the time", "not Thursday". */
export function fieldToChange(
  sharing: Sharing,
  shares: Shares,
  difference?: [AnswerField, Mention],
): AnswerField | undefined {
  const { message, form, offers, asked } = sharing;
  if (difference && !around(message, difference[1]).clause?.question) return difference[0];
  const filled = offers.filter(
    ({ field }) => form.values[field.name] !== undefined && field !== asked && !shares.has(field),
  );
  const isTaken = (span: Mention | Clause): boolean =>
    [...shares.values()].some((share) => overlaps(share, span));
  const isCued =
    form.asked === 'change' ||
    hasStance(message.words, 'changing', 'no', 'retracting') ||
    hasKind(message.words, 'setting');
  const isDoubted = (mention: Mention, { name }: AnswerField): boolean => {
    if (isTaken(mention) || around(message, mention).clause?.question === 'asking') return false;
    if (mention.rejected) return sameValue(mention.value, form.values[name]);
    return mention.explicit && mention.doubt !== undefined && isCued && shares.size === 0;
  };
  const doubted = filled.filter(({ field, mentions }) =>
    mentions.some((mention) => isDoubted(mention, field)),
  );
  if (doubted.length === 1) return doubted[0]?.field;
  return message.clauses
    .filter((clause) => !isTaken(clause))
    .map((clause) => fieldFaulted(sharing, clause))
    .find((field) => filled.some((offer) => offer.field === field));
}

function fieldFaulted({ message, form, offers, labels }: Sharing, clause: Clause): AnswerField | undefined {
  if (clause.question === 'asking') return undefined;
  const values = offers.flatMap(({ mentions }) => mentions.filter(({ explicit }) => explicit));
  const words = clause.words.filter((word) => !word.stance && !values.some((value) => overlaps(value, word)));
  const field = labels.fieldIn(words, form.fields);
  if (!field) return undefined;
  const others = topicWords(words).filter((word) => !labels.fieldIn([word], [field])).length;
  const isFaulted = hasStance(clause.words, 'changing', 'wrong');
  const isApproved = hasStance(clause.words, 'approval');
  if (clause.words.some(negates) ? isApproved : isFaulted) return others <= 1 ? field : undefined;
  // After a no, or asked what to change, people just name the field.
  const isAwaited =
    form.asked === 'change' || (form.asked === 'confirm' && verdictOf(message).value === false);
  return isAwaited && !isFaulted && !isApproved && others === 0 ? field : undefined;
}
