import { agreed, type Mention, sameValue } from './mention';
import { around, hasKind, hasStance, type Message, overlaps, topicWords } from './message';
import type { Sharing } from './offers';
import type { AnswerField } from './types';

interface Correction {
  field: AnswerField;
  mention: Mention;
}

const isCount = ({ type }: AnswerField): boolean => ['people', 'number', 'money', 'rating'].includes(type);
const only = <Item>(items: readonly Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/** "For 4" is a head count, unless a noun follows. */
export function isCounted(message: Message, mention: Mention): boolean {
  const { before, after } = around(message, mention);
  const first = message.words.filter(({ start }) => start === mention.start);
  return hasKind([...before.slice(-1), ...first], 'counting') && after[0]?.plain !== false;
}

/** The filled field that a number with no unit corrects: "no, make it 5", "5, not 4". */
export function bareCorrection(
  sharing: Sharing,
  isFree: (mention: Mention, field: AnswerField) => boolean,
): Correction | undefined {
  const { message, form, offers, asked } = sharing;
  const all = offers.flatMap(({ mentions }) => mentions);
  const isBare = (mention: Mention): boolean => {
    if (mention.doubt || all.some((other) => other.explicit && overlaps(other, mention))) return false;
    const { before, after } = around(message, mention);
    return topicWords([...before.slice(-3), ...after.slice(0, 1)], all).length === 0;
  };
  const possible = offers.flatMap(({ field, mentions }) => {
    const old = form.values[field.name] ?? undefined;
    const mention = agreed(mentions.filter((each) => isBare(each) && isFree(each, field)));
    const replaces = mentions.some(({ rejected, value }) => rejected && sameValue(value, old));
    return mention && field !== asked && old !== undefined ? [{ field, mention, replaces }] : [];
  });
  const replacing = only(possible.filter(({ replaces }) => replaces));
  if (replacing) return replacing;

  const isReplied = offers.some(({ field, reply }) => reply && field.type !== 'yes_no');
  const isCued =
    hasStance(message.words, 'no', 'wrong', 'retracting', 'changing', 'waiting', 'cancel') ||
    (!isReplied && hasKind(message.words, 'setting')) ||
    (!asked && topicWords(message.words, all).length === 0);
  const followsCount = possible.some(({ field }) => isCount(field) && form.latest?.includes(field.name));
  // After a refused or unread reply, "no, 5" is another try at the same question.
  const isRetry = isReplied && asked && (form.latest?.length === 0 || (isCount(asked) && !followsCount));
  return isCued && !isRetry ? likeliest(possible, sharing) : undefined;
}

/** A count comes first, unless the time was just given alone and the number is nearer to it. */
function likeliest(
  possible: readonly Correction[],
  { message, form, fits }: Sharing,
): Correction | undefined {
  const latest = possible.filter(({ field }) => form.latest?.includes(field.name));
  const recent = form.latest?.length === 1 ? only(latest) : undefined;
  const time = only(possible.filter(({ field, mention }) => field.type === 'time' && fits(mention, field)));
  const counts = possible.filter(({ field }) => isCount(field));
  if (counts.length === 0) return recent ?? time ?? only(possible);
  const heads = only(
    counts.filter(({ field, mention }) => field.type === 'people' && isCounted(message, mention)),
  );
  const count = heads ?? only(latest.filter(({ field }) => isCount(field))) ?? only(counts);
  if (heads || !count || !time || recent !== time) return count;
  const step = ({ field, mention }: Correction): number =>
    Math.abs(Number.parseFloat(String(mention.value)) - Number.parseFloat(String(form.values[field.name])));
  return step(time) < step(count) || !fits(count.mention, count.field) ? time : count;
}
