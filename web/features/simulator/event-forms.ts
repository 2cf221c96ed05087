import type { Bot } from '@repartee/shared/bot/bot';
import type { ChatEvent } from '@repartee/shared/bot/event';
import type { TriggerName } from '@repartee/shared/bot/triggers';
import { intentNames } from '@repartee/shared/nlu/catalog';
import {
  Bell,
  Clock,
  Link,
  type LucideIcon,
  MapPin,
  MousePointerClick,
  Paperclip,
  Phone,
  Pin,
  SquareSlash,
  Users,
} from 'lucide-react';
import type { Options } from '../../kit/ui/select';
import { timeUnits } from './describe-event';
import { scalarFrom } from './scalar';

export interface EventField {
  label: string;
  hint?: string;
  initial?: string;
  optional?: boolean;
  number?: { min: number; max: number };
  /** The only values allowed; the first is the default. */
  choices?: Options;
  suggestions?(bot: Bot): string[];
}

export interface EventForm {
  title: string;
  icon: LucideIcon;
  fields: EventField[];
  /** Takes the values in the order of the fields. */
  toEvent(...values: string[]): ChatEvent;
}

function keysOf(bot: Bot, kind: TriggerName, spell: (key: string, route: string) => string): string[] {
  const keys = [...bot.contexts.values()].flatMap(({ route, blocks }) =>
    blocks.flatMap(({ trigger }) =>
      trigger?.kind === kind ? trigger.keys.map((key) => spell(key, route)) : [],
    ),
  );
  return [...new Set(keys)];
}

const payloads = (bot: Bot) => keysOf(bot, 'postback', (key, route) => `${route}/${key}`);
const withSlash = (name: string) => name.replace(/^\/?/, '/');

function entitiesFrom(text: string) {
  const pairs = text.split(',').map((pair) => pair.split(/=(.*)/).map((part) => part.trim()));
  return Object.fromEntries(pairs.flatMap(([name, value = '']) => (name ? [[name, scalarFrom(value)]] : [])));
}

/** Everything that the simulator can send besides typed text. */
export const eventForms = {
  click: {
    title: 'Click a button',
    icon: MousePointerClick,
    fields: [
      {
        label: 'Payload',
        hint: 'An action, with a route or parameters if you like: shop/buy:{"id":7}',
        suggestions: payloads,
      },
    ],
    toEvent: (payload) => ({ payload }),
  },
  attachment: {
    title: 'Send an attachment',
    icon: Paperclip,
    fields: [
      { label: 'Type', choices: ['image', 'video', 'audio', 'file', 'sticker'] },
      { label: 'File name', initial: 'photo.jpg', optional: true },
      { label: 'Address', optional: true },
      { label: 'Caption', optional: true },
    ],
    toEvent: (type, name, url, text) => ({
      attachment: { type, name: name || undefined, url: url || undefined },
      text: text || undefined,
    }),
  },
  location: {
    title: 'Share a location',
    icon: MapPin,
    fields: [
      { label: 'Latitude', initial: '51.5074', number: { min: -90, max: 90 } },
      { label: 'Longitude', initial: '-0.1278', number: { min: -180, max: 180 } },
    ],
    toEvent: (latitude, longitude) => ({
      location: { latitude: Number(latitude), longitude: Number(longitude) },
    }),
  },
  contact: {
    title: 'Share a phone number',
    icon: Phone,
    fields: [{ label: 'Phone number', hint: 'It arrives as the message, and as user.phone.' }],
    toEvent: (phone) => ({ text: phone, user: { phone } }),
  },
  deepLink: {
    title: 'Open a deep link',
    icon: Link,
    fields: [{ label: 'Value', hint: "Begin with a context's name to go there: shop_sale" }],
    toEvent: (value) => ({ deep_link: value }),
  },
  command: {
    title: 'Send a command',
    icon: SquareSlash,
    fields: [
      { label: 'Command', suggestions: (bot) => keysOf(bot, 'command', withSlash) },
      { label: 'Arguments', optional: true },
    ],
    toEvent: (name, rest) => ({ text: `${withSlash(name)} ${rest}`.trim() }),
  },
  membership: {
    title: 'Join or leave a group',
    icon: Users,
    fields: [
      {
        label: 'The bot was',
        choices: [
          { value: 'new', label: 'added' },
          { value: 'drop', label: 'removed' },
        ],
      },
      { label: 'Name of the group', initial: 'Test group' },
    ],
    toEvent: (change, title) => ({ membership: change === 'new' ? 'new' : 'drop', details: { title } }),
  },
  optIn: {
    title: 'Opt in or out',
    icon: Bell,
    fields: [
      {
        label: 'Notifications were',
        choices: [
          { value: 'granted', label: 'allowed' },
          { value: 'removed', label: 'stopped' },
        ],
      },
      { label: 'Payload', optional: true, suggestions: payloads },
    ],
    toEvent: (change, payload) => ({
      recurring_notification: change === 'granted' ? 'granted' : 'removed',
      payload: payload || undefined,
    }),
  },
  pinned: {
    title: 'Pin an intent',
    icon: Pin,
    fields: [
      { label: 'Message' },
      {
        label: 'Intent',
        hint: 'Used in place of what the bot would understand.',
        optional: true,
        suggestions: intentNames,
      },
      { label: 'Entities', hint: 'Such as city:destination=Lyon, number=2', optional: true },
    ],
    toEvent: (text, intent, entities) => ({
      text,
      nlu: { intent: intent || null, entities: entitiesFrom(entities) },
    }),
  },
  wait: {
    title: 'Advance the clock',
    icon: Clock,
    fields: [
      { label: 'By', initial: '1', number: { min: 0, max: 100_000 } },
      {
        label: 'Unit',
        initial: '3600',
        choices: Object.entries(timeUnits).map(([label, size]) => ({ label, value: String(size) })),
      },
    ],
    toEvent: (amount, unit) => ({ wait: Number(amount) * Number(unit) }),
  },
} satisfies Record<string, EventForm>;

export type EventName = keyof typeof eventForms;
