import type { FormSummary, ResultRow } from '@repartee/shared/results/rows';
import {
  type InfiniteData,
  keepPreviousData,
  type UseInfiniteQueryResult,
  type UseQueryResult,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import { succeeded, unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { botParam, getBotId } from '../../kit/bot/store';
import { download } from '../../kit/ui/download';
import { type Address, filtersOf } from './address';

const routes = api.results.bots[':bot'].results;
const fresh = { refetchInterval: 5000, gcTime: 0 };

interface Page {
  rows: ResultRow[];
  next: string | null;
}

export function useSummaries(days: Address['days']): UseQueryResult<FormSummary[]> {
  return useQuery({
    queryKey: ['results', getBotId(), 'summary', days],
    queryFn: async () =>
      (await unwrap(routes.summary.$get({ param: botParam(), query: filtersOf({ days }) }))).forms,
    placeholderData: keepPreviousData,
    ...fresh,
  });
}

export function useRows(address: Address): UseInfiniteQueryResult<InfiniteData<Page>> {
  return useInfiniteQuery({
    queryKey: ['results', getBotId(), 'rows', address],
    queryFn: async ({ pageParam: after }) =>
      (await unwrap(routes.$get({ param: botParam(), query: { ...filtersOf(address), after } }))) as Page,
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next }) => next ?? undefined,
    placeholderData: keepPreviousData,
    ...fresh,
  });
}

export async function exportResults(format: 'csv' | 'json', address: Address): Promise<void> {
  const request = routes.export.$get({ param: botParam(), query: { ...filtersOf(address), format } });
  download(`${getBotId()}-${address.form}.${format}`, await (await succeeded(request)).blob());
}
