import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { estimateTokens } from '../../models/tokens';
import type { Hit, Passage } from '../result';
import { documentOf, excerptOf, type KnowledgeIndex, spanOf } from '../store';

/** Neighbouring chunks of one document, around the best hit among them. */
interface Run {
  index: KnowledgeIndex;
  hit: Hit;
  first: number;
  last: number;
}

type CountedRun = Run & { tokens: number };

/**
 * Widens hits by their neighbours and merges those that meet, best first. The budget goes to the hits themselves
 * before any neighbour, and the best hit is always kept, cut short if it must be.
 */
export function gatherContext(
  hits: Hit[],
  indexes: readonly KnowledgeIndex[],
  { before, after, tokens: budget }: IndexSettings['context'],
): Passage[] {
  const own = hits.flatMap((hit) => {
    const index = indexes.find(({ name }) => name === hit.index);
    return index ? [{ index, hit, first: hit.chunk, last: hit.chunk }] : [];
  });
  let runs: CountedRun[] = [];
  const tryAdding = (run: Run): boolean => {
    const merged = merge(runs, run);
    const fits = merged.reduce((sum, { tokens }) => sum + tokens, 0) <= budget;
    if (fits) runs = merged;
    return fits;
  };
  if (own[0] && !tryAdding(own[0])) return [cutTo(passageOf(own[0]), budget)];
  const kept = own.filter((run, at) => at === 0 || tryAdding(run));
  for (let distance = 1; distance <= Math.max(before, after); distance++) {
    for (const run of kept) {
      const { document } = run.index.store.chunks;
      const isOwn = (chunk: number) => document[chunk] === document[run.first];
      if (distance <= after && isOwn(run.last + distance)) tryAdding({ ...run, last: run.last + distance });
      if (distance <= before && isOwn(run.first - distance))
        tryAdding({ ...run, first: run.first - distance });
    }
  }
  return runs.map(passageOf);
}

/** The merged run takes the place of the earliest run that it meets. */
function merge(runs: CountedRun[], added: Run): CountedRun[] {
  const meets = ({ index, first, last }: Run) =>
    index === added.index &&
    documentOf(index.store, first) === documentOf(index.store, added.first) &&
    first <= added.last + 1 &&
    last >= added.first - 1;
  const met = runs.filter(meets);
  const [earliest] = met;
  if (!earliest) return [...runs, counted(added)];
  const first = Math.min(added.first, ...met.map((run) => run.first));
  const last = Math.max(added.last, ...met.map((run) => run.last));
  return runs
    .filter((run) => run === earliest || !met.includes(run))
    .map((run) => (run === earliest ? counted({ index: run.index, hit: run.hit, first, last }) : run));
}

function counted({ index, hit, first, last }: Run): CountedRun {
  const { start, end } = spanOf(index.store, first, last);
  return {
    index,
    hit,
    first,
    last,
    tokens: estimateTokens(documentOf(index.store, first).text.slice(start, end)),
  };
}

function passageOf({ index, hit, first, last }: Run): Passage {
  const passage = excerptOf(index, { row: hit.chunk, score: hit.score }, spanOf(index.store, first, last));
  return Object.assign(passage, { page: hit.page });
}

function cutTo(passage: Passage, budget: number): Passage {
  const length = Math.floor((passage.text.length * budget) / estimateTokens(passage.text));
  const text = passage.text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
  return { ...passage, text, end: passage.start + text.length };
}
