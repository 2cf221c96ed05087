import type { Card, Choice, Reply } from '@repartee/shared/bot/reply';
import { POINTER } from '@repartee/shared/channels/fitting';
import { cardText } from '@repartee/shared/channels/whatsapp';
import { isRecord } from '@repartee/shared/json';
import { carried } from '../common/buttons';
import type { Address, RequestBody } from '../common/platform';

const answer = (choice: Choice) => ({ id: carried('whatsapp', choice), title: choice.title });
const typed = (type: string, content: unknown): RequestBody => ({ type, [type]: content });
const opens = ({ title, url }: Choice) => ({ name: 'cta_url', parameters: { display_text: title, url } });

function interactive(type: string, text: string, action: RequestBody, more?: RequestBody): RequestBody {
  return typed('interactive', { type, body: { text }, action, ...more });
}

function withButtons(text: string, choices: Choice[], header?: RequestBody): RequestBody {
  const [first] = choices;
  if (first?.url) return interactive('cta_url', text, opens(first));
  return interactive(
    'button',
    text,
    { buttons: choices.map((choice) => typed('reply', answer(choice))) },
    { header },
  );
}

function card(one: Card, card_index: number): RequestBody {
  const [first] = one.buttons;
  const text = cardText(one);
  return {
    card_index,
    type: 'cta_url',
    header: typed('image', { link: one.image }),
    body: text ? { text } : undefined,
    action: first?.url
      ? opens(first)
      : { buttons: one.buttons.map((choice) => typed('quick_reply', answer(choice))) },
  };
}

function contentOf(message: Exclude<Reply, { type: 'typing' }>, id?: string): RequestBody {
  const source = (link: string) => (id ? { id } : { link });
  const { text } = message;
  const caption = text || undefined;
  switch (message.type) {
    case 'text':
      return typed('text', { body: text, preview_url: message.preview_url === true });
    case 'buttons':
      return withButtons(text, message.options);
    case 'list': {
      const { button, header, footer } = message;
      const sections = message.sections.map(({ title, rows }) => ({
        title,
        rows: rows.map((row) => ({ ...answer(row), description: row.description })),
      }));
      return interactive(
        'list',
        text,
        { button, sections },
        { header: header && typed('text', header), footer: footer && { text: footer } },
      );
    }
    case 'carousel':
      return interactive('carousel', text, { cards: message.cards.map(card) });
    case 'image':
    case 'video': {
      const { type, url, buttons } = message;
      return buttons.length > 0
        ? withButtons(text || POINTER, buttons, typed(type, source(url)))
        : typed(type, { ...source(url), caption });
    }
    case 'document':
      return typed('document', { ...source(message.url), caption, filename: message.name || undefined });
    case 'location':
      return typed('location', {
        latitude: message.latitude,
        longitude: message.longitude,
        name: message.name || undefined,
      });
    case 'contact':
      return typed('contacts', [
        {
          name: { formatted_name: message.name, first_name: message.name },
          phones: [{ phone: message.phone }],
        },
      ]);
    case 'location_request':
      return interactive('location_request_message', text, { name: 'send_location' });
    case 'contact_request':
      return interactive('request_contact_info', text, { name: 'request_contact_info' });
    case 'whatsapp_template':
      return typed('template', {
        name: message.name,
        language: { code: message.language },
        components: message.components,
      });
    case 'raw':
      return isRecord(message.body) ? message.body : {};
    // `fitReplies` turns these into other types, so they never come here.
    case 'markdown':
    case 'html':
    case 'quick_replies':
    case 'link':
    case 'recurring_notification_request':
      return typed('text', { body: text, preview_url: false });
  }
}

/** `mark` comes back in the message's receipts, and `id` is that of its file, if that was uploaded. */
export function whatsappRequest(
  message: Reply,
  { person, group, last }: Address,
  mark: string,
  id?: string,
): RequestBody {
  const messaging_product = 'whatsapp';
  if (message.type === 'typing')
    return { messaging_product, status: 'read', message_id: last, typing_indicator: { type: 'text' } };
  // Someone who hides their number is written to by their user id.
  const to = group ?? (/^\d+$/.test(person) ? person : undefined);
  const recipient = {
    recipient_type: group ? 'group' : 'individual',
    to,
    recipient: to ? undefined : person,
  };
  return { ...contentOf(message, id), messaging_product, ...recipient, biz_opaque_callback_data: mark };
}
