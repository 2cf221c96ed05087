import { BoundedMap } from '@repartee/shared/cache';

export interface Piece {
  text: string;
  /** The template code that a chip stands for. */
  code?: string;
}

/** `vars.day | date` is "day", and `{% if … %}` is "if". */
function chipName(code: string): string {
  const bare = code.replace(/(["']).*?\1/g, '');
  const path = /[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}_][\p{L}\p{N}_]*)*/u.exec(bare)?.[0] ?? 'value';
  return path.replace(/^(vars|entities|params|user|row|item)\./, '');
}

/** A text as its words and its chips. */
export function piecesOf(text: string): Piece[] {
  return text
    .split(/(\{\{.*?\}\}|\{%.*?%\})/s)
    .map((part, index) => (index % 2 === 0 ? { text: part } : { text: chipName(part), code: part }))
    .filter((piece) => piece.text !== '');
}

/** The text with its chips as plain names, for a title. */
export function plainText(text: string): string {
  return piecesOf(text)
    .map((piece) => piece.text)
    .join('');
}

export const CARD_FONT = '13px "Inter Variable", system-ui, sans-serif';
const USUAL_LETTER = 6.6;
const CHIP_PADDING = 10;

const widths = new BoundedMap<string, number>(20_000);
const pen = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');

export function widthOf(words: string): number {
  if (!pen) return words.length * USUAL_LETTER;
  let width = widths.get(words);
  if (width === undefined) {
    pen.font = CARD_FONT;
    width = pen.measureText(words).width;
    widths.set(words, width);
  }
  return width;
}

/** How many lines a text wraps to, so that a card's height is known without drawing it. */
export function linesOf(text: string, room: number, most: number): number {
  let [lines, used] = [1, 0];
  for (const piece of piecesOf(text)) {
    for (const word of piece.code ? [piece.text] : piece.text.split(/(\s)/)) {
      const width = piece.code ? widthOf(word) + CHIP_PADDING : widthOf(word);
      if (word === '\n') [lines, used] = [lines + 1, 0];
      else if (word === ' ' || used + width <= room) used += width;
      else [lines, used] = [lines + (used > 0 ? 1 : 0) + Math.floor(width / room), width % room];
      if (lines >= most) return most;
    }
  }
  return lines;
}
