import { isCounted } from './corrections';
import { type Mention, sameValue } from './mention';
import { around, hasKind, overlaps, topicWords } from './message';
import type { Reading } from './offers';

/**
 * The reply, when the message has a value that belongs to a reason. In "we have a train at 9 so 6" the words say
 * which is meant. In "we have a train at 9, 6" they do not, though only the 9 looks like a time.
 */
export function amongRivals(
  { message, readers }: Pick<Reading, 'message' | 'readers'>,
  mentions: readonly Mention[],
  reply: Mention | undefined,
): Mention | undefined {
  const live = mentions.filter(({ rejected, doubt }) => !rejected && !doubt);
  const last = live.at(-1);
  if (!reply || !last || live.length < 2) return reply;
  const standsAlone = (mention: Mention): boolean => {
    const { before, after } = around(message, mention);
    return topicWords([...before.slice(-1), ...after.slice(0, 1)], mentions).every(({ kinds }) =>
      kinds.has('concluding'),
    );
  };
  const lead = message.words.filter(
    ({ start, end }) => start >= (live.at(-2)?.end ?? 0) && end <= last.start,
  );
  const hasReason = topicWords(message.words, mentions).some(
    ({ end, kinds }) => end <= last.start && !kinds.has('concluding'),
  );
  const isCount = (mention: Mention): boolean =>
    !mention.explicit &&
    (isCounted(message, mention) ||
      readers
        .values(message.text)
        .candidates({ type: 'people' })
        .some((heads) => heads.explicit && overlaps(heads, mention)));
  if (hasReason && hasKind(lead.slice(-4), 'concluding', 'setting') && standsAlone(last) && !isCount(last))
    return { ...last, explicit: true };

  const isAboutSomethingElse = topicWords(around(message, reply).before, mentions).length > 0;
  const isRival = (other: Mention): boolean =>
    !other.explicit && !sameValue(other.value, reply.value) && standsAlone(other) && !isCount(other);
  return reply.explicit && isAboutSomethingElse && live.some(isRival)
    ? { ...reply, doubt: 'ambiguous' }
    : reply;
}
