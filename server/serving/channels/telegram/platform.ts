import type { File, UserFromGetMe, WebhookInfo } from '@grammyjs/types';
import type { Reply } from '@repartee/shared/bot/reply';
import { fileAsLink } from '@repartee/shared/channels/plain';
import { z } from 'zod';
import { isSameSecret } from '../../../base/crypto/tokens';
import type { Address, OwnFile, Platform, RequestBody } from '../common/platform';
import type { PlatformClient } from '../common/platform-client';
import { PlatformError } from '../common/platform-error';
import { callTelegram, callUnchecked } from './api';
import { readUpdate, UPDATE_KINDS } from './read';
import { sendOwnFile } from './upload';
import { telegramRequest } from './write';

const POLL_SECONDS = 25;

const me = z.object({ id: z.number(), username: z.string() }) satisfies z.ZodType<Partial<UserFromGetMe>>;
const stored = z.object({ file_path: z.string() }) satisfies z.ZodType<Partial<File>>;
const updates = z.array(z.looseObject({ update_id: z.number() }));
const webhookInfo = z.object({
  url: z.string(),
  pending_update_count: z.number(),
  last_error_message: z.string().optional(),
}) satisfies z.ZodType<Partial<WebhookInfo>>;

/** False if the message is gone, or too old to edit. */
async function edit(
  client: PlatformClient,
  message_id: number,
  { message_thread_id: _, ...body }: RequestBody,
): Promise<boolean> {
  try {
    await callUnchecked(client, 'editMessageText', { ...body, message_id });
    return true;
  } catch (error) {
    if (!(error instanceof PlatformError) || error.kind !== 'permanent') throw error;
    return error.message.includes('message is not modified');
  }
}

/** What Telegram says of an address whose file it cannot fetch, or does not take. */
const UNUSABLE_FILE = /HTTP URL|web page content|WEBPAGE_/i;

async function send(
  client: PlatformClient,
  message: Reply,
  address: Address,
  _mark: string,
  file?: OwnFile,
): Promise<void> {
  const [method, body] = telegramRequest(message, address);
  if (file) return sendOwnFile(client, body, file);
  if (address.replaces !== undefined && (await edit(client, address.replaces, body))) return;
  try {
    await callUnchecked(client, method, body);
  } catch (error) {
    const isFile = message.type === 'image' || message.type === 'video' || message.type === 'document';
    if (!isFile || !(error instanceof PlatformError) || !UNUSABLE_FILE.test(error.message)) throw error;
    const [, asText] = telegramRequest({ type: 'text', text: fileAsLink(message) }, address);
    await callUnchecked(client, 'sendMessage', { ...asText, reply_markup: body.reply_markup });
  }
}

export const telegram: Platform = {
  api: { url: 'https://api.telegram.org', variable: 'REPARTEE_TELEGRAM_API_URL' },
  async identify(client) {
    const { id, username } = me.parse(await callTelegram(client, 'getMe', {}));
    return { account: String(id), name: `@${username}`, link: `https://t.me/${username}` };
  },
  subscribe: (client, webhook) =>
    webhook
      ? callTelegram(client, 'setWebhook', {
          url: webhook.url,
          secret_token: webhook.token,
          allowed_updates: UPDATE_KINDS,
        })
      : callTelegram(client, 'deleteWebhook', {}),
  async checkSubscription(client, webhook) {
    const {
      url,
      pending_update_count: waiting,
      last_error_message: error,
    } = webhookInfo.parse(await callTelegram(client, 'getWebhookInfo', {}));
    if (url !== (webhook?.url ?? ''))
      throw new PlatformError(
        'permanent',
        'Another program has changed where Telegram delivers this bot’s messages. Stop it, and connect again.',
      );
    if (url && waiting > 0 && error)
      throw new PlatformError('passing', `Telegram cannot deliver to the webhook: ${client.quote(error)}`);
  },
  async poll(client, offset, signal) {
    const asked = { offset, timeout: POLL_SECONDS, allowed_updates: UPDATE_KINDS };
    const bodies = updates.parse(
      await callTelegram(client, 'getUpdates', asked, { seconds: POLL_SECONDS + 15, signal }),
    );
    // A confirmed offset is dropped, since after a quiet week Telegram counts from a new number.
    const last = bodies.at(-1);
    return { bodies, next: last && last.update_id + 1 };
  },
  isGenuine: ({ headers }, _credentials, token) =>
    isSameSecret(headers.get('x-telegram-bot-api-secret-token'), token),
  read: readUpdate,
  send,
  async pushMenu(client, { commands, greeting }, before) {
    const listed = commands.map(({ name, description }) => ({ command: name, description }));
    if (listed.length > 0) await callTelegram(client, 'setMyCommands', { commands: listed });
    else if (before?.commands.length) await callTelegram(client, 'deleteMyCommands', {});
    if (greeting || before?.greeting)
      await callTelegram(client, 'setMyDescription', { description: greeting ?? '' });
  },
  async download(client, file_id) {
    const { file_path } = stored.parse(await callTelegram(client, 'getFile', { file_id }));
    return client.download(`${client.url}/file/bot${client.credentials.token}/${file_path}`);
  },
};
