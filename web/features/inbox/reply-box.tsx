import { MAX_MESSAGE_LENGTH } from '@repartee/shared/bot/event';
import { factsOf, isMessaging } from '@repartee/shared/bot/platforms/table';
import { messageOf } from '@repartee/shared/errors';
import { useMutation } from '@tanstack/react-query';
import { Bot, Headset } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { create } from 'zustand';
import { isPlainEnter } from '../../browser/keys';
import type { InboxConversation } from '../../kit/api/client';
import { useAccess, useCan } from '../../kit/ui/actor';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { timeAgo } from '../../kit/ui/format';
import { Textarea } from '../../kit/ui/input';
import { handBack, reply, takeOver } from './actions';
import { channelNames, momentOf } from './labels';

/** What is typed and not sent, by conversation. `id` makes sending it twice harmless. */
const useDrafts = create<Record<string, { id: string; text: string } | undefined>>(() => ({}));

function handoverStatus({ handoff }: InboxConversation, colleague: string | undefined): string {
  if (!handoff) return 'The bot is answering. A reply from you pauses it.';
  if (handoff.by !== null)
    return `${colleague ? `${colleague} has` : 'You have'} this conversation. The bot is paused.`;
  const end = handoff.until ? ` The bot carries on at ${momentOf(handoff.until)}.` : '';
  return `Asked for a person ${timeAgo(handoff.since)}.${end}`;
}

/** The length in hours of the platform's window for replies, if that has closed. */
function closedWindow({ channel, lastHeard }: InboxConversation): number | undefined {
  const hours = isMessaging(channel) ? factsOf(channel).windowHours : undefined;
  return hours && Date.now() - Date.parse(lastHeard ?? '1970') > hours * 3_600_000 ? hours : undefined;
}

export function ReplyBox({
  conversation,
  onSent,
}: {
  conversation: InboxConversation;
  onSent(): void;
}): ReactNode {
  const { id, channel, handoff, status } = conversation;
  const me = useAccess(({ actor }) => actor?.name);
  const canEdit = useCan('editor');
  const holder = handoff?.by ?? undefined;
  const colleague = holder === (me ?? holder) ? undefined : holder;
  const closedHours = closedWindow(conversation);
  const isReachable = channel !== 'openai';
  const moving = useMutation({ mutationFn: (move: () => Promise<void>) => move() });
  const Icon = handoff ? Headset : Bot;
  return (
    <section aria-label="Reply" className="shrink-0 border-t">
      <div
        className={cn(
          'flex min-h-10 flex-wrap items-center gap-x-2 gap-y-1 py-1.5 pr-2.5 pl-3.5 text-sm',
          { waiting: 'bg-warn-soft', human: 'bg-info-soft', bot: 'text-muted' }[status],
        )}
      >
        <Icon aria-hidden className="size-3.5" />
        <p role="status" className="wrap-anywhere min-w-36 flex-1">
          {isReachable
            ? handoverStatus(conversation, colleague)
            : 'A person cannot write to an OpenAI client.'}
        </p>
        {canEdit && isReachable && (holder === undefined || colleague) && (
          <Button
            size="sm"
            disabled={moving.isPending}
            onClick={() => moving.mutate(() => takeOver(id, colleague))}
          >
            Take over
          </Button>
        )}
        {canEdit && handoff && !colleague && (
          <Button size="sm" disabled={moving.isPending} onClick={() => moving.mutate(() => handBack(id))}>
            Hand back
          </Button>
        )}
      </div>
      {canEdit && isReachable && closedHours && (
        <p className="px-3.5 pt-2 text-sm text-warn">
          {channelNames[channel]} refuses replies more than {closedHours} hours after the visitor last wrote.
        </p>
      )}
      {canEdit && isReachable && (
        <ReplyEditor chat={id} isBlocked={colleague !== undefined} onSent={onSent} />
      )}
    </section>
  );
}

function ReplyEditor({
  chat,
  isBlocked,
  onSent,
}: {
  chat: string;
  isBlocked: boolean;
  onSent(): void;
}): ReactNode {
  const draft = useDrafts((drafts) => drafts[chat]);
  const box = useRef<HTMLTextAreaElement>(null);
  const sending = useMutation({
    async mutationFn(sent: { id: string; text: string }) {
      await reply(chat, sent);
      // Typing may have gone on meanwhile.
      const { text = '' } = useDrafts.getState()[chat] ?? {};
      type(text.startsWith(sent.text) ? text.slice(sent.text.length) : text);
      onSent();
    },
    // The failure is shown beside the box, which keeps the text for another try.
    onError() {},
  });

  function type(text: string): void {
    useDrafts.setState({ [chat]: { id: crypto.getRandomValues(new Uint32Array(3)).join('-'), text } });
  }

  function send(): void {
    box.current?.focus();
    if (draft?.text.trim() && !sending.isPending && !isBlocked) sending.mutate(draft);
  }

  function sendOnEnter(event: KeyboardEvent): void {
    if (!isPlainEnter(event)) return;
    event.preventDefault();
    if (!event.repeat) send();
  }

  return (
    <div className="p-2.5">
      {sending.error && (
        <p role="alert" className="mb-1.5 text-bad text-sm">
          Not sent. {messageOf(sending.error)}
        </p>
      )}
      <div className="flex items-end gap-1.5">
        <Textarea
          ref={box}
          dir="auto"
          aria-label="Reply to the visitor"
          placeholder={isBlocked ? 'Take over to reply' : 'Reply to the visitor'}
          maxLength={MAX_MESSAGE_LENGTH}
          value={draft?.text ?? ''}
          onChange={(event) => type(event.target.value)}
          onKeyDown={sendOnEnter}
          className="max-h-40"
        />
        <Button variant="primary" busy={sending.isPending} disabled={isBlocked} onClick={send}>
          Reply
        </Button>
      </div>
    </div>
  );
}
