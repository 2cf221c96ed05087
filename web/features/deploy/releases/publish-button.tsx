import { Check } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { useReleases } from '../../../kit/bot/releases';
import { showOverlay, usePanels } from '../../../kit/nav/panels';
import { goTo } from '../../../kit/nav/places';
import { useCan } from '../../../kit/ui/actor';
import { Button } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { Tooltip } from '../../../kit/ui/tooltip';
import { DRAFT_AGAINST_LIVE, useChanges, useReleaseEvents } from './queries';

const PublishDialog = lazy(async () => ({ default: (await import('./publish-dialog')).PublishDialog }));

export function PublishButton(): ReactNode {
  useReleaseEvents();
  const live = useReleases().data?.live;
  const changed = useChanges(DRAFT_AGAINST_LIVE).data?.length;
  const canPublish = useCan('editor');
  const isOpen = usePanels((panels) => panels.overlay === 'publish');
  const isCurrent = Boolean(live) && changed === 0;
  const state = isCurrent
    ? `Release ${live} is live, and the draft is the same`
    : live
      ? `${changed ? count(changed, 'file differs', 'files differ') : 'The draft may differ'} from release ${live}, which is live`
      : 'This bot is not published';
  return (
    <>
      <Tooltip content={state}>
        <Button
          size="sm"
          variant={isCurrent || !canPublish ? 'secondary' : 'primary'}
          icon={isCurrent ? Check : undefined}
          className="ml-1"
          aria-description={state}
          onClick={() => (isCurrent || !canPublish ? goTo('deploy/releases') : showOverlay('publish'))}
        >
          {isCurrent ? 'Published' : canPublish ? 'Publish' : 'Unpublished'}
          {live && changed ? (
            <span
              aria-hidden
              className="rounded-full border border-current px-1.5 text-xs tabular-nums leading-4"
            >
              {changed}
            </span>
          ) : null}
        </Button>
      </Tooltip>
      <Suspense>{isOpen && <PublishDialog />}</Suspense>
    </>
  );
}
