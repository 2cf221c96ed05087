import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { Reply } from '@repartee/shared/bot/reply';
import { fitReplies } from '@repartee/shared/channels/fit';
import { Scissors } from 'lucide-react';
import { createElement, Fragment, type ReactNode, useMemo } from 'react';
import { ReplyView } from '../../kit/chat/reply-view';

function Changes({ changes }: { changes: string[] }): ReactNode {
  if (changes.length === 0) return null;
  return (
    <ul aria-label="Changed for this channel" className="flex flex-col gap-0.5 text-muted text-xs">
      {changes.map((change) => (
        <li key={change} className="wrap-anywhere flex gap-1.5">
          <Scissors aria-hidden className="mt-0.5 size-3 shrink-0" />
          {change}
        </li>
      ))}
    </ul>
  );
}

/** A turn's replies as the messages that a channel would be sent, and what had to change. */
export function ChannelPreview({
  replies,
  channel,
}: {
  replies: Reply[];
  channel: MessagingChannel;
}): ReactNode {
  const fitted = useMemo(() => fitReplies(replies, channel).replies, [replies, channel]);
  const views = fitted.flatMap(({ messages, changes }) => [
    ...messages.map((reply) => createElement(ReplyView, { reply })),
    createElement(Changes, { changes }),
  ]);
  return createElement(Fragment, null, ...views);
}
