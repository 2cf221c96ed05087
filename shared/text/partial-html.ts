import { answerHtml } from './answer-html';
import { markdownTokens } from './markdown-tokens';

const FENCE = /^[ >]*(?:```|~~~)/;
const ONLY_MARKS = /^[ >#*+=`~_-]*$/;
const OPEN_LINK = /!?\[([^[\]`]*)(?:\](?:\([^)]*)?)?$/;
const CODE_OR_EMPHASIS = /\\.|`[^`]*`|`|\*\*|\*|~~/g;

/** The HTML of an answer that is still being written, with no half of a mark in view. */
export function partialHtml(text: string): string {
  const lines = text.split('\n');
  const isInCode = lines.filter((line) => FENCE.test(line)).length % 2 === 1;
  const last = lines.at(-1) ?? '';
  if (isInCode || FENCE.test(last)) return answerHtml(text.replace(/\n`{1,2}$/, ''));

  lines.pop();
  // A table is one only once the rule under its header is whole.
  const rows = lines.length - 1 - lines.findLastIndex((line) => !line.startsWith('|'));
  if (rows < 2 && (last === '' || last.startsWith('|')))
    return answerHtml(lines.slice(0, lines.length - rows).join('\n'));
  return answerHtml([...lines, ONLY_MARKS.test(last) ? '' : closed(last)].join('\n'));
}

/** Closes what is open at the end of a line. A link shows its words until its address is whole. */
function closed(line: string): string {
  let end = line.length;
  while (end > 0 && ' *~'.includes(line.charAt(end - 1))) end--;
  const words = line
    .slice(0, end)
    .replace(OPEN_LINK, (_, inner: string) => (/^\d*$/.test(inner) ? '' : inner))
    .trimEnd();
  const open: string[] = [];
  for (const { 0: mark, index } of words.matchAll(CODE_OR_EMPHASIS)) {
    const [before, after] = [words.charAt(index - 1), words.charAt(index + mark.length)];
    if (mark === '`')
      return after ? words + [...open, mark].reverse().join('') : closed(words.slice(0, index));
    if (/^[\\`]/.test(mark)) continue;
    if (open.includes(mark) && /\S/.test(before)) open.splice(open.indexOf(mark), 1);
    else if (/\S/.test(after) && !(mark === '*' && /[\p{L}\p{N})]/u.test(before))) open.push(mark);
  }
  return words + open.reverse().join('');
}

/** Keep the first `keep` UTF-16 units of the HTML so far, and put `add` after them. */
export interface HtmlPatch {
  keep: number;
  add: string;
}

/** Past this length, open blocks are drawn again only when they have grown by a hundredth, so the work stays linear. */
const LONG_BLOCK = 1000;

/** Follows an answer as it streams. It reads again only the last blocks, and tells only what has changed. */
export class HtmlStream {
  /** The Markdown that later text may still change, and its HTML as last told. */
  #open = '';
  #told = '';
  #settledLength = 0;
  #unread = '';

  add(text: string): HtmlPatch | undefined {
    this.#unread += text.replaceAll('\r', '');
    if (this.#open.length > LONG_BLOCK && this.#unread.length * 100 < this.#open.length) return undefined;
    this.#open += this.#unread;
    const settled = this.#unread.includes('\n') ? answerHtml(this.#takeSettled()) : '';
    this.#unread = '';

    const html = settled + partialHtml(this.#open);
    const same = sharedLength(this.#told, html);
    const patch = { keep: this.#settledLength + same, add: html.slice(same) };
    this.#settledLength += settled.length;
    this.#told = html.slice(settled.length);
    return patch;
  }

  /** All but the last two blocks, as the last may yet turn out to be an item of the list before it. */
  #takeSettled(): string {
    const tokens = markdownTokens(this.#open, { breaks: true });
    const blocks = tokens.flatMap(({ type }, place) => (type === 'space' ? [] : place));
    const settled = tokens
      .slice(0, blocks.at(-2) ?? 0)
      .map(({ raw }) => raw)
      .join('');
    if (!this.#open.startsWith(settled)) return '';
    this.#open = this.#open.slice(settled.length);
    return settled;
  }
}

/** It never ends within a character. */
function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return (b.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length;
}
