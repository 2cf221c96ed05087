import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { perform, type TaskInput, type TaskName, type TaskOutput } from '../../app/tasks';
import { type TaskOptions, WorkerPool } from './worker-pool';

const here = fileURLToPath(import.meta.url);

// Four even on fewer cores, so that a long job leaves room for a short one.
const pool = new WorkerPool(join(dirname(here), 'worker.js'), {
  workers: 4,
  memoryMb: 2048,
  outsideHeapMb: 2048,
});

/** Runs heavy work in a worker thread, so that chats and the studio stay responsive. */
export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  options: TaskOptions = {},
): Promise<TaskOutput<Name>> {
  const output = here.endsWith('.ts') ? runInline(name, input, options) : pool.run({ name, input }, options);
  return output as Promise<TaskOutput<Name>>;
}

/** Unit tests run the source, which a worker on Node 20 cannot load. Data is still cloned, as between threads. */
async function runInline(
  name: TaskName,
  input: unknown,
  { signal, onProgress }: TaskOptions,
): Promise<unknown> {
  signal?.throwIfAborted();
  const output = await perform(name, structuredClone(input), {
    progress(update) {
      signal?.throwIfAborted();
      onProgress?.(update);
    },
  });
  signal?.throwIfAborted();
  return structuredClone(output);
}
