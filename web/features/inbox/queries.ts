import { ReparteeError } from '@repartee/shared/errors';
import type { Filters } from '@repartee/shared/inbox/filters';
import {
  type InfiniteData,
  keepPreviousData,
  type UseInfiniteQueryResult,
  type UseQueryResult,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import type { InboxConversation, InboxPage } from '../../kit/api/client';
import { botParam } from '../../kit/bot/store';
import { inOwnZone } from '../../kit/nav/addresses/inbox';
import { inboxKey, POLL_MS, routes } from './waiting-count';

const SEARCH_POLL_MS = 20_000;

export function about(id: string): { bot: string; id: string } {
  return { ...botParam(), id: encodeURIComponent(id) };
}

export function useConversations(filters: Filters): UseInfiniteQueryResult<InfiniteData<InboxPage>> {
  // Any other filter may read every transcript.
  const isCheap = Object.keys(filters).every((name) => ['status', 'channel', 'person'].includes(name));
  return useInfiniteQuery({
    queryKey: inboxKey(isCheap ? 'nudged' : 'slow', 'list', filters),
    queryFn: ({ pageParam }): Promise<InboxPage> =>
      unwrap(routes.$get({ param: botParam(), query: { ...inOwnZone(filters), after: pageParam } })),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next }) => next ?? undefined,
    placeholderData: keepPreviousData,
    refetchInterval: isCheap ? POLL_MS : SEARCH_POLL_MS,
    gcTime: 0,
  });
}

export function isGone(error: Error | null): boolean {
  return error instanceof ReparteeError && error.code === 'conversation_not_found';
}

export function useConversation(id: string, from: number | undefined): UseQueryResult<InboxConversation> {
  return useQuery({
    queryKey: inboxKey('nudged', 'conversation', id, from),
    queryFn: async () => {
      const request = routes[':id'].$get({ param: about(id), query: { from: from?.toString() } });
      return (await unwrap(request)) as InboxConversation;
    },
    placeholderData: keepPreviousData,
    refetchInterval: POLL_MS,
    enabled: ({ state }) => !isGone(state.error),
    gcTime: 0,
  });
}
