import type { Passage } from '@repartee/shared/prompts/passages';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

/** The passages that `answer_from` would be given. */
export async function findPassages(
  runtime: BotRuntime,
  name: string,
  question: string,
  signal?: AbortSignal,
  isBudgeted?: boolean,
): Promise<Passage[]> {
  const [{ knowledgeOf }, { retrievalPorts }, { search }, { gatherContext }] = await Promise.all([
    import('../knowledge/knowledge'),
    import('../knowledge/ports'),
    import('@repartee/shared/retrieval/search'),
    import('@repartee/shared/retrieval/stages/context'),
  ]);
  const index = await knowledgeOf(runtime).open(name);
  const { hits } = await search([index], question, { ports: retrievalPorts(runtime, signal, isBudgeted) });
  return gatherContext(hits, [index], index.settings.context).map(({ title, document, text }) => ({
    title: title ?? document,
    text,
  }));
}
