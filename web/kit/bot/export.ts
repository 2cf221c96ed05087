import { exportBot } from '../api/export-bot';
import { toastError } from '../ui/toast';
import { getBotId, saveNow } from './store';

/** Downloads the open bot as a zip, with the latest edits in it. */
export function exportOpenBot(): void {
  const botId = getBotId();
  saveNow()
    .then(() => exportBot(botId))
    .catch(toastError);
}
