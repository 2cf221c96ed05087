import type { Bot } from '@repartee/shared/bot/bot';
import { counterpartOf, earlierCells } from '@repartee/shared/testing/prompt-eval/earlier-run';
import { changedSince } from '@repartee/shared/testing/prompt-eval/outdated';
import { headlineOf, type RowChanges, rowChanges } from '@repartee/shared/testing/prompt-eval/paired';
import { type Cell, type Column, cellsIn, type Run, titleOf } from '@repartee/shared/testing/prompt-eval/run';
import { unusedChecks } from '@repartee/shared/testing/prompt-eval/scores';

export interface ShownColumn {
  title: string;
  column: Column;
  cells: (Cell | null)[];
  /** Its place in the run. A column of the earlier run has none. */
  position?: number;
}

export interface Lead {
  changes: RowChanges;
  challenger: ShownColumn;
  baseline: ShownColumn;
  /** Whichever of the two passes more rows. */
  leader?: ShownColumn;
  /** The other columns that do as well as the leader. */
  tied: ShownColumn[];
}

export interface Shown {
  columns: ShownColumn[];
  lead?: Lead;
  /** What has been edited since the run, which then has no lead. */
  changed?: 'checks' | 'rows';
}

function leadOf(changes: RowChanges, challenger?: ShownColumn, baseline?: ShownColumn): Lead | undefined {
  if (!challenger || !baseline || changes.rows === 0) return undefined;
  const leader = changes.mends > changes.breaks ? challenger : baseline;
  return {
    changes,
    challenger,
    baseline,
    tied: [],
    leader: changes.mends === changes.breaks ? undefined : leader,
  };
}

/** The grid's columns and its headline. Against an earlier run, each column follows its counterpart there. */
export function shownOf(bot: Bot, run: Run, earlier?: Run): Shown {
  const own = run.columns.map((column, position) => ({
    title: titleOf(column, run),
    column,
    cells: cellsIn(run, position),
    position,
  }));
  const changed = run.status === 'finished' ? changedSince(bot, run) : undefined;
  if (!earlier) {
    const headline = changed ? undefined : headlineOf(run);
    const lead = headline && leadOf(headline, own[headline.column], own[0]);
    const tied = own.filter(({ position }) => headline?.tied?.includes(position));
    return { columns: own, lead: lead && { ...lead, tied }, changed };
  }
  const cells = earlierCells(earlier, run.rows);
  const before = earlier.columns.map((column, position) => ({
    title: `earlier ${titleOf(column, earlier)}`,
    column,
    cells: cellsIn({ cells }, position),
  }));
  const pairs = own.map((now) => ({ now, was: before[counterpartOf(now.column, earlier)] }));
  const moved = ({ changes }: Lead): number => changes.mends + changes.breaks;
  const [lead] = pairs
    .flatMap(({ now, was }) => leadOf(rowChanges(was?.cells ?? [], now.cells), now, was) ?? [])
    .sort((a, b) => moved(b) - moved(a));
  const columns = [...new Set(pairs.flatMap(({ now, was }) => (was ? [was, now] : [now])))];
  return { columns, lead: changed || unusedChecks(run).length > 0 ? undefined : lead, changed };
}
