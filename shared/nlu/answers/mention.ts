import type { Json } from '../../json';
import type { Span } from '../../text/span';
import { around, hasStance, type Message, negates, topicWords } from './message';

/** A stretch of a message that could be a field's value. */
export interface Mention extends Span {
  value: Json;
  /** It can be taken though the field was not asked. */
  explicit: boolean;
  rejected: boolean;
  /** Vague or impossible, so it tells only which field is meant. */
  doubt?: string;
  /** Its end of a range, which is in doubt for one field but fills two. */
  range?: 'from' | 'to';
}

const NEGATION_REACH = 6;

export function sameValue(a: Json | undefined, b: Json | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The value of mentions that agree with each other. */
export function agreed<Found extends Mention>(mentions: readonly Found[]): Found | undefined {
  const live = mentions.filter(({ rejected }) => !rejected);
  const [first] = live;
  return live.every(({ value, doubt }) => !doubt && sameValue(value, first?.value)) ? first : undefined;
}

/** Marks the options or entities that a message rules out: "not inside", "inside is no good", "inside, no, outside". */
export function withRejections<Found extends Mention>(message: Message, mentions: readonly Found[]): Found[] {
  const marked: Found[] = [];
  for (const [at, mention] of mentions.entries()) {
    const [previous, next] = [marked.at(-1), mentions[at + 1]];
    const { before, after } = around(message, mention);
    const lead = before.filter(({ start }) => start >= (previous?.end ?? 0)).slice(-NEGATION_REACH);
    const between = message.words.filter(
      ({ start, end }) => next && start >= mention.end && end <= next.start,
    );
    const isListed = lead.length < before.length && lead.length === 1 && !hasStance(lead, 'but', 'changing');
    const isLastInClause = !next || next.start >= (after.at(-1)?.end ?? 0);
    const rejected =
      lead.some(negates) ||
      hasStance(lead.slice(-1), 'no', 'declining') ||
      (isListed && previous?.rejected === true && !lead[0]?.kinds.has('to')) ||
      (isLastInClause &&
        hasStance(after.slice(0, 4), 'negator', 'no', 'wrong') &&
        topicWords(after).length === 0) ||
      (topicWords(between).length === 0 && takesBack(message, between)) ||
      (hasStance(lead, 'changing') && between.length <= 2 && between[0]?.kinds.has('to') === true);
    marked.push({ ...mention, rejected });
  }
  return marked;
}

function takesBack({ words }: Message, between: Message['words']): boolean {
  const pausesAfterNo = between.some(({ stance, at }) => stance === 'no' && words[at + 1]?.gap.includes(','));
  return pausesAfterNo || hasStance(between, 'retracting', 'waiting');
}
