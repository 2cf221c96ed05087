import type { Understanding } from '@repartee/shared/nlu/understanding';
import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { succeeded, unwrap } from '../../browser/response';
import { api, type MessageToTeach, type TrainingStatus } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { botParam, getBotId, saveNow, useStudioEvent } from '../../kit/bot/store';

export const languageApi = api.language.bots[':bot'].language;

const keyOf = (...parts: unknown[]): unknown[] => ['language', getBotId(), ...parts];

/** A request under way may have read the state before the change, so it is not waited for. */
async function refresh(...parts: unknown[]): Promise<void> {
  const queryKey = keyOf(...parts);
  await queryClient.cancelQueries({ queryKey });
  await queryClient.invalidateQueries({ queryKey });
}

export function useTraining(locale: string): TrainingStatus | undefined {
  const { data } = useQuery({
    queryKey: keyOf('status', locale),
    queryFn: () => unwrap(languageApi.status.$get({ param: botParam(), query: { locale } })),
  });
  useStudioEvent('training', ({ status }) => {
    if (status.state === 'training' && status.locale === data?.locale)
      queryClient.setQueryData(keyOf('status', locale), status);
    else void refresh('status');
    if (status.state === 'ready') void refresh('parse');
  });
  useStudioEvent('files', () => void Promise.all([refresh('status'), refresh('parse')]));
  useStudioEvent('ready', () => void refresh());
  return data;
}

const TYPING_PAUSE_MS = 150;

/** How the bot understands a text now. It is asked again after each save and each training. */
export function useParse(typed: string, locale: string): UseQueryResult<Understanding & { text: string }> {
  const [text, setText] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setText(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return useQuery({
    queryKey: keyOf('parse', locale, text),
    enabled: text.trim() !== '',
    placeholderData: keepPreviousData,
    gcTime: 0,
    async queryFn({ signal }) {
      await saveNow();
      const found: unknown = await (
        await succeeded(
          languageApi.parse.$post({ param: botParam(), json: { text, locale } }, { init: { signal } }),
        )
      ).json();
      return { ...(found as Understanding), text };
    },
  });
}

export function useMessagesToTeach(): UseQueryResult<MessageToTeach[]> {
  useStudioEvent('language_inbox', () => void refresh('to-teach'));
  return useQuery({
    queryKey: keyOf('to-teach'),
    queryFn: async () => (await unwrap(languageApi['to-teach'].$get({ param: botParam() }))).messages,
  });
}

export async function dismissMessages(ids: string[]): Promise<void> {
  await succeeded(languageApi['to-teach'].dismiss.$post({ param: botParam(), json: { ids } }));
  await refresh('to-teach');
}
