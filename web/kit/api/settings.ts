import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api, type SettingsView } from './client';
import { queryClient } from './query';

export const settingsApi = api.settings.settings;

const KEY = ['settings'];
const EMPTY: SettingsView = {
  providers: [],
  secrets: [],
  mcpServers: [],
  allowedAddresses: [],
  ollamaUrl: '',
  encrypted: true,
};

export const settingsQuery = {
  queryKey: KEY,
  queryFn: (): Promise<SettingsView> => unwrap(settingsApi.$get()),
};

export function useSettingsQuery(): UseQueryResult<SettingsView> {
  return useQuery(settingsQuery);
}

/** The operator's settings; empty until they have loaded. */
export function useSettings(): SettingsView {
  return useSettingsQuery().data ?? EMPTY;
}

/** Takes in the settings that a change answered with. */
export async function changeSettings(request: Promise<SettingsView>): Promise<void> {
  queryClient.setQueryData(KEY, await request);
  queryClient.removeQueries({ queryKey: ['provider models'] });
}

export const nameParam = (name: string): { name: string } => ({ name: encodeURIComponent(name) });

/** Asked of the provider only when `enabled`. */
export function useProviderModels(name: string, enabled: boolean): string[] {
  const queryFn = () =>
    unwrap(settingsApi.providers[':name'].test.$post({ param: nameParam(name), json: {} }));
  return (
    useQuery({ queryKey: ['provider models', name], queryFn, enabled, staleTime: 300_000 }).data?.models ?? []
  );
}
