import { termsOf } from '@repartee/shared/inbox/search';
import type { KeyboardEvent, ReactNode } from 'react';
import { Link } from 'wouter';
import type { InboxPage } from '../../kit/api/client';
import { type Address, inboxUrl, showInInbox } from '../../kit/nav/addresses/inbox';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { timeAgo } from '../../kit/ui/format';
import { Highlighted } from '../../kit/ui/highlighted';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { channelNames, marks, momentOf, nameOf } from './labels';
import type { useConversations } from './queries';

type ListedConversation = InboxPage['conversations'][number];

function moveWithArrows(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const links = [...event.currentTarget.querySelectorAll('a')];
  const next = links[links.findIndex((link) => link.matches(':focus')) + step];
  next?.focus();
  next?.click();
}

export function ConversationList({
  address,
  list,
}: {
  address: Address;
  list: ReturnType<typeof useConversations>;
}): ReactNode {
  const { data, error, hasNextPage, isFetchingNextPage, isPlaceholderData } = list;
  // A conversation that moved between two requests may be on both pages.
  const byId = new Map(
    data?.pages.flatMap(({ conversations }) => conversations.map((one) => [one.id, one] as const)),
  );
  const isFiltered = Object.keys(address.filters).length > 0;
  return (
    <nav
      aria-label="Conversations"
      aria-busy={isPlaceholderData}
      onKeyDown={moveWithArrows}
      className="relative flex min-h-0 flex-1 flex-col gap-px overflow-y-auto p-1.5 *:shrink-0"
    >
      {error && <Notice tone="bad">{error.message}</Notice>}
      {!data && !error && <Loading />}
      {[...byId.values()].map((conversation) => (
        <ConversationItem key={conversation.id} {...{ conversation, address }} />
      ))}
      {data && byId.size === 0 && (
        <div className="flex flex-col items-center gap-2 p-6 text-center text-muted">
          {isFiltered ? 'No conversation matches.' : 'No conversations yet.'}
          {isFiltered && (
            <Button size="sm" onClick={() => showInInbox({ ...address, filters: {} })}>
              Show all
            </Button>
          )}
        </div>
      )}
      {hasNextPage && (
        <Button
          variant="ghost"
          size="sm"
          className="my-1"
          busy={isFetchingNextPage}
          onClick={() => list.fetchNextPage()}
        >
          Show more
        </Button>
      )}
    </nav>
  );
}

const speakers = { visitor: '', bot: 'Bot: ', human: 'Reply: ' };

function ConversationItem({
  conversation,
  address,
}: {
  conversation: ListedConversation;
  address: Address;
}): ReactNode {
  const { id, channel, updated, handoff, preview, found } = conversation;
  const { filters } = address;
  const terms = termsOf(filters.q);
  const isSelected = id === address.id;
  return (
    <Link
      href={`~${inboxUrl({ id, turn: found ?? undefined, filters })}`}
      aria-current={isSelected || undefined}
      className={cn(
        'flex flex-col gap-0.5 rounded-lg px-2 py-1.5 -outline-offset-2',
        isSelected ? 'bg-accent-soft' : 'hover:bg-subtle',
      )}
    >
      <span className="flex items-baseline justify-between gap-2">
        <span dir="auto" className="truncate font-semibold">
          <Highlighted text={nameOf(conversation)} terms={terms} />
        </span>
        <time dateTime={updated} title={momentOf(updated)} className="shrink-0 text-muted text-xs">
          {timeAgo(updated)}
        </time>
      </span>
      <span dir="auto" className="wrap-anywhere line-clamp-2 text-muted text-sm">
        {preview ? speakers[preview.from] : 'No messages'}
        {preview && <Highlighted text={preview.text} terms={terms} />}
      </span>
      <span className="flex h-5 items-center gap-1.5 text-muted text-xs">
        {handoff && (
          <Badge tone={handoff.by === null ? 'warn' : 'info'} className="min-w-0 shrink">
            <span className="truncate">{handoff.by === null ? 'Waiting' : `With ${handoff.by}`}</span>
          </Badge>
        )}
        <span className="mr-auto shrink-0">{channelNames[channel]}</span>
        {conversation.marks.map((mark) => {
          const { label, icon: Icon } = marks[mark];
          return (
            <span
              key={mark}
              role="img"
              aria-label={label}
              title={label}
              className={mark === 'missed' ? '' : 'text-bad'}
            >
              <Icon aria-hidden className="size-3.5" />
            </span>
          );
        })}
      </span>
    </Link>
  );
}
