import type { Place } from '../bot/problem';
import type { Reply } from '../bot/reply';
import type { ErrorCode } from '../error-codes';
import type { JsonObject } from '../json';
import type { Totals } from '../models/calls';
import type { Asking, FormRun } from './forms/report';
import type { DialogueState } from './state';
import type { TraceStep } from './trace';

export interface Turn {
  /** Every reply of the turn in order, those that went out early included. */
  replies: Reply[];
  route: string;
  vars: JsonObject;
  trace: TraceStep[];
  /** Present while a form is open. */
  asking?: Asking;
  /** The runs of named forms that the turn began, changed or ended. */
  forms?: FormRun[];
  /** Present when the bot is paused for a person after this turn. */
  handoff?: { reason: string | null };
  /** What the turn's calls of models took, if it made any. */
  usage?: Totals;
  error?: { code: ErrorCode; message: string; place?: Place };
}

export interface TurnResult {
  state: DialogueState;
  turn: Turn;
}
