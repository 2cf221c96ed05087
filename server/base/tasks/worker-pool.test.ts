import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../test-support/workspace';
import { WorkerPool } from './worker-pool';

const SCRIPT = `
import { parentPort, threadId } from 'node:worker_threads';
parentPort.on('message', (job) => {
  parentPort.postMessage({ type: 'progress', progress: { done: 1, total: 2 } });
  if (job === 'spin') for (;;);
  if (job === 'hoard') for (const kept = []; ; ) kept.push(new Array(1000).fill({}));
  if (job === 'buffers') for (const kept = []; ; ) if (kept.length < 400) kept.push(Buffer.alloc(2 ** 20, 1));
  if (job === 'exit') process.exit();
  const failure = { type: 'failed', code: 'bad_input', message: 'No good.' };
  parentPort.postMessage(job === 'fail' ? failure : { type: 'done', output: threadId });
});
`;

const poolOf = (workers) =>
  new WorkerPool(join(temporaryFolder({ 'worker.mjs': SCRIPT }), 'worker.mjs'), {
    workers,
    memoryMb: 32,
    outsideHeapMb: 96,
  });

it('reports progress, queues tasks and uses a worker again', async () => {
  const pool = poolOf(1);
  const updates = [];
  const onProgress = (update) => updates.push(update);
  const threads = await Promise.all([pool.run('a', { onProgress }), pool.run('b'), pool.run('c')]);
  expect(new Set(threads).size).toBe(1);
  expect(updates).toEqual([{ done: 1, total: 2 }]);
});

it('cancels a task inside a loop, and one that is still waiting', async () => {
  const pool = poolOf(1);
  const [running, waiting] = [new AbortController(), new AbortController()];
  const spinning = pool.run('spin', { signal: running.signal, onProgress: () => waiting.abort() });
  await expect(pool.run('a', { signal: waiting.signal })).rejects.toMatchObject({ name: 'AbortError' });
  running.abort();
  await expect(spinning).rejects.toMatchObject({ name: 'AbortError' });
  expect(await pool.run('b')).toBeTypeOf('number');
});

it('outlives tasks that fail, exit or run out of memory', async () => {
  const pool = poolOf(1);
  await expect(pool.run('fail')).rejects.toMatchObject({ name: 'ReparteeError', code: 'bad_input' });
  await expect(pool.run('exit')).rejects.toThrow('stopped in the middle');
  await expect(pool.run('hoard')).rejects.toMatchObject({ code: 'task_too_large' });
  await expect(pool.run('buffers')).rejects.toMatchObject({ code: 'task_too_large' });
  expect(await pool.run('a')).toBeTypeOf('number');
});
