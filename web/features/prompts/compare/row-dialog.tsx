import { readAssertions } from '@repartee/shared/bot/schema/assertions';
import { findTableFile } from '@repartee/shared/bot/tables';
import { cellText, findColumn } from '@repartee/shared/files/table';
import type { Json, JsonObject } from '@repartee/shared/json';
import { inputsKey } from '@repartee/shared/testing/prompt-eval/earlier-run';
import { expectedColumn, expectedIn } from '@repartee/shared/testing/prompt-eval/expected';
import { valueIn } from '@repartee/shared/testing/prompt-eval/row';
import { readOwnChecks } from '@repartee/shared/testing/prompt-eval/row-checks';
import { type ReactNode, useState } from 'react';
import { editFile, getBot } from '../../../kit/bot/store';
import { type Grid, readGrid, writeGrid } from '../../../kit/bot/table-text';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Textarea } from '../../../kit/ui/input';
import { Notice } from '../../../kit/ui/notice';
import { toast } from '../../../kit/ui/toast';
import { attempt } from '../attempt';
import { CheckList, faultOf, spell } from './check-list';

/** A run keeps a copy of its rows, and the data set may have been edited since. */
function findRow(dataset: string, row: JsonObject): { file: string; grid: Grid; index: number } | undefined {
  const file = findTableFile(getBot(), dataset) ?? '';
  const grid = attempt(() => readGrid(file, getBot().files.get(file) ?? '')).value;
  const key = inputsKey(row);
  const index = grid?.rows.findIndex((each) => inputsKey(each) === key) ?? -1;
  return grid && index >= 0 ? { file, grid, index } : undefined;
}

export function RowDialog({
  dataset,
  row,
  onClose,
}: {
  dataset: string;
  row: JsonObject;
  onClose(): void;
}): ReactNode {
  const [found] = useState(() => findRow(dataset, row));
  const stored = found?.grid.rows[found.index] ?? {};
  const own = readOwnChecks(valueIn(stored, 'checks'));
  const unread = own.checks.length === 0 && cellText(valueIn(stored, 'checks')).replace(/^\[\]$/, '');
  const [expected, setExpected] = useState(expectedIn(stored));
  const [checks, setChecks] = useState(() => own.checks.flatMap(readAssertions));
  const known = found?.grid.columns ?? [];
  const columns = expected && !expectedColumn(known) ? [...known, 'expected'] : known;
  const isValid = found !== undefined && !checks.some(faultOf);

  function save(): void {
    const latest = findRow(dataset, row);
    if (!isValid || !latest) return;
    const { file, grid, index } = latest;
    const list = checks.map(spell) as Json;
    const written = /\.jsonl?$/i.test(file) ? list : JSON.stringify(list);
    const changes = Object.entries({
      ...(expected !== expectedIn(stored) && { [expectedColumn(grid.columns) ?? 'expected']: expected }),
      ...(checks.length + own.checks.length > 0 && { checks: checks.length > 0 ? written : '' }),
    }).map(([name, value]) => [findColumn(grid, name) ?? name, value] as const);
    const next = {
      ...grid,
      columns: [...new Set([...grid.columns, ...changes.map(([column]) => column)])],
      rows: grid.rows.with(index, { ...grid.rows[index], ...Object.fromEntries(changes) }),
    };
    if (!editFile("Change a row's checks", file, (text) => writeGrid(file, next, text))) return;
    toast('Saved. Run the data set to check the answers again.');
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!isValid}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title="Checks for this row"
      description={cellText(valueIn(row, 'question'))}
      {...{ footer, onClose }}
      onSubmit={save}
    >
      {found ? (
        <>
          {unread && (
            <Notice tone="warn">
              {own.fault} Checks that you add here replace what the row has under checks: {unread}
            </Notice>
          )}
          <Field
            label="Expected"
            hint="Checks read it as {{ expected }}. With no checks at all, the answer must contain it."
          >
            <Textarea rows={1} value={expected} onChange={({ target }) => setExpected(target.value)} />
          </Field>
          <CheckList {...{ checks, columns }} onChange={setChecks} />
        </>
      ) : (
        <Notice tone="warn">This row is no longer in {dataset}.</Notice>
      )}
    </Dialog>
  );
}
