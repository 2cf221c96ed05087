import type { Outlet } from '@repartee/shared/authoring/edit/connect';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import type { Place } from '@repartee/shared/bot/problem';
import { CARD_WIDTH } from '../layout/geometry';
import { linesOf, widthOf } from './text';

/** A text that is edited on the card. */
export interface Editable {
  place: Place;
  /** As the file has it, where the line shows a label's wording. */
  source: string;
}

type Content =
  | { kind: 'rule' | 'heading' | 'message' | 'button' | 'pictures' | 'more' }
  /** A branch, or a step that leads to another card. `target` is as it is written, and a bare way has no steps under it. */
  | { kind: 'way'; target?: string; isBare: boolean }
  | { kind: 'question'; tag: string; variable?: string }
  /** A block, a hook or a part of a story, with the start of what it does if that has no card of its own. */
  | { kind: 'row'; row: CardRow; tag: string; summary: string; isStacked: boolean };

/** One thing that a card shows. */
export type LineParts = Content & {
  text: string;
  /** What selecting it selects. */
  place: Place;
  /** How many branches it is inside. */
  depth: number;
  editable?: Editable;
  outlet?: Outlet;
};

export type Line = LineParts & { id: string; top: number; height: number };

export const TEXT_LINE = 18;
export const INDENT = 10;
const PADDING = 12;
const BUBBLE_PADDING = 10;
const MOST_LINES = { message: 8, question: 3 };

export function lineId(kind: Line['kind'], { file, path }: Place): string {
  return `${kind} ${file}#${path.join('/')}`;
}

export function roomAt(depth: number): number {
  return CARD_WIDTH - 2 * PADDING - depth * INDENT;
}

export function tagWidth(tag: string): number {
  return widthOf(tag) * 0.9 + 20;
}

export function heightOf(line: LineParts): number {
  const room = roomAt(line.depth);
  switch (line.kind) {
    case 'rule':
      return 11;
    case 'message':
      return linesOf(line.text, room - 2 * BUBBLE_PADDING - 2, MOST_LINES.message) * TEXT_LINE + 20;
    case 'question':
      return linesOf(line.text, room - tagWidth(line.tag), MOST_LINES.question) * TEXT_LINE + 12;
    case 'button':
      return 36;
    case 'pictures':
      return 80;
    case 'row':
      return line.isStacked ? 30 + TEXT_LINE : 30;
    case 'heading':
      return 26;
    case 'way':
    case 'more':
      return 28;
  }
}

export const placeholders: Partial<Record<Line['kind'], string>> = {
  message: 'Write a message',
  button: 'Name the button',
  question: 'Write the question',
};
