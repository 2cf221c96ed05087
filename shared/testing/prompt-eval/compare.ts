import type { Bot } from '../../bot/bot';
import { type Assertion, readAssertions, readKey } from '../../bot/schema/assertions';
import type { EvalSettings } from '../../bot/schema/prompt-eval';
import { ReparteeError } from '../../errors';
import { doubtIn } from '../../files/cells/faults';
import { type ChosenKinds, TypedTable } from '../../files/cells/typed-table';
import { cellText, findColumn, type Table } from '../../files/table';
import type { JsonObject } from '../../json';
import { totalsOf } from '../../models/calls';
import { DEFAULT_MODEL, type ModelPort, noModelError } from '../../models/port';
import { allOf } from '../../models/retries';
import { askPrompt, modelFor } from '../../prompts/answer';
import { checksumOf } from '../../prompts/front-matter';
import type { Passage } from '../../prompts/passages';
import { type ResolvedPrompt, resolvePrompt } from '../../prompts/reference';
import { promptInputs } from '../../prompts/render';
import { toolsFor } from '../../tools/preview-tools';
import { checkAssertions } from '../assertions/check';
import { knownCells, renderRow, valueIn } from './row';
import type { Cell, Column, Run, RunProgress } from './run';

const MAX_CELLS = 10_000;
const AT_ONCE = 4;

export interface Comparison {
  bot: Bot;
  references: string[];
  /** With none, each prompt's hint, else the default model. */
  models: string[];
  table: Table;
  kinds?: ChosenKinds;
  checks: EvalSettings['checks'];
  /** Finds the passages for a question. */
  search?(question: string): Promise<Passage[]>;
}

export interface ComparePorts {
  models: ModelPort;
  signal?: AbortSignal;
}

interface Contender extends Column {
  prompt: ResolvedPrompt;
}

function contendersOf({ bot, references, models: names }: Comparison, models: ModelPort): Contender[] {
  const absent = names.find((name) => !models.describe(name));
  if (absent) throw noModelError(absent);
  const all = references.flatMap((reference) => {
    const prompt = resolvePrompt(bot.files, reference);
    const { name, version, metadata, text } = prompt;
    const usual = modelFor(metadata, models) ?? (models.describe() ? DEFAULT_MODEL : null);
    return (names.length ? names : [usual]).map((model) => ({
      name,
      version,
      model,
      checksum: checksumOf(text),
      prompt,
    }));
  });
  return [...new Map(all.map((each) => [`${each.prompt.id} ${each.model}`, each])).values()];
}

/** Columns named after a kind of check, such as `contains`, check their own row. So does a lone `expected`. */
function assertionsFor(
  { checks, table }: Comparison,
  variables: ReadonlySet<string>,
): (row: JsonObject) => Assertion[] {
  const common = checks.flatMap(readAssertions);
  const own = table.columns.flatMap((column) => {
    const key = column.toLowerCase().replace(/[\s-]+/g, '_');
    const kind = variables.has(key) ? undefined : readKey(key);
    return kind && kind.kind !== 'supported' ? { ...kind, column } : [];
  });
  const expected = findColumn(table, 'expected');
  if (expected && common.length + own.length === 0)
    own.push({ kind: 'contains', negated: false, column: expected });
  return (row) => [
    ...common,
    // A cell is data, so it goes in as a value and is never read as a template.
    ...own.map(({ column, ...kind }) => {
      const isCode = kind.kind === 'expression' || kind.kind === 'json_schema';
      return { ...kind, value: isCode ? cellText(row[column]) : `{{ row[${JSON.stringify(column)}] }}` };
    }),
  ];
}

/** An empty run, and the work that fills it. A stopped run keeps the cells that were done. */
export function planRun(
  comparison: Comparison,
  ports: ComparePorts,
  head: Pick<Run, 'id' | 'dataset' | 'created'>,
): { run: Run; fill(onProgress?: (progress: RunProgress) => void): Promise<void> } {
  const { bot, table, search } = comparison;
  const { models, signal } = ports;
  const contenders = contendersOf(comparison, models);
  const size = table.rows.length * contenders.length;
  if (size === 0) throw new ReparteeError('empty_dataset', `The data set "${head.dataset}" has no rows.`);
  if (size > MAX_CELLS)
    throw new ReparteeError(
      'run_too_large',
      `A run has at most ${MAX_CELLS} cells, and this has ${size}. Use fewer rows or columns.`,
    );
  if (search && !findColumn(table, 'question')) {
    throw new ReparteeError(
      'missing_column',
      `To search an index, "${head.dataset}" needs a column named question.`,
    );
  }
  const read = contenders.map(({ prompt }) => promptInputs(bot.files, prompt));
  const typed = new TypedTable(table, comparison.kinds);
  const used = read.flatMap(({ variables }) =>
    variables.flatMap(({ name }) => findColumn(table, name) ?? []),
  );
  const typedColumns = [...new Set(used)].map((name) => typed.column(name));
  const inputs = read.flatMap(({ variables, flags }) => [
    ...variables.filter(({ optional }) => !optional),
    ...flags,
  ]);
  const needed = new Set(inputs.map(({ name }) => name));
  const supplied = ['locale', 'chat_history', ...(search ? ['context'] : [])];
  const lacking = [...needed].filter((name) => !supplied.includes(name) && !findColumn(table, name));
  const assertionsOf = assertionsFor(comparison, needed);
  const run: Run = {
    ...head,
    prompt: contenders[0]?.name ?? '',
    status: 'running',
    columns: contenders.map(({ prompt: _, ...column }) => column),
    fields: table.columns,
    rows: table.rows,
    cells: table.rows.map(() => contenders.map(() => null)),
    notes: [
      ...table.warnings,
      ...typedColumns.flatMap((column) => doubtIn(typed, column) ?? []),
      ...(lacking.length ? [`The data set has no column for ${lacking.join(', ')}.`] : []),
    ],
  };
  const searches = new Map<JsonObject, Promise<Passage[]>>();

  async function cellOf(
    row: JsonObject,
    at: number,
    { prompt, model }: Contender,
    onText: (text: string) => void,
  ): Promise<Cell> {
    const cell: Cell = { messages: [], results: [] };
    try {
      if (search && !searches.has(row)) searches.set(row, search(cellText(valueIn(row, 'question'))));
      const { rendered, passages } = renderRow(
        bot.files,
        prompt,
        row,
        bot.settings.language,
        await searches.get(row),
        knownCells(typedColumns, row, at),
      );
      cell.messages = rendered.messages;
      if (model === null) return cell;
      const answer = await askPrompt(
        models,
        rendered,
        { model, passages, tools: await toolsFor(bot, rendered.metadata) },
        { signal, onText },
      );
      const { ms, cost, scripted } = totalsOf(answer.attempts.flatMap(({ calls }) => calls));
      Object.assign(cell, { output: answer.text, ms, cost, scripted });
      if (!answer.passed) cell.results.push({ name: 'contract', verdict: 'fail', reason: answer.feedback });
      const lowered = Object.entries(row).map(([column, value]) => [
        column.toLowerCase().replace(/[\s-]+/g, '_'),
        value,
      ]);
      const subject = {
        output: answer.text,
        data: answer.grounded as JsonObject | undefined,
        input: rendered.messages.findLast(({ role }) => role === 'user')?.content,
        passages: passages.map(({ text }) => text),
        scope: { ...Object.fromEntries(lowered), ...row, row },
        locale: bot.settings.language,
      };
      cell.results.push(...(await checkAssertions(assertionsOf(row), subject, ports)));
      return cell;
    } catch (error) {
      if (!(error instanceof ReparteeError)) throw error;
      return { ...cell, error: error.message };
    }
  }

  async function fill(onProgress?: (progress: RunProgress) => void): Promise<void> {
    const jobs = table.rows
      .flatMap((values, row) => contenders.map((contender, column) => ({ values, row, contender, column })))
      .values();
    const work = async (): Promise<void> => {
      for (const { values, row, contender, column } of jobs) {
        const cell = await cellOf(values, row, contender, (text) =>
          onProgress?.({ type: 'delta', row, column, text }),
        );
        if (signal?.aborted) return;
        run.cells[row]?.splice(column, 1, cell);
        onProgress?.({ type: 'cell', row, column, cell });
      }
    };
    try {
      await allOf(Array.from({ length: AT_ONCE }, work));
    } finally {
      run.status = run.cells.flat().includes(null) ? 'cancelled' : 'finished';
    }
  }

  return { run, fill };
}
