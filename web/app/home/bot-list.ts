import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { onServerEvent } from '../../kit/api/events';
import { queryClient } from '../../kit/api/query';

const fetchBots = () => unwrap(api.bots.bots.$get());
const fetchExamples = () => unwrap(api.bots.examples.$get());

type BotList = Awaited<ReturnType<typeof fetchBots>>;
export type BotSummary = BotList['bots'][number];
export type Example = Awaited<ReturnType<typeof fetchExamples>>['examples'][number];

export function useBotList(): UseQueryResult<BotList> {
  return useQuery({ queryKey: ['bots'], queryFn: fetchBots });
}

export function useExamples(): Example[] {
  return useQuery({ queryKey: ['examples'], queryFn: fetchExamples }).data?.examples ?? [];
}

export function refreshBotList(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['bots'], exact: true });
}

onServerEvent(({ type }) => {
  if (type === 'bots' || type === 'files' || type === 'ready') void refreshBotList();
});
