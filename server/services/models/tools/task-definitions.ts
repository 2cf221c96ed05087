import { defineTask } from '../../../base/tasks/task';

export const runScriptTask = defineTask('run_script', async () => (await import('./quickjs')).runInQuickJs);
