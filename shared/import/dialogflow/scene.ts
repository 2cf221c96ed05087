import type { NewBot } from '../new-bot';
import type { Agent, Intent } from './agent';
import type { Entities } from './entities';
import type { Parameters } from './parameters';
import type { Wording } from './wording';

/** What the conversion of one intent works with. */
export interface Scene {
  bot: NewBot;
  agent: Agent;
  entities: Entities;
  wording: Wording;
  intent: Intent;
  /** The name of its card, its form and its labels. */
  name: string;
  parameters: Parameters;
}
