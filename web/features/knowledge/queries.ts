import type { Bot } from '@repartee/shared/bot/bot';
import { type IndexSettings, indexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api, type DocumentPlace, type DocumentView, type IndexStatus } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { indexesQuery } from '../../kit/bot/indexes';
import { botParam, getBotId, useBotSlice, useStudioEvent } from '../../kit/bot/store';

const DEFAULT_SETTINGS = indexSettings();

export const documentApi = api.documents.bots[':bot'].knowledge[':index'];
export const searchApi = api.search.bots[':bot'].knowledge[':index'];

/** Names an index among those of all bots, for state that outlives the screen. */
export function indexKey(index: string): string {
  return `${getBotId()}/${index}`;
}

export function indexParam(index: string): { bot: string; index: string } {
  return { ...botParam(), index: encodeURIComponent(index) };
}

export function refreshIndexes(): Promise<void> {
  return queryClient.invalidateQueries(indexesQuery());
}

export function useIndexes(): UseQueryResult<IndexStatus[]> {
  useStudioEvent('knowledge', refreshIndexes);
  useStudioEvent('ready', refreshIndexes);
  return useQuery(indexesQuery());
}

/** Changes whenever what the index holds may have, so that queries keyed by it are made again. */
export function contentStamp({ busy, stamp }: IndexStatus): string {
  return busy ? 'busy' : stamp;
}

export function useDocument(status: IndexStatus, place: DocumentPlace): UseQueryResult<DocumentView> {
  const query = { ...place, position: place.position?.toString() };
  return useQuery({
    queryKey: ['document', getBotId(), status.name, place, contentStamp(status)],
    queryFn: () => unwrap(documentApi.document.$get({ param: indexParam(status.name), query })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

export function settingsPath(bot: Bot, index: string): string {
  return bot.yaml.index.get(index)?.file ?? `knowledge/${index}/index.yaml`;
}

export function useSettings(index: string): IndexSettings {
  return useBotSlice((bot) => bot.yaml.index.get(index)?.data ?? DEFAULT_SETTINGS);
}
