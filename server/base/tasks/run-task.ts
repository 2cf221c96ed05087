import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TaskDefinition } from './task';
import { type TaskOptions, WorkerPool } from './worker-pool';

const here = fileURLToPath(import.meta.url);

// Four even on fewer cores, so that a long job leaves room for a short one.
const pool = new WorkerPool(join(dirname(here), 'worker.js'), {
  workers: 4,
  memoryMb: 2048,
  outsideHeapMb: 2048,
});

/** Runs heavy work in a worker thread, so that chats and the studio stay responsive. */
export function runTask<Input, Output>(
  task: TaskDefinition<Input, Output>,
  input: NoInfer<Input>,
  options: TaskOptions = {},
): Promise<Output> {
  if (here.endsWith('.ts')) return runInline(task, input, options);
  return pool.run({ name: task.name, input }, options) as Promise<Output>;
}

/** Unit tests run the source, which a worker on Node 20 cannot load. Data is still cloned, as between threads. */
async function runInline<Input, Output>(
  task: TaskDefinition<Input, Output>,
  input: Input,
  { signal, onProgress }: TaskOptions,
): Promise<Output> {
  signal?.throwIfAborted();
  const run = await task.load();
  const output = await run(structuredClone(input), {
    progress(update) {
      signal?.throwIfAborted();
      onProgress?.(update);
    },
  });
  signal?.throwIfAborted();
  return structuredClone(output);
}
