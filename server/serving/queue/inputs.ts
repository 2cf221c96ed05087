import type { ChatEvent } from '@repartee/shared/bot/event';
import type { RecordedCall } from '@repartee/shared/dialogue/recording';
import type { Scheduled } from '@repartee/shared/dialogue/time/state';

export interface EventInput {
  event: ChatEvent;
  /** The title of the button that was clicked, where the platform tells. */
  title?: string;
  /** When this message has been answered before: the requests that must not be made twice. */
  calledBefore?: RecordedCall[];
}

export interface StaffInput {
  /** The name of the person who acts. */
  by: string;
}

export interface TakeOverInput extends StaffInput {
  /** The colleague whom the caller knows to have the conversation. */
  from?: string;
}

export interface ReplyInput extends StaffInput {
  text: string;
}

export interface SendInput extends Pick<Scheduled, 'id' | 'tag' | 'content'> {
  /** As the caller wrote it. Left out, it is now. */
  time?: number | string;
}

export interface CancelInput {
  id?: string;
  tag?: string;
  /** A sequence, named as `context/name`. */
  sequence?: string;
}

/** All that can happen to a chat. An input is stored as JSON, so a released kind keeps its fields. */
export interface InputsByKind {
  event: EventInput;
  /** Apart from `event`, since it is no message: nothing counts it, and it makes no conversation. */
  open: EventInput;
  take_over: TakeOverInput;
  reply: ReplyInput;
  hand_back: StaffInput;
  tick: object;
  send: SendInput;
  cancel: CancelInput;
}

export type ChatInput = {
  [Kind in keyof InputsByKind]: { kind: Kind } & InputsByKind[Kind];
}[keyof InputsByKind];
