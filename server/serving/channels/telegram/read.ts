import type { Update as AnyUpdate } from '@grammyjs/types';
import type { ChatEvent } from '@repartee/shared/bot/event';
import { z } from 'zod';
import { clickEvent } from '../common/buttons';
import type { Address, Inbound, ReadingContext, WebhookContent } from '../common/platform';
import { idSchema, readOrSkip } from '../common/read-each';
import { callTelegram } from './api';

const text = z.string().optional();
const user = z.object({
  id: idSchema,
  is_bot: z.boolean().optional(),
  first_name: text,
  last_name: text,
  username: text,
  language_code: text,
});
const chat = z.object({ id: idSchema, type: z.string(), title: text, username: text });
const file = z.object({ file_id: z.string(), file_name: text });
const button = z.object({ text: z.string(), callback_data: text });

const message = z.object({
  message_id: z.number(),
  from: user.optional(),
  chat,
  message_thread_id: z.number().optional(),
  is_topic_message: z.boolean().optional(),
  text,
  caption: text,
  photo: z.array(file).optional(),
  animation: file.optional(),
  audio: file.optional(),
  document: file.optional(),
  sticker: file.optional(),
  video: file.optional(),
  video_note: file.optional(),
  voice: file.optional(),
  location: z.object({ latitude: z.number(), longitude: z.number() }).optional(),
  contact: z.object({ phone_number: z.string(), first_name: text, user_id: idSchema.optional() }).optional(),
  reply_markup: z.object({ inline_keyboard: z.array(z.array(button)) }).optional(),
});

const member = z.object({ status: z.string(), is_member: z.boolean().optional() });

const update = z.object({
  update_id: z.number(),
  message: message.optional(),
  callback_query: z
    .object({ id: z.string(), from: user, message: message.optional(), data: text })
    .optional(),
  my_chat_member: z
    .object({ chat, from: user, old_chat_member: member.optional(), new_chat_member: member })
    .optional(),
});

export const UPDATE_KINDS = ['message', 'callback_query', 'my_chat_member'] as const;

type Message = z.output<typeof message>;
type Update = z.output<typeof update>;

function attachmentOf(sent: Message, { fileUrl }: ReadingContext): ChatEvent['attachment'] {
  // An animation comes as a document too, and a photo in several sizes, the largest last.
  const files = {
    image: sent.photo?.at(-1),
    sticker: sent.sticker,
    video: sent.video ?? sent.animation ?? sent.video_note,
    audio: sent.audio ?? sent.voice,
    file: sent.document,
  };
  const [type, found] = Object.entries(files).find(([, one]) => one) ?? [];
  return type && found ? { type, url: fileUrl(found.file_id), name: found.file_name } : undefined;
}

function contentOf(sent: Message, context: ReadingContext): ChatEvent | undefined {
  const { location, contact, caption } = sent;
  const attachment = attachmentOf(sent, context);
  if (attachment) return { attachment, text: caption };
  if (location) return { location };
  if (contact) {
    const phone = contact.phone_number;
    const isOwn = contact.user_id === sent.from?.id;
    return isOwn
      ? { text: phone, user: { phone } }
      : { text: phone, attachment: { type: 'contact', name: contact.first_name } };
  }
  if (sent.text === undefined) return undefined;
  const [addressed, command, addressee] = /^(\/\w+)(@\w+)/.exec(sent.text) ?? [];
  if (!addressed) return { text: sent.text };
  const isOurs = addressee?.toLowerCase() === context.name.toLowerCase();
  return isOurs ? { text: command + sent.text.slice(addressed.length) } : undefined;
}

function addressOf(person: string, sent: Message | undefined): Address {
  const thread = sent?.is_topic_message ? sent.message_thread_id : undefined;
  return { person, group: sent?.chat.type === 'private' ? undefined : sent?.chat.id, thread };
}

const isIn = (one: z.output<typeof member> | undefined) =>
  one?.is_member ?? ['member', 'administrator', 'creator'].includes(one?.status ?? '');

type UpdateContent = { from?: z.output<typeof user>; within?: Message; event?: ChatEvent; title?: string };

function unpackUpdate(
  { message: sent, callback_query: click, my_chat_member: change }: Update,
  context: ReadingContext,
): UpdateContent {
  if (sent) return { from: sent.from, within: sent, event: contentOf(sent, context) };
  if (click?.data) {
    const { from, message: within, data } = click;
    const title = within?.reply_markup?.inline_keyboard
      .flat()
      .find((one) => one.callback_data === data)?.text;
    // Only a message of text can be edited into another.
    const details = within?.text === undefined ? undefined : { message_id: within.message_id };
    return { from, within, title, event: { ...clickEvent(data), details } };
  }
  if (!change || isIn(change.old_chat_member) === isIn(change.new_chat_member)) return {};
  const details = JSON.parse(JSON.stringify(change.chat));
  return { from: change.from, event: { membership: isIn(change.new_chat_member) ? 'new' : 'drop', details } };
}

export function readUpdate(body: unknown, context: ReadingContext): WebhookContent {
  // This compiles only while the schema reads every update that Telegram's types allow.
  const read = readOrSkip(update, body as AnyUpdate satisfies z.input<typeof update>);
  if (!read) return { events: [] };
  const { from, within, event, title } = unpackUpdate(read, context);
  const events: Inbound[] = [];
  if (from && event && !from.is_bot) {
    const { id, first_name, last_name, username, language_code: locale } = from;
    const profile = { first_name, last_name, username };
    events.push({
      id: String(read.update_id),
      address: addressOf(id, within),
      event,
      title,
      profile,
      locale,
    });
  }
  const click = read.callback_query;
  return {
    events,
    acknowledge:
      click && ((line) => callTelegram(line, 'answerCallbackQuery', { callback_query_id: click.id })),
  };
}
