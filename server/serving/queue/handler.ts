import type { TurnFacts } from '@repartee/shared/dialogue/facts';
import type { Ports } from '@repartee/shared/dialogue/ports';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/tables';
import type { ChatRow } from '../../base/database/tables/chats';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { EntryBody } from './entry';

export interface InputContext {
  db: Database;
  chat: ChatRow;
  /** Not to be changed in place. */
  state: DialogueState;
  /** The bot as it is published now. */
  runtime: BotRuntime;
  now: Date;
  emit: Ports['emit'];
  /** Aborted by Stop. */
  signal: AbortSignal;
}

/** A handler may be run again after a crash, so it writes nothing itself. */
export interface Outcome {
  state: DialogueState;
  /** Left out, nothing shows in the transcript. */
  entry?: Omit<EntryBody, 'status' | 'undo' | 'failure'>;
  facts?: TurnFacts;
  /** Writes that stand or fall with the commit. */
  alongside?(transaction: Database): Promise<void>;
  /** Called by the one process whose commit went through. */
  afterwards?(): void;
}

export type Handler<Input> = (input: Input, context: InputContext) => Outcome | Promise<Outcome>;

/** Thrown by a handler, it drops the input with nothing stored, and reaches the caller of `converse`. */
export class Refusal extends ReparteeError {}
