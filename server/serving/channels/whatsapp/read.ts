import type { ChatEvent } from '@repartee/shared/bot/event';
import { z } from 'zod';
import { clickEvent } from '../common/buttons';
import type { DeliveryReceipt, Inbound, Platform, ReadingContext, WebhookContent } from '../common/platform';
import { each, idSchema } from '../common/read-each';
import { graphError, graphErrorSchema } from '../meta/graph';

const text = z.string().optional();
const file = z.object({ id: idSchema, caption: text, filename: text }).optional();
const choice = z.object({ id: z.string(), title: text }).optional();

const message = z.object({
  id: z.string(),
  /** Absent for someone who goes by a username. */
  from: idSchema.optional(),
  from_user_id: idSchema.optional(),
  group_id: text,
  timestamp: z.coerce.number().catch(0),
  type: z.string(),
  text: z.object({ body: z.string() }).optional(),
  interactive: z
    .object({
      button_reply: choice,
      list_reply: choice,
      nfm_reply: z.object({ response_json: z.string() }).optional(),
    })
    .optional(),
  button: z.object({ payload: text, text }).optional(),
  location: z.object({ latitude: z.coerce.number(), longitude: z.coerce.number() }).optional(),
  contacts: each(
    z.object({
      origin: text,
      name: z.object({ formatted_name: text }).optional(),
      phones: each(z.object({ phone: text })),
    }),
  ),
  image: file,
  sticker: file,
  video: file,
  audio: file,
  document: file,
});

const value = z.object({
  contacts: each(
    z.object({ wa_id: text, user_id: text, profile: z.object({ name: text, username: text }).optional() }),
  ),
  messages: each(message),
  statuses: each(
    z.object({ status: z.string(), biz_opaque_callback_data: text, errors: each(graphErrorSchema) }),
  ),
});

const change = z.object({
  field: z.string(),
  value: z.looseObject({ metadata: z.object({ phone_number_id: idSchema }).optional() }),
});
const delivery = z.object({
  object: z.literal('whatsapp_business_account'),
  entry: each(z.object({ changes: each(change) })),
});

export const byNumber: Platform['byAccount'] = (body) =>
  (delivery.safeParse(body).data?.entry ?? [])
    .flatMap(({ changes }) => changes)
    .flatMap(({ field, value }) =>
      field === 'messages' && value.metadata
        ? [{ account: value.metadata.phone_number_id, body: value }]
        : [],
    );

type Message = z.output<typeof message>;

/** These are not something that a person said to the bot. */
const SILENT = ['reaction', 'system', 'request_welcome', 'edit', 'revoke'];

function contentOf(sent: Message, { menu, fileUrl }: ReadingContext): Pick<Inbound, 'event' | 'title'> {
  const {
    interactive,
    button,
    location,
    contacts: [contact],
    image,
    sticker,
    video,
    audio,
    document,
  } = sent;
  const clicked = interactive?.button_reply ?? interactive?.list_reply;
  if (clicked) return { event: clickEvent(clicked.id), title: clicked.title };
  // A template's button has its title for a payload, unless it was given one.
  if (button?.text || button?.payload)
    return { event: { text: button.text, ...(button.payload && clickEvent(button.payload)) } };
  if (location) return { event: { location } };
  if (contact) {
    const phone = contact.phones[0]?.phone;
    const card: ChatEvent = {
      text: phone,
      attachment: { type: 'contact', name: contact.name?.formatted_name },
    };
    return { event: phone && contact.origin === 'contact_request' ? { text: phone, user: { phone } } : card };
  }
  const [type, found] =
    Object.entries({ image, sticker, video, audio, file: document }).find(([, one]) => one) ?? [];
  if (type && found)
    return {
      event: { attachment: { type, url: fileUrl(found.id), name: found.filename }, text: found.caption },
    };
  if (interactive?.nfm_reply)
    return { event: { attachment: { type: 'form' }, text: interactive.nfm_reply.response_json } };
  if (!sent.text) return { event: { attachment: { type: sent.type } } };
  // An ice breaker arrives as its words alone.
  const { body } = sent.text;
  return { event: { text: body, payload: menu?.ice_breakers.find(({ title }) => title === body)?.payload } };
}

function receiptsOf({
  status,
  biz_opaque_callback_data: mark,
  errors: [error],
}: z.output<typeof value>['statuses'][number]): DeliveryReceipt[] {
  if (mark && status === 'failed')
    return [
      {
        mark,
        status,
        error: graphError(error ?? { code: 135000, message: 'The message was not delivered.' }),
      },
    ];
  return mark && (status === 'delivered' || status === 'read') ? [{ mark, status }] : [];
}

export function readValue(body: unknown, context: ReadingContext): WebhookContent {
  const { contacts, messages, statuses } = value.parse(body);
  const events = messages
    .toSorted((a, b) => a.timestamp - b.timestamp)
    .flatMap((sent): Inbound[] => {
      const { id, from, from_user_id, group_id: group } = sent;
      const person = from ?? from_user_id;
      if (!person || SILENT.includes(sent.type)) return [];
      const { name, username } =
        contacts.find(({ wa_id, user_id }) => [wa_id, user_id].includes(person))?.profile ?? {};
      const profile = { name, first_name: name?.trim().split(/\s+/)[0], username, phone: from && `+${from}` };
      return [
        {
          id,
          person: from_user_id,
          address: { person, group, last: id },
          profile,
          ...contentOf(sent, context),
        },
      ];
    });
  return { events, receipts: statuses.flatMap(receiptsOf) };
}
