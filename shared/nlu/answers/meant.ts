import { isCounted } from './corrections';
import type { Mention } from './mention';
import { around, type Clause, hasKind, hasStance, overlaps, topicWords, type Word } from './message';
import type { Sharing } from './offers';
import { onlyEnquires } from './questions';
import type { AnswerField } from './types';
import { verdictOf } from './yes-no';

const QUANTITIES = ['number', 'people', 'date', 'time', 'datetime', 'duration', 'money'];

/**
 * Whether a value is given to the form, and not just spoken of.
 * "Can you make it Friday?" gives a day; "is there music on Friday?" and "it's my birthday on Friday" may not.
 */
export function isMeant(
  sharing: Sharing,
  field: AnswerField,
  mention: Mention,
  shares: readonly [AnswerField, Mention][],
): boolean {
  const { message, form, asked, offers, labels } = sharing;
  const { clause } = around(message, mention);
  const own = offers.find((offer) => offer.field === field);
  if (!clause || field.type === 'yes_no' || own?.verbatim) return true;
  if (hasStance(clause.words, 'changing') || hasKind(clause.words, 'setting')) return true;
  const mentions = offers.flatMap((offer) => offer.mentions).concat(mention);
  const topics = topicWords(clause.words, mentions).filter((word) => !labels.fieldIn([word], [field]));
  const isEmpty = form.values[field.name] === undefined;
  if (!clause.question) return field === asked || isEmpty || topics.length === 0 || objects(sharing);

  const isOpen = field === asked || form.asked === 'nothing';
  const isBesideReply =
    isEmpty && shares.some(([owner, reply]) => owner === asked && overlaps(reply, clause));
  // The "one" of "is there one with a view?" counts nothing.
  const isQuantity =
    QUANTITIES.includes(field.type) &&
    (mention.explicit || clause.question !== 'asking' || topics.length === 0 || isCounted(message, mention));
  // "What is the weather tomorrow?" offers no day.
  const isEnquiry = field.type !== 'choice' && topics.length > 0 && onlyEnquires(clause, mention);
  if (field === asked && isEnquiry) return false;
  return (isQuantity && (isOpen || isBesideReply)) || isProposal(clause, mention, topics, isOpen);
}

function objects({ message, form }: Sharing): boolean {
  if (form.asked === 'change' || hasStance(message.words, 'no', 'wrong', 'retracting', 'changing', 'but'))
    return true;
  return form.asked === 'confirm' && !verdictOf(message).value;
}

function isProposal(
  { words, question }: Clause,
  { explicit }: Mention,
  topics: readonly Word[],
  isOpen: boolean,
): boolean {
  const isWish = question !== 'asking' || (hasKind(words, 'wishing') && !hasKind(words, 'asking'));
  if (isOpen && (isWish || (explicit && hasKind(words, 'availability')))) return true;
  if (hasKind(words, 'proposing'))
    return topics.length <= 1 && !(hasKind(words, 'availability') && topics.length > 0);
  return topics.length === 0 && question !== 'asking' && !hasKind(words, 'availability');
}
