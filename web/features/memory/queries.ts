import type { MemoryUpdate } from '@repartee/shared/memory/change';
import type { Change, Memory } from '@repartee/shared/memory/memory';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { botParam, getBotId, saveNow, useStudioEvent } from '../../kit/bot/store';

export const routes = api.memory.bots[':bot'].memory;

export function about(person: string): { param: { bot: string }; query: { person: string } } {
  return { param: botParam(), query: { person } };
}

function useLive<Data>(key: string[], queryFn: () => Promise<Data>): UseQueryResult<Data> {
  const query = useQuery({ queryKey: ['memory', getBotId(), ...key], queryFn, staleTime: 0, gcTime: 0 });
  const refresh = () => void query.refetch();
  useStudioEvent('memory', refresh);
  useStudioEvent('jobs', refresh);
  useStudioEvent('ready', refresh);
  return query;
}

const fetchOverview = () => unwrap(routes.$get({ param: botParam() }));
export type Overview = Awaited<ReturnType<typeof fetchOverview>>;

export function useOverview(): UseQueryResult<Overview> {
  return useLive([], fetchOverview);
}

export function useMemory(person: string): UseQueryResult<Memory> {
  return useLive([person], () => unwrap(routes.person.$get(about(person))));
}

export async function sendChange(person: string, change: Change): Promise<MemoryUpdate | undefined> {
  // The category may have just been added, and the server must know of it first.
  await saveNow();
  return (await unwrap(routes.person.$post({ ...about(person), json: { change } }))).outcome;
}
