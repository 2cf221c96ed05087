import type { TurnFacts } from '@repartee/shared/dialogue/facts';
import type { Ports } from '@repartee/shared/dialogue/ports';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { EntryBody } from './entry';
import type { InputsByKind } from './inputs';

export interface InputContext {
  db: Database;
  chat: ChatRow;
  /** A handler returns a new state, and does not change this one. */
  state: DialogueState;
  /** The bot as it is published now. */
  runtime: BotRuntime;
  now: Date;
  emit: Ports['emit'];
  /** Aborts when the visitor presses Stop. */
  signal: AbortSignal;
  /** Called before each request or tool call that may change something outside. */
  onAct(): void;
}

/** What an input does to its chat. A handler may be run again after a crash, so it writes nothing itself. */
export interface InputResult {
  state: DialogueState;
  /** Left out, nothing shows in the transcript. */
  entry?: Omit<EntryBody, 'status' | 'undo' | 'failure'>;
  facts?: TurnFacts;
  /** Writes that stand or fall with the commit. */
  alongside?(transaction: Database): Promise<void>;
  /** Called by the one process whose commit went through. */
  afterwards?(): void;
}

export type InputHandler<Input> = (input: Input, context: InputContext) => InputResult | Promise<InputResult>;

export type InputHandlers = { [Kind in keyof InputsByKind]: InputHandler<InputsByKind[Kind]> };

/** Thrown by a handler, it drops the input with nothing stored, and reaches the caller of `converse`. */
export class Refusal extends ReparteeError {}
