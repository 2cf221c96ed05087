import type { Question } from '@repartee/shared/bot/schema/question-set';
import { Columns2, Gauge, Play, Square, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { ProgressBar } from '../../../kit/ui/bars';
import { Button, IconButton } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { count, timeAgo } from '../../../kit/ui/format';
import { Notice } from '../../../kit/ui/notice';
import { Select } from '../../../kit/ui/select';
import { toast } from '../../../kit/ui/toast';
import { editSettings } from '../edit-settings';
import { differences } from '../pipeline/stages';
import { useSettings } from '../queries';
import { QuoteToggle } from '../search/quote-toggle';
import { describeRun, useKeptRun, useKeptRuns } from './kept-runs';
import { useModelNames } from './model-names';
import { OtherSettingsDialog } from './other-settings-dialog';
import { Results } from './results';
import { runEvaluation, useEvaluation } from './runs';

const NONE = ' ';

export function RunPanel({
  index,
  set,
  setFile,
  questions,
}: {
  index: string;
  set: string;
  setFile: string;
  questions: Question[];
}): ReactNode {
  const [evaluation, update] = useEvaluation(setFile);
  const { rival, judge, quote = false, runs, total, started, error, controller } = evaluation;
  const [isEditing, setEditing] = useState(false);
  const [settings, models] = [useSettings(index), useModelNames()];
  const kept = useKeptRuns(index, set, !!controller);
  const [earlierId, setEarlierId] = useState<string>();
  const last = runs.length === 0 ? kept.find(({ isTrial }) => !isTrial) : undefined;
  const [lastRun, earlier] = [useKeptRun(index, last?.id, 'Latest'), useKeptRun(index, earlierId, 'Earlier')];
  const own = lastRun ? [lastRun] : runs;
  const shown = earlier ? [...own.slice(0, 1), earlier] : own;
  const ranAt = runs.length > 0 ? started : last?.created;
  const changes = rival ? differences(settings, rival) : [];
  const adopt = () => {
    if (
      !editSettings(
        'Use the other settings',
        index,
        changes.map((change) => ({ op: 'set', ...change })),
      )
    )
      return;
    update({ rival: undefined, runs: [] });
    toast('The index now uses these settings');
  };
  const judges = [
    { value: NONE, label: 'No judge' },
    ...models.map((value) => ({ value, label: `Judge: ${value}` })),
  ];
  const done = runs.reduce((sum, { rows }) => sum + rows.length, 0);
  return (
    <>
      <div className="flex flex-col gap-2 border-b px-3.5 py-2">
        <div className="flex flex-wrap items-center gap-1.5">
          <Button needs="editor" size="sm" icon={Columns2} onClick={() => setEditing(true)}>
            {rival ? 'Edit the other settings' : 'Compare with other settings'}
          </Button>
          {models.length > 0 && (
            <Select
              aria-label="Judging model"
              size="sm"
              className="w-36"
              value={judge ?? NONE}
              onChange={(name) => update({ judge: name === NONE ? undefined : name })}
              options={judges}
            />
          )}
          {kept.length > 1 && (
            <Select
              aria-label="Earlier run to show beside this one"
              size="sm"
              className="w-44"
              value={earlierId ?? NONE}
              onChange={(id) => setEarlierId(id === NONE ? undefined : id)}
              options={[
                { value: NONE, label: 'No earlier run' },
                ...kept.map((run) => ({ value: run.id, label: describeRun(run) })),
              ]}
            />
          )}
          <QuoteToggle settings={settings} checked={quote} onChange={(next) => update({ quote: next })} />
          {ranAt && !controller && <span className="px-1 text-muted text-sm">Run {timeAgo(ranAt)}</span>}
          {controller ? (
            <Button size="sm" icon={Square} className="ml-auto" onClick={() => controller.abort()}>
              Stop
            </Button>
          ) : (
            <Button
              needs="editor"
              size="sm"
              variant="primary"
              icon={Play}
              className="ml-auto"
              onClick={() => runEvaluation({ index, set }, questions, evaluation, update)}
            >
              {rival ? 'Run both' : 'Run'}
            </Button>
          )}
        </div>
        {rival && (
          <div className="flex flex-wrap items-center gap-1.5 text-sm">
            <span className="text-muted">Other:</span>
            {changes.map(({ path, value }) => (
              <Badge key={path.join()} tone="accent" className="max-w-64 truncate">
                {path.join(' ').replaceAll('_', ' ')}: {String(value ?? 'default')}
              </Badge>
            ))}
            {changes.length === 0 ? (
              'the same as now'
            ) : (
              <Button size="sm" variant="ghost" onClick={adopt}>
                Use these
              </Button>
            )}
            <IconButton
              size="sm"
              icon={X}
              label="Stop comparing"
              onClick={() => update({ rival: undefined })}
            />
          </div>
        )}
        {controller && <ProgressBar value={done / (total * runs.length) || undefined} label="Evaluating" />}
        {error && <Notice tone="bad">{error}</Notice>}
      </div>
      {shown.length > 0 ? (
        <Results index={index} runs={shown} />
      ) : (
        <EmptyState icon={Gauge} title={`Run ${count(questions.length, 'question')}`}>
          See how often the search finds the right passage, and how near the top. With a judging model
          {models.length === 0 && ', which you add in Settings'}, each answer is also marked from 1 to 5.
        </EmptyState>
      )}
      {isEditing && (
        <OtherSettingsDialog
          initial={rival ?? settings}
          onSave={(next) => update({ rival: next, runs: [] })}
          onClose={() => setEditing(false)}
        />
      )}
    </>
  );
}
