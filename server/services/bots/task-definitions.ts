import { defineTask } from '../../base/tasks/task';

export const zipFolderTask = defineTask('zip_folder', async () => (await import('./zip-folder')).zipFolder);
