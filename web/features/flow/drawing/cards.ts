import type { Outlet } from '@repartee/shared/authoring/edit/connect';
import type { Bot } from '@repartee/shared/bot/bot';
import { type Card, cardAt, cardId, cardsOf, splitName } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { withLabels } from '@repartee/shared/bot/graph/summary';
import { startsWith } from '@repartee/shared/bot/path';
import type { Place } from '@repartee/shared/bot/problem';
import { scriptTitle } from '@repartee/shared/bot/scripts';
import { cachedBy } from '@repartee/shared/cache';
import { capitalised } from '@repartee/shared/text/wording';
import { BODY_PADDING, ERROR_HEIGHT, FOOTER_HEIGHT, HEADER_HEIGHT } from '../layout/geometry';
import { heightOf, type Line, type LineParts, lineId } from './line';
import { isShort, rowLine } from './row-line';
import { isWay, listLines } from './step-lines';

export const START_ID = 'start';

/** A card on the canvas: a context, a story or a reply script, or a list of actions inside one of them. */
export interface DrawnCard {
  /** Its key in `layout.json`. */
  id: string;
  /** The file's card that it is, or that it is part of. */
  card: Card;
  /** The list whose steps it shows. A context and a story have none, and show their rows. */
  row?: CardRow;
  title: string;
  /** The context or story that it lies in, where that needs saying. */
  folder: string;
  place: Place;
  lines: Line[];
  /** Leads on from its last step, unless that does so itself. */
  outlet?: Outlet;
  height: number;
}

function stacked(card: Omit<DrawnCard, 'lines' | 'height'>, parts: LineParts[]): DrawnCard {
  let top = HEADER_HEIGHT + BODY_PADDING;
  const lines = parts.map((part) => {
    const line = { ...part, id: lineId(part.kind, part.place), top, height: heightOf(part) };
    top += line.height;
    return line;
  });
  const bottom = lines.length > 0 ? top + BODY_PADDING : HEADER_HEIGHT;
  return { ...card, lines, height: bottom + (card.card.readable ? FOOTER_HEIGHT : ERROR_HEIGHT) };
}

function wordsOf(name: string): string {
  return capitalised(name.replaceAll('_', ' '));
}

export function listTitle(row: CardRow): string {
  const [first = ''] = row.title.split(', ');
  if (row.kind === 'timed') return row.title;
  if (row.kind === 'requirement') return `Ask for ${first}`;
  if (row.trigger === 'everything_else') return 'Anything else';
  return first && row.trigger !== 'regular_expression' ? wordsOf(first) : row.label;
}

/** A list is keyed by what sets it off, which outlasts the adding and reordering of others. */
function listKey(row: CardRow): string {
  const name = row.trigger ?? (row.kind === 'hook' ? row.place.path.at(-1) : row.kind);
  return `${name} ${row.kind === 'timed' ? row.title : row.title.split(', ')[0]}`.trim();
}

function draw(bot: Bot, card: Card, isStart: boolean): DrawnCard[] {
  const worded = (text: string) => withLabels(bot, text);
  const { id, name, place, rows } = card;
  const { folder, leaf } = splitName(name);
  const ofSteps = (row: CardRow, own: Pick<DrawnCard, 'id' | 'title' | 'folder' | 'place'>) => {
    const outlet = isWay(row.actions.at(-1)) ? undefined : ({ kind: 'list', place: row.list } as const);
    return stacked(
      { ...own, card, row, outlet },
      listLines(row.actions, { place: row.list, depth: 0, worded }),
    );
  };

  const script = card.kind === 'script' ? bot.yaml.script.get(name) : undefined;
  if (script && rows[0]) {
    const title = scriptTitle(script);
    return [ofSteps(rows[0], { id, place, folder: '', title: title === name ? wordsOf(leaf) : title })];
  }

  const welcome = isStart ? rows.find(({ trigger }) => trigger === 'chat_opened') : undefined;
  const listed = rows.filter((row) => row !== welcome);
  const keys = new Set<string>();
  const lists = listed
    .filter((row) => !isShort(row))
    .map((row) => {
      let key = `${id}#${listKey(row)}`;
      while (keys.has(key)) key += '+';
      keys.add(key);
      return ofSteps(row, { id: key, title: listTitle(row), folder: isStart ? '' : leaf, place: row.list });
    });
  const heading = card.kind === 'story' ? `When the visitor means “${leaf}”` : 'When the visitor…';
  const lines: LineParts[] = listed.map((row) => rowLine(row, worded));
  if (lines.length > 0) lines.unshift({ kind: 'heading', text: heading, place, depth: 0 });
  const start =
    welcome &&
    ofSteps(welcome, { id: START_ID, title: 'When the chat opens', folder: '', place: welcome.place });
  return [...(start ? [start] : []), stacked({ id, card, title: leaf, folder, place }, lines), ...lists];
}

const drawings = new WeakMap<Card, { inputs: unknown[]; drawn: DrawnCard[] }>();

/** The cards that draw one of the file's. They stay the same objects until it, or a label, changes. */
export function drawnFrom(bot: Bot, card: Card): DrawnCard[] {
  const isStart = card.id === cardId('context', bot.start);
  const inputs = [isStart, bot.settings.language, ...bot.yaml.labels.values()];
  const last = drawings.get(card);
  if (last?.inputs.length === inputs.length && last.inputs.every((input, at) => input === inputs[at]))
    return last.drawn;
  const drawn = draw(bot, card, isStart);
  drawings.set(card, { inputs, drawn });
  return drawn;
}

/** Every card by its id, with the start context's first. */
export const drawnCardsOf = cachedBy((bot: Bot): ReadonlyMap<string, DrawnCard> => {
  const start = cardsOf(bot).get(cardId('context', bot.start));
  const cards = [...(start ? [start] : []), ...cardsOf(bot).values()];
  return new Map(cards.flatMap((card) => drawnFrom(bot, card)).map((drawn) => [drawn.id, drawn]));
});

export interface Drawn {
  drawn: DrawnCard;
  line: Line | undefined;
}

/** The card that shows a place, and the innermost of its lines that does. */
export function drawnAt(bot: Bot, place: Place): Drawn | undefined {
  const card = cardAt(bot, place);
  const all = card ? drawnFrom(bot, card) : [];
  const drawn =
    all.find((one) => one.row && startsWith(place.path, one.place.path)) ?? all.find(({ row }) => !row);
  if (!drawn) return undefined;
  let line: Line | undefined;
  for (const one of drawn.lines) {
    const { path } = one.place;
    const isDeeper = path.length > (line ?? drawn).place.path.length;
    if (isDeeper && one.kind !== 'rule' && startsWith(place.path, path)) line = one;
  }
  return { drawn, line };
}

/** The card's name for people who cannot see its header. */
export function describeCard({ id, card, row, title }: DrawnCard): string {
  if (id === START_ID || card.kind === 'script') return `Card ${title}`;
  return row ? `Card ${title} in ${card.name}` : `${capitalised(card.kind)} ${card.name}`;
}
