import type { MessagingChannel } from '../bot/platforms/table';

export const connectionModes = ['webhook', 'polling'] as const;
export type ConnectionMode = (typeof connectionModes)[number];

/** A connection, without its credentials. */
export interface ConnectionView {
  channel: MessagingChannel;
  /** The platform's id of the bot, Page or number. */
  account: string;
  name: string;
  /** Opens a chat with the bot. */
  link: string;
  mode: ConnectionMode;
  /** `waiting` until the platform has delivered a signed event to a webhook that is entered by hand. */
  status: 'waiting' | 'connected' | 'failing';
  webhook_url: string | null;
  /** Only an owner is shown it; everyone else gets null. */
  verify_token: string | null;
  /** When the platform last called, to the minute. */
  last_heard: string | null;
  last_error: { message: string; time: string } | null;
  /** Why the live release's menus are not on the platform. */
  menu_error: string | null;
  /** The number of messages that wait in the outbox. */
  pending: number;
  failed: number;
}

/** Worst first. Only WhatsApp tells of the last two. */
export const deliveryStatuses = ['failed', 'pending', 'sent', 'delivered', 'read'] as const;
export type DeliveryStatus = (typeof deliveryStatuses)[number];

/** How the replies of one entry of a chat have fared: as the worst of their messages. */
export interface Delivery {
  chat: string;
  position: number;
  channel: MessagingChannel;
  /** The name of the person whom the message is for. */
  name: string | null;
  time: string;
  status: DeliveryStatus;
  /** Why it failed, or why it is still pending. */
  error: string | null;
}
