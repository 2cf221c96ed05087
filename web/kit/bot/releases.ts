import type { ReleaseList } from '@repartee/shared/releases/release';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api } from '../api/client';
import { queryClient } from '../api/query';
import { botParam, getBotId } from './store';

/** A command can publish too, and the studio hears nothing of that. */
const POLL_MS = 3000;

export function useReleases(): UseQueryResult<ReleaseList> {
  return useQuery({
    queryKey: [getBotId(), 'releases'],
    queryFn: () => unwrap(api.releases.bots[':bot'].releases.$get({ param: botParam() })),
    refetchInterval: POLL_MS,
    refetchOnWindowFocus: true,
  });
}

export function knownReleases(): ReleaseList | undefined {
  return queryClient.getQueryData([getBotId(), 'releases']);
}
