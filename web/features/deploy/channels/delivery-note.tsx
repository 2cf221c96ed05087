import type { Delivery } from '@repartee/shared/channels/connection';
import { Check, CheckCheck, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCan } from '../../../kit/ui/actor';
import { Button } from '../../../kit/ui/button';
import { Notice } from '../../../kit/ui/notice';
import { useRetry } from './queries';

const looks = {
  pending: [Clock, 'Waiting to be sent'],
  sent: [Check, 'Sent'],
  delivered: [CheckCheck, 'Delivered'],
  read: [CheckCheck, 'Read'],
} as const;

/** Below an entry's replies: how far they have got on the messaging app. */
export function DeliveryNote({
  delivery: { chat, position, status, error },
}: {
  delivery: Delivery;
}): ReactNode {
  const retry = useRetry({ chat, position });
  const canEdit = useCan('editor');
  if (status === 'failed') {
    const action = (
      <Button size="sm" disabled={!canEdit} busy={retry.isPending} onClick={() => retry.mutate()}>
        Send again
      </Button>
    );
    return (
      <Notice tone="warn" title="Not delivered" className="text-sm" action={action}>
        {error}
      </Notice>
    );
  }
  const [Icon, label] = looks[status];
  return (
    <p className="wrap-anywhere flex gap-1 text-muted text-xs">
      <Icon aria-hidden className="mt-0.5 size-3 shrink-0" /> {label}
      {error && `. ${error}`}
    </p>
  );
}
