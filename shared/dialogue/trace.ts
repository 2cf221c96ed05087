import type { ActionName } from '../bot/actions/table';
import type { Place } from '../bot/problem';
import type { TriggerName } from '../bot/triggers';
import type { MatchDetail } from '../matching/decision';
import type { HttpDetail, ModelDetail, ScriptDetail } from '../models/details';
import type { Understanding } from '../nlu/understanding';
import type { KnowledgeDetail } from '../retrieval/detail';

/** Findings that have a view of their own in the simulator, by name. */
export interface TraceDetails {
  knowledge: KnowledgeDetail;
  match: MatchDetail;
  understanding: Understanding;
  model: ModelDetail;
  http: HttpDetail;
  script: ScriptDetail;
}

export type TraceDetail = {
  [Type in keyof TraceDetails]: { type: Type; data: TraceDetails[Type] };
}[keyof TraceDetails];

/** One line of a turn's explanation. */
export interface TraceStep {
  kind:
    | 'context'
    | 'hook'
    | 'block'
    | 'story'
    | 'form'
    | 'timer'
    | 'action'
    | 'understanding'
    | 'pause'
    | 'error';
  /** What ran or was tried: `keyword stop`, `change_to shop`. */
  label: string;
  /** What ran, for code to read, since the label is for people. Turns stored by 0.1.0 lack these three. */
  action?: ActionName;
  trigger?: TriggerName;
  story?: string;
  /** How it went, or why it lost: `0.21, under threshold`. */
  note?: string;
  /** For blocks and stories: `passed` matched but went on with `continue`. */
  outcome?: 'matched' | 'missed' | 'passed';
  /** For a story that got the value which it had asked for, and for the end of an `ask`. */
  isAnswer?: boolean;
  /** For `if`: the way that it went, even with no actions there. */
  branch?: 'then' | 'else';
  /** The context that was handling the message. */
  route: string;
  depth: number;
  place?: Place;
  detail?: TraceDetail;
}
