import { defineTask } from '../../../base/tasks/task';

export const sendVisitorsTask = defineTask('send_visitors', async () => (await import('./task')).visitBot);
