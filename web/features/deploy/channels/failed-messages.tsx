import type { ConnectionView } from '@repartee/shared/channels/connection';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { showInInbox } from '../../../kit/nav/addresses/inbox';
import { useCan } from '../../../kit/ui/actor';
import { Button } from '../../../kit/ui/button';
import { count, timeAgo } from '../../../kit/ui/format';
import { Section } from '../../../kit/ui/layout';
import { useDeliveries, useRetry } from './queries';

const MOST_SHOWN = 20;

export function FailedMessages({
  connection: { channel, failed },
}: {
  connection: ConnectionView;
}): ReactNode {
  const deliveries = useDeliveries({ channel });
  const retry = useRetry({ channel });
  const canEdit = useCan('editor');
  const action = (
    <Button
      size="sm"
      icon={RotateCw}
      disabled={!canEdit}
      busy={retry.isPending}
      onClick={() => retry.mutate()}
    >
      Send all again
    </Button>
  );
  return (
    <Section
      title={`${count(failed, 'message')} not delivered`}
      description={
        deliveries.length > MOST_SHOWN
          ? `The latest ${MOST_SHOWN} replies are listed.`
          : 'Later messages went on without them.'
      }
      actions={action}
    >
      <ul className="divide-y rounded-xl border bg-surface empty:hidden">
        {deliveries.slice(0, MOST_SHOWN).map(({ chat, position, name, time, error }) => (
          <li key={`${chat} ${position}`} className="flex items-center gap-3 px-3 py-2">
            <div className="wrap-anywhere min-w-0 flex-1">
              <p className="font-medium">
                To {name ?? 'a visitor'}{' '}
                <span className="font-normal text-muted text-sm">{timeAgo(time)}</span>
              </p>
              <p className="text-muted text-sm">{error}</p>
            </div>
            <Button
              size="sm"
              variant="ghost"
              onClick={() => showInInbox({ id: chat, turn: position, filters: {} })}
            >
              Open the chat
            </Button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
