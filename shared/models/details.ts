import type { Json, JsonObject } from '../json';
import type { AgentStep } from './agent/run-agent';
import type { Attempt } from './attempt-tree';
import type { HttpRequest, HttpResponse } from './tool-ports';

// What the model actions leave in a trace. Each is attached first and filled in after, so it survives a failure.

export interface ModelDetail {
  /** The stored prompt, as `name@version`. */
  prompt?: string;
  /** What the action's `with` gave that prompt, which the chat's state does not hold. */
  variables?: JsonObject;
  /** What an assistant asked its documents, and whether they gave its answer. */
  search?: { question: string; status: 'found_in_context' | 'not_found_in_context' | 'small_talk' };
  /** An agent's steps. Its attempts are then those of the answer, and there are none unless it has checks. */
  steps?: AgentStep[];
  attempts: Attempt[];
}

export interface HttpDetail {
  request: HttpRequest;
  response?: HttpResponse;
  ms?: number;
}

export interface ScriptDetail {
  logs: string[];
  value?: Json;
}
