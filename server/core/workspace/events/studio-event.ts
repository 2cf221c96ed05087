import type { FileState } from '../../../base/files/changes';

export interface TrainingStatus {
  locale: string;
  state: 'training' | 'ready' | 'failed';
  /** From 0 to 1, while training. */
  progress?: number;
  /** Why it failed, or why it is ready without its embeddings. */
  problem?: string;
}

/** What the server tells open studios, as it happens. */
export type StudioEvent =
  /** The stream is open. Anything may have changed while it was not. */
  | { type: 'ready' }
  /** A bot was added, removed or renamed. */
  | { type: 'bots' }
  /** Indexing has moved on. */
  | { type: 'knowledge'; bot: string }
  | { type: 'training'; bot: string; status: TrainingStatus }
  | { type: 'language_inbox'; bot: string }
  /** Some visitor's conversation has changed. */
  | { type: 'chats' }
  | { type: 'memory'; bot: string }
  /** Another release is live, or none. */
  | { type: 'releases'; bot: string }
  /** A background job has ended, or failed. */
  | { type: 'jobs'; bot: string }
  | { type: 'files'; bot: string; files: FileState[] };
