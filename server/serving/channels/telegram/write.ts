import type { InlineKeyboardMarkup, KeyboardButton, ReplyKeyboardMarkup } from '@grammyjs/types';
import type { Choice, Reply } from '@repartee/shared/bot/reply';
import { isRecord } from '@repartee/shared/json';
import { carried } from '../common/buttons';
import type { Address, RequestBody } from '../common/platform';
import { PlatformError } from '../common/platform-error';
import type { MethodParameters } from './api';

type TelegramRequest = [method: string, body: RequestBody];
type Content<Method extends keyof MethodParameters> = Omit<MethodParameters[Method], 'chat_id'>;

const request = <Method extends keyof MethodParameters>(
  method: Method,
  body: Content<Method>,
): TelegramRequest => [method, body];

/** A bot's files may act within the chat, and never on the account, as `setWebhook` would. */
const RAW_METHODS = /^(send[A-Z]\w*|editMessage\w+|deleteMessage|(un)?pinChatMessage|setMessageReaction)$/;

function rows<Button>(buttons: Button[], perRow = 1): Button[][] {
  return Array.from({ length: Math.ceil(buttons.length / perRow) }, (_, row) =>
    buttons.slice(row * perRow, (row + 1) * perRow),
  );
}

function inlineKeyboard(choices: Choice[], perRow?: number): InlineKeyboardMarkup | undefined {
  const buttons = choices.map((choice) =>
    choice.url
      ? { text: choice.title, url: choice.url }
      : { text: choice.title, callback_data: carried('telegram', choice) },
  );
  return buttons.length > 0 ? { inline_keyboard: rows(buttons, perRow) } : undefined;
}

const keyboard = (buttons: KeyboardButton[], perRow?: number): ReplyKeyboardMarkup => ({
  keyboard: rows(buttons, perRow),
  one_time_keyboard: true,
  resize_keyboard: true,
});

function text(words: string, more: Partial<Content<'sendMessage'>> = {}): TelegramRequest {
  return request('sendMessage', { text: words, link_preview_options: { is_disabled: true }, ...more });
}

function contentOf(message: Reply, isGroup: boolean): TelegramRequest {
  const caption = message.text || undefined;
  switch (message.type) {
    case 'text':
      return text(message.text, { link_preview_options: { is_disabled: !message.preview_url } });
    case 'html':
      return text(message.text, { parse_mode: 'HTML' });
    case 'buttons':
    case 'quick_replies': {
      const { type, options, per_row } = message;
      // In a group, a keyboard would pop up for everyone.
      const isKeyboard = type === 'buttons' && !isGroup;
      const titles = options.map(({ title }) => ({ text: title }));
      return text(message.text, {
        reply_markup: isKeyboard ? keyboard(titles, per_row) : inlineKeyboard(options, per_row),
      });
    }
    case 'location_request':
    case 'contact_request': {
      const what = message.type === 'location_request' ? 'location' : 'contact';
      const asks = what === 'location' ? { request_location: true } : { request_contact: true };
      const button = { text: message.button?.trim() || `Share my ${what}`, ...asks };
      return text(message.text, { reply_markup: isGroup ? undefined : keyboard([button]) });
    }
    case 'image':
      return request('sendPhoto', {
        photo: message.url,
        caption,
        reply_markup: inlineKeyboard(message.buttons),
      });
    case 'video':
      return request('sendVideo', {
        video: message.url,
        caption,
        reply_markup: inlineKeyboard(message.buttons),
      });
    case 'document':
      return request('sendDocument', { document: message.url, caption });
    case 'location': {
      const { latitude, longitude, name } = message;
      return name?.trim()
        ? request('sendVenue', { latitude, longitude, title: name, address: `${latitude}, ${longitude}` })
        : request('sendLocation', { latitude, longitude });
    }
    case 'contact':
      return request('sendContact', { phone_number: message.phone, first_name: message.name });
    case 'typing':
      return request('sendChatAction', { action: 'typing' });
    case 'raw': {
      const { method = 'sendMessage', ...body } = isRecord(message.body) ? message.body : {};
      if (typeof method === 'string' && RAW_METHODS.test(method)) return [method, body];
      throw new PlatformError(
        'permanent',
        'The method of a raw message must send, edit, delete, pin or react to a message.',
      );
    }
    // `fitReplies` turns these into other types, so they never come here.
    case 'markdown':
    case 'list':
    case 'carousel':
    case 'link':
    case 'whatsapp_template':
    case 'recurring_notification_request':
      return text(message.text);
  }
}

export function telegramRequest(message: Reply, { person, group, thread }: Address): TelegramRequest {
  const [method, body] = contentOf(message, group !== undefined);
  return [method, { ...body, chat_id: Number(group ?? person), message_thread_id: thread }];
}
