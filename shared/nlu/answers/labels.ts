import { BoundedMap } from '../../cache';
import type { Span } from '../../text/span';
import { stemmerFor } from '../../text/stem';
import { around, hasKind, hasStance, type Message, parseMessage, type Word } from './message';
import type { Kind } from './phrases';
import type { AnswerField } from './types';

type Side = 'first' | 'second';

interface Label {
  /** Stems of the field's name and label, and of its question. */
  names: ReadonlySet<string>;
  asks: ReadonlySet<string>;
  /** Which end of a stay or a journey it is. */
  side?: Side;
  /** Whom it counts. */
  group?: (typeof GROUPS)[number];
}

/** Finds the words by which a message points at a field. */
export interface Labels {
  of(field: AnswerField): Pick<Label, 'side' | 'group'>;
  /** The field that the words around a value single out among those that it would fit. */
  fieldAt(
    message: Message,
    value: Span,
    rivals: readonly AnswerField[],
    others: readonly Span[],
  ): AnswerField | undefined;
  /** The same for a bare number, which needs a label right beside it: "2 rooms", "the time is 8". */
  fieldBeside(
    message: Message,
    value: Span,
    rivals: readonly AnswerField[],
    others: readonly Span[],
  ): AnswerField | undefined;
  /** The field for one end of a range. */
  fieldOn(side: Side | undefined, rivals: readonly AnswerField[]): AnswerField | undefined;
  /** The field that some words name: "the time". */
  fieldIn(words: readonly Word[], fields: readonly AnswerField[]): AnswerField | undefined;
}

const MAX_CACHED = 2000;
const EMPTY: readonly Kind[] = [
  'plain',
  'asking',
  'requesting',
  'wishing',
  'enquiring',
  'availability',
  'introducing',
];
const GROUPS = ['adults', 'children'] as const;
const KINDS_OF_TYPE: Record<string, Kind[]> = { datetime: ['type:date', 'type:time'] };

export function labelsFor(locale: string): Labels {
  const stemmer = stemmerFor(locale);
  const stems = new BoundedMap<string, string>(MAX_CACHED);
  const labels = new BoundedMap<string, Label>(MAX_CACHED);
  const stemOf = ({ key, kinds }: Word): string => {
    const group = GROUPS.find((kind) => kinds.has(kind));
    if (group) return `@${group}`;
    const stem = stems.get(key) ?? stemmer(key);
    stems.set(key, stem);
    return stem;
  };

  const labelOf = ({ name, label = '', ask = '' }: AnswerField): Label => {
    const key = [name, label, ask].join('\n');
    const known = labels.get(key);
    if (known) return known;
    const spaced = name.replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
    const texts = [label, spaced, ask].map((text) => parseMessage(text, locale));
    const [own = [], coded = [], asked = []] = texts.map(({ words, book }) =>
      words.filter(
        (word) =>
          word.key.length > 1 && !book.stopWords.has(word.key) && !word.stance && !hasKind([word], ...EMPTY),
      ),
    );
    // Authors name their variables in English, whatever the bot speaks.
    const english = parseMessage(spaced, 'en');
    const side = [...texts, english].map(({ words }) => sideOfLabel(words)).find(Boolean);
    const groups = english.words.filter((word) => hasKind([word], ...GROUPS));
    const names = new Set([...own, ...coded, ...groups].map(stemOf));
    const group = GROUPS.find((kind) => hasKind([...own, ...groups, ...asked], kind));
    const made = { names, asks: new Set(asked.map(stemOf)), side, group };
    labels.set(key, made);
    return made;
  };

  const fieldIn: Labels['fieldIn'] = (words, fields) => {
    const said = words.map(stemOf);
    const hits = (known: ReadonlySet<string>): number => said.filter((stem) => known.has(stem)).length;
    const side = sideSaid(words);
    const scores = fields.map((field) => {
      const label = labelOf(field);
      const isOfType = hasKind(words, ...(KINDS_OF_TYPE[field.type] ?? [`type:${field.type}` as const]));
      const isSide = side !== undefined && label.side === side;
      return 4 * hits(label.names) + (isSide ? 4 : 0) + (isOfType ? 3 : 0) + hits(label.asks);
    });
    const best = Math.max(0, ...scores);
    return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best)
      ? fields[scores.indexOf(best)]
      : undefined;
  };

  /** Two days or times with no telling labels are taken to be asked in their order. */
  const fieldOn: Labels['fieldOn'] = (side, rivals) => {
    const [first, second, third] = rivals;
    if (!side || !first || !second) return undefined;
    const sided = rivals.filter((field) => labelOf(field).side === side);
    if (sided.length === 1) return sided[0];
    const open = rivals.filter((field) => !labelOf(field).side);
    if (third || first.type !== second.type) return undefined;
    if (open.length === 1 && sided.length === 0) return open[0];
    return /date|time/.test(first.type) ? { first, second }[side] : undefined;
  };

  return {
    of: labelOf,
    fieldIn,
    fieldOn,
    fieldAt(message, value, rivals, others) {
      const { before, within, after, follows, isFollowed } = windowOf(message, value, others);
      const lead = [...before.slice(-2), ...within.slice(0, 1)];
      const isChange = hasStance(message.words, 'changing');
      const isTarget =
        hasKind(lead, 'to') && !isChange && (follows || !/date|time/.test(rivals[0]?.type ?? ''));
      const next = message.words.find(({ start }) => start >= value.end);
      const opensRange = isFollowed && next && after.length <= 2 && hasKind([next], 'to', 'until');
      const side =
        hasKind(lead, 'until') || isTarget
          ? 'second'
          : hasKind(lead, 'from') || opensRange
            ? 'first'
            : undefined;
      return (
        fieldIn(within, rivals) ??
        (isTarget && follows ? fieldOn(side, rivals) : undefined) ??
        fieldIn(before, rivals) ??
        fieldOn(side ?? sideSaid(before), rivals) ??
        (isFollowed ? undefined : fieldIn(after, rivals))
      );
    },
    fieldBeside(message, value, rivals, others) {
      const { before, within, after, follows } = windowOf(message, value, others);
      const stop = after.findIndex(({ key, stance }) => stance ?? message.book.stopWords.has(key));
      const counted = fieldIn(
        [...within, ...after.slice(0, stop < 0 ? 2 : Math.min(stop, 2))],
        rivals.filter(({ type }) => !/date|time/.test(type)),
      );
      const end = before.findLastIndex(({ kinds }) => !kinds.has('linking')) + 1;
      // In "2 rooms 3" the label belongs to the first number.
      const isTaken = follows && end === 1;
      return (
        counted ??
        (isTaken || after[0]?.plain === false
          ? undefined
          : fieldIn(before.slice(Math.max(0, end - 1), end), rivals))
      );
    },
  };
}

/** The words of a value's clause, as far as the values next to it. */
function windowOf(message: Message, value: Span, others: readonly Span[]) {
  const { before, after } = around(message, value);
  const from = Math.max(0, ...others.filter(({ end }) => end <= value.start).map(({ end }) => end));
  const to = Math.min(
    message.text.length,
    ...others.filter(({ start }) => start >= value.end).map(({ start }) => start),
  );
  return {
    before: before.filter(({ start }) => start >= from),
    within: message.words.filter(({ start, end }) => start >= value.start && end <= value.end),
    after: after.filter(({ end }) => end <= to),
    follows: from > (before[0]?.start ?? value.start),
    isFollowed: to < (after.at(-1)?.end ?? value.end),
  };
}

function sideSaid(words: readonly Word[]): Side | undefined {
  const word = words.findLast((each) => hasKind([each], 'starting', 'ending'));
  return word && (word.kinds.has('ending') ? 'second' : 'first');
}

/** "To" tells only at either end of a label: "Where to?", but not "When do you want to go?" */
function sideOfLabel(words: readonly Word[]): Side | undefined {
  const ends = [...words.slice(0, 1), ...words.slice(-1)];
  if (hasKind(words, 'until')) return 'second';
  return sideSaid(words) ?? (hasKind(ends, 'from') ? 'first' : hasKind(ends, 'to') ? 'second' : undefined);
}
