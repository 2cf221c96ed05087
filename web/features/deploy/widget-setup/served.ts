import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import { useReleases } from '../../../kit/bot/releases';
import { botParam, getBotId } from '../../../kit/bot/store';

const fetchServed = () => unwrap(api.widget.bots[':bot'].widget.$get({ param: botParam() }));

/** The widget as visitors get it now, with its address. */
export type Served = Awaited<ReturnType<typeof fetchServed>>;

export function useServed(): UseQueryResult<Served> {
  const live = useReleases().data?.live;
  return useQuery({
    queryKey: ['widget', getBotId(), live],
    queryFn: fetchServed,
    placeholderData: keepPreviousData,
  });
}
