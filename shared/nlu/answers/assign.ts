import type { Span } from '../../text/span';
import { bareCorrection, isCounted } from './corrections';
import { agreed, type Mention, sameValue } from './mention';
import { overlaps } from './message';
import type { Offer, Sharing } from './offers';
import type { AnswerField } from './types';

export type Shares = Map<AnswerField, Mention>;

/** Gives each value of a message to one field at most. One that could go to several goes to none. */
export function shareOut(sharing: Sharing): Shares {
  const { offers, asked } = sharing;
  const shares: Shares = new Map();
  const isFree = (mention: Mention, field: AnswerField): boolean =>
    ![...shares].some(([owner, share]) => competes(field, mention, owner, share));
  const give = (field: AnswerField, mentions: readonly Mention[]): void => {
    const mention = shares.has(field) ? undefined : agreed(mentions.filter((each) => isFree(each, field)));
    if (mention) shares.set(field, mention);
  };

  for (const offer of offers) give(offer.field, endsOfRanges(sharing, offer));
  const pointed = offers.map(({ field, mentions }) =>
    mentions.filter((mention) => isPointedAt(sharing, field, mention)),
  );
  for (const [at, { field }] of offers.entries()) give(field, pointed[at] ?? []);

  const own = offers.find(({ field }) => field === asked);
  const reply = own?.reply;
  const isSettled = reply?.explicit || (asked && shares.has(asked));
  const correction = isSettled ? undefined : bareCorrection(sharing, isFree);
  if (correction) give(correction.field, [correction.mention]);
  if (own && reply) {
    const isContested = own.mentions.some((mention) => !isFree(mention, own.field));
    give(own.field, isContested && (reply.doubt || !isFree(reply, own.field)) ? own.mentions : [reply]);
  }

  for (const { field, mentions } of offers) {
    if (field === asked) continue;
    const clear = mentions.filter((mention) => {
      const rivals = rivalsFor(sharing, field, mention).filter(
        (rival) => rival !== field && !shares.has(rival),
      );
      // "Tonight" is a vague time that must not rival the "8pm" beside it.
      if (mention.doubt === 'vague') return false;
      // "3 out of 10" on a scale of 5 is a try at the asked rating, and not the answer to another.
      const isTry =
        field.type === asked?.type && !shares.has(asked) && own?.reply?.doubt && overlaps(own.reply, mention);
      if (isTry) return false;
      const isClear = mention.explicit || (field.type === 'people' && isCounted(sharing.message, mention));
      return isClear && rivals.length === 0;
    });
    give(field, clear);
  }
  return shares;
}

function endsOfRanges({ form, labels }: Sharing, { field, mentions }: Offer): Mention[] {
  const alike = form.fields.filter(({ type }) => type === field.type);
  return mentions
    .filter(({ range, doubt }) => range && doubt === 'ambiguous')
    .filter(({ range }) => labels.fieldOn(range === 'from' ? 'first' : 'second', alike) === field)
    .map((mention) => ({ ...mention, doubt: undefined }));
}

/** A day and a time can come from the same words: "tonight at 8", "in two hours". */
function competes(field: AnswerField, mention: Mention, other: AnswerField, theirs: Mention): boolean {
  const isDayAndTime =
    [field.type, other.type].sort().join() === 'date,time' && mention.explicit && theirs.explicit;
  return overlaps(mention, theirs) && !isDayAndTime;
}

/** The fields, this one among them, that have as good a claim on the same words. */
function rivalsFor({ offers }: Sharing, field: AnswerField, mention: Mention): AnswerField[] {
  const length = ({ start, end }: Span): number => end - start;
  const isRival = (other: AnswerField, theirs: Mention): boolean =>
    competes(field, mention, other, theirs) &&
    (!mention.explicit || (theirs.explicit && !theirs.doubt && length(theirs) >= length(mention)));
  return offers
    .filter((offer) => offer.field === field || offer.mentions.some((theirs) => isRival(offer.field, theirs)))
    .map((offer) => offer.field);
}

/** Whether a label, or a word such as "until", gives a mention to this field. */
function isPointedAt(sharing: Sharing, field: AnswerField, mention: Mention): boolean {
  const { message, form, offers, labels } = sharing;
  if (mention.rejected || mention.doubt) return false;
  const rivals = rivalsFor(sharing, field, mention);
  const others = offers.flatMap((offer) => (rivals.includes(offer.field) ? offer.mentions : []));
  if (mention.explicit) {
    if (rivals.length === 1) return false;
    // "The 6th, not the 5th" is for the field that holds the 5th.
    const replaced = rivals.filter(({ name }) =>
      others.some(({ rejected, value }) => rejected && sameValue(value, form.values[name])),
    );
    return (replaced.length === 1 ? replaced[0] : labels.fieldAt(message, mention, rivals, others)) === field;
  }
  const counted = rivals.filter(({ type }) => type !== 'choice');
  return labels.fieldBeside(message, mention, counted, others) === field;
}
