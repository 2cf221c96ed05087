import type { Task, TaskContext } from '../base/tasks/task';

/** Work that runs in a worker thread. A worker loads only the tasks that it is given. */
const tasks = {
  run_script: async () => (await import('../services/models/tools/quickjs')).runInQuickJs,
  zip_folder: async () => (await import('../services/bots/zip-folder')).zipFolder,
  extract_document: async () => (await import('../services/knowledge/tasks')).extractFile,
  read_document: async () => (await import('../services/knowledge/tasks')).readIntoCache,
  build_index: async () => (await import('../services/knowledge/tasks')).buildFromCache,
  train_language: async () => (await import('../services/language/tasks')).trainLanguage,
  evaluate_language: async () => (await import('../services/language/tasks')).evaluateLanguage,
  embed_locally: async () => (await import('../services/models/local/tasks')).embedLocally,
  score_locally: async () => (await import('../services/models/local/tasks')).scoreLocally,
  match_records: async () => (await import('../services/matching/task')).matchInWorker,
} satisfies Record<string, () => Promise<Task<never, unknown>>>;

export type TaskName = keyof typeof tasks;

type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
export type TaskInput<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;

export async function perform(name: TaskName, input: unknown, context: TaskContext): Promise<unknown> {
  const task: Task<never, unknown> = await tasks[name]();
  return task(input as never, context);
}
