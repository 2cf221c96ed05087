import { cellText, findColumn } from '@repartee/shared/files/table';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { messagesAsText } from '@repartee/shared/prompts/messages';
import { type Cell, type Run, titleOf, verdictOf } from '@repartee/shared/testing/prompt-eval/run';
import { type Score, scoresOf } from '@repartee/shared/testing/prompt-eval/scores';
import { type ReactNode, useMemo, useState } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { PanelBody } from '../../../kit/ui/layout';
import { formatCost, formatMs } from '../../../kit/ui/model-figures';
import { Notice } from '../../../kit/ui/notice';
import { Spinner } from '../../../kit/ui/spinner';
import { Table } from '../../../kit/ui/table';
import { Checkbox } from '../../../kit/ui/toggles';
import { CellDialog, RunCell } from './run-cell';
import { RunSummary } from './run-summary';

const PAGE = 100;

/** Models seldom repeat themselves word for word, so checked rows differ only when their verdicts do. */
function differs(row: (Cell | null)[]): boolean {
  const gist = (cell: Cell | null): string | undefined =>
    cell?.results.length || cell?.error
      ? verdictOf(cell)
      : (cell?.output ?? messagesAsText(cell?.messages ?? []));
  return new Set(row.map(gist)).size > 1;
}

function ScoreLine({ score: { pass, fail, unchecked, done, ms, cost } }: { score: Score }): ReactNode {
  const figures = [ms !== null && formatMs(ms), cost !== null && formatCost(cost)].filter(Boolean);
  const tone = fail === 0 || pass >= done * 0.9 ? 'good' : pass >= done / 2 ? 'warn' : 'bad';
  return (
    <>
      {pass + fail > 0 && (
        <Badge tone={tone}>
          {pass} of {done} pass
        </Badge>
      )}
      {pass + fail > 0 && unchecked > 0 && <Badge>{unchecked} not checked</Badge>}
      <span
        title="The mean time of an answer, and the cost of all"
        className="font-medium text-muted tabular-nums"
      >
        {figures.join(' · ')}
      </span>
    </>
  );
}

export function RunGrid({
  entry,
  run,
  writing,
}: {
  entry: PromptEntry;
  run: Run;
  writing?: Record<string, string>;
}): ReactNode {
  const [onlyDifferences, setOnlyDifferences] = useState(false);
  const [limit, setLimit] = useState(PAGE);
  const [opened, setOpened] = useState<{ title: string; cell: Cell }>();
  const scores = useMemo(() => scoresOf(run), [run]);
  const rows = useMemo(
    () => [...run.cells.entries()].filter(([, row]) => !onlyDifferences || differs(row)),
    [run, onlyDifferences],
  );
  const field = findColumn({ columns: run.fields }, 'question') ?? run.fields[0] ?? '';

  return (
    <>
      <div className="flex min-h-9.5 shrink-0 items-center gap-2.5 border-b px-3.5 py-1 text-sm">
        <RunSummary entry={entry} run={run} />
        <Checkbox
          className="ml-auto shrink-0 text-muted"
          label="Only differences"
          checked={onlyDifferences}
          onChange={setOnlyDifferences}
        />
      </div>
      <PanelBody className="p-0">
        {run.notes.length > 0 && (
          <Notice tone="warn" className="m-2.5">
            {run.notes.join(' ')}
          </Notice>
        )}
        <Table
          aria-label="Results"
          className="table-fixed"
          style={{ minWidth: 140 + run.columns.length * 200 }}
        >
          <thead>
            <tr>
              <th className="w-[22%] truncate first-letter:uppercase">{field}</th>
              {[...run.columns.entries()].map(([position, column]) => (
                <th key={position}>
                  <div className="flex flex-wrap items-center gap-x-1.5">
                    {titleOf(column, run)}
                    {scores[position] && <ScoreLine score={scores[position]} />}
                  </div>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, limit).map(([index, row]) => (
              <tr key={index}>
                <th scope="row" className="font-normal">
                  <span className="wrap-anywhere line-clamp-5">{cellText(run.rows[index]?.[field])}</span>
                </th>
                {[...run.columns.entries()].map(([position, column]) => {
                  const cell = row[position];
                  const soFar = writing?.[`${index}:${position}`];
                  const waiting = soFar ? (
                    <span className="wrap-anywhere line-clamp-5 whitespace-pre-wrap">{soFar}</span>
                  ) : run.status === 'running' ? (
                    <Spinner />
                  ) : (
                    'Not run'
                  );
                  return (
                    <td key={position} className={cell ? undefined : 'text-muted'}>
                      {cell ? (
                        <RunCell
                          cell={cell}
                          row={row}
                          onOpen={() =>
                            setOpened({ cell, title: `Row ${index + 1}, ${titleOf(column, run)}` })
                          }
                        />
                      ) : (
                        waiting
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </Table>
        {rows.length === 0 && <p className="p-3.5 text-muted">No row differs between the columns.</p>}
        {rows.length > limit && (
          <Button size="sm" className="m-3.5" onClick={() => setLimit(limit + PAGE)}>
            Show more of the {rows.length} rows
          </Button>
        )}
      </PanelBody>
      {opened && <CellDialog {...opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
