import type { BorderlinePair } from '@repartee/shared/retrieval/threshold';
import { create } from 'zustand';
import { indexKey } from '../queries';

export type Pair = BorderlinePair & { document: string };

const NONE: Pair[] = [];

/** Kept while the author tries other questions and opens documents. */
const usePairsByIndex = create<Record<string, Pair[]>>(() => ({}));

export function usePairs(index: string): Pair[] {
  return usePairsByIndex((all) => all[indexKey(index)] ?? NONE);
}

export function togglePair(index: string, pair: Pair): void {
  const pairs = usePairsByIndex.getState()[indexKey(index)] ?? NONE;
  const others = pairs.filter(({ question, chunk }) => question !== pair.question || chunk !== pair.chunk);
  usePairsByIndex.setState({ [indexKey(index)]: others.length < pairs.length ? others : [...pairs, pair] });
}

export function clearPairs(index: string): void {
  usePairsByIndex.setState({ [indexKey(index)]: NONE });
}
