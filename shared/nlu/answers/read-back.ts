import type { Span } from '../../text/span';
import type { Shares } from './assign';
import { type Mention, sameValue } from './mention';
import { around, hasKind, overlaps } from './message';
import type { Sharing } from './offers';
import { verdictOf } from './yes-no';

/** The reply to the read-back. A yes beside a value that went to no field may hide a correction, so it is no yes. */
export function confirmation({ message, form, offers }: Sharing, shares: Shares): boolean | undefined {
  const { value, reserved } = verdictOf(message);
  if (!value) return value;
  const repeated: Span[] = offers.flatMap(({ field, mentions }) =>
    mentions.filter((mention) => !mention.rejected && sameValue(mention.value, form.values[field.name])),
  );
  const isUnread = (mention: Mention): boolean => {
    const { clause } = around(message, mention);
    const isIdiom = message.words.some((word) => overlaps(word, mention) && word.stance);
    const isAside =
      clause?.question === 'asking' ||
      (mention.doubt === 'vague' && !hasKind(clause?.words ?? [], 'setting'));
    return !isIdiom && !isAside && ![...repeated, ...shares.values()].some((span) => overlaps(span, mention));
  };
  return reserved || offers.some(({ mentions }) => mentions.some(isUnread)) ? undefined : true;
}
