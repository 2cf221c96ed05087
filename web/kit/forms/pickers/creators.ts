import type { Bot } from '@repartee/shared/bot/bot';
import { type CardKind, joinName, splitName } from '@repartee/shared/bot/graph/cards';
import type { Mention } from '@repartee/shared/bot/graph/targets';

/** A card that a picker can make on the spot. */
export interface Creator {
  noun: string;
  kind: CardKind;
  /** The whole name of a new card that is given this short one. */
  nameFor(leaf: string): string;
}

export interface NewCardRequest {
  /** What the author has typed so far. */
  typed?: string;
  /** Says what is wrong with a short name, or nothing. */
  validate(leaf: string): string | undefined;
}

export interface NewCard {
  leaf: string;
  /** The new card's YAML. Without it, the card starts empty. */
  yaml?: string;
}

export function creatorFor(bot: Bot, { shape, action, route = bot.start }: Mention): Creator | undefined {
  const inside = (folder: string) => (leaf: string) => (leaf.includes('/') ? leaf : joinName(folder, leaf));
  if (shape.refers === 'story') return { noun: 'story', kind: 'story', nameFor: inside('') };
  if (shape.refers === 'script') return { noun: 'reply script', kind: 'script', nameFor: inside(route) };
  if (shape.refers !== 'route') return undefined;
  if (action !== 'ask') return { noun: 'context', kind: 'context', nameFor: inside('') };
  return {
    noun: 'question',
    kind: 'context',
    nameFor: inside(splitName(route).folder || route),
  };
}

/** People type names with spaces, which a route cannot hold. */
export function asName(typed: string): string {
  return typed.trim().replace(/\s+/g, '_');
}
