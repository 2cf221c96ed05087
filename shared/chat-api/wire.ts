import type { ChatEvent } from '../bot/event';
import type { Reply } from '../bot/reply';
import type { Settings } from '../bot/schema/settings';
import type { ChatStatus } from '../dialogue/handoff';
import type { EarlyOutput } from '../dialogue/ports';
import type { Failure } from '../errors';
import type { HtmlPatch } from '../text/partial-html';

// What the Chat API takes and gives. Types alone, so that the widget's bundle gains nothing by them.

/** Carries the conversation's token on every route but the one that takes an event. */
export type ConversationHeader = 'Repartee-Conversation';

export type { ChatStatus };

/** A `markdown` reply, like a model's text, also comes as HTML that is safe to show. */
export type PublicReply = Reply & { html?: string };

export type Rating = 'up' | 'down';

type VisitorEvent = Pick<
  ChatEvent,
  'text' | 'payload' | 'attachment' | 'location' | 'deep_link' | 'open' | 'locale'
>;

export type Attachment = NonNullable<ChatEvent['attachment']>;

export interface BotLook extends Pick<Settings, 'name' | 'language' | 'widget' | 'menu'> {
  /** The menu's items in each language that translates them. */
  menu_items?: Record<string, Settings['menu']['items']>;
  /** The most characters that a message may hold. */
  message_length: number;
  /** Whether `open` gets a welcome, which takes the place of the greeting. */
  welcome: boolean;
}

export interface StartRequest {
  /** From an earlier conversation of the same person. */
  person?: string;
  /** Signed by the site, or sent with an API key. */
  user?: ChatEvent['user'];
}

export interface Tokens {
  conversation: string;
  /** Given when a conversation starts for someone who is not known yet. */
  person?: string;
}

export interface ChatRequest extends VisitorEvent, StartRequest {
  /** When this is left out, a new conversation starts. */
  conversation?: string;
  /** The client's own name for this message. Sent again in one conversation, it gets the first answer. */
  id?: string;
}

export interface ChatResponse extends Tokens {
  replies: PublicReply[];
  /** This turn's place in the transcript. */
  position: number;
  status: ChatStatus;
}

export interface StreamError {
  type: 'error';
  error: Failure;
}

/** The `data` of each server-sent event of a turn. Every reply comes as a `reply`, and again in `done`. */
export type TurnMessage =
  /** The message is stored, and will be answered whatever becomes of this connection. */
  | ({ type: 'accepted'; position: number } & Tokens)
  | Exclude<EarlyOutput, { type: 'reply' | 'delta' }>
  /** With no `html_patch`, the HTML so far stays as it is. */
  | { type: 'delta'; text: string; html_patch?: HtmlPatch }
  | { type: 'reply'; reply: PublicReply }
  | ({ type: 'done' } & ChatResponse)
  | StreamError;

export interface VisitorMessage extends VisitorEvent {
  id?: string;
  /** The title of the button that sent this `payload`. */
  title?: string;
}

export interface TranscriptEntry {
  /** Rises through a conversation, with gaps. */
  position: number;
  time: string;
  /** Absent when nothing from the visitor led to the replies. */
  message?: VisitorMessage;
  replies: PublicReply[];
  /** Set when a person wrote the replies. */
  from?: 'human';
  /** The name of the team member who wrote the replies or took over. */
  name?: string;
  /** Set when the status changed here. */
  status?: ChatStatus;
  /** Set when the visitor stopped the turn. */
  stopped?: true;
  rating?: Rating;
}

/** A page of a transcript. */
export interface Transcript {
  entries: TranscriptEntry[];
  /** What to send as `after` next. */
  position: number;
  more: boolean;
  /** Messages that are stored and not answered yet, in order. */
  pending: { position: number; message: VisitorMessage }[];
  status: ChatStatus;
}

/** The `data` of each server-sent event of a followed transcript: a page at once, and one on each change. */
export type FollowMessage = ({ type: 'transcript' } & Transcript) | StreamError;

export interface RatingRequest {
  position: number;
  /** Null takes a rating back. */
  rating: Rating | null;
}
