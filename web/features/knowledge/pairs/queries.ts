import {
  type UseMutationResult,
  type UseQueryResult,
  useIsMutating,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import { useEffect } from 'react';
import { unwrap } from '../../../browser/response';
import { api, type IndexStatus, type ListedPair, type PairChange } from '../../../kit/api/client';
import { queryClient } from '../../../kit/api/query';
import { refreshFiles, saveNow } from '../../../kit/bot/store';
import { contentStamp, indexKey, indexParam, refreshIndexes } from '../queries';

const pairsApi = api.pairs.bots[':bot'].knowledge[':index'].pairs;
const keyOf = (index: string): string[] => ['pairs', indexKey(index)];

export async function fetchPairs(index: string, near?: string): Promise<ListedPair[]> {
  return (await unwrap(pairsApi.$get({ param: indexParam(index), query: { near } }))).pairs;
}

export function usePairs(status: IndexStatus): UseQueryResult<ListedPair[]> {
  const { name } = status;
  const stamp = contentStamp(status);
  useEffect(() => {
    if (stamp !== 'busy') void queryClient.invalidateQueries({ queryKey: keyOf(name) });
  }, [name, stamp]);
  // Were the list read during a save, one's own change would show as someone else's.
  const enabled = useIsMutating({ mutationKey: keyOf(name) }) === 0;
  return useQuery({ queryKey: keyOf(name), queryFn: () => fetchPairs(name), enabled });
}

/** `onSaved` runs as the list changes. A failure is for the caller to show. */
export function usePairChange(
  index: string,
  onSaved?: () => void,
): UseMutationResult<void, Error, PairChange> {
  const queryKey = keyOf(index);
  const param = indexParam(index);
  return useMutation({
    mutationKey: queryKey,
    async mutationFn(json: PairChange) {
      await Promise.all([saveNow(), queryClient.cancelQueries({ queryKey })]);
      const { pairs } = await unwrap(pairsApi.$post({ param, json }));
      await Promise.all([refreshFiles(), refreshIndexes()]);
      queryClient.setQueryData(queryKey, pairs);
      onSaved?.();
    },
    onError() {},
  });
}
