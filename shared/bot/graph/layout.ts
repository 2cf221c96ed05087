import { isRecord } from '../../json';
import type { BotFiles, FileChanges } from '../files';

export const LAYOUT_FILE = 'layout.json';

export interface Point {
  x: number;
  y: number;
}

/** The top left corner of each card, by the card's id. */
export type Layout = ReadonlyMap<string, Point>;

/** A list that is drawn beside its context or story has the key `<that card's id>#<the list's name>`. */
export function ownerOf(key: string): string {
  return key.split('#')[0] ?? key;
}

const FARTHEST = 1e7;

function isCoordinate(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) < FARTHEST;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whatever cannot be read counts as no position, and that card is placed automatically. */
export function readLayout(text: string | undefined): Layout {
  const data = parse(text ?? '');
  const layout = new Map<string, Point>();
  for (const [id, point] of Object.entries(isRecord(data) ? data : {})) {
    if (isRecord(point) && isCoordinate(point.x) && isCoordinate(point.y))
      layout.set(id, { x: point.x, y: point.y });
  }
  return layout;
}

// One card a line, in a fixed order, so that a move is a one-line diff and two people's moves merge.
function writeLayout(layout: Layout): string {
  const lines = [...layout]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([id, { x, y }]) => `  ${JSON.stringify(id)}: { "x": ${Math.round(x)}, "y": ${Math.round(y)} }`);
  return lines.length > 0 ? `{\n${lines.join(',\n')}\n}\n` : '{}\n';
}

/** Saves these positions, forgets those given as undefined, and keeps the rest. */
export function placeCards(
  files: BotFiles,
  positions: Iterable<readonly [string, Point | undefined]>,
): FileChanges {
  const layout = new Map(readLayout(files.get(LAYOUT_FILE)));
  const before = writeLayout(layout);
  for (const [id, point] of positions) {
    if (point) layout.set(id, point);
    else layout.delete(id);
  }
  const after = writeLayout(layout);
  return new Map(after === before ? [] : [[LAYOUT_FILE, after]]);
}
