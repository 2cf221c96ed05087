import { type Pair, pairColumnsOf, pairOfRow } from '@repartee/shared/retrieval/pairs/table';
import type { Block } from './blocks';

const HEADER_SEARCH_ROWS = 5;
/** Ends the last answer, so that the text after a table is not taken for more of it. */
const RULE: Block = { type: 'paragraph', text: '---' };

interface PairTable {
  blocks: Block[];
  warnings: string[];
}

/** A table with a question and an answer column, in the `Q:`/`A:` form that indexing reads as pairs. */
export function pairBlocks(rows: readonly string[][]): PairTable | undefined {
  const cells = rows.map((row) => Array.from(row, (cell) => cell ?? '')).filter((row) => row.some(Boolean));
  const headerAt = cells.slice(0, HEADER_SEARCH_ROWS).findIndex(pairColumnsOf);
  const columns = pairColumnsOf(cells[headerAt] ?? []);
  if (!columns) return undefined;
  const pairs: (Pair & { topic: string })[] = [];
  const unanswered: string[] = [];
  for (const row of cells.slice(headerAt + 1)) {
    const pair = pairOfRow(row, columns);
    const last = pairs.at(-1);
    const topic = row[columns.topic ?? -1]?.trim() || (last?.topic ?? '');
    // A cell that is merged down two rows, or left empty in the second, goes on with the pair above.
    const goesOn = last && topic === last.topic && [last.question, ''].includes(pair.question);
    if (goesOn && pair.answer !== last.answer) last.answer = `${last.answer}\n${pair.answer}`.trim();
    else if (pair.question && !pair.answer) unanswered.push(pair.question);
    else if (pair.question && pair.question !== pair.answer && !goesOn) pairs.push({ ...pair, topic });
  }
  if (pairs.length === 0) return undefined;
  const blocks = pairs.flatMap((pair, at): Block[] => [
    ...(pair.topic !== (pairs[at - 1]?.topic ?? '')
      ? [{ type: 'heading', level: 3, text: pair.topic } as const]
      : []),
    ...paragraphsOf(pair),
  ]);
  const warnings = unanswered
    .slice(0, 1)
    .map(
      (question) => `Questions with no answer were left out: ${unanswered.length}, the first "${question}".`,
    );
  return { blocks: [...blocks, RULE], warnings };
}

function paragraphsOf({ question, wordings, answer }: Pair): Block[] {
  const asked = [question, ...wordings].map((wording) => `Q: ${wording}\n`).join('');
  // A heading or a rule inside the answer would end it, and a short last paragraph would seem to head the next.
  const inert = answer
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*(?:#{1,6}[ \t]+|[-_=*]{3,}[ \t]*$)/gm, '')
    .replace(/\n\s*\n(?=.{1,31}$)/, '\n');
  return `${asked}A: ${inert.trim()}`.split(/\n\s*\n/).map((text) => ({ type: 'paragraph', text }));
}
