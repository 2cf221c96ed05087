import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { Delivery } from '@repartee/shared/channels/connection';
import { useMutation, useQuery } from '@tanstack/react-query';
import { unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import { queryClient } from '../../../kit/api/query';
import { botParam, getBotId } from '../../../kit/bot/store';

export const routes = api.channels.bots[':bot'];

/** Any process may be the one that hears from a platform, so the studio has to ask. */
const polled = { refetchInterval: 3000 };

export function useConnections() {
  return useQuery({
    queryKey: [getBotId(), 'channels'],
    queryFn: () => unwrap(routes.channels.$get({ param: botParam() })),
    ...polled,
  });
}

type Filter = { channel?: MessagingChannel; chat?: string };

/** Fetches all the deliveries of a chat, or the failed deliveries of a channel. */
export function useDeliveries(query: Filter, enabled = true): Delivery[] {
  const { data } = useQuery({
    queryKey: [getBotId(), 'channels', query],
    queryFn: () => unwrap(routes.deliveries.$get({ param: botParam(), query })),
    enabled,
    ...polled,
  });
  return data?.deliveries ?? [];
}

export function refreshChannels(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: [getBotId(), 'channels'] });
}

export function useRetry(json: Filter & { position?: number }) {
  return useMutation({
    async mutationFn() {
      const { retried } = await unwrap(routes.deliveries.retry.$post({ param: botParam(), json }));
      if (retried === 0) throw new Error('Nothing was sent again. Is the channel still connected?');
    },
    onSettled: refreshChannels,
  });
}
