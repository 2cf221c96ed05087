import type { Citation } from '../../bot/reply';
import type { SpelledAssertion } from '../../bot/schema/assertions';
import { versionTitle } from '../../bot/schema/prompt-labels';
import type { Json, JsonObject } from '../../json';
import type { PromptMessage } from '../../prompts/messages';
import type { ModelParameters } from '../../prompts/parameters';
import { type AssertionResult, overallVerdict, type Verdict } from '../assertions/check';

/** One version with one model. */
export interface Column {
  name: string;
  version: string;
  /** Null when the bot has none: the column then holds only rendered prompts. */
  model: string | null;
  /** Of the prompt's text, to tell whether a draft has been edited since. */
  checksum: string;
  /** Of the text below the front matter, which a draft keeps when it is saved as a version. */
  body?: string;
  section?: string;
  /** Those that were given for the column, on top of the version's own. */
  parameters?: ModelParameters;
}

export interface CalledTool {
  name: string;
  arguments: Json;
  /** A call that would have changed something outside is `not_sent`. One that needs a yes is `waiting`. */
  outcome: 'done' | 'failed' | 'declined' | 'waiting' | 'not_sent';
}

interface CheckResult extends AssertionResult {
  /** Tells one check from another of its kind. Runs stored by 0.1.0 lack it. */
  check?: string;
}

/** One answer to one row, with what the checks said of it. */
export interface CheckedAnswer {
  messages: PromptMessage[];
  output?: string;
  error?: string;
  results: CheckResult[];
  /** The checks that had nothing to look for in this row. */
  skipped?: string[];
  ms?: number;
  cost?: number | null;
  scripted?: boolean;
  /** The model was not asked again. The time and the cost are those of the first asking. */
  cached?: boolean;
  tools?: CalledTool[];
  citations?: Citation[];
  /** The status with which `answer_from` ended. */
  status?: string;
}

export interface Cell extends CheckedAnswer {
  /** The answers after the first, in a run with repeats. */
  repeats?: CheckedAnswer[];
  /** A person's verdict, which overrules the checks. */
  review?: 'pass' | 'fail';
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
  /** What a cell needs to be run again under the same terms. Runs stored by 0.1.0 lack it. */
  terms?: RunTerms;
}

export interface RunTerms {
  checks: SpelledAssertion[];
  index?: string;
  /** The id of the action that the rows went through. */
  flow?: string;
  repeats: number;
}

export type RunProgress =
  | { type: 'delta'; row: number; column: number; text: string }
  | { type: 'retract'; row: number; column: number }
  | { type: 'cell'; row: number; column: number; cell: Cell };

export const answersOf = (cell: Cell): CheckedAnswer[] => [cell, ...(cell.repeats ?? [])];

export function checkedVerdict({ error, results }: CheckedAnswer): Verdict {
  return error === undefined ? overallVerdict(results) : 'fail';
}

/** With repeats, a cell passes only if every answer does. */
export function verdictOf(cell: Cell): Verdict {
  return (
    cell.review ?? overallVerdict(answersOf(cell).map((answer) => ({ verdict: checkedVerdict(answer) })))
  );
}

/** Why a cell does not pass, each reason once. */
export function faultsOf(cell: Cell): AssertionResult[] {
  if (cell.review === 'pass') return [];
  const all = answersOf(cell).flatMap(({ error, results }): AssertionResult[] =>
    error === undefined
      ? results.filter(({ verdict }) => verdict !== 'pass')
      : [{ name: 'error', verdict: 'fail', reason: error }],
  );
  if (cell.review) all.unshift({ name: 'review', verdict: 'fail', reason: 'marked wrong by a person' });
  return [...new Map(all.map((fault) => [fault.reason, fault])).values()];
}

export function cellsIn({ cells }: Pick<Run, 'cells'>, column: number): (Cell | null)[] {
  return cells.map((row) => row[column] ?? null);
}

export function hasFailure(row: readonly (Cell | null)[]): boolean {
  return row.some((cell) => cell && verdictOf(cell) === 'fail');
}

/** Names only what tells the column from the others. */
export function titleOf(column: Column, { columns, prompt }: Pick<Run, 'columns' | 'prompt'>): string {
  const { name, version, model, parameters = {} } = column;
  const twins = columns.filter((other) => other.version === version && other.model === model);
  const own = Object.entries(parameters).filter(([key, value]) =>
    twins.some((twin) => twin.parameters?.[key as keyof ModelParameters] !== value),
  );
  return [
    name === prompt ? versionTitle(version) : `${name}@${version}`,
    ...(columns.some((other) => other.model !== model) ? [model ?? 'no model'] : []),
    ...own.map(([key, value]) => `${key.replace('_', ' ')} ${value}`),
  ].join(' · ');
}
