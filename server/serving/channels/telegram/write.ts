import type { Choice, Reply } from '@repartee/shared/bot/reply';
import { isRecord } from '@repartee/shared/json';
import { carried } from '../common/buttons';
import type { Address, RequestBody } from '../common/platform';
import { PlatformError } from '../common/platform-error';

export type TelegramRequest = [method: string, body: RequestBody];

/** A bot's files may act within the chat, and never on the account, as `setWebhook` would. */
const RAW_METHODS = /^(send[A-Z]\w*|editMessage\w+|deleteMessage|(un)?pinChatMessage|setMessageReaction)$/;

function rows<Button>(buttons: Button[], perRow = 1): Button[][] {
  return Array.from({ length: Math.ceil(buttons.length / perRow) }, (_, row) =>
    buttons.slice(row * perRow, (row + 1) * perRow),
  );
}

function inlineKeyboard(choices: Choice[], perRow?: number): RequestBody | undefined {
  const buttons = choices.map((choice) =>
    choice.url
      ? { text: choice.title, url: choice.url }
      : { text: choice.title, callback_data: carried('telegram', choice) },
  );
  return buttons.length > 0 ? { inline_keyboard: rows(buttons, perRow) } : undefined;
}

const keyboard = (buttons: RequestBody[], perRow?: number) => ({
  keyboard: rows(buttons, perRow),
  one_time_keyboard: true,
  resize_keyboard: true,
});

function text(words: string, more: RequestBody = {}): TelegramRequest {
  return ['sendMessage', { text: words, link_preview_options: { is_disabled: true }, ...more }];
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
      const button = { text: message.button?.trim() || `Share my ${what}`, [`request_${what}`]: true };
      return text(message.text, { reply_markup: isGroup ? undefined : keyboard([button]) });
    }
    case 'image':
      return ['sendPhoto', { photo: message.url, caption, reply_markup: inlineKeyboard(message.buttons) }];
    case 'video':
      return ['sendVideo', { video: message.url, caption, reply_markup: inlineKeyboard(message.buttons) }];
    case 'document':
      return ['sendDocument', { document: message.url, caption }];
    case 'location': {
      const { latitude, longitude, name } = message;
      return name?.trim()
        ? ['sendVenue', { latitude, longitude, title: name, address: `${latitude}, ${longitude}` }]
        : ['sendLocation', { latitude, longitude }];
    }
    case 'contact':
      return ['sendContact', { phone_number: message.phone, first_name: message.name }];
    case 'typing':
      return ['sendChatAction', { action: 'typing' }];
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
