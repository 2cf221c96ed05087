import { ReparteeError } from '@repartee/shared/errors';
import { STALE_CORRECTION } from '@repartee/shared/retrieval/corrections';
import { inform, warn } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { formatProblem } from '../../../core/workspace/runtime/format-problem';
import { knowledgeOf } from '../knowledge';
import type { IndexStatus } from '../status';

const REPORT_MS = 3000;

/** Refuses to go on with default settings in place of a broken index.yaml. `--encoding` is for the documents only. */
export function withIndex(
  bot: string,
  index: string,
  work: (runtime: BotRuntime) => Promise<void>,
): Promise<void> {
  return withBot(bot, {}, (runtime) => {
    const settings = runtime.draft.yaml.index.get(index);
    if (!settings || settings.data) return work(runtime);
    const lines = settings.problems.map((problem) => formatProblem(problem, bot));
    throw new ReparteeError('bad_settings', [`The settings of "${index}" do not load:`, ...lines].join('\n'));
  });
}

/** Waits until the index has caught up with its folder, telling of progress if that takes long. */
export async function finishIndexing(runtime: BotRuntime, index: string): Promise<IndexStatus> {
  const indexer = await knowledgeOf(runtime).indexer(index);
  const timer = setInterval(() => {
    const waiting = indexer.status().files.filter(({ progress }) => progress !== undefined);
    const file = waiting.find(({ state }) => state === 'reading' || state === 'embedding') ?? waiting[0];
    const subject = file?.state === 'indexing' ? index : file?.name;
    if (file) inform(`${subject}: ${file.state}, ${Math.round((file.progress ?? 0) * 100)}%`);
  }, REPORT_MS);
  await indexer.idle();
  clearInterval(timer);
  return indexer.status();
}

export function warnOfProblems({ files }: IndexStatus): void {
  for (const { name, problem, stale } of files) {
    if (problem) warn(`${name}: ${problem.message}`);
    if (stale?.length) warn(`${name}: ${STALE_CORRECTION}`);
  }
}
