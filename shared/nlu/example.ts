import { ENTITY_NAME } from '../bot/schema/nlu';
import { type Span, trimSpan } from '../text/span';
import { oneLine } from '../text/wording';

export interface Mark extends Span {
  type: string;
  role?: string;
}

/** A training example with its marks taken out of the text. */
export interface Example {
  text: string;
  /** In text order, never overlapping. */
  marks: Mark[];
}

const NAME = ENTITY_NAME.source;
const TAIL = new RegExp(`\\(\\s*(${NAME})\\s*(?::\\s*(${NAME})\\s*)?\\)`, 'uy');
const BRACKET = /(?<!\\)(\\*)([[\]])/g;

/**
 * Reads `a train to [Lyon](city:destination)`. Brackets that form no mark are text, and so is one
 * after a backslash. Backslashes are special only before a bracket, where two stand for one.
 */
export function parseExample(source: string): Example & { faults: string[] } {
  const marks: Mark[] = [];
  const faults: string[] = [];
  let text = '';
  let read = 0;
  let opened: number | undefined;
  for (const { 0: whole, 1: slashes = '', 2: bracket, index } of source.matchAll(BRACKET)) {
    text += source.slice(read, index) + '\\'.repeat(slashes.length >> 1) + bracket;
    read = index + whole.length;
    if (slashes.length % 2) continue;
    if (bracket === '[') {
      opened = text.length - 1;
      continue;
    }
    TAIL.lastIndex = read;
    const [tail, type, role] = TAIL.exec(source) ?? [];
    const inner = opened === undefined ? '' : text.slice(opened + 1, -1);
    if (opened !== undefined && tail && type && inner.trim()) {
      text = text.slice(0, opened) + inner;
      const start = text.length - inner.trimStart().length;
      marks.push({ start, end: start + inner.trim().length, type, ...(role && role !== type && { role }) });
      read += tail.length;
    } else if (source[read] === '(' || source[read] === '{') {
      faults.push(
        `${opened === undefined ? '' : `[${inner}`}]${/^[^\s)}]{0,40}[)}]?/.exec(source.slice(read, read + 41))?.[0]}`,
      );
    }
    opened = undefined;
  }
  return { text: text + source.slice(read), marks, faults };
}

export function writeExample({ text, marks }: Example): string {
  const plain = writeWith(text, marks, (piece) => piece);
  const reread = parseExample(plain);
  const places = (spans: Span[]): string => spans.flatMap(({ start, end }) => [start, end]).join();
  if (reread.text === text && places(reread.marks) === places(marks) && !reread.faults.length) return plain;
  return writeWith(text, marks, (piece, beforeBracket) => {
    const escaped = piece.replace(BRACKET, '$1$1\\$2');
    return beforeBracket ? escaped.replace(/(?<!\\)\\+$/, '$&$&') : escaped;
  });
}

function writeWith(
  text: string,
  marks: Mark[],
  spell: (piece: string, beforeBracket: boolean) => string,
): string {
  let written = '';
  let from = 0;
  for (const { start, end, type, role } of marks) {
    written += `${spell(text.slice(from, start), true)}[${spell(text.slice(start, end), true)}](${labelOf({ type, role })})`;
    from = end;
  }
  return written + spell(text.slice(from), false);
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The example with one more mark, in place of those that it overlaps. */
export function withMark({ text, marks }: Example, mark: Mark): Example {
  const kept = marks.filter((other) => !overlap(other, mark));
  return { text, marks: [...kept, mark].sort((a, b) => a.start - b.start) };
}

/** Examples that agree on this are the same example to a reader. */
export function sameTextKey(text: string): string {
  return oneLine(text.normalize('NFC').toLowerCase());
}

/** The example after its text was edited in one place. Marks move with their words, and grow with what is typed inside them. */
export function withText({ text, marks }: Example, edited: string): Example {
  const shorter = Math.min(text.length, edited.length);
  let [head, tail] = [0, 0];
  while (head < shorter && text[head] === edited[head]) head++;
  while (tail < shorter - head && text.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  const [changeEnd, growth] = [text.length - tail, edited.length - text.length];
  const extendsWord = /^[\p{L}\p{N}\p{M}]+$/u.test(edited.slice(head, changeEnd + growth));
  const moved = marks.flatMap((mark) => {
    const isInside = mark.start <= head && changeEnd <= mark.end;
    const isAtEdge = head === changeEnd && (head === mark.start || head === mark.end);
    if (isInside && (!isAtEdge || extendsWord))
      return [{ ...mark, ...trimSpan(edited, { ...mark, end: mark.end + growth }) }];
    if (mark.end <= head) return [mark];
    return mark.start >= changeEnd ? [{ ...mark, start: mark.start + growth, end: mark.end + growth }] : [];
  });
  return {
    text: edited,
    marks: moved.filter((mark, at) => mark.start < mark.end && mark.start >= (moved[at - 1]?.end ?? 0)),
  };
}

/** `city:origin`, or `city` for no role. */
export function labelOf({ type, role }: Pick<Mark, 'type' | 'role'>): string {
  return role && role !== type ? `${type}:${role}` : type;
}
