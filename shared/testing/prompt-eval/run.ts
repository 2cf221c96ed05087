import { writeCsv } from '../../files/table';
import type { JsonObject } from '../../json';
import { messagesAsText, type PromptMessage } from '../../prompts/messages';
import type { AssertionResult, Verdict } from '../assertions/check';
import { overallVerdict } from '../assertions/check';

/** One version with one model. */
export interface Column {
  name: string;
  version: string;
  /** Null when the bot has none: the column then holds only rendered prompts. */
  model: string | null;
  /** Of the prompt's text, to tell whether a draft has been edited since. */
  checksum: string;
}

export interface Cell {
  messages: PromptMessage[];
  output?: string;
  error?: string;
  results: AssertionResult[];
  ms?: number;
  cost?: number | null;
  scripted?: boolean;
}

/** A comparison: every row of a data set put to every column. */
export interface Run {
  id: string;
  prompt: string;
  dataset: string;
  created: string;
  status: 'running' | 'finished' | 'cancelled';
  columns: Column[];
  fields: string[];
  rows: JsonObject[];
  /** By row, then column. Null until it is done. */
  cells: (Cell | null)[][];
  notes: string[];
}

export type RunProgress =
  | { type: 'delta'; row: number; column: number; text: string }
  | { type: 'cell'; row: number; column: number; cell: Cell };

export function verdictOf(cell: Cell): Verdict {
  return cell.error === undefined ? overallVerdict(cell.results) : 'fail';
}

export interface Score extends Record<Verdict, number> {
  done: number;
  /** The mean, of the cells that a model answered. */
  ms: number | null;
  /** The total, judges left out. Null when the model has no prices. */
  cost: number | null;
}

export function scoresOf({ columns, cells }: Run): Score[] {
  return columns.map((_, column) => {
    const done = cells.flatMap((row) => row[column] ?? []);
    const count = (verdict: Verdict): number => done.filter((cell) => verdictOf(cell) === verdict).length;
    const [times, costs] = [done.flatMap(({ ms }) => ms ?? []), done.flatMap(({ cost }) => cost ?? [])];
    const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
    return {
      done: done.length,
      pass: count('pass'),
      fail: count('fail'),
      unchecked: count('unchecked'),
      ms: times.length ? sum(times) / times.length : null,
      cost: costs.length ? sum(costs) : null,
    };
  });
}

/** The column with the most passes, if the run finished and no other has as many. */
export function winnerOf(run: Run): number | undefined {
  const passes = scoresOf(run).map(({ pass }) => pass);
  const most = Math.max(...passes);
  const isClear =
    run.status === 'finished' && passes.length > 1 && passes.indexOf(most) === passes.lastIndexOf(most);
  return isClear ? passes.indexOf(most) : undefined;
}

/** Names only what tells the column from the others. */
export function titleOf(
  { name, version, model }: Column,
  { columns, prompt }: Pick<Run, 'columns' | 'prompt'>,
): string {
  const title = name === prompt ? version : `${name}@${version}`;
  return columns.some((other) => other.model !== model) ? `${title} · ${model ?? 'no model'}` : title;
}

export function runAsCsv(run: Run): string {
  const records = run.rows.map((row, index): JsonObject => {
    const parts = run.columns.flatMap((column, position) => {
      const cell = run.cells[index]?.[position];
      const faults = cell?.results.flatMap(({ verdict, reason }) => (verdict === 'pass' ? [] : reason));
      const values = {
        output: cell && (cell.output ?? messagesAsText(cell.messages)),
        verdict: cell ? verdictOf(cell) : 'not run',
        reasons: cell?.error ?? faults?.join('\n'),
        ms: cell?.ms,
        cost: cell?.cost,
      };
      return Object.entries(values).map(([key, value]) => [`${titleOf(column, run)} ${key}`, value ?? null]);
    });
    return { ...row, ...Object.fromEntries(parts) };
  });
  return writeCsv([...new Set([...run.fields, ...Object.keys(records[0] ?? {})])], records);
}
