import { findTableFile } from '@repartee/shared/bot/tables';
import type { Candidate } from '@repartee/shared/prompts/candidate';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { FlaskConical, ListChecks, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { goToPlace } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { referenceOf, sourceOf, useCompiled } from '../source';
import { ChecksDialog } from './checks-dialog';
import { DatasetMenu } from './dataset-menu';
import { useEvalSettings } from './eval-file';
import { RunGrid } from './run-grid';
import { startRun, useRun } from './run-store';
import { RunsMenu } from './runs-menu';

export function RunPanel({
  entry,
  columns,
  inFlow,
}: {
  entry: PromptEntry;
  columns: Candidate[];
  inFlow: string | boolean;
}): ReactNode {
  const { name } = entry;
  const bot = useBot();
  const { dataset, index, checks } = useEvalSettings(name);
  const { run, writing, stop } = useRun(name);
  const { variables = [], flags = [] } = useCompiled(sourceOf(entry, columns.at(-1)?.version)).compiled ?? {};
  const [isChecking, setChecking] = useState(false);

  // A form would show none of the checks in a file that cannot be read, and then save over them.
  const fault = bot.yaml.prompt_eval.get(name)?.problems[0];
  const hasDataset = dataset !== undefined && findTableFile(bot, dataset) !== undefined;
  const inputs = [...variables, ...flags]
    .map((input) => input.name)
    .filter((input) => !['locale', 'chat_history', index && 'context'].includes(input));

  return (
    <section aria-label="Runs" className="flex min-h-0 flex-1 flex-col">
      <div className="flex shrink-0 items-center gap-1.5 border-b py-2 pr-2.5 pl-3.5 *:not-[button]:shrink-0">
        <h3 className="mr-0.5 font-semibold">Run on</h3>
        <DatasetMenu prompt={name} dataset={dataset} inputs={inputs} />
        <Button
          size="sm"
          icon={ListChecks}
          className="mr-auto"
          onClick={() => (fault ? goToPlace(fault) : setChecking(true))}
        >
          Checks{checks.length > 0 && <span className="text-muted">{checks.length}</span>}
        </Button>
        <RunsMenu prompt={name} run={run} isRunning={stop !== undefined} />
        {stop ? (
          <Button size="sm" icon={Square} onClick={() => stop.abort()}>
            Cancel
          </Button>
        ) : (
          <Button
            needs="editor"
            size="sm"
            variant="primary"
            disabled={!hasDataset}
            onClick={() =>
              dataset &&
              startRun(name, {
                columns: columns.map(({ version, ...settings }) => ({
                  prompt: referenceOf({ name, version }),
                  ...settings,
                })),
                flow: inFlow,
                dataset,
              })
            }
          >
            Run the data set
          </Button>
        )}
      </div>
      {run ? (
        <RunGrid key={run.id} entry={entry} run={run} writing={writing} />
      ) : (
        <EmptyState icon={FlaskConical} title="See which version does better" className="overflow-hidden">
          {hasDataset ? 'Run them' : 'Choose a data set, or type one in. Then run the versions'} over its
          rows, and each answer is checked as it arrives.
        </EmptyState>
      )}
      {isChecking && <ChecksDialog name={name} onClose={() => setChecking(false)} />}
    </section>
  );
}
