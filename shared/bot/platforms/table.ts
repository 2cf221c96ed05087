import type { ActionName } from '../actions/table';
import { idField, type Setup, secretField } from './setup';

export const messagingChannels = ['telegram', 'messenger', 'whatsapp'] as const;
export type MessagingChannel = (typeof messagingChannels)[number];

export const channels = ['web', ...messagingChannels] as const;
export type Channel = (typeof channels)[number];

/** The most characters of a text, or items of a list, by option. A dot steps into a list's items. */
export type Sizes = Record<string, number>;

/** One message in each `every` milliseconds on average, and `burst` of them at once. */
export interface Rate {
  every: number;
  burst: number;
}

interface PlatformFacts {
  name: string;
  setup: Setup;
  /** How long after a person's last message the platform takes a free reply. Absent if there is no end. */
  windowHours?: number;
  replies: Partial<Record<ActionName, Sizes>>;
  /** The endings of the files that it fetches from an address. A kind that is not here may have any. */
  files?: Partial<Record<'image' | 'video' | 'document', string[]>>;
  /** Set where a file can be overtaken by the next message, which then waits this long for its receipt. */
  receiptWaitMs?: number;
  menu: Sizes;
  /** What every kind of button can carry. */
  payloadBytes: number;
  rates: { account: Rate; chat?: Rate; group?: Rate; video?: Rate };
}

const perSecond = (count: number): Rate => ({ every: 1000 / count, burst: 1 });
const appSecret = secretField('app_secret', 'App secret');
const caption = { caption: 1024 };
const whatsappButtons = { text: 1024, options: 3, 'options.title': 20 };
const whatsappRequest = { text: 1024 };

/** docs/channels.md gives the source of each figure. */
export const platformFacts = {
  telegram: {
    name: 'Telegram',
    setup: {
      credentials: [
        {
          ...secretField('token', 'Bot token'),
          pattern: /^\d{1,20}:[\w-]{1,200}$/,
          shape: 'a number, a colon, then letters and digits',
        },
      ],
      canPoll: true,
      isManual: false,
    },
    replies: {
      say: { text: 4096 },
      markdown: { text: 4096 },
      html: { text: 4096 },
      buttons: { text: 4096, options: 100 },
      quick_replies: { text: 4096, options: 100 },
      image: caption,
      video: caption,
      document: caption,
    },
    files: { document: ['pdf', 'zip'] },
    menu: { greeting: 512, commands: 100, 'commands.description': 256 },
    payloadBytes: 64,
    rates: { account: perSecond(30), chat: { every: 1000, burst: 3 }, group: { every: 3600, burst: 3 } },
  },
  messenger: {
    name: 'Messenger',
    setup: {
      credentials: [idField('page_id', 'Page ID'), secretField('token', 'Page access token'), appSecret],
      canPoll: false,
      isManual: true,
    },
    windowHours: 24,
    replies: {
      say: { text: 2000 },
      buttons: { text: 640, options: 3, 'options.title': 20 },
      quick_replies: { text: 2000, options: 13, 'options.title': 20 },
      carousel: {
        cards: 10,
        'cards.title': 80,
        'cards.subtitle': 80,
        'cards.buttons': 3,
        'cards.buttons.title': 20,
      },
      recurring_notification_request: { title: 65 },
    },
    menu: { items: 20, 'items.title': 30, ice_breakers: 4, 'ice_breakers.title': 80 },
    payloadBytes: 1000,
    rates: { account: perSecond(300), video: perSecond(10) },
  },
  whatsapp: {
    name: 'WhatsApp',
    setup: {
      credentials: [
        idField('phone_number_id', 'Phone number ID'),
        secretField('token', 'Access token'),
        appSecret,
      ],
      canPoll: false,
      isManual: true,
    },
    windowHours: 24,
    replies: {
      say: { text: 4096 },
      buttons: whatsappButtons,
      quick_replies: whatsappButtons,
      list: {
        text: 4096,
        button: 20,
        header: 60,
        footer: 60,
        'sections.title': 24,
        'sections.rows': 10,
        'sections.rows.title': 24,
        'sections.rows.description': 72,
      },
      carousel: { text: 1024, cards: 10, 'cards.subtitle': 160 },
      image: caption,
      video: caption,
      document: caption,
      location_request: whatsappRequest,
      contact_request: whatsappRequest,
    },
    files: { image: ['jpg', 'jpeg', 'png'], video: ['mp4', '3gp'] },
    receiptWaitMs: 5000,
    menu: { commands: 30, 'commands.description': 256, ice_breakers: 4, 'ice_breakers.title': 80 },
    payloadBytes: 200,
    rates: { account: perSecond(80), chat: { every: 6000, burst: 45 }, group: { every: 6000, burst: 45 } },
  },
} satisfies Record<MessagingChannel, PlatformFacts>;

export const factsOf = (channel: MessagingChannel): PlatformFacts => platformFacts[channel];

export const isMessaging = (channel: string): channel is MessagingChannel =>
  Object.hasOwn(platformFacts, channel);

export const channelNames = Object.fromEntries(
  channels.map((channel) => [channel, channel === 'web' ? 'Web' : factsOf(channel).name]),
) as Record<Channel, string>;
