import type { ChatEvent } from '@repartee/shared/bot/event';
import type { Reply } from '@repartee/shared/bot/reply';
import type { ChatStatus } from '@repartee/shared/chat-api/wire';
import type { Recording } from '@repartee/shared/dialogue/recording';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import type { ErrorCode } from '@repartee/shared/error-codes';
import type { ChatEntryRow } from '../../base/database/tables/chats';
import type { StatePatch } from './state-patch';

/** What the engine did. With the chat's states, it makes a `RecordedTurn`. */
interface PlayedTurn extends Omit<Turn, 'replies' | 'vars'> {
  now: string;
  seed: number;
  /** Absent when nothing outside was called. */
  recording?: Recording;
  /** From the stored state to the one that the turn began with, if memory or a new release made them differ. */
  adjusted?: StatePatch;
}

export interface EntryBody {
  /** What the engine was given. It is the visitor's own only in an entry of kind `event`. */
  event?: ChatEvent;
  /** The title of the button that was clicked. */
  title?: string;
  replies: Reply[];
  turn?: PlayedTurn;
  /** The member of staff who acted. */
  by?: string;
  /** Set when the status changed here. */
  status?: ChatStatus;
  /** Set when the input was given up, with the input itself. */
  failure?: { code: ErrorCode; message: string; input: unknown };
  /** From the state after this entry to the one before it. */
  undo?: StatePatch;
}

export type Entry = Omit<ChatEntryRow, 'body'> & { body: EntryBody };

export function readEntry<Row extends { body: string }>(row: Row): Omit<Row, 'body'> & { body: EntryBody } {
  return { ...row, body: JSON.parse(row.body) };
}
