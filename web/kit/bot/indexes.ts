import { queryOptions } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api, type IndexStatus } from '../api/client';
import { botParam, getBotId } from './store';

export const indexesQuery = () => queryOptions({ queryKey: ['indexes', getBotId()], queryFn: fetchIndexes });

export async function fetchIndexes(): Promise<IndexStatus[]> {
  return (await unwrap(api.documents.bots[':bot'].knowledge.$get({ param: botParam() }))).indexes;
}
