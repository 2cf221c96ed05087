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

export const setTo = (name: string, value: unknown): RawAction => ({ set: { [name]: value } });
