import { answerOf } from '@repartee/shared/retrieval/named';
import { matchPairs } from '@repartee/shared/retrieval/pairs/match';
import type { Pair } from '@repartee/shared/retrieval/pairs/table';
import { wordingKey } from '@repartee/shared/retrieval/pairs/wording-key';
import type { Span } from '@repartee/shared/text/span';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { knowledgeOf } from '../knowledge';
import { readTables } from './tables';

const MOST_NEAR = 3;

export interface ListedPair extends Pair {
  document: string;
  /** Where it was found, in a document that is not a table to edit. */
  found?: Span;
}

/** The pairs of the tables as they are on disk, then those that indexing found in other documents. */
export async function listPairs(runtime: BotRuntime, index: string): Promise<ListedPair[]> {
  const store = await (await knowledgeOf(runtime).indexer(index)).build.store();
  const tables = await readTables(runtime, index);
  const own = [...tables].flatMap(([document, { pairs }]) =>
    pairs.map(({ others: _, ...pair }) => ({ ...pair, document })),
  );
  const found = store?.entries.pairs.flatMap((entry) => {
    const { label: question, wordings, start, end } = entry;
    const document = store.documents[entry.document]?.id ?? '';
    if (tables.has(document)) return [];
    const answer = answerOf(entry, store);
    return { question, wordings: wordings.slice(1), answer, document, found: { start, end } };
  });
  return [...own, ...(found ?? [])];
}

/** The pairs that a question is likeliest to mean, however unlikely. */
export async function nearestPairs(
  runtime: BotRuntime,
  index: string,
  question: string,
): Promise<ListedPair[]> {
  const opened = await knowledgeOf(runtime).open(index);
  const pairs = await listPairs(runtime, index);
  return matchPairs(opened, { question, earlier: [] })
    .slice(0, MOST_NEAR)
    .flatMap(({ entry }) => {
      const keys = [entry.label, entry.wordings[0] ?? ''].map(wordingKey);
      const namesakes = pairs.filter(
        (pair) =>
          pair.document === opened.store.documents[entry.document]?.id &&
          keys.includes(wordingKey(pair.question)),
      );
      return namesakes.find(({ answer }) => answer === answerOf(entry, opened.store)) ?? namesakes[0] ?? [];
    });
}
