import type { ErrorCode } from '@repartee/shared/error-codes';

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

/** Names a task without loading its code, which only the worker that runs it needs. */
export interface TaskDefinition<Input, Output> {
  name: string;
  load(): Promise<Task<Input, Output>>;
}

/** Call it in a `task-definitions.ts`, and list the result in `server/app/tasks.ts`, where workers look it up. */
export function defineTask<Input, Output>(
  name: string,
  load: () => Promise<Task<Input, Output>>,
): TaskDefinition<Input, Output> {
  return { name, load };
}

export type WorkerMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'done'; output: unknown }
  /** `code` is set for a `ReparteeError`, whose class does not survive the crossing. */
  | { type: 'failed'; code: ErrorCode | undefined; message: string; stack: string | undefined };
