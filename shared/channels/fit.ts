import type { MessagingChannel } from '../bot/platforms/table';
import { type Reply, withoutHiddenSources } from '../bot/reply';
import { type ChannelRules, Fitting } from './fitting';
import { messenger } from './messenger';
import { telegram } from './telegram';
import { whatsapp } from './whatsapp';

const rules: Record<MessagingChannel, ChannelRules> = { telegram, messenger, whatsapp };

interface FittedReply {
  /** Each is one message that the channel takes as it is. */
  messages: Reply[];
  /** What had to change, in words for the bot's author. */
  changes: string[];
}

export interface FittedTurn {
  /** One for each reply given. */
  replies: FittedReply[];
  /** Payloads by the number or title that a person types for them. */
  typed: Map<string, string>;
}

/** A turn's replies as a channel can show them. The engine, the outbox and the simulator all go by this. */
export function fitReplies(replies: readonly Reply[], channel: MessagingChannel): FittedTurn {
  const typed = new Map<string, string>();
  const fitted = replies.map((reply, index) => {
    const fitting = new Fitting(channel, rules[channel], replies.slice(index + 1), typed);
    fitting.fit(withoutHiddenSources(reply));
    const messages = fitting.messages.map((message) =>
      reply.to_group ? { ...message, to_group: reply.to_group } : message,
    );
    return { messages, changes: [...fitting.changes] };
  });
  return { replies: fitted, typed };
}

/**
 * The messages of each reply that can leave while its turn goes on, in a form that outlasts the next message.
 * Options that are numbered only if something follows them wait until that is known.
 */
export function fitUnfinished(replies: readonly Reply[], channel: MessagingChannel): Reply[][] {
  const followed = fitReplies([...replies, { type: 'text', text: '' }], channel);
  const isCertain = followed.typed.size === fitReplies(replies, channel).typed.size;
  const ready = isCertain ? replies.length : replies.findLastIndex(({ type }) => type !== 'typing');
  return followed.replies.slice(0, ready).map(({ messages }) => messages);
}
