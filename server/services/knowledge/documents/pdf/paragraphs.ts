import { oneLine } from '@repartee/shared/text/wording';
import { boxOf, commonest, type Fragment, median, startsListItem } from './geometry';

export interface Paragraph {
  lines: string[];
  size: number;
  /** Empty when the paragraph mixes fonts. */
  font: string;
  /** It is at the top of a column, where one from the column before may go on. */
  isFirst: boolean;
}

const NEARBY = 8;
const SENTENCE_END = /[.!?:;。！？]["'”’)\]]*$/u;

export function endsSentence(text: string): boolean {
  return SENTENCE_END.test(text.slice(-8));
}

export function paragraphsOf(column: Fragment[]): Paragraph[] {
  const lines = column.map((line) => ({ ...line, text: tidy(line.text) }));
  const pitches = lines.slice(1).map((line, at) => (line.baseline - (lines[at]?.baseline ?? 0)) / line.size);
  const pitch = Math.min(median(pitches) ?? 0, 2.4);
  // A column may lie between wider paragraphs, so the margin is judged from nearby lines on both sides.
  const edgeOf = (from: number, to: number) => boxOf(lines.slice(Math.max(0, from), to)).right;
  const marginAt = (at: number) =>
    Math.min(
      edgeOf(at - NEARBY, Math.max(at + 1, NEARBY)),
      edgeOf(Math.min(at - 1, lines.length - NEARBY), at + NEARBY),
    );
  const groups: Fragment[][] = [];
  for (const [at, line] of lines.entries()) {
    const group = groups.at(-1);
    const above = group?.at(-1);
    if (group && above && carriesOn(above, line, pitch, marginAt(at))) group.push(line);
    else groups.push([line]);
  }
  return groups.map((group, at) => ({
    isFirst: at === 0,
    lines: group.map((line) => line.text),
    size: commonest(group, (line) => Math.round(line.size * 2) / 2) ?? 0,
    font: group.every((line) => line.font === group[0]?.font) ? (group[0]?.font ?? '') : '',
  }));
}

function carriesOn(above: Fragment, line: Fragment, pitch: number, margin: number): boolean {
  const isMidSentence = /[\p{Ll},]$/u.test(above.text) && /^\p{Ll}/u.test(line.text);
  if (Math.abs(above.size - line.size) > (isMidSentence ? 0.3 : 0.12) * line.size) return false;
  if ((line.baseline - above.baseline) / line.size > Math.max(1.25 * pitch, 1.35)) return false;
  const isFinished = endsSentence(above.text);
  const [firstWord = ''] = line.text.split(' ');
  const wordWidth = ((line.right - line.left) * (Math.min(firstWord.length, 20) + 2)) / line.text.length;
  const hadRoom = margin - above.right > wordWidth + 2 * line.size;
  if (startsListItem(line.text))
    return /\p{L}$/u.test(above.text) && !hadRoom && /^[\p{L}\d(]/u.test(line.text);
  if (!isFinished && (/^\p{Ll}/u.test(line.text) || /\S-$/.test(above.text))) return true;
  if (above.font && line.font && above.font !== line.font && (hadRoom || isFinished)) return false;
  const isCentred =
    Math.abs(above.left + above.right - line.left - line.right) < 2 && Math.abs(above.left - line.left) > 2;
  if (isCentred && !isFinished) return true;
  const isIndented = line.left - above.left > 0.6 * line.size && !startsListItem(above.text);
  return !hadRoom && !(isFinished && isIndented);
}

const COMBINING: Record<string, string> = { '´': '\u0301', '¨': '\u0308', ˆ: '\u0302', '˜': '\u0303' };

function tidy(text: string): string {
  return oneLine(text)
    .replace(/(?: ?\.){5,} ?/g, ' … ')
    .replace(/^(?:[•◦▪▫■●○‣∙\uf000-\uf8ff] ?|\* )/u, '- ')
    .replace(
      // TeX's older fonts draw an accent and its letter separately.
      /([´¨ˆ˜])([aeiouAEIOU]|(?<=˜)n)/g,
      (_, accent: string, letter: string) => letter + COMBINING[accent],
    );
}
