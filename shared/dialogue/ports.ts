import type { Reply } from '../bot/reply';
import type { Understanding } from '../nlu/understanding';
import type { ToolPorts } from '../tools/ports';

/** Output that leaves before the turn ends, and stays sent whatever happens next. */
export type EarlyOutput =
  | { type: 'reply'; reply: Reply }
  /** More text of the reply being written; the next `reply` replaces it. */
  | { type: 'delta'; text: string }
  /** Takes back the text so far: it was an agent's aside, or its model then failed. */
  | { type: 'retract' }
  | { type: 'typing' };

/** Everything outside the engine. A turn is repeatable when these are. */
export interface Ports extends ToolPorts {
  now(): Date;
  /** From 0 up to, not including, 1. */
  random(): number;
  /** With `intent`, entities are read as they are in messages of that intent. `without` are not considered. */
  understand(
    text: string,
    options: { locale: string; now: Date; intent?: string; without?: readonly string[] },
  ): Promise<Understanding>;
  emit?(output: EarlyOutput): void;
  /** Set where only finished replies can be shown. No answer streams, so a model that breaks off can be asked again. */
  wholeReplies?: boolean;
}
