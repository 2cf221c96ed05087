import { counted, listed } from '../../text/wording';
import { type Cell, cellsIn, type Run, verdictOf } from './run';
import { unusedChecks } from './scores';

const SIGNIFICANCE = 0.05;

/** What a change did to the rows that have a verdict both before and after it. */
export interface RowChanges {
  rows: number;
  mends: number;
  breaks: number;
  /** How often chance alone would split the changed rows this unevenly, either way. */
  p: number;
  couldBeChance: boolean;
}

/** McNemar's exact test. It works in logarithms, since a half to the power of some thousand rows is zero as a float. */
export function exactPairedTest(mends: number, breaks: number): number {
  const changed = mends + breaks;
  let logTerm = -changed * Math.LN2;
  let tail = 0;
  for (let count = 0; count <= Math.min(mends, breaks); count++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((changed - count) / (count + 1));
  }
  return Math.min(1, 2 * tail);
}

function changeOf(
  before: Cell | null = null,
  after: Cell | null = null,
): 'mends' | 'breaks' | 'same' | undefined {
  const [was, is] = [before && verdictOf(before), after && verdictOf(after)];
  if (!was || !is || was === 'unchecked' || is === 'unchecked') return undefined;
  if (was === is) return 'same';
  return is === 'pass' ? 'mends' : 'breaks';
}

/** The best of several tries leads by chance more often than one does, so `p` is multiplied by their number. */
export function rowChanges(
  before: readonly (Cell | null)[],
  after: readonly (Cell | null)[],
  tries = 1,
): RowChanges {
  const changes = after.flatMap((cell, row) => changeOf(before[row], cell) ?? []);
  const mends = changes.filter((change) => change === 'mends').length;
  const breaks = changes.filter((change) => change === 'breaks').length;
  const p = Math.min(1, exactPairedTest(mends, breaks) * tries);
  return { rows: changes.length, mends, breaks, p, couldBeChance: p >= SIGNIFICANCE };
}

export interface Headline extends RowChanges {
  /** The column that does best against the first. */
  column: number;
  /** That column or the first, whichever passes more rows. */
  leader?: number;
  /** The other columns that gain as many rows as the leader. */
  tied?: number[];
  /** The leader, if it is alone and its lead is unlikely to be chance. */
  winner?: number;
}

/** Undefined until a run of several columns has finished, with verdicts from every check. */
export function headlineOf(run: Run): Headline | undefined {
  if (run.status !== 'finished' || unusedChecks(run).length > 0) return undefined;
  const first = cellsIn(run, 0);
  const [best, ...others] = run.columns
    .map((_, column) => ({ column, ...rowChanges(first, cellsIn(run, column), run.columns.length - 1) }))
    .filter(({ column, rows }) => column > 0 && rows > 0)
    .sort((a, b) => b.mends - b.breaks - (a.mends - a.breaks) || a.breaks - b.breaks);
  if (!best || best.mends === best.breaks) return best;
  const leader = best.mends > best.breaks ? best.column : 0;
  const tied = others
    .filter(({ mends, breaks }) => leader > 0 && mends - breaks === best.mends - best.breaks)
    .map(({ column }) => column);
  return { ...best, leader, tied, winner: best.couldBeChance || tied.length > 0 ? undefined : leader };
}

/** Follows a column's title, as in "draft mends 11 rows and breaks 1 (unlikely to be chance)". */
export function describeChanges({ mends, breaks, couldBeChance }: RowChanges): string {
  if (mends + breaks === 0) return 'mends no row and breaks none';
  const chance = couldBeChance ? 'could be chance' : 'unlikely to be chance';
  return `mends ${mends ? counted(mends, 'row') : 'no row'} and breaks ${breaks || 'none'} (${chance})`;
}

export function describeTie(titles: string[]): string {
  return `It ties with ${listed(titles)}, so these checks pick no winner.`;
}
