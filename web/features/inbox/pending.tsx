import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { useCan } from '../../kit/ui/actor';
import { askToConfirm } from '../../kit/ui/ask';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { toastError } from '../../kit/ui/toast';
import { momentOf } from './labels';
import { Part } from './part';
import { about } from './queries';
import { inboxKey, POLL_MS, refreshInbox } from './waiting-count';

const routes = api.pending.bots[':bot'].inbox[':id'].pending;

async function cancel(chat: string, label: string, which: { id?: string; sequence?: string }): Promise<void> {
  const isSure = await askToConfirm({
    title: which.sequence ? `Stop the sequence ${label}?` : 'Cancel this message?',
    description: which.sequence
      ? 'None of its remaining steps will run for this visitor.'
      : 'It will not be sent.',
    action: which.sequence ? 'Stop it' : 'Do not send',
    danger: true,
  });
  if (isSure) await unwrap(routes.cancel.$post({ param: about(chat), json: which })).finally(refreshInbox);
}

/** A conversation's scheduled messages and running sequences, if it has any. */
export function Pending({ chat }: { chat: string }): ReactNode {
  const canCancel = useCan('editor');
  const { data } = useQuery({
    queryKey: inboxKey('nudged', 'pending', chat),
    queryFn: () => unwrap(routes.$get({ param: about(chat) })),
    refetchInterval: POLL_MS,
  });
  if (!data?.pending.length) return null;
  return (
    <Part title="Still to be sent">
      <ul className="flex flex-col gap-2.5">
        {data.pending.map(({ id, sequence, label, text, due }) => (
          <li key={`${id} ${sequence}`} className="flex items-start gap-2">
            <div className="min-w-0 flex-1">
              <p className="flex flex-wrap items-center gap-x-1.5 text-muted">
                <Badge tone={sequence ? 'good' : 'info'}>{label}</Badge> {momentOf(due)}
              </p>
              <p className="wrap-anywhere line-clamp-3">{text}</p>
            </div>
            <Button
              size="sm"
              disabled={!canCancel}
              aria-label={`${sequence ? 'Stop' : 'Cancel'} ${label}`}
              onClick={() => cancel(chat, label, { id, sequence }).catch(toastError)}
            >
              {sequence ? 'Stop' : 'Cancel'}
            </Button>
          </li>
        ))}
      </ul>
    </Part>
  );
}
