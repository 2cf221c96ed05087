import { z } from 'zod';
import { isSameSecret } from '../../../base/tokens';
import type { Line } from '../line';
import type { Platform, RequestBody } from '../platform';
import { PlatformError } from '../platform-error';
import { idSchema } from '../read-each';
import { callTelegram } from './api';
import { readUpdate, UPDATE_KINDS } from './read';
import { telegramRequest } from './write';

const POLL_SECONDS = 25;

const me = z.object({ id: idSchema, username: z.string() });
const updates = z.array(z.looseObject({ update_id: z.number() }));
const webhookInfo = z.object({
  url: z.string(),
  pending_update_count: z.number(),
  last_error_message: z.string().optional(),
});

/** False if the message is gone, or too old to edit. */
async function edit(
  line: Line,
  message_id: number,
  { message_thread_id: _, ...body }: RequestBody,
): Promise<boolean> {
  try {
    await callTelegram(line, 'editMessageText', { ...body, message_id });
    return true;
  } catch (error) {
    if (!(error instanceof PlatformError) || error.trouble !== 'permanent') throw error;
    return error.message.includes('message is not modified');
  }
}

export const telegram: Platform = {
  api: { url: 'https://api.telegram.org', variable: 'REPARTEE_TELEGRAM_API_URL' },
  async identify(line) {
    const { id, username } = me.parse(await callTelegram(line, 'getMe'));
    return { account: id, name: `@${username}`, link: `https://t.me/${username}` };
  },
  subscribe: (line, webhook) =>
    webhook
      ? callTelegram(line, 'setWebhook', {
          url: webhook.url,
          secret_token: webhook.token,
          allowed_updates: UPDATE_KINDS,
        })
      : callTelegram(line, 'deleteWebhook'),
  async checkSubscription(line, webhook) {
    const {
      url,
      pending_update_count: waiting,
      last_error_message: error,
    } = webhookInfo.parse(await callTelegram(line, 'getWebhookInfo'));
    if (url !== (webhook?.url ?? ''))
      throw new PlatformError(
        'permanent',
        'Another program has changed where Telegram delivers this bot’s messages. Stop it, and connect again.',
      );
    if (url && waiting > 0 && error)
      throw new PlatformError('passing', `Telegram cannot deliver to the webhook: ${line.quote(error)}`);
  },
  async poll(line, offset, signal) {
    const asked = { offset, timeout: POLL_SECONDS, allowed_updates: UPDATE_KINDS };
    const bodies = updates.parse(
      await callTelegram(line, 'getUpdates', asked, { seconds: POLL_SECONDS + 15, signal }),
    );
    // A confirmed offset is dropped, since after a quiet week Telegram counts from a new number.
    const last = bodies.at(-1);
    return { bodies, next: last && last.update_id + 1 };
  },
  isGenuine: ({ headers }, _credentials, token) =>
    isSameSecret(headers.get('x-telegram-bot-api-secret-token'), token),
  read: readUpdate,
  async send(line, message, address) {
    const [method, body] = telegramRequest(message, address);
    if (address.replaces === undefined || !(await edit(line, address.replaces, body)))
      await callTelegram(line, method, body);
  },
  async pushMenu(line, { commands, greeting }, before) {
    const listed = commands.map(({ name, description }) => ({ command: name, description }));
    if (listed.length > 0) await callTelegram(line, 'setMyCommands', { commands: listed });
    else if (before?.commands.length) await callTelegram(line, 'deleteMyCommands');
    if (greeting || before?.greeting)
      await callTelegram(line, 'setMyDescription', { description: greeting ?? '' });
  },
  async download(line, file_id) {
    const { file_path } = z
      .object({ file_path: z.string() })
      .parse(await callTelegram(line, 'getFile', { file_id }));
    return line.download(`${line.url}/file/bot${line.credentials.token}/${file_path}`);
  },
};
