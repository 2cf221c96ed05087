import { channelNames, type MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { ConnectionView } from '@repartee/shared/channels/connection';
import { useMutation } from '@tanstack/react-query';
import { ArrowUpRight, RefreshCw, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../../browser/response';
import { NotEncrypted } from '../../../kit/bot/not-encrypted';
import { botParam } from '../../../kit/bot/store';
import { OutsideLink } from '../../../kit/chat/outside-link';
import { useCan } from '../../../kit/ui/actor';
import { askToConfirm } from '../../../kit/ui/ask';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { count, timeAgo } from '../../../kit/ui/format';
import { Card, Disclosure } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { toast } from '../../../kit/ui/toast';
import { ConnectForm } from './connect-form';
import { FailedMessages } from './failed-messages';
import { guides } from './guides';
import { Page } from './page';
import { refreshChannels, routes } from './queries';
import { SetupSteps, WebhookDetails } from './setup-steps';

const statuses = {
  waiting: ['warn', 'Waiting'],
  connected: ['good', 'Connected'],
  failing: ['bad', 'Failing'],
} as const;

export function StatusBadge({ status }: Pick<ConnectionView, 'status'>): ReactNode {
  const [tone, label] = statuses[status];
  return <Badge tone={tone}>{label}</Badge>;
}

function Actions({ connection: { channel, name } }: { connection: ConnectionView }): ReactNode {
  const route = routes.channels[':channel'];
  const param = { ...botParam(), channel };
  const check = useMutation({
    mutationFn: () => unwrap(route.check.$post({ param })),
    onSuccess: ({ status }) =>
      status === 'failing' ? toast('The check failed.', { tone: 'bad' }) : toast('The credentials work.'),
    onSettled: refreshChannels,
  });
  const disconnect = useMutation({
    mutationFn: () => unwrap(route.$delete({ param })),
    onSettled: refreshChannels,
  });
  async function askToDisconnect(): Promise<void> {
    const description = `The bot stops answering on ${channelNames[channel]}, and the credentials are erased. Conversations stay in the inbox.`;
    if (await askToConfirm({ title: `Disconnect ${name}?`, description, action: 'Disconnect', danger: true }))
      disconnect.mutate();
  }
  return (
    <>
      <Button size="sm" icon={RefreshCw} needs="editor" busy={check.isPending} onClick={() => check.mutate()}>
        Check now
      </Button>
      <Button size="sm" icon={Unplug} needs="owner" busy={disconnect.isPending} onClick={askToDisconnect}>
        Disconnect
      </Button>
    </>
  );
}

function Summary({ connection }: { connection: ConnectionView }): ReactNode {
  const { name, link, mode, last_heard, pending, status, last_error } = connection;
  const facts = {
    Account: (
      <OutsideLink
        url={link}
        className="inline-flex items-center gap-0.5 font-medium text-accent-ink hover:underline"
      >
        {name} <ArrowUpRight aria-hidden className="size-3.5" />
      </OutsideLink>
    ),
    'Messages arrive by': mode === 'polling' ? 'Polling' : 'Webhook',
    'Last heard from': last_heard ? timeAgo(last_heard) : 'Not yet. Open the account and say hello.',
    'Waiting to be sent': pending > 0 ? count(pending, 'message') : 'Nothing',
    'Last error': last_error && status !== 'failing' && (
      <>
        {last_error.message} <span className="text-muted">{timeAgo(last_error.time)}</span>
      </>
    ),
  };
  return (
    <Card>
      <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-2">
        {Object.entries(facts).map(
          ([label, value]) =>
            value && (
              <div key={label} className="contents">
                <dt className="text-muted">{label}</dt>
                <dd className="wrap-anywhere">{value}</dd>
              </div>
            ),
        )}
      </dl>
    </Card>
  );
}

interface ChannelPageProps {
  channel: MessagingChannel;
  connection?: ConnectionView;
  publicUrl: string | null;
}

export function ChannelPage(props: ChannelPageProps): ReactNode {
  const { channel, connection } = props;
  const isOwner = useCan('owner');
  const isSetUp = connection && connection.status !== 'waiting';
  return (
    <Page
      title={channelNames[channel]}
      badge={connection && <StatusBadge status={connection.status} />}
      actions={connection && <Actions connection={connection} />}
    >
      {connection?.status === 'failing' && (
        <Notice tone="bad" title="Messages are not getting through">
          {connection.last_error?.message}
        </Notice>
      )}
      {connection?.menu_error && (
        <Notice tone="warn" title="The menus could not be set">
          {connection.menu_error}
        </Notice>
      )}
      {isSetUp ? <Summary connection={connection} /> : <SetupSteps {...props} />}
      <p className="text-muted">{guides[channel].caveat}</p>
      {connection && <NotEncrypted what="Credentials" />}
      {connection && connection.failed > 0 && <FailedMessages connection={connection} />}
      {connection && (
        <div className="flex flex-col gap-2">
          {isSetUp && connection.webhook_url && (
            <Disclosure summary="Webhook">
              <WebhookDetails connection={connection} />
            </Disclosure>
          )}
          {isOwner && (
            <Disclosure summary="Change the credentials or the address">
              <ConnectForm {...props} />
            </Disclosure>
          )}
        </div>
      )}
    </Page>
  );
}
