import { runAsCsv } from '@repartee/shared/testing/prompt-eval/csv';
import { type Run, titleOf } from '@repartee/shared/testing/prompt-eval/run';
import { Download, History, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { RunSummary } from '../../../kit/api/client';
import { IconButton } from '../../../kit/ui/button';
import { download } from '../../../kit/ui/download';
import { timeAgo } from '../../../kit/ui/format';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../../kit/ui/menu';
import { toastError } from '../../../kit/ui/toast';
import { compareWith, deleteRun, openRun, useKeptRuns } from './run-store';

const MOST_COMPARED = 5;

/** The kept runs of a prompt. With none shown, it opens the latest. */
export function RunsMenu({
  prompt,
  run,
  isRunning,
  failuresOnly,
}: {
  prompt: string;
  run: Run | undefined;
  isRunning: boolean;
  failuresOnly: boolean;
}): ReactNode {
  const runs = useKeptRuns(prompt);
  const others = runs.filter(({ created }) => created < (run?.created ?? '')).slice(0, MOST_COMPARED);
  const toOpen = run || isRunning ? undefined : runs[0]?.id;
  useEffect(() => {
    if (toOpen) openRun(prompt, toOpen).catch(toastError);
  }, [prompt, toOpen]);

  return (
    <Menu
      align="end"
      trigger={<IconButton size="sm" icon={History} label="Runs" disabled={!run || isRunning} />}
    >
      <MenuItem
        icon={Download}
        onSelect={() =>
          run &&
          download(`${prompt}-${run.created.slice(0, 10)}.csv`, runAsCsv(run, { failuresOnly }), 'text/csv')
        }
      >
        Export {failuresOnly ? 'the failures' : 'this run'} as CSV
      </MenuItem>
      <MenuItem needs="editor" icon={Trash2} danger onSelect={() => run && deleteRun(run).catch(toastError)}>
        Delete this run
      </MenuItem>
      <MenuSeparator />
      {others.length > 0 && <MenuLabel>Compare with</MenuLabel>}
      {others.map((kept) => (
        <KeptRun key={kept.id} kept={kept} onSelect={() => compareWith(prompt, kept.id)} />
      ))}
      {others.length > 0 && <MenuSeparator />}
      <MenuLabel>Open</MenuLabel>
      {runs.map((kept) => (
        <KeptRun
          key={kept.id}
          kept={kept}
          checked={kept.id === run?.id}
          onSelect={() => openRun(prompt, kept.id)}
        />
      ))}
    </Menu>
  );
}

function KeptRun({
  kept,
  checked,
  onSelect,
}: {
  kept: RunSummary;
  checked?: boolean;
  onSelect(): Promise<void>;
}): ReactNode {
  const scores = kept.columns.map(
    (column, position) => `${titleOf(column, kept)}: ${kept.scores[position]?.pass} of ${kept.rows}`,
  );
  return (
    <MenuItem checked={checked} hint={scores.join(' · ')} onSelect={() => onSelect().catch(toastError)}>
      {kept.dataset}, {timeAgo(kept.created)}
      {kept.status === 'cancelled' && ' (cancelled)'}
    </MenuItem>
  );
}
