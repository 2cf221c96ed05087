import './zod-without-eval';
import { allProblems } from '@repartee/shared/authoring/check';
import type { OperatorSetup } from '@repartee/shared/authoring/checks/finding';
import type { BotFiles } from '@repartee/shared/bot/files';
import { type LoadedBot, loadBot } from '@repartee/shared/bot/load';

export interface CheckRequest {
  files: BotFiles;
  setup: OperatorSetup;
}

let loaded: LoadedBot | undefined;

addEventListener('message', ({ data: { files, setup } }: MessageEvent<CheckRequest>) => {
  loaded = loadBot(files, loaded?.draft);
  postMessage(allProblems(loaded, setup));
});

// Messages sent while the imports above were still loading would be lost.
postMessage('ready');
