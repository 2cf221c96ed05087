import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api } from '../../../kit/api/client';
import { unwrap } from '../../../kit/api/response';
import { botParam, getBotId } from '../../../kit/bot/store';
import { useReleases } from '../releases/queries';

const fetchServed = () => unwrap(api.widget.bots[':bot'].widget.$get({ param: botParam() }));

/** What visitors get now, and where. */
export type Served = Awaited<ReturnType<typeof fetchServed>>;

export function useServed(): UseQueryResult<Served> {
  const live = useReleases().data?.live;
  return useQuery({
    queryKey: ['widget', getBotId(), live],
    queryFn: fetchServed,
    placeholderData: keepPreviousData,
  });
}
