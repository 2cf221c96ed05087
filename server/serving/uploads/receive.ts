import { limitOf } from '@repartee/shared/bot/schema/limits';
import type { Settings } from '@repartee/shared/bot/schema/settings';
import {
  attachmentType,
  type FileHint,
  hasAllowedEnding,
  mostBytes,
  uploadRulesOf,
} from '@repartee/shared/bot/uploads';
import type { Attachment } from '@repartee/shared/chat-api/wire';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { readBody } from '../../core/http/body-limit';
import { ownOrigin } from '../../core/http/peer';
import { RateLimited } from '../../core/http/rate-limited';
import type { AppEnv } from '../../core/http/router';
import { entriesAfter } from '../queue/transcript';
import { fitsItsName } from './contents';

const DAY_MS = 86_400_000;
const DAILY_FILES_IN_A_CHAT = 20;
const LONGEST_NAME = 120;

/** Stores the request's body as a file of the chat. All that needs no body is checked before it is read. */
export async function receiveUpload(
  c: Context<AppEnv>,
  chat: ChatRow,
  settings: Settings,
  givenName: string,
): Promise<Attachment> {
  const db = await c.var.workspace.database();
  const wanted = await wantedFile(db, chat);
  if (!wanted)
    throw new ReparteeError('upload_forbidden', 'The bot is not asking for a file in this conversation.');
  return storeUpload(c, chat, settings, { name: givenName, read: (limit) => readBody(c, limit) }, wanted);
}

interface SentFile {
  name: string;
  /** Fails if it has more bytes than that. */
  read(limit: number): Promise<Buffer> | Buffer;
}

export async function storeUpload(
  c: Context<AppEnv>,
  chat: ChatRow,
  settings: Settings,
  file: SentFile,
  wanted: FileHint,
): Promise<Attachment> {
  const db = await c.var.workspace.database();
  const rules = uploadRulesOf(wanted);
  const name = safeName(file.name);
  if (!hasAllowedEnding(name, rules))
    throw new ReparteeError(
      'invalid_upload',
      `The file's name must end in one of: ${rules.endings.join(', ')}.`,
    );
  const content = await file.read(mostBytes(rules));
  if (!fitsItsName(name, content))
    throw new ReparteeError('invalid_upload', 'The file is empty, or is not of the kind that its name says.');
  await requireRoom(db, chat, content.length, limitOf(settings.limits, 'daily_upload_megabytes'));

  const row = { id: newToken(24), chat: chat.id, bot: chat.bot, name, size: content.length, content };
  await db
    .insertInto('uploads')
    .values({ ...row, time: new Date().toISOString() })
    .execute();
  const url = `${ownOrigin(c)}/api/v1/uploads/${encodeURIComponent(chat.bot)}/${row.id}`;
  return { type: attachmentType(name), url, name };
}

/** The file that the bot has asked for since the visitor last wrote, which is when the widget offers to send one. */
async function wantedFile(db: Database, chat: ChatRow): Promise<FileHint | undefined> {
  if (chat.status !== 'bot') return undefined;
  const heard = await db
    .selectFrom('chat_entries')
    .select('position')
    .where('chat', '=', chat.id)
    .where('kind', '=', 'event')
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();
  const entries = await entriesAfter(db, chat, (heard?.position ?? 1) - 1);
  const hint = entries.flatMap(({ body }) => body.replies).findLast(({ input }) => input)?.input;
  return hint?.type === 'file' ? hint : undefined;
}

/** The end of the name, with no folders and none of the invisible marks that can disguise its ending. */
function safeName(given: string): string {
  const name = given.replace(/^.*[/\\]/s, '').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '');
  return [...name.trim()].slice(-LONGEST_NAME).join('');
}

/** Counted in the database, so that the limits hold for all servers together. */
async function requireRoom(db: Database, chat: ChatRow, size: number, megabytes: number): Promise<void> {
  const now = Date.now();
  const today = db
    .selectFrom('uploads')
    .select(({ fn }) => [fn.countAll<number>().as('files'), fn.sum<number | null>('size').as('bytes')])
    .where('bot', '=', chat.bot)
    .where('time', '>=', new Date(now - (now % DAY_MS)).toISOString());
  const untilMidnight = DAY_MS - (now % DAY_MS);
  const { files } = await today.where('chat', '=', chat.id).executeTakeFirstOrThrow();
  if (files >= DAILY_FILES_IN_A_CHAT)
    throw new RateLimited('Too many files have been sent in this conversation today.', untilMidnight);
  const { bytes } = await today.executeTakeFirstOrThrow();
  if (Number(bytes) + size > megabytes * 2 ** 20)
    throw new RateLimited('This bot takes no more files today.', untilMidnight);
}
