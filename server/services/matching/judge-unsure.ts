import { messageOf } from '@repartee/shared/errors';
import type { Matching } from '@repartee/shared/matching/decision';
import { judgePair } from '@repartee/shared/matching/judge';
import type { Progress } from '../../base/tasks/task';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { modelPorts } from '../models/ports';
import { keepDecision, withKeptDecisions } from './store';

const AT_ONCE = 4;
/** Bounds what one run can cost. */
const MOST_JUDGED = 500;

interface JudgeOptions {
  model?: string;
  signal?: AbortSignal;
  onProgress(progress: Progress): void;
  warn(message: string): void;
}

/** Has the bot's model, if there is one, decide the unsure pairs. Each answer is kept, so none is asked for twice. */
export async function judgeUnsure(
  runtime: BotRuntime,
  matching: Matching,
  options: JudgeOptions,
): Promise<void> {
  const { model, signal, onProgress, warn } = options;
  const { models } = modelPorts(runtime, { signal });
  if (model === undefined && !models.describe()) return;
  const { pairs } = await withKeptDecisions(runtime, matching);
  const unsure = pairs.filter(({ judgement, by }) => judgement === 'review' && by === 'fields');
  if (unsure.length > MOST_JUDGED)
    warn(`The model judges ${MOST_JUDGED} of the ${unsure.length} unsure pairs. Run again for more.`);
  const waiting = unsure.slice(0, MOST_JUDGED);
  const total = waiting.length;
  let done = 0;
  let failure: string | undefined;

  async function work(): Promise<void> {
    for (let pair = waiting.shift(); pair && !failure; pair = waiting.shift()) {
      onProgress({ done, total, stage: 'Asking the model' });
      const decision = await judgePair(models, matching, pair, { model, signal }).catch((error) => {
        failure ??= messageOf(error);
        return undefined;
      });
      if (decision) await keepDecision(runtime, matching, pair, decision);
      done++;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  signal?.throwIfAborted();
  if (failure) warn(`The model failed, so unsure pairs stay for review. ${failure}`);
}
