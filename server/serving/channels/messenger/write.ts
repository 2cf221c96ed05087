import type { Card, Choice, Reply } from '@repartee/shared/bot/reply';
import { isWebAddress } from '@repartee/shared/channels/question';
import { isRecord, type Json } from '@repartee/shared/json';
import { carried } from '../common/buttons';
import type { Address, RequestBody } from '../common/platform';

export function messengerButton(choice: Choice): RequestBody {
  const { title, url } = choice;
  return url
    ? { type: 'web_url', title, url }
    : { type: 'postback', title, payload: carried('messenger', choice) };
}

const orNone = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);

const quickReplies = (choices: Choice[]) =>
  orNone(
    choices.map((choice) => ({
      content_type: 'text',
      title: choice.title,
      payload: carried('messenger', choice),
    })),
  );

const template = (template_type: string, payload: RequestBody) => ({
  attachment: { type: 'template', payload: { template_type, ...payload } },
});

const element = ({ title, subtitle, image, url, buttons }: Card) => ({
  title,
  subtitle: subtitle || undefined,
  image_url: isWebAddress(image) ? image : undefined,
  default_action: url ? { type: 'web_url', url } : undefined,
  buttons: orNone(buttons.map(messengerButton)),
});

export const attachmentTypeOf = ({ type }: Reply): string => (type === 'document' ? 'file' : type);

function contentOf(message: Exclude<Reply, { type: 'typing' }>): RequestBody | Json {
  const { text } = message;
  switch (message.type) {
    case 'text':
      return { text };
    case 'buttons':
      return template('button', { text, buttons: message.options.map(messengerButton) });
    case 'quick_replies':
      return { text, quick_replies: quickReplies(message.options) };
    case 'carousel':
      return {
        ...template('generic', {
          image_aspect_ratio: message.image_shape,
          elements: message.cards.map(element),
        }),
        quick_replies: quickReplies(message.quick_replies),
      };
    case 'image':
    case 'video':
    case 'document':
      return {
        attachment: {
          type: attachmentTypeOf(message),
          payload: { url: message.url },
        },
      };
    case 'contact_request':
      return { text, quick_replies: [{ content_type: 'user_phone_number' }] };
    case 'recurring_notification_request':
      return template('notification_messages', {
        title: message.title.trim() || undefined,
        payload: message.payload || 'opt_in',
        image_url: message.image,
        notification_messages_frequency: message.frequency?.toUpperCase(),
        notification_messages_reoptin: message.reoptin ? 'ENABLED' : undefined,
        notification_messages_timezone: message.timezone,
      });
    case 'raw':
      return message.body;
    // `fitReplies` turns these into other types, so they never come here.
    case 'markdown':
    case 'html':
    case 'list':
    case 'link':
    case 'location':
    case 'contact':
    case 'location_request':
    case 'whatsapp_template':
      return { text };
  }
}

export function messengerRequest(message: Reply, { person, unasked }: Address): RequestBody {
  const recipient = { id: person };
  if (message.type === 'typing') return { recipient, sender_action: 'typing_on' };
  const envelope = { recipient, messaging_type: unasked ? 'UPDATE' : 'RESPONSE' };
  const content = contentOf(message);
  // A raw body may be the whole request, as one with a tag or a notification token must be.
  return isRecord(content) && 'message' in content
    ? { ...envelope, ...content }
    : { ...envelope, message: content };
}
