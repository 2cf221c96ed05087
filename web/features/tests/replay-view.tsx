import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import { useMutation, useQuery } from '@tanstack/react-query';
import { History, MessageSquare, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { succeeded } from '../../browser/response';
import { api, type Replayed } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { botParam, getBotId } from '../../kit/bot/store';
import { focusSimulator } from '../../kit/nav/panels';
import { Badge } from '../../kit/ui/badge';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { count, timeAgo } from '../../kit/ui/format';
import { PageBody, PanelHeader } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { describeChat, eventText } from '../simulator/describe-event';
import { openInSimulator } from './actions';
import { Differences } from './differences';
import { testRunResult } from './request';

const conversations = api.conversations.bots[':bot'].conversations;
const replayKey = (): string[] => [getBotId(), 'replay'];

export function ReplayView(): ReactNode {
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: replayKey(),
    gcTime: 0,
    queryFn: ({ signal }) =>
      testRunResult<Replayed[]>((param) => conversations.replay.$post({ param }, { init: { signal } })),
  });
  const differing = data?.filter(({ divergence }) => divergence) ?? [];
  const same = data?.filter(({ divergence }) => !divergence) ?? [];
  return (
    <>
      <PanelHeader
        title="Replay"
        actions={
          data?.length !== 0 && (
            <Button size="sm" busy={isFetching} onClick={() => refetch()}>
              Replay again
            </Button>
          )
        }
      />
      <PageBody className="gap-3">
        {error && (
          <Notice tone="bad" title="The conversations could not be replayed">
            {error.message}
          </Notice>
        )}
        {!data && !error && <Loading label="Replaying" />}
        {data?.length === 0 && (
          <EmptyState
            icon={History}
            title="No conversations yet"
            action={
              <Button variant="primary" onClick={focusSimulator}>
                Start a chat
              </Button>
            }
          >
            Simulator chats are kept. After an edit, they are played here again to show what would now go
            differently.
          </EmptyState>
        )}
        {data && data.length > 0 && !error && (
          <>
            <Notice
              tone={differing.length > 0 ? 'warn' : 'good'}
              title={
                differing.length > 0
                  ? `${differing.length} of ${count(data.length, 'conversation')} would now go differently`
                  : 'Every conversation would go as it did'
              }
            >
              Models and services are not called: they answer as they did then.
            </Notice>
            <ul aria-label="Conversations" className="flex flex-col gap-2">
              {[...differing, ...same].map((one) => (
                <Conversation key={one.id} {...one} />
              ))}
            </ul>
          </>
        )}
      </PageBody>
    </>
  );
}

function Conversation({ id, updated, events, divergence }: Replayed): ReactNode {
  const opening = useMutation({
    mutationFn: () =>
      testRunResult<RecordedTurn[]>((param) =>
        conversations[':id'].replay.$post({ param: { ...param, id } }),
      ),
    onSuccess: openInSimulator,
  });
  const deleting = useMutation({
    mutationFn: () => succeeded(conversations[':id'].$delete({ param: { ...botParam(), id } })),
    onSuccess: () =>
      queryClient.setQueryData<Replayed[]>(replayKey(), (all) => all?.filter((one) => one.id !== id)),
  });
  return (
    <li className="flex flex-col gap-2 rounded-xl border px-3 py-2">
      <div className="flex items-center gap-2">
        <Badge tone={divergence ? 'warn' : 'good'}>
          {divergence ? `differs at turn ${divergence.turn}` : 'same'}
        </Badge>
        <span className="min-w-0 flex-1 truncate">{describeChat(events)}</span>
        <span className="shrink-0 text-muted text-sm">{timeAgo(updated)}</span>
        <IconButton
          icon={MessageSquare}
          label="Open in the simulator"
          busy={opening.isPending}
          onClick={() => opening.mutate()}
        />
        <IconButton
          icon={Trash2}
          label="Delete the conversation"
          busy={deleting.isPending}
          onClick={() => deleting.mutate()}
        />
      </div>
      {divergence && (
        <div className="flex flex-col gap-2 pb-1">
          <p dir="auto" className="wrap-anywhere font-semibold">
            {eventText(divergence.event)}
          </p>
          {divergence.miss ? (
            <Notice tone="neutral">{divergence.miss.message}</Notice>
          ) : (
            <Differences headings={['Then', 'Now']} changes={divergence.changes} />
          )}
        </div>
      )}
    </li>
  );
}
