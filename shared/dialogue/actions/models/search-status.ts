import type { CitedSource } from '../../../bot/reply';
import type { AgentStep } from '../../../models/agent/run-agent';
import type { ModelDetail } from '../../../models/details';
import { smallTalkIn } from '../../../retrieval/answer/small-talk';
import { measureSupport } from '../../../retrieval/answer/support';
import type { KnowledgeIndex } from '../../../retrieval/store';
import type { WrittenAnswer } from './deliver-answer';

/**
 * As with `answer_from`, an answer was found if it cites a passage or is supported by one.
 * One that a tool gave says nothing about the documents, and has no status.
 */
export function searchStatus(
  { question, sources, index }: { question: string; sources: CitedSource[]; index: KnowledgeIndex },
  { text, citations = [] }: WrittenAnswer,
  steps: AgentStep[],
): NonNullable<ModelDetail['search']>['status'] | undefined {
  if (citations.some((citation) => citation.sources.some((source) => source.index)))
    return 'found_in_context';
  if (steps.some(({ uses }) => uses.some(({ outcome }) => outcome === 'done'))) return undefined;
  if (smallTalkIn(question)) return 'small_talk';
  const passages = sources.map(({ passage = '' }) => passage);
  const support = measureSupport(text, passages, index.settings.support, index.store.analysis.language);
  return support.some((part) => part.sources.length > 0) ? 'found_in_context' : 'not_found_in_context';
}
