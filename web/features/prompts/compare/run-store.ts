import type { ColumnRequest } from '@repartee/shared/testing/prompt-eval/column';
import type { Run } from '@repartee/shared/testing/prompt-eval/run';
import { create } from 'zustand';
import { streamed, succeeded, unwrap } from '../../../browser/response';
import { api, type RunMessage } from '../../../kit/api/client';
import { botParam, getBotId, saveNow } from '../../../kit/bot/store';
import { toastError } from '../../../kit/ui/toast';

export interface ShownRun {
  run?: Run;
  /** The replies being written, by `row:column`. */
  writing?: Record<string, string>;
  /** Set while a run is under way. */
  stop?: AbortController;
}

const NO_RUN: ShownRun = {};

/** Kept outside the screen, so that a run goes on while its author looks at something else. */
const useRuns = create<Record<string, ShownRun>>(() => ({}));

const keyOf = (prompt: string): string => `${getBotId()}/${prompt}`;

export function useRun(prompt: string): ShownRun {
  return useRuns((runs) => runs[keyOf(prompt)] ?? NO_RUN);
}

function advanced(
  { run, writing = {} }: ShownRun,
  message: Exclude<RunMessage, { type: 'error' }>,
): ShownRun {
  if (message.type === 'start') return { run: message.run, writing: {} };
  if (!run) return {};
  if (message.type === 'end') return { run: { ...run, status: message.status } };
  const { row, column } = message;
  if (message.type === 'cell')
    return { run: { ...run, cells: run.cells.with(row, run.cells[row]?.with(column, message.cell) ?? []) } };
  if (message.type === 'retract') return { writing: { ...writing, [`${row}:${column}`]: '' } };
  return {
    writing: { ...writing, [`${row}:${column}`]: (writing[`${row}:${column}`] ?? '') + message.text },
  };
}

export async function startRun(
  prompt: string,
  json: { columns: ColumnRequest[]; flow: string | boolean; dataset: string },
): Promise<void> {
  const [key, param, stop] = [keyOf(prompt), botParam(), new AbortController()];
  const update = (change: (shown: ShownRun) => ShownRun): void =>
    useRuns.setState((runs) => ({ [key]: { ...runs[key], ...change(runs[key] ?? NO_RUN) } }));
  update(() => ({ stop }));
  try {
    await saveNow();
    const request = api.promptRuns.bots[':bot']['prompt-runs'].$post(
      { param, json },
      { init: { signal: stop.signal } },
    );
    for await (const message of streamed<RunMessage>(request)) update((shown) => advanced(shown, message));
  } catch (error) {
    if (!stop.signal.aborted) toastError(error);
  }
  update(({ run }) => ({
    stop: undefined,
    writing: undefined,
    run: run?.status === 'running' ? { ...run, status: 'cancelled' } : run,
  }));
}

const kept = api.promptRuns.bots[':bot']['prompt-runs'][':id'];

export async function openRun(prompt: string, id: string): Promise<void> {
  const key = keyOf(prompt);
  const { run } = await unwrap(kept.$get({ param: { ...botParam(), id } }));
  useRuns.setState((runs) => (runs[key]?.stop ? {} : { [key]: { run: run as Run } }));
}

export async function deleteRun({ prompt, id }: Run): Promise<void> {
  await succeeded(kept.$delete({ param: { ...botParam(), id } }));
  useRuns.setState({ [keyOf(prompt)]: NO_RUN });
}
