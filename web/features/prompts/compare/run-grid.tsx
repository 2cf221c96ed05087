import { cellText, findColumn } from '@repartee/shared/files/table';
import type { JsonObject } from '@repartee/shared/json';
import { messagesAsText } from '@repartee/shared/prompts/messages';
import { expectedIn } from '@repartee/shared/testing/prompt-eval/expected';
import { historyIn, valueIn } from '@repartee/shared/testing/prompt-eval/row';
import { readOwnChecks } from '@repartee/shared/testing/prompt-eval/row-checks';
import { type Cell, hasFailure, type Run, verdictOf } from '@repartee/shared/testing/prompt-eval/run';
import { scoreOf } from '@repartee/shared/testing/prompt-eval/scores';
import { Pencil, Trophy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { Button, IconButton } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { formatCost, formatMs } from '../../../kit/ui/model-figures';
import { Notice } from '../../../kit/ui/notice';
import { Spinner } from '../../../kit/ui/spinner';
import { Table } from '../../../kit/ui/table';
import { attempt } from '../attempt';
import { CellDialog } from './cell-dialog';
import { RowDialog } from './row-dialog';
import { gistOf, RunCell } from './run-cell';
import { ScoreBadge } from './score-badge';
import type { Shown, ShownColumn } from './shown-columns';

const PAGE = 100;
const ROW_WIDTH = 200;
const EXPECTED_WIDTH = 130;
const LEAST_COLUMN_WIDTH = 170;

export interface RowFilter {
  failures: boolean;
  differences: boolean;
}

/** Models seldom repeat themselves word for word, so checked rows differ only when their verdicts do. */
function differs(row: (Cell | null)[]): boolean {
  const gist = (cell: Cell | null): string | undefined =>
    cell?.results.length || cell?.error || cell?.review
      ? verdictOf(cell)
      : (cell?.output ?? messagesAsText(cell?.messages ?? []));
  return new Set(row.map(gist)).size > 1;
}

/** Only the grid is scrolled, and only sideways. */
function revealColumn(header: HTMLElement | null): void {
  const grid = header?.closest('[data-grid]');
  if (!header || !grid) return;
  grid.scrollLeft += Math.max(0, header.getBoundingClientRect().right - grid.getBoundingClientRect().right);
}

function ColumnHeader({
  shown,
  isRevealed,
  hasWon,
}: {
  shown: ShownColumn;
  isRevealed: boolean;
  hasWon: boolean;
}): ReactNode {
  const score = scoreOf(shown.cells);
  const { pass, fail, unchecked, ms, cost } = score;
  return (
    <th ref={isRevealed ? revealColumn : undefined}>
      <div className="flex flex-wrap items-center gap-x-1.5">
        {hasWon && <Trophy role="img" aria-label="wins" className="size-3.5 text-good" />}
        <span className="truncate">{shown.title}</span>
        <ScoreBadge score={score} />
        {pass + fail > 0 && unchecked > 0 && <Badge>{unchecked} not checked</Badge>}
        <span
          title="The mean time of an answer, and the cost of all"
          className="font-medium text-muted tabular-nums"
        >
          {[ms !== null && formatMs(ms), cost !== null && formatCost(cost)].filter(Boolean).join(' · ')}
        </span>
      </div>
    </th>
  );
}

function RowHeader({
  row,
  field,
  index,
  onEdit,
}: {
  row: JsonObject;
  field: string;
  index: number;
  onEdit(): void;
}): ReactNode {
  const earlier = attempt(() => historyIn(row).length).value ?? 0;
  const own = readOwnChecks(valueIn(row, 'checks')).checks.length;
  const badges = [
    cellText(valueIn(row, 'source')),
    earlier > 0 && count(earlier, 'earlier message'),
    own > 0 && count(own, 'own check'),
  ].filter((badge) => typeof badge === 'string' && badge !== '');
  return (
    <th scope="row" className="sticky left-0 bg-inherit font-normal">
      <div className="flex items-start gap-1">
        <div className="flex min-w-0 flex-1 flex-col gap-1">
          <span dir="auto" className="wrap-anywhere line-clamp-4">
            {cellText(row[field])}
          </span>
          <span className="flex flex-wrap gap-1 empty:hidden">
            {badges.map((badge) => (
              <Badge key={String(badge)} title={String(badge)}>
                <span className="truncate">{badge}</span>
              </Badge>
            ))}
          </span>
        </div>
        <IconButton
          needs="editor"
          size="sm"
          icon={Pencil}
          label={`Checks for row ${index + 1}`}
          className="-mt-0.5 -mr-2"
          onClick={onEdit}
        />
      </div>
    </th>
  );
}

interface RunGridProps {
  run: Run;
  shown: Shown;
  filter: RowFilter;
  writing?: Record<string, string>;
}

export function RunGrid({ run, shown: { columns, lead }, filter, writing }: RunGridProps): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  const [opened, setOpened] = useState<{ row: number; column: number }>();
  const [edited, setEdited] = useState<JsonObject>();
  const field = findColumn({ columns: run.fields }, 'question') ?? run.fields[0] ?? '';
  const hasExpected = run.rows.some(expectedIn);
  const rows = run.rows
    .map((values, index) => ({ values, index, cells: columns.map(({ cells }) => cells[index] ?? null) }))
    .filter(
      ({ cells }) => (!filter.failures || hasFailure(cells)) && (!filter.differences || differs(cells)),
    );
  const openedColumn = columns[opened?.column ?? -1];
  const openedCell = openedColumn?.cells[opened?.row ?? -1];

  function waiting(row: number, { position }: ShownColumn): ReactNode {
    if (position === undefined) return 'Not in that run';
    const soFar = writing?.[`${row}:${position}`];
    if (soFar) return <span className="wrap-anywhere line-clamp-2">{gistOf(soFar)}</span>;
    return run.status === 'running' ? <Spinner /> : 'Not run';
  }

  return (
    <div data-grid className="relative isolate min-h-0 flex-1 overflow-auto">
      {run.notes.length > 0 && (
        <Notice tone="warn" className="m-2.5">
          {run.notes.join(' ')}
        </Notice>
      )}
      <Table
        aria-label="Results"
        className="table-fixed"
        style={{
          minWidth: ROW_WIDTH + (hasExpected ? EXPECTED_WIDTH : 0) + columns.length * LEAST_COLUMN_WIDTH,
        }}
      >
        <thead>
          <tr>
            <th
              className="left-0 z-20 truncate first-letter:uppercase"
              style={{ width: columns.length > 2 ? ROW_WIDTH : '28%' }}
            >
              {field}
            </th>
            {hasExpected && <th style={{ width: EXPECTED_WIDTH }}>Expected</th>}
            {[...columns.entries()].map(([position, shown]) => (
              <ColumnHeader
                key={position}
                shown={shown}
                isRevealed={shown === (lead?.leader?.position === undefined ? lead?.challenger : lead.leader)}
                hasWon={shown === lead?.leader && !lead.changes.couldBeChance && lead.tied.length === 0}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, limit).map(({ values, index, cells }) => (
            <tr key={index} className="bg-surface hover:bg-canvas">
              <RowHeader row={values} field={field} index={index} onEdit={() => setEdited(values)} />
              {hasExpected && (
                <td dir="auto">
                  <span className="wrap-anywhere line-clamp-3">{expectedIn(values)}</span>
                </td>
              )}
              {[...columns.entries()].map(([column, shown]) => {
                const cell = cells[column];
                return (
                  <td key={column} className={cell ? undefined : 'text-muted'}>
                    {cell ? (
                      <RunCell cell={cell} row={cells} onOpen={() => setOpened({ row: index, column })} />
                    ) : (
                      waiting(index, shown)
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </Table>
      {rows.length === 0 && (
        <p className="p-3.5 text-muted">
          {filter.differences ? 'No such row differs between the columns.' : 'No row fails.'}
        </p>
      )}
      {rows.length > limit && (
        <Button size="sm" className="m-3.5" onClick={() => setLimit(limit + PAGE)}>
          Show more of the {rows.length} rows
        </Button>
      )}
      {opened && openedCell && (
        <CellDialog
          title={`Row ${opened.row + 1}, ${openedColumn.title}`}
          cell={openedCell}
          row={run.rows[opened.row] ?? {}}
          place={
            run.status === 'running' || openedColumn.position === undefined
              ? undefined
              : { run, row: opened.row, column: openedColumn.position }
          }
          onClose={() => setOpened(undefined)}
        />
      )}
      {edited && <RowDialog dataset={run.dataset} row={edited} onClose={() => setEdited(undefined)} />}
    </div>
  );
}
