import { cachedBy } from '../../cache';
import type { Bot, NamedFile } from '../bot';
import type { Context } from '../contexts';
import { classifyFile, type FileData } from '../file-kinds';
import { startsWith } from '../path';
import type { Path, Place } from '../problem';
import { storiesOf } from '../stories';
import { type CardRow, rowsOfContext, rowsOfScript, rowsOfStory } from './rows';

export const cardFolders = { context: 'contexts', story: 'stories', script: 'replies' } as const;
export type CardKind = keyof typeof cardFolders;

/** A context, story or reply script as the canvas draws it. It stays the same object until its file changes. */
export interface Card {
  /** Its folder and name: `contexts/shop/item`. */
  id: string;
  kind: CardKind;
  /** A context's whole route. */
  name: string;
  place: Place;
  rows: CardRow[];
  /** False when nothing could be read from its file. */
  readable: boolean;
}

export function cardId(kind: CardKind, name: string): string {
  return `${cardFolders[kind]}/${name}`;
}

/** `shop/item` is `item` in `shop`. A top-level name is in the empty folder. */
export function splitName(name: string): { folder: string; leaf: string } {
  const slash = name.lastIndexOf('/');
  return { folder: name.slice(0, Math.max(slash, 0)), leaf: name.slice(slash + 1) };
}

export function joinName(folder: string, leaf: string): string {
  return folder ? `${folder}/${leaf}` : leaf;
}

export function isInside(name: string, folder: string): boolean {
  return name.startsWith(`${folder}/`);
}

const drawn = new WeakMap<Context | NamedFile<unknown>, Card>();

function cardOnce(source: Context | NamedFile<unknown>, draw: () => Omit<Card, 'id'>): Card {
  let card = drawn.get(source);
  if (!card) {
    const parts = draw();
    card = { id: cardId(parts.kind, parts.name), ...parts };
    drawn.set(source, card);
  }
  return card;
}

function contextCard(bot: Bot, context: Context): Card {
  return cardOnce(context, () => ({
    kind: 'context',
    name: context.route,
    place: context.place,
    rows: rowsOfContext(context),
    readable: context.parent !== undefined || bot.yaml.context.get(context.name)?.data !== undefined,
  }));
}

function fileCard(kind: CardKind, source: NamedFile<unknown>, rows: () => CardRow[]): Card {
  const readable = source.data !== undefined;
  const place = { file: source.file, path: [] };
  return cardOnce(source, () => ({ kind, name: source.name, place, rows: readable ? rows() : [], readable }));
}

function scriptCard(source: NamedFile<FileData<'script'>>): Card {
  return fileCard('script', source, () => rowsOfScript(source));
}

/** Every card by its id: contexts with parents first, then stories, then scripts. */
export const cardsOf = cachedBy((bot: Bot): ReadonlyMap<string, Card> => {
  const cards = [
    ...[...bot.contexts.values()].map((context) => contextCard(bot, context)),
    ...storiesOf(bot).flatMap((story) => {
      const source = bot.yaml.story.get(story.name);
      return source ? [fileCard('story', source, () => rowsOfStory(story, source.raw))] : [];
    }),
    ...[...bot.yaml.script.values()].map(scriptCard),
  ];
  return new Map(cards.map((card) => [card.id, card]));
});

/** The innermost card that holds a place. */
export function cardAt(bot: Bot, { file, path }: Place): Card | undefined {
  const found = classifyFile(file);
  if (!found || !Object.hasOwn(cardFolders, found.kind)) return undefined;
  let card = cardsOf(bot).get(cardId(found.kind as CardKind, found.name));
  for (let depth = 0; card?.kind === 'context' && path[depth] === 'contexts'; depth += 2) {
    const child = cardsOf(bot).get(`${card.id}/${path[depth + 1]}`);
    if (!child) break;
    card = child;
  }
  return card;
}

/** The innermost row that holds a path of the card's file. */
export function rowAt(card: Card, path: Path): CardRow | undefined {
  return card.rows.findLast((row) => startsWith(path, row.place.path));
}

/** The cards, with the sub-contexts and reply scripts that belong to them. */
export function withBelongings(bot: Bot, cards: readonly Card[]): Card[] {
  const owners = cards.filter(({ kind }) => kind === 'context');
  const chosen = new Set(cards.map(({ id }) => id));
  return [...cardsOf(bot).values()].filter(
    ({ id, kind, name }) =>
      chosen.has(id) || (kind !== 'story' && owners.some((owner) => isInside(name, owner.name))),
  );
}

/** The context in which the card's routes and script names are read. */
export function homeRoute({ kind, name }: Card): string | undefined {
  if (kind === 'story') return undefined;
  return kind === 'context' ? name : splitName(name).folder || undefined;
}
