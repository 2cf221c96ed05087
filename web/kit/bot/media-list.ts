import { queryOptions } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api } from '../api/client';
import { botParam, getBotId } from './store';

/** The paths of the bot's pictures and files. Someone who comes back from another window may have added one there. */
export function mediaQuery() {
  const param = botParam();
  return queryOptions({
    queryKey: ['media', getBotId()],
    queryFn: async () =>
      (await unwrap(api.media.bots[':bot'].media.$get({ param }))).files.map(({ path }) => path),
    refetchOnWindowFocus: true,
  });
}
