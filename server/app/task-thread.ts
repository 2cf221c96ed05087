import { parentPort } from 'node:worker_threads';
import { explain, INTERNAL_ERROR } from '../base/log/failures';
import type { Progress, WorkerMessage } from '../base/tasks/task';
import { tasks } from './tasks';

const PROGRESS_EVERY_MS = 50;

const post = (message: WorkerMessage, moved?: ArrayBuffer[]): void => parentPort?.postMessage(message, moved);

parentPort?.on('message', async ({ name, input }: { name: string; input: never }) => {
  let last = { at: 0, stage: undefined as string | undefined };
  const progress = (update: Progress): void => {
    const isNews = update.done >= update.total || update.stage !== last.stage;
    if (!isNews && Date.now() - last.at < PROGRESS_EVERY_MS) return;
    last = { at: Date.now(), stage: update.stage };
    post({ type: 'progress', progress: update });
  };
  const moved: ArrayBuffer[] = [];
  const transfer = (buffers: ArrayBuffer[]): void => void moved.push(...buffers);
  try {
    const run = await tasks.find((task) => task.name === name)?.load();
    if (!run) throw new Error(`The task "${name}" is not listed in server/app/tasks.ts.`);
    post({ type: 'done', output: await run(input, { progress, transfer }) }, moved);
  } catch (error) {
    const { code, message } = explain(error);
    const stack = error instanceof Error ? error.stack : undefined;
    post({ type: 'failed', code: code === INTERNAL_ERROR ? undefined : code, message, stack });
  }
});
