import { findTableFile } from '@repartee/shared/bot/tables';
import type { Candidate } from '@repartee/shared/prompts/candidate';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { ChevronsDown, ChevronsUp, FlaskConical, ListChecks, Square } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { goToPlace } from '../../../kit/nav/places';
import { Button, IconButton } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { Checkbox } from '../../../kit/ui/toggles';
import { useAnswers } from '../playground/answers';
import { referenceOf, sourceOf, useCompiled } from '../source';
import { ChecksDialog } from './checks-dialog';
import { DatasetMenu } from './dataset-menu';
import { useEvalSettings } from './eval-file';
import { type RowFilter, RunGrid } from './run-grid';
import { RunOptions } from './run-options';
import { startRun, useRun } from './run-store';
import { RunSummary } from './run-summary';
import { RunsMenu } from './runs-menu';
import { shownOf } from './shown-columns';

interface RunPanelProps {
  entry: PromptEntry;
  /** The others are measured against the first. */
  columns: Candidate[];
  /** The id of the action that the rows go through, or true for the first that uses the prompt. */
  inFlow: boolean | string;
}

export function RunPanel({ entry, columns, inFlow }: RunPanelProps): ReactNode {
  const { name } = entry;
  const bot = useBot();
  const { dataset, index, checks, repeats } = useEvalSettings(name);
  const { run, earlier, writing, stop } = useRun(name);
  const { variables = [], flags = [] } = useCompiled(sourceOf(entry, columns.at(-1)?.version)).compiled ?? {};
  const [isChecking, setChecking] = useState(false);
  const [isTall, setTall] = useState(false);
  const [isFresh, setFresh] = useState(false);
  const [filter, setFilter] = useState<RowFilter>({ failures: false, differences: false });
  const shown = useMemo(() => run && shownOf(bot, run, earlier), [bot, run, earlier]);
  // The results take the room when a run starts, and give it back when the columns are asked again.
  const isAnswering = useAnswers(name).stop !== undefined;
  if (isAnswering && isTall) setTall(false);

  // A form would show none of the checks in a file that cannot be read, and then save over them.
  const fault = bot.yaml.prompt_eval.get(name)?.problems[0];
  const hasDataset = dataset !== undefined && findTableFile(bot, dataset) !== undefined;
  const inputs = [...variables, ...flags]
    .map((input) => input.name)
    .filter((input) => !['locale', 'chat_history', (index || inFlow) && 'context'].includes(input));

  function start(): void {
    const asked = columns.map(({ version, model, parameters }) => ({
      prompt: referenceOf({ name, version }),
      model,
      parameters,
    }));
    setTall(true);
    startRun(name, { columns: asked, dataset, flow: inFlow, fresh: isFresh });
  }

  return (
    <section
      aria-label="Runs"
      data-tall={(isTall && run !== undefined) || undefined}
      className="flex min-h-0 flex-1 flex-col"
    >
      <div className="flex shrink-0 items-center gap-1.5 border-b py-1.5 pr-2.5 pl-3.5 *:not-[button]:shrink-0">
        <h3 className="mr-0.5 font-semibold">Data set</h3>
        <DatasetMenu
          prompt={name}
          dataset={dataset}
          inputs={inFlow ? [...new Set(['question', ...inputs])] : inputs}
        />
        <Button size="sm" icon={ListChecks} onClick={() => (fault ? goToPlace(fault) : setChecking(true))}>
          Checks{checks.length > 0 && <span className="text-muted">{checks.length}</span>}
        </Button>
        <div className="mr-auto ml-1.5 flex gap-3 text-muted text-sm">
          {run && (
            <>
              <Checkbox
                label="Failures only"
                checked={filter.failures}
                onChange={(failures) => setFilter({ ...filter, failures })}
              />
              <Checkbox
                label="Differences only"
                checked={filter.differences}
                onChange={(differences) => setFilter({ ...filter, differences })}
              />
            </>
          )}
        </div>
        <IconButton
          size="sm"
          icon={isTall ? ChevronsDown : ChevronsUp}
          label={isTall ? 'Show fewer rows' : 'Show more rows'}
          onClick={() => setTall(!isTall)}
        />
        <RunOptions name={name} isFresh={isFresh} onFresh={setFresh} />
        <RunsMenu prompt={name} run={run} isRunning={stop !== undefined} failuresOnly={filter.failures} />
        {stop ? (
          <Button size="sm" icon={Square} onClick={() => stop.abort()}>
            Cancel
          </Button>
        ) : (
          <Button needs="editor" size="sm" disabled={!hasDataset} onClick={start}>
            Run the data set{repeats > 1 && ` × ${repeats}`}
          </Button>
        )}
      </div>
      {run && shown ? (
        <>
          <div className="flex min-h-9 shrink-0 items-center gap-1.5 border-b py-1 pr-2.5 pl-3.5 text-sm *:[button]:shrink-0">
            <RunSummary {...{ entry, run, earlier, shown }} />
          </div>
          <RunGrid key={run.id} {...{ run, shown, filter, writing }} />
        </>
      ) : (
        <EmptyState icon={FlaskConical} title="See which version does better" className="overflow-hidden">
          {hasDataset ? 'Run the columns' : 'Choose a data set, or paste one in. Then run the columns'} over
          its rows, and each answer is checked as it arrives.
        </EmptyState>
      )}
      {isChecking && <ChecksDialog name={name} onClose={() => setChecking(false)} />}
    </section>
  );
}
