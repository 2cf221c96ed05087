import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { botParam, getBotId, useStudioEvent } from '../../kit/bot/store';

export const routes = api.inbox.bots[':bot'].inbox;

/** A server that shares only a SQLite file sends no signal, and any signal may be lost. */
export const POLL_MS = 4000;

/** `nudged` queries are cheap enough to ask again at each change. */
export function inboxKey(kind: 'nudged' | 'slow', ...rest: unknown[]): unknown[] {
  return ['inbox', getBotId(), kind, ...rest];
}

export function refreshInbox(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['inbox', getBotId()] });
}

export function useWaitingCount(): number {
  const { data } = useQuery({
    queryKey: inboxKey('nudged', 'waiting'),
    queryFn: () => unwrap(routes.waiting.$get({ param: botParam() })),
    refetchInterval: POLL_MS,
    // The tab's title shows it.
    refetchIntervalInBackground: true,
  });
  return data?.count ?? 0;
}

/** The count on the rail. As it is on every screen, it is also what keeps the Inbox up to date. */
export function WaitingCount(): ReactNode {
  const count = useWaitingCount();
  useStudioEvent('chats', () =>
    queryClient.invalidateQueries({ queryKey: inboxKey('nudged') }, { cancelRefetch: false }),
  );
  if (count === 0) return null;
  return (
    <span className="absolute top-0.5 left-1/2 ml-1 min-w-4 rounded-full bg-accent px-1 text-center font-semibold text-on-accent tabular-nums leading-4">
      {count > 99 ? '99+' : count}
      <span className="sr-only"> waiting</span>
    </span>
  );
}
