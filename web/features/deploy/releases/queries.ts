import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { unwrap } from '../../../browser/response';
import { api, type ReleaseChange, type ReleaseSide } from '../../../kit/api/client';
import { queryClient } from '../../../kit/api/query';
import { useReleases } from '../../../kit/bot/releases';
import { botParam, getBotId, useStudioEvent } from '../../../kit/bot/store';

const SETTLE_MS = 300;

export const routes = api.releases.bots[':bot'].releases;

export interface Sides {
  from: ReleaseSide;
  to: ReleaseSide;
}

export const DRAFT_AGAINST_LIVE: Sides = { from: 'live', to: 'draft' };

const asQuery = ({ from, to }: Sides) => ({ from: String(from), to: String(to) });

export function useChanges(sides: Sides): UseQueryResult<ReleaseChange[]> {
  const list = useReleases().data;
  return useQuery({
    queryKey: [getBotId(), 'releases', sides.to, sides.from, list?.live],
    enabled: list !== undefined,
    queryFn: async () =>
      (
        await unwrap(
          routes.changes.$get({ param: botParam(), query: { ...asQuery(sides), describe: 'true' } }),
        )
      ).changes,
  });
}

export function useChangedFile(sides: Sides, path: string) {
  return useQuery({
    queryKey: [getBotId(), 'releases', sides.to, sides.from, path],
    queryFn: () => unwrap(routes.file.$get({ param: botParam(), query: { ...asQuery(sides), path } })),
    gcTime: 0,
  });
}

export function refreshReleases(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: [getBotId(), 'releases'] });
}

/** Keeps the queries above in step with the server, for as long as the calling component is shown. */
export function useReleaseEvents(): void {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const draftChanged = (): void => {
    clearTimeout(timer.current);
    const queryKey = [getBotId(), 'releases', 'draft'];
    timer.current = setTimeout(() => queryClient.invalidateQueries({ queryKey }), SETTLE_MS);
  };
  useEffect(() => () => clearTimeout(timer.current), []);
  useStudioEvent('files', draftChanged);
  useStudioEvent('knowledge', draftChanged);
  useStudioEvent('releases', refreshReleases);
  useStudioEvent('ready', refreshReleases);
}
