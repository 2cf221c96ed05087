import type { RawAction } from '../../bot/schema/fields';
import type { GapOptions, NewBot } from '../new-bot';
import type { Cards } from './cards';
import type { Block } from './schema';
import type { Variables } from './variables';

/** What a block's converter works with. */
export interface Scene {
  bot: NewBot;
  vars: Variables;
  cards: Cards;
  /** What a visitor is told of a step that failed, in the bot's language. */
  cannotDo: string;
  /** The block's place, as the report gives it. */
  where: string;
  /** A title for a variable that the block needs and does not name. */
  topic: string;
  /** Takes the message that stands just before the block, to be its question. */
  takeQuestion(): RawAction | undefined;
  /** Stands in for the whole block. */
  gap(what: string, why: string, options?: GapOptions): RawAction[];
  /** Lists a part of a block that came over otherwise. */
  leaveOut(what: string, why: string): void;
}

/** A block's actions. One that steers gives a function, from the actions that would follow it to the whole list. */
export type Step = RawAction[] | ((rest: RawAction[]) => RawAction[]);
export type Converter = (block: Block, scene: Scene) => Step;

export interface Branch {
  test: string;
  actions: RawAction[];
}

const LONGEST_CHAIN = 8;

export function ifElse(test: string, actions: RawAction[], otherwise: RawAction[] = []): RawAction {
  // biome-ignore lint/suspicious/noThenProperty: the format's own key, and never a function
  return { if: { test, then: actions, else: otherwise.length > 0 ? otherwise : undefined } };
}

/** Runs the first branch whose test holds. A long chain is halved, since a file may nest only so deep. */
export function firstOf(branches: Branch[], otherwise: RawAction[]): RawAction[] {
  const [first, ...others] = branches;
  if (!first) return otherwise;
  if (branches.length <= LONGEST_CHAIN)
    return [ifElse(first.test, first.actions, firstOf(others, otherwise))];
  const half = branches.slice(0, branches.length / 2);
  const test = half.map((branch) => `(${branch.test})`).join(' or ');
  return [ifElse(test, firstOf(half, []), firstOf(branches.slice(half.length), otherwise))];
}

export const setTo = (name: string, value: unknown): RawAction => ({ set: { [name]: value } });
