import type { ChatEvent } from '@repartee/shared/bot/event';
import type { Reply } from '@repartee/shared/bot/reply';
import type { Menu } from '@repartee/shared/bot/schema/menu';
import type { PlatformClient } from './platform-client';
import type { PlatformError } from './platform-error';

export type Credentials = Record<string, string>;

/** Where a chat's replies go. It is stored, so a released field keeps its meaning. */
export interface Address {
  /** The platform's id of the person. */
  person: string;
  /** Set when replies go to a group. */
  group?: string;
  /** A topic of the group. */
  thread?: number;
  /** The person's last message, where typing is shown as an answer to one. */
  last?: string;
  /** In the outbox alone: a message that this one replaces. */
  replaces?: number;
  /** In the outbox alone: set when nothing that the person sent led to it. */
  unasked?: true;
}

/** Something that a person did. */
export interface Inbound {
  /** The same each time that it is delivered. */
  id: string;
  /** The person's lasting id, where `address.person` may change. */
  person?: string;
  address: Address;
  event: ChatEvent;
  /** The title of the button that was clicked. */
  title?: string;
  profile?: Record<string, string | undefined>;
  /** It is used only when the person writes for the first time. */
  locale?: string;
}

/** What became of a message that was sent with this `mark`. */
export type DeliveryReceipt = { mark: string } & (
  | { status: 'delivered' | 'read' }
  | { status: 'failed'; error: PlatformError }
);

export interface WebhookContent {
  events: Inbound[];
  receipts?: DeliveryReceipt[];
  /** Called once the events are stored. */
  acknowledge?(client: PlatformClient): Promise<unknown>;
}

export interface ReadingContext {
  /** The account's, as `identify` gave it. */
  name: string;
  /** What the platform was last given. */
  menu: Menu | undefined;
  /** An address on this server for a file that only the credentials can fetch. */
  fileUrl(id: string): string;
}

/** A file of the bot's own folder, which is uploaded in place of being fetched from an address. */
export interface OwnFile {
  type: string;
  size: number;
  read(): Promise<File>;
  /** Where the platform's id of it is kept, so that it is not uploaded for every person. */
  uploaded: { id?: string };
}

export interface Webhook {
  url: string;
  token: string;
}

/** All that differs between platforms. */
export interface Platform {
  /** The API's address, and the variable that replaces it. */
  api: { url: string; variable: string };
  /** Checks the credentials, and says whose they are. */
  identify(client: PlatformClient): Promise<{ account: string; name: string; link: string }>;
  /** Tells the platform where to deliver; with no webhook, to keep updates for `poll`. */
  subscribe?(client: PlatformClient, webhook: Webhook | undefined): Promise<unknown>;
  /** Throws if the platform does not deliver as it was told to. */
  checkSubscription?(client: PlatformClient, webhook: Webhook | undefined): Promise<void>;
  /** Waits for what is new. Asking with the `next` that it gives confirms all that came with it. */
  poll?(
    client: PlatformClient,
    from: number | undefined,
    signal: AbortSignal,
  ): Promise<{ bodies: unknown[]; next?: number }>;
  isGenuine(
    request: { headers: Headers; body: Uint8Array },
    credentials: Credentials,
    webhookToken: string,
  ): boolean;
  /** Takes a delivery apart, where one can hold the events of several accounts. */
  byAccount?(body: unknown): { account: string; body: unknown }[];
  read(body: unknown, context: ReadingContext): WebhookContent;
  /** Asked at first contact, where events come with no name. */
  profile?(client: PlatformClient, person: string): Promise<Inbound['profile']>;
  /** `message` fits the channel. */
  send(
    client: PlatformClient,
    message: Reply,
    address: Address,
    mark: string,
    file?: OwnFile,
  ): Promise<unknown>;
  /** Leaves alone what neither this menu nor the one before has, since it may have been set by hand. */
  pushMenu(client: PlatformClient, menu: Menu, before: Menu | undefined): Promise<void>;
  download?(client: PlatformClient, id: string): Promise<Response>;
}

/** One request of a platform's API. Fields that are undefined are not sent. */
export type RequestBody = Record<string, unknown>;
