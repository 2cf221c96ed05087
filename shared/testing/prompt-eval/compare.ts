import type { Bot } from '../../bot/bot';
import { ReparteeError } from '../../errors';
import { doubtIn } from '../../files/cells/faults';
import { type ChosenKinds, TypedTable } from '../../files/cells/typed-table';
import { findColumn, type Table } from '../../files/table';
import type { JsonObject } from '../../json';
import { allOf } from '../../models/retries';
import type { Passage } from '../../prompts/passages';
import { parseReference } from '../../prompts/reference';
import { promptInputs } from '../../prompts/render';
import { type AnswerCache, withCache } from './answer-cache';
import { answerRow, type CellPorts, checkAnswer } from './cell';
import { missingColumnOf } from './check-columns';
import { type ColumnRequest, type Contender, contenderOf, referenceTo } from './column';
import { earlierCells, earlierReview } from './earlier-run';
import { type Flow, findFlow } from './flows';
import { knownCells } from './row';
import { checksFor, type RowCheck } from './row-checks';
import type { Cell, CheckedAnswer, Run, RunProgress, RunTerms } from './run';

const MAX_ANSWERS = 10_000;

export interface Comparison extends Omit<RunTerms, 'flow'> {
  bot: Bot;
  columns: ColumnRequest[];
  /** The id of an action that uses the first column's prompt, or true for the first such action. */
  flow?: string | boolean;
  table: Table;
  kinds?: ChosenKinds;
  /** Finds the passages of `index` for a question. */
  search?(question: string): Promise<Passage[]>;
  concurrency: number;
  cache?: AnswerCache;
  /** The rows, counted from 0, that are asked again although the cache has them; true for all. */
  fresh?: boolean | readonly number[];
  /** A run whose verdicts by a person still hold where the answer is the same. */
  reviewed?: Run;
}

export interface PlannedRun {
  run: Run;
  /** Answers every cell. A stopped run keeps the cells that were done. */
  fill(onProgress?: (progress: RunProgress) => void): Promise<void>;
  answer(row: number, column: number): Promise<Cell>;
}

function contendersOf({ bot, columns }: Comparison, ports: CellPorts, flow?: Flow): Contender[] {
  const all = columns.map((request) => contenderOf(bot, request, ports.models, flow));
  const keyOf = ({ column }: Contender): string =>
    JSON.stringify([referenceTo(column), column.checksum, column.model, column.parameters]);
  return [...new Map(all.map((each) => [keyOf(each), each])).values()];
}

function checkSize({ table, repeats }: Comparison, columns: number, dataset: string): void {
  const size = table.rows.length * columns * repeats;
  if (size === 0) throw new ReparteeError('empty_dataset', `The data set "${dataset}" has no rows.`);
  if (size > MAX_ANSWERS)
    throw new ReparteeError(
      'run_too_large',
      `A run has at most ${MAX_ANSWERS} cells, repeats counted, and this has ${size}. Use fewer rows, columns or repeats.`,
    );
}

/** A check that reads a missing column is skipped on every row, so the run says why. */
function checksWithoutColumns({ rows, columns }: Table, checksOf: (row: JsonObject) => RowCheck[]): string[] {
  const written = rows.flatMap(checksOf).filter(({ isColumn }) => !isColumn);
  return [...new Map(written.map(({ label, assertion }) => [label, assertion]))].flatMap(
    ([label, assertion]) => {
      const fault = assertion && missingColumnOf(assertion, columns);
      return fault ? `The check “${label}” cannot run. ${fault}` : [];
    },
  );
}

/** An empty run, and the work that fills it. */
export function planRun(
  comparison: Comparison,
  ports: CellPorts,
  head: Pick<Run, 'id' | 'dataset' | 'created'>,
): PlannedRun {
  const { bot, table, checks, index, repeats, cache, fresh = false, reviewed } = comparison;
  const { name: prompt } = parseReference(comparison.columns[0]?.prompt ?? '');
  const flow = comparison.flow ? findFlow(bot, prompt, comparison.flow) : undefined;
  const search = flow ? undefined : comparison.search;
  const contenders = contendersOf(comparison, ports, flow);
  checkSize(comparison, contenders.length, head.dataset);
  if (search && !findColumn(table, 'question')) {
    throw new ReparteeError(
      'missing_column',
      `To search an index, "${head.dataset}" needs a column named question.`,
    );
  }
  const read = contenders.map((each) => promptInputs(each.bot.files, each.prompt));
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
  // In the flow, the action and the bot give what a row does not. Only the visitor's message must be there.
  const lacking = flow
    ? ['question'].filter((name) => !findColumn(table, name, 'text'))
    : [...needed].filter((name) => !supplied.includes(name) && !findColumn(table, name));
  const checksOf = checksFor(checks, table.columns, needed);
  const run: Run = {
    ...head,
    prompt,
    status: 'running',
    columns: contenders.map(({ column }) => column),
    fields: table.columns,
    rows: table.rows,
    cells: table.rows.map(() => contenders.map(() => null)),
    notes: [
      ...table.warnings,
      ...checksWithoutColumns(table, checksOf),
      ...typedColumns.flatMap((column) => doubtIn(typed, column) ?? []),
      ...(lacking.length ? [`The data set has no column for ${lacking.join(', ')}.`] : []),
    ],
    terms: { checks, index, flow: flow?.id, repeats },
  };
  const searches = new Map<string, Promise<Passage[]>>();
  const searchOnce =
    search &&
    ((question: string): Promise<Passage[]> => {
      const found = searches.get(question) ?? search(question);
      searches.set(question, found);
      return found;
    });
  const earlier = reviewed ? earlierCells(reviewed, table.rows) : [];

  async function answer(
    at: number,
    column: number,
    onProgress?: (progress: RunProgress) => void,
  ): Promise<Cell> {
    const [row, contender] = [table.rows[at], contenders[column]];
    if (!row || !contender) throw new ReparteeError('cell_not_found', 'The run has no such cell.');
    const isFresh = typeof fresh === 'boolean' ? fresh : fresh.includes(at);
    const listening = onProgress && {
      onText: (text: string) => onProgress({ type: 'delta', row: at, column, text }),
      onRetract: () => onProgress({ type: 'retract', row: at, column }),
    };
    const once = async (repeat: number): Promise<CheckedAnswer> => {
      const { models, wasCached } = withCache(ports.models, cache, { repeat, isFresh });
      const own = { ...ports, models };
      const asked = { row, cells: knownCells(typedColumns, row, at), ...(repeat === 0 && listening) };
      const given = await answerRow(contender, { action: flow, search: searchOnce }, asked, own);
      if (wasCached()) given.cached = true;
      return checkAnswer(given, checksOf(row), asked, bot.settings.language, own);
    };
    const cell: Cell = await once(0);
    for (let repeat = 1; repeat < repeats && !ports.signal?.aborted; repeat++)
      cell.repeats = [...(cell.repeats ?? []), await once(repeat)];
    const review = earlierReview(cell, earlier[at] ?? []);
    return review ? { ...cell, review } : cell;
  }

  async function fill(onProgress?: (progress: RunProgress) => void): Promise<void> {
    const jobs = table.rows.flatMap((_, row) => contenders.map((_, column) => ({ row, column }))).values();
    const work = async (): Promise<void> => {
      for (const { row, column } of jobs) {
        const cell = await answer(row, column, onProgress).catch((error) => {
          if (!ports.signal?.aborted) throw error;
        });
        if (!cell || ports.signal?.aborted) return;
        run.cells[row]?.splice(column, 1, cell);
        onProgress?.({ type: 'cell', row, column, cell });
      }
    };
    try {
      await allOf(Array.from({ length: comparison.concurrency }, work));
    } finally {
      run.status = run.cells.flat().includes(null) ? 'cancelled' : 'finished';
    }
  }

  return { run, fill, answer };
}
