import { ReparteeError } from '../errors';
import type { CallOptions, ModelPort } from '../models/port';
import type { SandboxPort, WebSearchPort } from '../models/tool-ports';
import type { KnowledgeIndex } from './store';

/** ONNX models in folders on the server's disk. */
export interface LocalModels {
  embed(request: { folder: string; texts: string[] }, options?: CallOptions): Promise<number[][]>;
  /** A score from 0 to 1 for each text. */
  score(
    request: { folder: string; query: string; texts: string[] },
    options?: CallOptions,
  ): Promise<number[]>;
}

/** Opens one of the bot's indexes by name, or fails with `index_not_found`. */
export type KnowledgePort = (name: string, options?: CallOptions) => Promise<KnowledgeIndex>;

/** With none of these, every stage that needs no model still works. */
export interface RetrievalPorts {
  models?: ModelPort;
  localModels?: LocalModels;
  sandbox?: SandboxPort;
  searchWeb?: WebSearchPort;
  /**
   * Set while a recording of 0.1.0 is replayed, so that its calls still match. That version took each question alone,
   * and sent a stored prompt without its parameters or, if it ended in a user message, history.
   */
  asFirstRelease?: boolean;
  /** It is aborted when the person presses Stop or goes away. */
  signal?: AbortSignal;
}

export function required<Value>(value: Value | undefined, key: string): Value {
  if (value === undefined)
    throw new ReparteeError('missing_setting', `Set ${key} in the index's index.yaml.`);
  return value;
}

export function available<Port>(port: Port | undefined, what: string): Port {
  if (!port) throw new ReparteeError('not_available', `${what} cannot be used here.`);
  return port;
}
