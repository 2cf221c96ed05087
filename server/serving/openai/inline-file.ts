import type { ChatEvent } from '@repartee/shared/bot/event';
import type { Settings } from '@repartee/shared/bot/schema/settings';
import { endingOfType, hasAllowedEnding, uploadRulesOf } from '@repartee/shared/bot/uploads';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { megabytes } from '../../base/files/sizes';
import type { AppEnv } from '../../core/http/router';
import { openChat, requireChat } from '../queue/chats';
import { storeUpload } from '../uploads/receive';
import type { UserMessage } from './request';
import type { Resumed } from './resume';

/**
 * Keeps a file that came within the message as an upload of its chat, if the bot asked for it or it is a picture.
 * One that was asked for and cannot be kept fails the request. Any other then goes on without an address.
 */
export async function keptAttachment(
  c: Context<AppEnv>,
  settings: Settings,
  { attachment, data }: UserMessage,
  { chat: ref, replies }: Resumed,
): Promise<ChatEvent['attachment']> {
  const hint = replies.findLast(({ input }) => input)?.input;
  const wanted = hint?.type === 'file' ? hint : undefined;
  if (!attachment || !data || !(wanted || attachment.type === 'image')) return attachment;
  const [prefix = '', type = ''] = /^data:([^;,]*)[^,]*,/i.exec(data) ?? [];
  const name = attachment.name || `${attachment.type}.${endingOfType(type) ?? 'bin'}`;
  // The form says in its own words which kinds it takes.
  if (wanted?.accept && !hasAllowedEnding(name, uploadRulesOf(wanted))) return { ...attachment, name };

  const read = (limit: number): Buffer => {
    const content = Buffer.from(data.slice(prefix.length), 'base64');
    if (content.length <= limit) return content;
    throw new ReparteeError('request_too_large', `The file is over the limit of ${megabytes(limit)}.`);
  };
  const db = await c.var.workspace.database();
  if (!('id' in ref)) await openChat(db, ref);
  const chat = await requireChat(db, ref);
  return storeUpload(c, chat, settings, { name, read }, wanted ?? { type: 'file' }).catch((error: unknown) =>
    wanted || !(error instanceof ReparteeError) ? Promise.reject(error) : attachment,
  );
}
