import { agreed, type Mention } from './mention';
import { around, hasKind, hasStance, lengthAt, overlaps, topicWords } from './message';
import type { Offer, Reading } from './offers';

/** A number's offer, in the light of what its field counts: "no kids" is 0, and "2 rooms" is no number of adults. */
export function asCount({ field, mentions, reply }: Offer, reading: Reading, isAsked: boolean): Offer {
  const { message, form, labels, readers } = reading;
  const { words } = message;
  const { group } = labels.of(field);
  const takesZero = field.min === undefined ? group === 'children' : Number(field.min) === 0;
  const zero = { value: 0, explicit: true, rejected: false };
  for (const word of takesZero ? words : []) {
    const length = lengthAt(word, 'zero');
    const noun = length > 0 ? words[word.at + length] : undefined;
    if (!noun || noun.plain || /[,.;!?]/.test(noun.gap) || labels.fieldIn([noun], form.fields) !== field)
      continue;
    const none = { ...zero, start: word.start, end: noun.end };
    return { field, mentions: [none], reply: isAsked ? none : undefined };
  }
  const isNone =
    takesZero &&
    hasKind(words, 'zero') &&
    words.every(
      (word) =>
        hasKind([word], 'zero', 'courtesy', 'filler') ||
        (word.plain && !word.stance && !hasKind([word], 'asking')),
    );
  if (isAsked && isNone && !hasStance(words, 'unsure'))
    return { field, mentions, reply: { ...zero, start: 0, end: message.text.length } };
  if (!group) return { field, mentions, reply };

  const countsOthers = (mention: Mention): boolean => {
    const { before, after } = around(message, mention);
    const [subject] = hasKind(before.slice(-1), 'linking') ? topicWords(before.slice(-2, -1)) : [];
    const linked = hasKind(after.slice(0, 1), 'linking') && hasKind(after.slice(1, 2), 'adults', 'children');
    const noun = linked ? after[1] : (topicWords(after.slice(0, 1))[0] ?? subject);
    if (noun) return !hasKind([noun], group, 'relative');
    // In "4 of us, 2 are kids" the 4 is everyone.
    const heads = hasKind(words, group === 'adults' ? 'children' : 'adults')
      ? readers.values(message.text).candidates({ type: 'people', country: field.country })
      : [];
    const all = heads.find(({ start, end }) => start <= mention.start && end > mention.end);
    return (
      all !== undefined &&
      !hasKind(
        words.filter((word) => overlaps(word, all)),
        'adults',
        'children',
      )
    );
  };
  const own = mentions.filter((one) => !countsOthers(one));
  return { field, mentions: own, reply: isAsked && own.length < mentions.length ? agreed(own) : reply };
}
