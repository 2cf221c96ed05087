import { cellText, findColumn } from '@repartee/shared/files/table';
import { counterpartOf, earlierCells } from '@repartee/shared/testing/prompt-eval/earlier-run';
import { expectedIn } from '@repartee/shared/testing/prompt-eval/expected';
import {
  describeChanges,
  describeTie,
  headlineOf,
  type RowChanges,
  rowChanges,
} from '@repartee/shared/testing/prompt-eval/paired';
import {
  answersOf,
  type Cell,
  cellsIn,
  checkedVerdict,
  faultsOf,
  type Run,
  titleOf,
} from '@repartee/shared/testing/prompt-eval/run';
import { checkRatesOf, describeSkipped, scoresOf } from '@repartee/shared/testing/prompt-eval/scores';
import { oneLine } from '@repartee/shared/text/wording';

export interface ChangesSince extends RowChanges {
  /** The title of the earlier run's column. */
  against: string;
}

function titleAt(run: Run, position: number): string {
  const column = run.columns[position];
  return column ? titleOf(column, run) : '';
}

/** How each column differs from its counterpart in an earlier run. */
export function changesSince(earlier: Run, run: Run): ChangesSince[] {
  const cells = earlierCells(earlier, run.rows);
  return run.columns.map((column, position) => {
    const other = counterpartOf(column, earlier);
    return {
      against: titleAt(earlier, other),
      ...rowChanges(cellsIn({ cells }, other), cellsIn(run, position)),
    };
  });
}

function repeatsNote(cell: Cell): string {
  const answers = answersOf(cell);
  const passes = answers.filter((answer) => checkedVerdict(answer) === 'pass').length;
  return cell.repeats ? ` (${passes} of ${answers.length} answers pass)` : '';
}

function faultLines(run: Run): string[] {
  const field = findColumn({ columns: run.fields }, 'question') ?? run.fields[0] ?? '';
  return run.rows.flatMap((row, index) => {
    const subject = oneLine(cellText(row[field])).slice(0, 60);
    const lines = (run.cells[index] ?? []).flatMap((cell, position) =>
      (cell ? faultsOf(cell) : []).map(
        ({ verdict, reason }) =>
          `row ${index + 1} (${subject}), ${titleAt(run, position)}: ${verdict === 'fail' ? '' : 'not checked: '}${reason}${cell && repeatsNote(cell)}`,
      ),
    );
    const expected = oneLine(expectedIn(row));
    const isUnsaid = lines.length > 0 && !lines.some((line) => line.includes(expected));
    return isUnsaid ? [...lines, `  expected: ${expected}`] : lines;
  });
}

function scoreLines(run: Run): string[] {
  return scoresOf(run).flatMap(({ pass, fail, unchecked, ms, cost }, position) => {
    const cells = cellsIn(run, position);
    const [cached, reviewed] = [cells.filter((cell) => cell?.cached), cells.filter((cell) => cell?.review)];
    const parts = [
      `${pass} of ${run.rows.length} pass`,
      fail > 0 && `${fail} fail`,
      unchecked > 0 && `${unchecked} not checked`,
      ms !== null && `${(ms / 1000).toFixed(1)} s each`,
      cost !== null && `cost ${cost.toPrecision(2)}`,
      cached.length > 0 && `${cached.length} from the cache`,
      reviewed.length > 0 && `${reviewed.length} judged by a person`,
    ];
    const rates = checkRatesOf(cells).map(
      (rate) => `  ${rate.check}: ${rate.pass} of ${rate.pass + rate.fail + rate.unchecked}`,
    );
    return [
      `${titleAt(run, position)}: ${parts.filter(Boolean).join(', ')}`,
      ...(rates.length > 1 ? rates : []),
    ];
  });
}

export function reportOf(run: Run, since: ChangesSince[] = []): string {
  const headline = headlineOf(run);
  return [
    ...faultLines(run),
    ...scoreLines(run),
    ...describeSkipped(run),
    ...(headline
      ? [`Against ${titleAt(run, 0)}, ${titleAt(run, headline.column)} ${describeChanges(headline)}.`]
      : []),
    ...(headline?.tied?.length ? [describeTie(headline.tied.map((column) => titleAt(run, column)))] : []),
    ...since.map((changes, position) =>
      changes.rows > 0
        ? `Against ${changes.against} in the earlier run, ${titleAt(run, position)} ${describeChanges(changes)}.`
        : `${titleAt(run, position)} has no checked row in common with the earlier run.`,
    ),
  ].join('\n');
}
