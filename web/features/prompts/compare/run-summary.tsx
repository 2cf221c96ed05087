import { DEFAULT_LABEL, DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import { checksumOf } from '@repartee/shared/prompts/front-matter';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { labelsOn } from '@repartee/shared/prompts/reference';
import { headlineOf } from '@repartee/shared/testing/prompt-eval/paired';
import { type Run, titleOf } from '@repartee/shared/testing/prompt-eval/run';
import { Trophy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { goTo } from '../../../kit/nav/places';
import { ProgressBar } from '../../../kit/ui/bars';
import { Button } from '../../../kit/ui/button';
import { timeAgo } from '../../../kit/ui/format';
import { PromoteDialog } from '../promote/promote-dialog';

/** How the run stands, and the next step. */
export function RunSummary({ entry, run }: { entry: PromptEntry; run: Run }): ReactNode {
  const [isSaving, setSaving] = useState(false);
  const cells = run.cells.flat();
  const done = cells.filter(Boolean).length;
  const winner = run.columns[headlineOf(run)?.leader ?? -1];
  const isStale = run.columns.some(
    ({ version, checksum }) => version === DRAFT && checksum !== checksumOf(entry.draft?.text ?? ''),
  );

  if (run.status === 'running')
    return <ProgressBar className="flex-1" label="Progress of the run" value={done / cells.length} />;
  if (run.status === 'cancelled')
    return (
      <p className="text-muted">
        Cancelled {timeAgo(run.created)}, with {done} of {cells.length} done.
      </p>
    );
  if (run.columns.every(({ model }) => model === null)) {
    return (
      <>
        <p className="text-muted">
          These are the lines in which the rendered prompts differ. A model would add answers, checks, time
          and cost.
        </p>
        <Button needs="editor" size="sm" onClick={() => goTo('settings/models')}>
          Add a model
        </Button>
      </>
    );
  }
  const isDefault =
    winner &&
    labelsOn(entry, winner.version).some(({ label, share }) => label === DEFAULT_LABEL && share === 1);
  const canPromote = winner?.name === entry.name && !isDefault && !(winner.version === DRAFT && isStale);
  const hasChecks = cells.some((cell) => cell?.results.length);
  return (
    <>
      <p className="text-muted">
        {winner && (
          <span className="mr-1 inline-flex items-center gap-1.5 align-bottom font-semibold text-ink">
            <Trophy aria-hidden className="size-3.5 text-good" />
            {titleOf(winner, run)} wins.
          </span>
        )}
        {!winner &&
          (hasChecks ? run.columns.length > 1 && 'It is a tie. ' : 'Add checks to score the answers. ')}
        {isStale
          ? `The draft has been ${entry.draft ? 'edited' : 'saved or discarded'} since.`
          : isDefault
            ? 'It is the default.'
            : `Run ${timeAgo(run.created)}.`}
        {cells.some((cell) => cell?.scripted) && ' The answers are scripted.'}
      </p>
      {canPromote && (
        <Button needs="editor" size="sm" onClick={() => setSaving(true)}>
          Promote with its model…
        </Button>
      )}
      {isSaving && winner && (
        <PromoteDialog
          entry={entry}
          column={{ ...winner, model: winner.model ?? undefined }}
          onClose={() => setSaving(false)}
        />
      )}
    </>
  );
}
