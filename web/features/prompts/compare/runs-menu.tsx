import { runAsCsv } from '@repartee/shared/testing/prompt-eval/csv';
import { type Run, titleOf } from '@repartee/shared/testing/prompt-eval/run';
import { useQuery } from '@tanstack/react-query';
import { Download, History, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import { botParam, getBotId } from '../../../kit/bot/store';
import { IconButton } from '../../../kit/ui/button';
import { download } from '../../../kit/ui/download';
import { timeAgo } from '../../../kit/ui/format';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../../kit/ui/menu';
import { toastError } from '../../../kit/ui/toast';
import { deleteRun, openRun } from './run-store';

/** The kept runs of a prompt. With none shown, it opens the latest. */
export function RunsMenu({
  prompt,
  run,
  isRunning,
}: {
  prompt: string;
  run: Run | undefined;
  isRunning: boolean;
}): ReactNode {
  const { data } = useQuery({
    queryKey: ['prompt runs', getBotId(), prompt, run?.id, run?.status],
    queryFn: () =>
      unwrap(api.promptRuns.bots[':bot']['prompt-runs'].$get({ param: botParam(), query: { prompt } })),
    gcTime: 0,
  });
  const runs = data?.runs ?? [];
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
          run && download(`${prompt}-${run.created.slice(0, 10)}.csv`, runAsCsv(run), 'text/csv')
        }
      >
        Export this run as CSV
      </MenuItem>
      <MenuItem needs="editor" icon={Trash2} danger onSelect={() => run && deleteRun(run).catch(toastError)}>
        Delete this run
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Kept runs</MenuLabel>
      {runs.map((kept) => (
        <MenuItem
          key={kept.id}
          checked={kept.id === run?.id}
          hint={kept.columns
            .map(
              (column, position) =>
                `${titleOf(column, kept)}: ${kept.scores[position]?.pass} of ${kept.rows}`,
            )
            .join(' · ')}
          onSelect={() => openRun(prompt, kept.id).catch(toastError)}
        >
          {kept.dataset}, {timeAgo(kept.created)}
          {kept.status === 'cancelled' && ' (cancelled)'}
        </MenuItem>
      ))}
    </Menu>
  );
}
