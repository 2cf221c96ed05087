import { isDraft, versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { checksumOf } from '@repartee/shared/prompts/front-matter';
import { filesOfPrompt, type PromptEntry } from '@repartee/shared/prompts/library';
import { describeChanges, describeTie } from '@repartee/shared/testing/prompt-eval/paired';
import type { Column, Run } from '@repartee/shared/testing/prompt-eval/run';
import { describeSkipped } from '@repartee/shared/testing/prompt-eval/scores';
import { type ReactNode, useState } from 'react';
import { goTo } from '../../../kit/nav/places';
import { ProgressBar } from '../../../kit/ui/bars';
import { Button } from '../../../kit/ui/button';
import { timeAgo } from '../../../kit/ui/format';
import { Menu, MenuItem } from '../../../kit/ui/menu';
import { PromoteDialog } from '../promote/promote-dialog';
import { CheckRates } from './check-rates';
import { compareWith } from './run-store';
import type { Lead, Shown } from './shown-columns';

function Headline({ lead: { changes, challenger, baseline, tied } }: { lead: Lead }): ReactNode {
  const chance = `Against ${baseline.title}, on the ${changes.rows} rows that both have a verdict for. Exact paired test: p = ${changes.p.toPrecision(2)}.`;
  return (
    <span title={chance} className="text-ink">
      <b className="font-semibold">{challenger.title}</b> {describeChanges(changes)}.{' '}
      {tied.length > 0 && `${describeTie(tied.map(({ title }) => title))} `}
    </span>
  );
}

interface RunSummaryProps {
  entry: PromptEntry;
  run: Run;
  earlier?: Run;
  shown: Shown;
}

/** How the run stands, and the next step. */
export function RunSummary({
  entry,
  run,
  earlier,
  shown: { columns, lead, changed },
}: RunSummaryProps): ReactNode {
  const [promoted, setPromoted] = useState<Column>();
  const cells = run.cells.flat();
  const done = cells.filter(Boolean).length;

  if (run.status === 'running')
    return <ProgressBar className="flex-1" label="Progress of the run" value={done / cells.length} />;
  if (run.status === 'cancelled')
    return (
      <p className="text-muted">
        Cancelled {timeAgo(run.created)}, with {done} of {cells.length} done. The next run takes those from
        the cache.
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

  const fileOf = ({ version }: Column) => filesOfPrompt(entry).find((file) => file.version === version);
  const isStale = (column: Column): boolean =>
    column.name === entry.name &&
    isDraft(column.version) &&
    column.checksum !== checksumOf(fileOf(column)?.text ?? '');
  const stale = run.columns.find(isStale);
  const cached = cells.filter((cell) => cell?.cached).length;
  const [best, ...tied] = (lead && lead.leader === lead.challenger ? [lead.leader, ...lead.tied] : []).filter(
    ({ column }) => column.name === entry.name && !isStale(column),
  );
  const warnings = changed
    ? [`Out of date: the ${changed} have changed since. Run the data set again.`]
    : describeSkipped(run);
  const notes = [
    !cells.some((cell) => cell?.results.length || cell?.skipped || cell?.review) &&
      'Add checks to score the answers.',
    earlier &&
      `Against the run of ${timeAgo(earlier.created)}${lead || warnings.length > 0 ? '' : ', which has no checked row in common'}.`,
    stale
      ? `The ${versionTitle(stale.version)} has been ${fileOf(stale) ? 'edited' : 'saved or discarded'} since.`
      : !earlier && `Run ${timeAgo(run.created)}${run.terms?.flow ? ', as in the flow' : ''}.`,
    cached > 0 && `${cached} of ${cells.length} from the cache.`,
    cells.some((cell) => cell?.scripted) && 'The answers are scripted.',
  ];
  return (
    <>
      <p role="status" className="mr-auto text-muted">
        {lead && <Headline lead={lead} />}
        {warnings.length > 0 && <b className="font-semibold text-warn">{warnings.join(' ')} </b>}
        {notes.filter(Boolean).join(' ')}
      </p>
      {earlier && (
        <Button size="sm" variant="ghost" onClick={() => compareWith(run.prompt, undefined)}>
          Stop comparing
        </Button>
      )}
      <CheckRates columns={columns} />
      {best && tied.length > 0 && (
        <Menu
          align="end"
          trigger={
            <Button needs="editor" size="sm">
              Promote one of them…
            </Button>
          }
        >
          {[best, ...tied].map(({ title, column, position }) => (
            <MenuItem key={position} onSelect={() => setPromoted(column)}>
              {title}
            </MenuItem>
          ))}
        </Menu>
      )}
      {best && tied.length === 0 && (
        <Button
          needs="editor"
          size="sm"
          variant={lead?.changes.couldBeChance ? undefined : 'primary'}
          onClick={() => setPromoted(best.column)}
        >
          Promote with its model…
        </Button>
      )}
      {promoted && (
        <PromoteDialog
          entry={entry}
          column={{
            version: promoted.version,
            model: promoted.model ?? undefined,
            parameters: promoted.parameters,
          }}
          onClose={() => setPromoted(undefined)}
        />
      )}
    </>
  );
}
