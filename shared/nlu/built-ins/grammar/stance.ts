import type { Span } from '../../../text/span';
import type { Chart, Tag } from './chart';

/** `negated` is "not Thursday" and the 6 of "6, sorry, 7". `replaced` is the 6 of "change it from 6 to 7". */
export type Stance = 'negated' | 'replaced' | undefined;

/**
 * A message is matched as a string with one letter for each word or phrase. Besides these, `V` is a value of
 * the kind in question, `m` is one of another kind, `,` and `?` end a clause, and `w` is any other word.
 */
// biome-ignore format: a table
const LETTERS: [letter: string, ...tags: Tag[]][] = [
  ['w', 'noise'], ['r', 'refused'], ['n', 'not'], ['o', 'no'], ['s', 'sorry'], ['c', 'change'], ['b', 'but'], ['u', 'or', 'and'], ['t', 'to', 'into'],
  ['l', 'link', 'at', 'about', 'on', 'the', 'dayMark', 'for', 'of', 'from', 'in', 'only', 'partyOf', 'I', 'me'],
];
const REACH = 16;

const NEGATED = /(?:n|(?<!V[lm]{0,3})r)[lt]{0,6}$/;
/** With a rival in sight, a negation reaches further, and a plain "no" is one. */
const NEGATED_AMONG_RIVALS = /(?:[no]|(?<!V[lm]{0,3})r)[ltm]{0,6}(?:V[lm]{0,2}[un][lt]{0,2})*$/;
const NEGATED_AFTER = /^[lm]{0,4}(?:r(?![lt]*\?)|[no][lt]{0,4}(?:[,b]|$))/;
const TAKEN_BACK = /^[,m]{0,3}(?:[ul]{0,2}s|o,)[,lsotcm]{0,7}V/;
const CHANGED = /^[^V?]{0,8}tl{0,3}V/;

/**
 * What the visitor thinks of each of a kind's values, which come in text order. Outside a reply, a lone value
 * in a longer statement stands: "the parcel did not come today" is about today.
 */
export function stancesOf(
  chart: Chart,
  values: readonly Span[],
  isValue: (span: Span) => boolean,
  isReply = true,
): Stance[] {
  const cues: Tag[] = ['not', 'no', 'refused', 'sorry', 'change'];
  if (values.length === 0 || cues.every((tag) => chart.all(tag).length === 0))
    return values.map(() => undefined);
  const { shape, places } = shapeOf(chart, values, isValue);
  const hasRivals = values.length > 1;
  const sides = places.map(
    (place) =>
      [shape.slice(Math.max(0, place - REACH), place), shape.slice(place + 1, place + REACH)] as const,
  );
  const negated = sides.map(([left, right]) => {
    // "Can't you do Friday?" offers it.
    if (!hasRivals && /^[lm]*\?/.test(right)) return false;
    if (!hasRivals && !isReply && /w[^,?b]*$/.test(left)) return false;
    return (hasRivals ? NEGATED_AMONG_RIVALS : NEGATED).test(left) || NEGATED_AFTER.test(right);
  });
  const isChange = shape.includes('c');
  return sides.map(([, right], at) => {
    if (negated[at] || (!negated[at + 1] && TAKEN_BACK.test(right))) return 'negated';
    return isChange && CHANGED.test(right) ? 'replaced' : undefined;
  });
}

function shapeOf(
  chart: Chart,
  values: readonly Span[],
  isValue: (span: Span) => boolean,
): { shape: string; places: number[] } {
  const tags = LETTERS.flatMap(([, ...some]) => some);
  const places: number[] = [];
  let shape = '';
  let place = 0;
  for (let token = chart.tokenAfter(0); token; token = chart.tokenAfter(place)) {
    const value = values[places.length];
    if (value && value.start < token.end) {
      places.push(shape.length);
      shape += 'V';
      place = Math.max(place, value.end);
    } else if (isValue(token)) {
      if (!shape.endsWith('m')) shape += 'm';
      place = token.end;
    } else {
      const from = place;
      place = chart.after(from, ...tags)?.end ?? token.end;
      const [letter] = LETTERS.find(([, ...some]) => chart.after(from, ...some)?.end === place) ?? [];
      shape += letter ?? (token.isWord ? 'w' : token.folded === '?' ? '?' : ',');
    }
  }
  // A value in the last word of a phrase has been stepped over.
  while (places.length < values.length) places.push(shape.length);
  return { shape, places };
}
