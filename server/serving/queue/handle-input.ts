import { isMessaging } from '@repartee/shared/bot/platforms/table';
import type { Reply } from '@repartee/shared/bot/reply';
import { DEFAULT_APOLOGY } from '@repartee/shared/bot/schema/settings';
import type { EarlyOutput } from '@repartee/shared/dialogue/ports';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { type Failure, ReparteeError } from '@repartee/shared/errors';
import type { ChatRow } from '../../base/database/tables/chats';
import { explain } from '../../base/log/failures';
import { type Published, publishedBot } from '../../services/releases/published';
import { stateOf } from '../../services/turns/stored-state';
import type { Flushed } from './commit-listeners';
import type { QueueContext } from './context';
import type { EntryBody } from './entry';
import { FlushedReplies } from './flushed-replies';
import { type InputContext, type InputHandler, type InputResult, Refusal } from './handler';
import type { ChatInput } from './inputs';

/** An input that is next in its chat's queue. */
export interface QueuedInput {
  /** The chat as the input before this one left it. */
  chat: ChatRow;
  /** `address` is where the replies to this very input go, if the channel said. */
  input: ChatInput & { address?: unknown };
  dedupe: string | null;
  time: string;
  /** The live release, if it has been looked up already. */
  published?: Published;
}

/** An input with its result, not yet stored. It has no `published` if it was given up. */
export interface HandledInput extends QueuedInput {
  before: DialogueState;
  result: Omit<InputResult, 'entry'> & { entry?: EntryBody };
  /** Set when the input is dropped, and its sender is to be told why. */
  refusal?: Refusal;
  flushed?: Flushed;
}

function withNoChange({ chat, input, dedupe, time }: QueuedInput, published?: Published): HandledInput {
  const before = stateOf(chat);
  return { chat, input, dedupe, time, published, before, result: { state: before } };
}

function refusalIfOffline(error: unknown): Refusal {
  if (error instanceof ReparteeError && error.code === 'bot_not_published')
    return new Refusal(error.code, error.message);
  throw error;
}

/** Runs an input on the release that is live. Nothing is stored yet, but for what it flushes to a messaging app. */
export async function handleInput(
  queue: QueueContext,
  queued: QueuedInput,
  { emit, signal, onAct }: Pick<InputContext, 'emit' | 'signal' | 'onAct'>,
): Promise<HandledInput> {
  const { workspace, db, handlers } = queue;
  const { chat, input } = queued;
  const published = queued.published ?? (await publishedBot(workspace, chat.bot).catch(refusalIfOffline));
  if (published instanceof Refusal) {
    // What a visitor wrote has been acknowledged, so it stays in the inbox.
    const handled = input.kind === 'event' ? giveUp(queued, explain(published), []) : withNoChange(queued);
    return { ...handled, refusal: published };
  }
  const handled = withNoChange(queued, published);
  const early = isMessaging(chat.channel) ? new FlushedReplies(queue, queued) : undefined;
  const context = {
    db,
    chat,
    state: handled.before,
    runtime: published.runtime,
    now: new Date(),
    emit: early ? (output: EarlyOutput) => early.add(output) : emit,
    signal,
    onAct,
  };
  try {
    const handler = handlers[input.kind] as InputHandler<ChatInput>;
    handled.result = await published.during(async () => handler(input, context));
    return handled;
  } catch (error) {
    if (error instanceof Refusal) return { ...handled, refusal: error };
    throw error;
  } finally {
    if (early) handled.flushed = await early.end();
  }
}

const APOLOGY: Reply[] = [{ type: 'text', text: DEFAULT_APOLOGY }];

/** Stands in for an input that keeps failing, so that the chat goes on and what was sent is kept. */
export function giveUp(queued: QueuedInput, failure: Failure, replies = APOLOGY): HandledInput {
  const { input } = queued;
  const handled = withNoChange(queued);
  handled.result.entry = {
    ...(input.kind === 'event' && { event: input.event, title: input.title }),
    replies: input.kind === 'event' ? replies : [],
    failure: { ...failure, input },
  };
  return handled;
}
