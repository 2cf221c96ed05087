import { unwrap } from '../../browser/response';
import { api, type IndexStatus } from '../api/client';
import { botParam } from './store';

export async function fetchIndexes(): Promise<IndexStatus[]> {
  return (await unwrap(api.documents.bots[':bot'].knowledge.$get({ param: botParam() }))).indexes;
}
