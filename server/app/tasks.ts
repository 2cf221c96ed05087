import type { TaskDefinition } from '../base/tasks/task';
import { zipFolderTask } from '../services/bots/task-definitions';
import { importUploadTask } from '../services/import/task-definitions';
import {
  buildIndexTask,
  drawPageTask,
  extractDocumentTask,
  readDocumentTask,
  readPageTask,
  readSitemapTask,
} from '../services/knowledge/task-definitions';
import { evaluateLanguageTask, trainLanguageTask } from '../services/language/task-definitions';
import { matchRecordsTask } from '../services/matching/task-definitions';
import { embedLocallyTask, scoreLocallyTask } from '../services/models/local/task-definitions';
import { runScriptTask } from '../services/models/tools/task-definitions';
import { sendVisitorsTask } from '../services/testing/visitors/task-definitions';

/** Work that runs in a worker thread. A worker loads only the tasks that it is given. */
export const tasks: TaskDefinition<never, unknown>[] = [
  runScriptTask,
  zipFolderTask,
  importUploadTask,
  extractDocumentTask,
  readDocumentTask,
  drawPageTask,
  readPageTask,
  readSitemapTask,
  buildIndexTask,
  trainLanguageTask,
  evaluateLanguageTask,
  embedLocallyTask,
  scoreLocallyTask,
  matchRecordsTask,
  sendVisitorsTask,
];
