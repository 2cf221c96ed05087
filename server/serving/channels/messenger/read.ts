import type { ChatEvent } from '@repartee/shared/bot/event';
import { z } from 'zod';
import { clickEvent } from '../common/buttons';
import type { Inbound, Platform, WebhookContent } from '../common/platform';
import { each, idSchema } from '../common/read-each';

const text = z.string().optional();
const referral = z.object({ ref: text }).optional();

const attachment = z.object({
  type: z.string(),
  payload: z
    .object({
      url: text,
      title: text,
      sticker_id: idSchema.optional(),
      coordinates: z.object({ lat: z.number(), long: z.number() }).optional(),
    })
    .nullish(),
});

const message = z.object({
  mid: z.string(),
  is_echo: z.boolean().optional(),
  text,
  quick_reply: z.object({ payload: z.string() }).optional(),
  attachments: each(attachment),
  referral,
});

const optin = z.object({
  ref: text,
  payload: text,
  notification_messages_token: text,
  notification_messages_frequency: text,
  notification_messages_timezone: text,
  notification_messages_status: text,
  token_expiry_timestamp: z.coerce.number().optional(),
  user_token_status: text,
});

const item = z.object({
  sender: z.object({ id: idSchema }),
  timestamp: z.coerce.number().catch(0),
  message: message.optional(),
  postback: z.object({ mid: text, title: text, payload: text, referral }).optional(),
  optin: optin.optional(),
  referral,
});

const delivery = z.object({
  object: z.literal('page'),
  entry: each(z.object({ id: idSchema, messaging: z.unknown().optional() })),
});

export const byPage: Platform['byAccount'] = (body) =>
  delivery.safeParse(body).data?.entry.map(({ id, messaging }) => ({ account: id, body: messaging })) ?? [];

function messageEvents({ text, quick_reply, attachments, is_echo }: z.output<typeof message>): ChatEvent[] {
  if (is_echo) return [];
  // The button that shares a phone number sends it as both title and payload.
  if (quick_reply && quick_reply.payload === text && /^\+\d+$/.test(text))
    return [{ text, user: { phone: text } }];
  if (quick_reply) return [{ text, ...clickEvent(quick_reply.payload) }];
  // A link in a text brings its preview along, and a sticker may come twice.
  const sent = attachments.filter(
    ({ type, payload }, index) => !(type === 'fallback' && text) && !(payload?.sticker_id && index > 0),
  );
  if (sent.length === 0) return text === undefined ? [] : [{ text }];
  return sent.map(({ type, payload }, index): ChatEvent => {
    const { coordinates, url, title: name, sticker_id } = payload ?? {};
    if (coordinates) return { location: { latitude: coordinates.lat, longitude: coordinates.long } };
    return {
      attachment: { type: sticker_id ? 'sticker' : type, url, name },
      text: index === 0 ? text : undefined,
    };
  });
}

function optInEvents(given: z.output<typeof optin>): ChatEvent[] {
  const { notification_messages_token: token, notification_messages_status: status = null } = given;
  if (!token) return [];
  const details = {
    token,
    frequency: given.notification_messages_frequency?.toLowerCase() ?? null,
    expiry: given.token_expiry_timestamp ?? null,
    token_status: given.user_token_status ?? null,
    timezone: given.notification_messages_timezone ?? null,
    ...(status && { status }),
  };
  return [
    {
      recurring_notification: status === 'STOP_NOTIFICATIONS' ? 'removed' : 'granted',
      payload: given.payload,
      details,
    },
  ];
}

function eventsOf({
  sender,
  timestamp,
  message,
  postback,
  optin,
  referral,
}: z.output<typeof item>): Inbound[] {
  const ref = (referral ?? postback?.referral ?? message?.referral ?? optin)?.ref;
  // Each is a turn of its own, since in one event a click's block would hide the link's.
  const events = [
    ...(postback?.payload ? [clickEvent(postback.payload)] : []),
    ...(ref ? [{ deep_link: ref }] : []),
    ...(message ? messageEvents(message) : []),
    ...(optin ? optInEvents(optin) : []),
  ];
  const id = message?.mid ?? postback?.mid ?? `at ${timestamp}`;
  return events.map((event, index) => ({
    id: `${id} ${index}`,
    address: { person: sender.id },
    event,
    title: event.payload && postback?.title,
  }));
}

const items = each(item);

export function readMessaging(body: unknown): WebhookContent {
  return {
    events: items
      .parse(body)
      .toSorted((a, b) => a.timestamp - b.timestamp)
      .flatMap(eventsOf),
  };
}
