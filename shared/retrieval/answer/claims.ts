import type { Citation } from '../../bot/reply';
import { takeMarks } from '../../models/citation-marks';
import { fold } from '../../text/fold';
import { sentences } from '../../text/sentences';
import { type Span, trimSpan } from '../../text/span';
import { words } from '../../text/words';
import { locate } from '../locate';
import type { Passage } from '../result';
import type { KnowledgeIndex } from '../store';
import { sourceOf } from './cite';

/** A span of a model's answer, with the passages that it rests on, counted from 0. */
export interface Claim extends Span {
  passages: number[];
}

/** Takes `[1]` and `[1, 2]` marks out of a text. Each becomes a claim on the sentence that it closes. */
export function readMarks(
  marked: string,
  passageTexts: readonly string[],
): { text: string; claims: Claim[] } {
  const { text, marks } = takeMarks(marked, passageTexts);
  const claims = sentences(text).map((span, place, all) => {
    const own = marks.filter(({ at }) => at > span.start && at <= (all[place + 1]?.start ?? text.length));
    return { ...span, passages: [...new Set(own.flatMap(({ passages }) => passages))] };
  });
  return { text, claims: claims.filter(({ passages }) => passages.length > 0) };
}

/** Ties each claim to the sentence of its passages that it is most like, among those `quoted` if any were. */
export function citeClaims(
  answer: string,
  claims: Claim[],
  passages: Passage[],
  indexes: readonly KnowledgeIndex[],
  quoted: ReadonlyMap<number, string[]> = new Map(),
): Citation[] {
  return claims.flatMap(({ start, end, passages: places }) => {
    const text = answer.slice(start, end);
    const sources = places.flatMap((place) => {
      const passage = passages[place];
      if (!passage) return [];
      const quotes = (quoted.get(place) ?? []).flatMap((quote) => locate(quote, passage.text) ?? []);
      const span = closest(text, passage.text, quotes.length > 0 ? quotes : sentences(passage.text));
      return sourceOf(passage, { start: passage.start + span.start, end: passage.start + span.end }, indexes);
    });
    return sources.length > 0 ? { start, end, text, sources } : [];
  });
}

function closest(claim: string, text: string, spans: Span[]): Span {
  const wordsOf = (part: string) => new Set(words(fold(part)).map((word) => word.text));
  const claimed = wordsOf(claim);
  const scores = spans.map(({ start, end }) =>
    [...wordsOf(text.slice(start, end))].reduce(
      (sum, word) => sum + (claimed.has(word) ? word.length : 0),
      0,
    ),
  );
  return spans[scores.indexOf(Math.max(...scores))] ?? trimSpan(text, { start: 0, end: text.length });
}
