import { succeeded } from '../../browser/response';
import { download } from '../ui/download';
import { api } from './client';

/** Downloads a bot as a zip. */
export async function exportBot(id: string): Promise<void> {
  const response = await succeeded(
    api.bots.bots[':bot'].export.$get({ param: { bot: encodeURIComponent(id) } }),
  );
  download(`${id}.zip`, await response.blob());
}
