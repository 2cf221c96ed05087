import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { ConnectionView } from '@repartee/shared/channels/connection';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCan } from '../../../kit/ui/actor';
import { cn } from '../../../kit/ui/cn';
import { Copyable } from '../../../kit/ui/copyable';
import { Notice } from '../../../kit/ui/notice';
import { ConnectForm } from './connect-form';
import { guides } from './guides';

function Step({
  number,
  title,
  isDone,
  children,
}: {
  number: number;
  title: string;
  isDone?: boolean;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex gap-3">
      <span
        className={cn(
          'grid size-6 shrink-0 place-items-center rounded-full font-semibold text-sm',
          isDone ? 'bg-good-soft text-good' : 'bg-accent-soft text-accent-ink',
        )}
      >
        {isDone ? <Check role="img" aria-label="Done" className="size-3.5" /> : number}
      </span>
      <div className="flex min-w-0 flex-1 flex-col gap-2 pt-0.5">
        <h3 className="font-semibold">{title}</h3>
        {!isDone && children}
      </div>
    </li>
  );
}

export function WebhookDetails({
  connection: { channel, webhook_url, verify_token },
}: {
  connection: ConnectionView;
}): ReactNode {
  const rows = Object.entries({ 'Callback URL': webhook_url, 'Verify token': verify_token });
  return (
    <div className="flex flex-col gap-2">
      {guides[channel].webhook && <p className="text-muted">{guides[channel].webhook}</p>}
      {rows.map(
        ([label, text]) =>
          text && (
            <div key={label} className="flex flex-col gap-1.5">
              <p className="font-medium text-sm">{label}</p>
              <Copyable label={label} text={text} />
            </div>
          ),
      )}
    </div>
  );
}

interface SetupStepsProps {
  channel: MessagingChannel;
  /** Given while the platform has yet to call the webhook. */
  connection?: ConnectionView;
  publicUrl: string | null;
}

export function SetupSteps({ channel, connection, publicUrl }: SetupStepsProps): ReactNode {
  const { prepare, webhook } = guides[channel];
  const isOwner = useCan('owner');
  const isDone = connection !== undefined;
  return (
    <ol className="flex flex-col gap-5">
      <Step number={1} title={prepare.title} isDone={isDone}>
        <p className="text-muted">{prepare.text}</p>
      </Step>
      <Step
        number={2}
        title={connection ? `The credentials of ${connection.name} work` : 'Enter the credentials'}
        isDone={isDone}
      >
        <p className="text-muted">They are kept in the server's database, and are never shown again.</p>
        {isOwner ? (
          <ConnectForm channel={channel} publicUrl={publicUrl} />
        ) : (
          <Notice>Only an owner can connect a channel.</Notice>
        )}
      </Step>
      {webhook && (
        <Step number={3} title="Tell Meta where to deliver">
          {connection ? (
            <>
              <WebhookDetails connection={connection} />
              <Notice>Then send a message to {connection.name}. This page notices when it arrives.</Notice>
            </>
          ) : (
            <p className="text-muted">
              The callback URL and the verify token appear here once you have connected.
            </p>
          )}
        </Step>
      )}
    </ol>
  );
}
