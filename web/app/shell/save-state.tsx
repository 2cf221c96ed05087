import { Check, CircleAlert, CloudOff, Eye, GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import { saveStatus } from '../../kit/bot/session';
import { getSession, useSession } from '../../kit/bot/store';
import { showOverlay } from '../../kit/nav/panels';
import { useCan, VIEW_ONLY } from '../../kit/ui/actor';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { Popover } from '../../kit/ui/popover';
import { Spinner } from '../../kit/ui/spinner';

export function SaveState(): ReactNode {
  const status = useSession(saveStatus);
  if (!useCan('editor') && status === 'saved') {
    return (
      <Badge tone="info" title={VIEW_ONLY}>
        <Eye aria-hidden /> View only
      </Badge>
    );
  }
  return (
    <div
      role="status"
      aria-label="Save state"
      className="flex shrink-0 items-center gap-1 text-muted text-sm"
    >
      {status === 'saved' && (
        <>
          <Check aria-hidden className="size-3.5" /> Saved
        </>
      )}
      {status === 'saving' && (
        <>
          <Spinner className="size-3.5" /> Saving…
        </>
      )}
      {status === 'conflict' && (
        <Button size="sm" variant="danger" icon={GitCompareArrows} onClick={() => showOverlay('conflict')}>
          Resolve conflict
        </Button>
      )}
      {(status === 'offline' || status === 'failed') && <SaveFailure isOffline={status === 'offline'} />}
    </div>
  );
}

function SaveFailure({ isOffline }: { isOffline: boolean }): ReactNode {
  const message = useSession((state) => state.failure?.message);
  const trigger = (
    <Button size="sm" variant="danger" icon={isOffline ? CloudOff : CircleAlert}>
      {isOffline ? 'Offline, retrying' : 'Could not save'}
    </Button>
  );
  return (
    <Popover label="Why saving failed" trigger={trigger} className="flex flex-col items-start gap-2">
      <p className="wrap-anywhere">{message}</p>
      <p className="text-muted">
        Your edits are kept in this tab.{' '}
        {isOffline
          ? 'They will be saved as soon as the server is back.'
          : 'Mend the cause or undo the edit, then try again.'}
      </p>
      <Button size="sm" onClick={() => getSession().sync()}>
        Try again
      </Button>
    </Popover>
  );
}
