import type { IndexSettings } from '../../bot/schema/knowledge-index';
import type { RetrievalPorts } from '../ports';
import { instruct } from './run';

const INSTRUCTION =
  'Rank the numbered passages by how well they answer the question, best first. Write only their numbers, all of them, like this: [2] > [3] > [1]';

/**
 * RankGPT: a chat model orders a window of passages at a time. The window slides from the bottom of the list
 * to the top and carries the best ones with it. Gives positions in `texts`, best first.
 */
export async function rankByChat(
  question: string,
  texts: string[],
  { window, step, model, piece_size }: IndexSettings['rerank'],
  ports: RetrievalPorts,
): Promise<number[]> {
  const order = [...texts.keys()];
  for (let end = order.length; end > 1; end -= Math.min(step, window - 1)) {
    const start = Math.max(0, end - window);
    const shown = order.slice(start, end);
    // A passage's own footnote marks would read as passage numbers.
    const lines = shown.map((at, place) => {
      const text = (texts[at] ?? '').slice(0, piece_size).replace(/\s+/g, ' ');
      return `[${place + 1}] ${text.replace(/\[(\d+)\]/g, '($1)')}`;
    });
    const reply = await instruct(ports, model, INSTRUCTION, `${lines.join('\n')}\n\nQuestion: ${question}`);
    order.splice(
      start,
      shown.length,
      ...repairPermutation(reply, shown.length).map((place) => shown[place] ?? 0),
    );
    if (start === 0) break;
  }
  return order;
}

/** Drops repeats and numbers out of range, and puts what was left out at the end in its old order. */
export function repairPermutation(reply: string, count: number): number[] {
  const numbers = reply.match(/(?<=\[)\d+(?=\])/g) ?? reply.match(/\d+/g) ?? [];
  const named = numbers.map((number) => Number(number) - 1).filter((place) => place >= 0 && place < count);
  return [...new Set([...named, ...Array(count).keys()])];
}
