import { handleHandBack, handleReply, handleTakeOver } from '../inbox/staff-inputs';
import { handleCancel, handleSend, handleTick } from '../timers/inputs';
import { handleEvent } from './event-input';
import type { Handler, InputContext, Outcome } from './handler';

/** All that can happen to a chat. An input is stored as JSON, so a released kind keeps its fields. */
// biome-ignore format: one kind a line
const handlers = {
  event: handleEvent,
  take_over: handleTakeOver,
  reply: handleReply,
  hand_back: handleHandBack,
  tick: handleTick,
  send: handleSend,
  cancel: handleCancel,
} satisfies Record<string, Handler<never>>;

type InputKind = keyof typeof handlers;

export type ChatInput = {
  [Kind in InputKind]: { kind: Kind } & Parameters<(typeof handlers)[Kind]>[0];
}[InputKind];

/** With where the replies to this very input go, if the channel said. */
export type StoredInput = ChatInput & { address?: unknown };

export function handleInput(input: ChatInput, context: InputContext): Outcome | Promise<Outcome> {
  return (handlers[input.kind] as Handler<ChatInput>)(input, context);
}
