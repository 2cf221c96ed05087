import type { Span } from '../../../text/span';
import type { Moment } from '../dates/moment';
import type { Quantity } from '../numbers';
import type { Duration } from '../units';
import type { Token } from './lexicon';
import type { Meanings, Role } from './words';

/** A `likely` day or time may also be a plain number, and an `asked` one counts only as the reply to a question. */
export type Strength = 'sure' | 'likely' | 'asked';

export interface Guess extends Moment {
  strength: Strength;
  /** It is a number and nothing more. */
  isNumber?: boolean;
  /** As a reply, it counts only in a message of at most this many words. */
  mostWords?: number;
}

export interface Member {
  kind: 'me' | 'I' | 'total' | 'people' | 'kinds' | 'companions' | 'number';
  /** Undefined for "some friends". */
  count?: number;
  /** No head count when it stands alone: "my husband is late". */
  needsCompany?: boolean;
}

/** What an item of each tag holds. Rules make the later ones from the earlier. */
interface Values extends Meanings, Record<Role | 'comma' | 'dot' | 'dash', true> {
  weekday: number;
  shortWeekday: number;
  monthName: number;
  whole: Quantity;
  ordinal: Quantity;
  duration: Duration;
  hour: Guess;
  minute: Span & { value: number; isNumber?: boolean; spelled?: boolean };
  time: Guess;
  dayNumber: Quantity & { isOrdinal?: boolean };
  anyWeekday: number;
  shift: number;
  weekShift: number;
  monthShift: number;
  yearNumber: number;
  someMonth: { month: number; year?: number };
  date: Guess;
  member: Member;
}

export type Tag = keyof Values;
export type Item<Of extends Tag = Tag> = Span & { tag: Of; value: Values[Of] };
type Slot = Tag | `${Tag}?`;
type ValueIn<Of> = Of extends `${infer Name extends Tag}?` ? Values[Name] | undefined : Values[Of & Tag];

/** All that each stretch of a message may be. A rule runs once and has a few slots, so the work is linear. */
export class Chart {
  private readonly byTag = new Map<Tag, Item[]>();
  private readonly byStart = new Map<number, Item[]>();
  private readonly byEnd = new Map<number, Item[]>();
  /** For each place in the text, the number of tokens that end at or before it. */
  private readonly passed: Uint16Array;

  constructor(
    readonly text: string,
    readonly tokens: readonly Token[],
    private readonly isOrdinary: (word: string) => boolean,
  ) {
    this.passed = new Uint16Array(text.length + 1);
    for (const [at, { end }] of tokens.entries()) this.passed.fill(at + 1, end, tokens[at + 1]?.end);
  }

  add<Of extends Tag>(tag: Of, { start, end }: Span, value: Values[Of]): void {
    const item = { tag, start, end, value };
    append(this.byTag, tag, item);
    append(this.byStart, start, item);
    append(this.byEnd, end, item);
  }

  all<Of extends Tag>(tag: Of): Item<Of>[] {
    return (this.byTag.get(tag) ?? []) as Item<Of>[];
  }

  tokenAfter(place: number): Token | undefined {
    return this.tokens[this.passed[place] ?? 0];
  }

  private startingAfter(place: number): Item[] {
    return this.byStart.get(Math.max(place, this.tokenAfter(place)?.start ?? 0)) ?? [];
  }

  /** The longest item of these tags that comes next. */
  after(place: number, ...tags: Tag[]): Item | undefined {
    return longest(this.startingAfter(place), tags);
  }

  /** The longest item of these tags that comes just before. */
  before(place: number, ...tags: Tag[]): Item | undefined {
    return longest(this.byEnd.get(this.tokens[(this.passed[place] ?? 0) - 1]?.end ?? -1) ?? [], tags);
  }

  /** The place before the few words of these tags that lead up to this one. */
  rewind(place: number, ...tags: Tag[]): number {
    let start = place;
    for (let step = 0; step < 3; step++) start = this.before(start, ...tags)?.start ?? start;
    return start;
  }

  /** Whether nothing but a few words of these tags lies between two places. */
  holdsOnly(from: number, to: number, tags: Tag[], most = 4): boolean {
    if ((this.tokenAfter(from)?.start ?? to) >= to || from >= to) return true;
    return (
      most > 0 &&
      this.startingAfter(from).some(
        ({ tag, end }) => tags.includes(tag) && end <= to && this.holdsOnly(end, to, tags, most - 1),
      )
    );
  }

  /** Whether no unknown word comes next. */
  isClosed(place: number): boolean {
    const next = this.tokenAfter(place);
    return !next?.isWord || this.startingAfter(place).length > 0 || this.isOrdinary(next.folded);
  }

  /** Whether the number that ends here counts a listed noun, or what looks like a plural or a name. */
  counts({ start, end }: Span): 'surely' | 'maybe' | undefined {
    const noun = this.after(end, 'adjective')?.end ?? end;
    const isLength = this.byStart.get(start)?.some((item) => item.tag === 'duration' && item.end > end);
    if (isLength || this.after(noun, ...NOUNS) || this.after(end, 'ofUs', 'inTotal')) return 'surely';
    const next = this.tokenAfter(end);
    const written = next && !this.isClosed(end) ? this.text.slice(next.start, next.end) : '';
    return /^\p{Lu}\p{Ll}|\p{L}{3}s$/u.test(written) ? 'maybe' : undefined;
  }

  /** Adds an item wherever the slots match in a row and `build` gives a value. A `?` makes a slot optional. */
  rule<Of extends Tag, const Slots extends readonly Slot[]>(
    tag: Of,
    slots: Slots,
    build: (
      values: { [At in keyof Slots]: ValueIn<Slots[At]> },
      span: Span,
    ) => Values[Of] | undefined | false,
  ): void {
    if (slots.some((slot) => !slot.endsWith('?') && !this.byTag.has(slot as Tag))) return;
    const tags = slots.map((slot) => slot.replace('?', '') as Tag);
    const made: [Span, Values[Of]][] = [];
    const extend = (values: unknown[], span?: Span): void => {
      const wanted = tags[values.length];
      if (!wanted) {
        const value = span && build(values as Parameters<typeof build>[0], span);
        if (span && value !== undefined && value !== false) made.push([span, value]);
        return;
      }
      for (const item of span ? this.startingAfter(span.end) : this.all(wanted))
        if (item.tag === wanted)
          extend([...values, item.value], { start: (span ?? item).start, end: item.end });
      if (wanted !== slots[values.length]) extend([...values, undefined], span);
    };
    extend([]);
    for (const [span, value] of made) this.add(tag, span, value);
  }
}

const NOUNS: Tag[] = ['things', 'people', 'kinds', 'companions', 'companion', 'couples', 'stars'];

function append<Key>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function longest(items: Item[], tags: Tag[]): Item | undefined {
  let best: Item | undefined;
  for (const item of items)
    if (tags.includes(item.tag) && (!best || item.end - item.start > best.end - best.start)) best = item;
  return best;
}

/** The spans that together cover the most text with no overlap. Of equal ones, the first listed stands. */
export function bestCover<Found extends Span>(found: readonly Found[]): Found[] {
  interface Cover {
    size: number;
    last?: Found;
    rest?: Cover;
  }
  const upTo: Cover[] = [];
  let best: Cover = { size: 0 };
  for (const span of found.toSorted((a, b) => a.end - b.end)) {
    while (upTo.length < span.end) upTo.push(best);
    const rest = upTo[span.start] ?? best;
    // The half keeps one phrase ahead of its pieces.
    const size = rest.size + span.end - span.start - 0.5;
    if (size > best.size) best = { size, last: span, rest };
  }
  const kept: Found[] = [];
  for (let cover: Cover | undefined = best; cover?.last; cover = cover.rest) kept.push(cover.last);
  return kept.reverse();
}

/** A test of whether a span overlaps any of these, in time that does not grow with their number. */
export function overlapsAny(spans: readonly Span[]): (span: Span) => boolean {
  if (spans.length === 0) return () => false;
  const taken = new Uint8Array(spans.reduce((last, { end }) => Math.max(last, end), 0));
  for (const { start, end } of spans) taken.fill(1, start, end);
  return ({ start, end }) => taken.subarray(start, end).includes(1);
}
