import { findTableFile } from '@repartee/shared/bot/tables';
import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import { filesOfPrompt, type PromptEntry } from '@repartee/shared/prompts/library';
import { FlaskConical, ListChecks, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { goTo, goToPlace } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { MenuItem, MenuLabel, MenuSeparator } from '../../../kit/ui/menu';
import { referenceOf, type Source, useCompiled } from '../source';
import { ChecksDialog } from './checks-dialog';
import { ChoiceMenu } from './choice-menu';
import { DatasetMenu } from './dataset-menu';
import { useEvalSettings } from './eval-file';
import { RunGrid } from './run-grid';
import { startRun, useRun } from './run-store';
import { RunsMenu } from './runs-menu';

const toggled = (list: string[], item: string): string[] =>
  list.includes(item) ? list.filter((each) => each !== item) : [...list, item];

export function RunPanel({ entry, sides }: { entry: PromptEntry; sides: [Source, Source] }): ReactNode {
  const { name } = entry;
  const bot = useBot();
  const { dataset, index, checks } = useEvalSettings(name);
  const { run, writing, stop } = useRun(name);
  const { variables = [], flags = [] } = useCompiled(sides[1]).compiled ?? {};
  const [pickedModels, setModels] = useState<string[]>([]);
  const [extra, setExtra] = useState<string[]>([]);
  const [isChecking, setChecking] = useState(false);

  // A form would show none of the checks in a file that cannot be read, and then save over them.
  const fault = bot.yaml.prompt_eval.get(name)?.problems[0];
  const existing = filesOfPrompt(entry).map(({ version }) => version);
  // A draft that was never edited is the newest version.
  const compared = sides.map(({ version }) =>
    existing.includes(version) ? version : (existing[0] ?? version),
  );
  const versions = [...new Set([...compared, ...extra.filter((version) => existing.includes(version))])];
  const allModels = Object.keys(bot.settings.models);
  const models = pickedModels.filter((model) => allModels.includes(model));
  const columns = versions.length * Math.max(1, models.length);
  const hasDataset = dataset !== undefined && findTableFile(bot, dataset) !== undefined;
  const inputs = [...variables, ...flags]
    .map((input) => input.name)
    .filter((input) => !['locale', 'chat_history', index && 'context'].includes(input));
  const modelText = models.join(', ') || (allModels.includes(DEFAULT_MODEL) ? DEFAULT_MODEL : 'none');

  return (
    <section aria-label="Runs" className="flex min-h-0 flex-1 flex-col">
      <div className="flex shrink-0 items-center gap-1.5 border-b py-2 pr-2.5 pl-3.5 *:not-[button]:shrink-0">
        <h3 className="mr-0.5 font-semibold">Run on</h3>
        <DatasetMenu prompt={name} dataset={dataset} inputs={inputs} />
        <ChoiceMenu label="Models and versions" text={`Model: ${modelText}`}>
          <MenuLabel>A column for each model</MenuLabel>
          {allModels.map((model) => (
            <MenuItem
              key={model}
              checked={models.includes(model)}
              hint={bot.settings.models[model]?.model}
              onSelect={() => setModels(toggled(models, model))}
            >
              {model}
            </MenuItem>
          ))}
          <MenuItem onSelect={() => goTo('settings/models')}>Set up models</MenuItem>
          <MenuSeparator />
          <MenuLabel>And for each version</MenuLabel>
          {existing.map((version) => (
            <MenuItem
              key={version}
              checked={versions.includes(version)}
              disabled={compared.includes(version)}
              onSelect={() => setExtra(toggled(extra, version))}
            >
              {version}
            </MenuItem>
          ))}
        </ChoiceMenu>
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
                prompts: versions.map((version) => referenceOf({ name, version })),
                models,
                dataset,
              })
            }
          >
            {columns === 1 ? 'Run' : columns === 2 ? 'Run both' : `Run all ${columns}`}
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
