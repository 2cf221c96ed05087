import type { ColumnRequest } from '@repartee/shared/testing/prompt-eval/column';
import type { Cell, Run } from '@repartee/shared/testing/prompt-eval/run';
import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import { streamed, succeeded, unwrap } from '../../../browser/response';
import { api, type RunMessage, type RunSummary } from '../../../kit/api/client';
import { botParam, getBotId, saveNow } from '../../../kit/bot/store';
import { toastError } from '../../../kit/ui/toast';

export interface ShownRun {
  run?: Run;
  /** The run that it is compared with. */
  earlier?: Run;
  /** Goes up whenever the kept runs change. */
  revision?: number;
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

function update(key: string, change: (shown: ShownRun) => ShownRun): void {
  useRuns.setState((runs) => ({ [key]: { ...runs[key], ...change(runs[key] ?? NO_RUN) } }));
}

function withCell(run: Run, row: number, column: number, cell: Cell): Run {
  return { ...run, cells: run.cells.with(row, run.cells[row]?.with(column, cell) ?? []) };
}

function advanced(
  { run, writing = {} }: ShownRun,
  message: Exclude<RunMessage, { type: 'error' }>,
): ShownRun {
  if (message.type === 'start') return { run: message.run, writing: {} };
  if (!run) return {};
  if (message.type === 'end') return { run: { ...run, status: message.status } };
  const { row, column } = message;
  if (message.type === 'cell') return { run: withCell(run, row, column, message.cell) };
  if (message.type === 'retract') return { writing: { ...writing, [`${row}:${column}`]: '' } };
  return {
    writing: { ...writing, [`${row}:${column}`]: (writing[`${row}:${column}`] ?? '') + message.text },
  };
}

export async function startRun(
  prompt: string,
  json: { columns: ColumnRequest[]; dataset?: string; flow: boolean | string; fresh: boolean },
): Promise<void> {
  const [key, param, stop] = [keyOf(prompt), botParam(), new AbortController()];
  update(key, () => ({ stop }));
  try {
    await saveNow();
    const request = api.promptRuns.bots[':bot']['prompt-runs'].$post(
      { param, json },
      { init: { signal: stop.signal } },
    );
    for await (const message of streamed<RunMessage>(request))
      update(key, (shown) => advanced(shown, message));
  } catch (error) {
    if (!stop.signal.aborted) toastError(error);
  }
  update(key, ({ run, revision = 0 }) => ({
    revision: revision + 1,
    stop: undefined,
    writing: undefined,
    run: run?.status === 'running' ? { ...run, status: 'cancelled' } : run,
  }));
}

const kept = api.promptRuns.bots[':bot']['prompt-runs'][':id'];

/** The summaries of a prompt's kept runs, newest first. */
export function useKeptRuns(prompt: string): RunSummary[] {
  const revision = useRuns((runs) => runs[keyOf(prompt)]?.revision);
  const { data } = useQuery({
    queryKey: ['prompt runs', getBotId(), prompt, revision],
    queryFn: () =>
      unwrap(api.promptRuns.bots[':bot']['prompt-runs'].$get({ param: botParam(), query: { prompt } })),
    gcTime: 0,
  });
  return data?.runs ?? [];
}

async function fetchRun(id: string): Promise<Run> {
  return (await unwrap(kept.$get({ param: { ...botParam(), id } }))).run as Run;
}

export async function openRun(prompt: string, id: string): Promise<void> {
  const [key, run] = [keyOf(prompt), await fetchRun(id)];
  update(key, ({ stop }) => (stop ? {} : { run, earlier: undefined }));
}

export async function compareWith(prompt: string, id: string | undefined): Promise<void> {
  const [key, earlier] = [keyOf(prompt), id === undefined ? undefined : await fetchRun(id)];
  update(key, () => ({ earlier }));
}

export async function deleteRun({ prompt, id }: Run): Promise<void> {
  const key = keyOf(prompt);
  await succeeded(kept.$delete({ param: { ...botParam(), id } }));
  update(key, ({ revision = 0 }) => ({ run: undefined, earlier: undefined, revision: revision + 1 }));
}

export interface CellPlace {
  run: Pick<Run, 'id' | 'prompt'>;
  row: number;
  column: number;
}

const keptCell = kept.cells[':row'][':column'];

async function changeCell(
  { run: { id, prompt }, row, column }: CellPlace,
  send: (param: { bot: string; id: string; row: string; column: string }) => Promise<{ cell: object }>,
): Promise<void> {
  const key = keyOf(prompt);
  const { cell } = await send({ ...botParam(), id, row: String(row), column: String(column) });
  update(key, ({ run, revision = 0 }) => ({
    run: run?.id === id ? withCell(run, row, column, cell as Cell) : run,
    revision: revision + 1,
  }));
}

export function rerunCell(place: CellPlace): Promise<void> {
  return changeCell(place, (param) => saveNow().then(() => unwrap(keptCell.$post({ param }))));
}

export function reviewCell(place: CellPlace, review: Cell['review']): Promise<void> {
  return changeCell(place, (param) => unwrap(keptCell.$patch({ param, json: { review: review ?? null } })));
}
