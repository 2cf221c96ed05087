import { estimateTokens } from '../../models/tokens';
import { resolvePrompt } from '../../prompts/reference';
import type { Passage } from '../result';
import { DEFAULT_THRESHOLD } from '../stages/relevance';
import { givenFilters, maskOf } from '../stages/tags';
import { documentOf, excerptOf } from '../store';
import type { AnswerRequest } from './draft';

const MOST_DOCUMENTS = 20;

/**
 * A prompt that summarises needs documents from their start, and "Summarise this" finds none by its words. It gets
 * those that the question surely names, or else the first ones, sharing the token budget.
 */
export function documentsToSummarise({
  indexes,
  hits,
  bot,
  visitor,
  filter,
}: AnswerRequest): Passage[] | undefined {
  const { answer, context } = indexes[0].settings;
  const prompt = bot && answer.prompt ? resolvePrompt(bot.files, answer.prompt, visitor) : undefined;
  if (prompt?.metadata.commandR?.mode !== 'summary') return undefined;
  const named = hits.filter(({ score }) => score >= DEFAULT_THRESHOLD);
  const openings = indexes.flatMap((index) => {
    const allowed = maskOf(index.store, givenFilters(index, filter));
    const { document } = index.store.chunks;
    const isWanted = (row: number) =>
      named.length === 0 ||
      named.some((hit) => hit.index === index.name && document[hit.chunk] === document[row]);
    const isFirst = (row: number) => document[row] !== document[row - 1] && allowed?.[row] !== 0;
    return [...document.keys()].filter((row) => isFirst(row) && isWanted(row)).map((row) => ({ index, row }));
  });
  return openings.slice(0, MOST_DOCUMENTS).map(({ index, row }, _, kept) => {
    const { text } = documentOf(index.store, row);
    const share = Math.min(1, context.tokens / kept.length / (estimateTokens(text) || 1));
    return excerptOf(index, { row, score: 1 }, { start: 0, end: Math.floor(text.length * share) });
  });
}
