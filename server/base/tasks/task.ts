export interface Progress {
  done: number;
  total: number;
  /** What is being counted, when a task has several parts. */
  stage?: string;
}

export interface TaskContext {
  /** Cheap enough to call for every item. */
  progress(update: Progress): void;
  /** Names buffers of the output that may move to the caller's thread instead of being copied. */
  transfer?(buffers: ArrayBuffer[]): void;
}

/** Input and output cross threads, so they are plain data: no functions and no class instances. */
export type Task<Input, Output> = (input: Input, context: TaskContext) => Output | Promise<Output>;

export type WorkerMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'done'; output: unknown }
  /** `code` is set for a `ReparteeError`, whose class does not survive the crossing. */
  | { type: 'failed'; code: string | undefined; message: string; stack: string | undefined };
