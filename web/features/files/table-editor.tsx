import { isPictureColumn } from '@repartee/shared/authoring/edit/table-card';
import { chosenKinds } from '@repartee/shared/bot/tables';
import { messageOf } from '@repartee/shared/errors';
import { columnKinds } from '@repartee/shared/files/cells/kinds';
import { TypedTable } from '@repartee/shared/files/cells/typed-table';
import { cellText } from '@repartee/shared/files/table';
import { ChevronLeft, ChevronRight, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { edit, useBotSlice } from '../../kit/bot/store';
import { cellValue, type Grid, readGrid, withPasted, writeGrid } from '../../kit/bot/table-text';
import { MissingPictures } from '../../kit/forms/tables/missing-pictures';
import { askForName } from '../../kit/ui/ask';
import { Button, IconButton } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { Table } from '../../kit/ui/table';
import { KindMenu, KindQuestion, kindChange } from './column-kind';
import { Cell, focusCell } from './table-cell';

const PAGE_SIZE = 50;

interface ChangeOptions {
  coalesce?: string;
  /** Changes to other files, which are undone with this one. */
  also?: [string, string | null][];
}

export function TableEditor({ path, text }: { path: string; text: string }): ReactNode {
  // Reading drops blank rows and outer spaces, which are normal while typing; so the last grid written is kept.
  const [written, setWritten] = useState<{ text: string; grid: Grid }>();
  const { grid, warnings, error } = useMemo(() => {
    if (written?.text === text) return { grid: written.grid };
    try {
      const read = readGrid(path, text);
      return { grid: read, warnings: read.warnings };
    } catch (cause) {
      return { error: messageOf(cause) };
    }
  }, [path, text, written]);

  if (!grid) {
    return (
      <Notice tone="bad" title="This cannot be read as a table" className="m-3.5">
        {error} Mend it as text, under Files.
      </Notice>
    );
  }
  function change(label: string, next: Grid, { coalesce, also = [] }: ChangeOptions = {}) {
    const nextText = writeGrid(path, next, text);
    setWritten({ text: nextText, grid: next });
    edit(label, () => new Map([[path, nextText], ...also]), { coalesce });
  }
  return (
    <>
      {warnings && warnings.length > 0 && (
        <Notice tone="warn" className="m-3.5">
          {warnings.join(' ')} An edit here saves just what you see below.
        </Notice>
      )}
      <GridEditor path={path} grid={grid} onChange={change} />
    </>
  );
}

function GridEditor({
  path,
  grid,
  onChange,
}: {
  path: string;
  grid: Grid;
  onChange(label: string, grid: Grid, options?: ChangeOptions): void;
}): ReactNode {
  const { columns, rows } = grid;
  const chosen = useBotSlice((bot) => chosenKinds(bot, path));
  // Typing a long table again must not hold up the key that was pressed.
  const settled = useDeferredValue(grid);
  const table = useMemo(() => new TypedTable(settled, chosen), [settled, chosen]);
  const [wantedPage, setPage] = useState(0);
  const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_SIZE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const indexes = [...rows.keys()].slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);

  const pictured = columns.filter((column) =>
    isPictureColumn(
      column,
      indexes.map((index) => cellText(rows[index]?.[column])),
    ),
  );

  const askForColumn = (title: string, action: string, initial?: string) =>
    askForName({
      title,
      action,
      initial,
      validate: (name) =>
        name !== initial && columns.includes(name) ? 'There is already such a column.' : undefined,
    });

  async function addColumn() {
    const name = await askForColumn('Add a column', 'Add');
    if (name)
      onChange('Add a column', {
        ...grid,
        columns: [...columns, name],
        rows: rows.map((row) => ({ ...row, [name]: '' })),
      });
  }

  async function renameColumn(old: string) {
    const name = await askForColumn(`Rename ${old}`, 'Rename', old);
    if (!name) return;
    const { kind, isChosen } = table.column(old);
    const renamed = (column: string) => (column === old ? name : column);
    onChange(
      'Rename a column',
      {
        columns: columns.map(renamed),
        typed: grid.typed.map(renamed),
        rows: rows.map((row) =>
          Object.fromEntries(Object.entries(row).map(([column, cell]) => [renamed(column), cell])),
        ),
      },
      { also: isChosen ? kindChange(path, old, kind, name) : [] },
    );
  }

  function addRow() {
    onChange('Add a row', { ...grid, rows: [...rows, {}] });
    setPage(Infinity);
    requestAnimationFrame(() => focusCell(rows.length, 0));
  }

  function setCell(index: number, column: string, text: string) {
    const row = { ...rows[index], [column]: cellValue(grid, column, text) };
    onChange(
      'Edit a cell',
      { ...grid, rows: rows.with(index, row) },
      { coalesce: `cell ${index} ${column}` },
    );
  }

  function faultOf(index: number, column: string): string | undefined {
    const { kind, values } = table.column(column);
    const isUnread = values[index] === null && cellText(settled.rows[index]?.[column]).trim() !== '';
    return isUnread ? `This cannot be read as: ${columnKinds[kind].label.toLowerCase()}` : undefined;
  }

  return (
    <>
      <KindQuestion path={path} table={table} />
      {pictured.length > 0 && <MissingPictures path={path} className="m-3.5 py-3" />}
      <div className="relative min-h-0 flex-1 overflow-auto">
        <Table aria-label="Rows">
          <thead>
            <tr>
              <th className="w-10 text-right text-muted">#</th>
              {columns.map((column) => (
                <th key={column} className="border-l py-1 pr-1 pl-2.5">
                  <div className="flex items-center justify-between gap-2">
                    {column}
                    <MoreMenu needs="editor" label={`Actions for the column ${column}`}>
                      <MenuItem icon={Pencil} onSelect={() => renameColumn(column)}>
                        Rename
                      </MenuItem>
                      <MenuItem
                        icon={Trash2}
                        danger
                        onSelect={() =>
                          onChange(
                            'Delete a column',
                            {
                              ...grid,
                              columns: columns.filter((other) => other !== column),
                            },
                            { also: kindChange(path, column) },
                          )
                        }
                      >
                        Delete
                      </MenuItem>
                    </MoreMenu>
                  </div>
                  <KindMenu path={path} column={table.column(column)} />
                </th>
              ))}
              <th className="w-8 border-l p-1">
                <IconButton needs="editor" size="sm" icon={Plus} label="Add a column" onClick={addColumn} />
              </th>
            </tr>
          </thead>
          <tbody>
            {indexes.map((index) => (
              <tr key={index}>
                <td className="py-1.5 text-right text-muted tabular-nums">{index + 1}</td>
                {columns.map((column, position) => (
                  <Cell
                    key={column}
                    row={index}
                    position={position}
                    column={column}
                    text={cellText(rows[index]?.[column])}
                    fault={faultOf(index, column)}
                    isPicture={pictured.includes(column)}
                    onChange={(text) => setCell(index, column, text)}
                    onPasteCells={(text) => onChange('Paste cells', withPasted(grid, index, position, text))}
                  />
                ))}
                <td className="border-l p-1">
                  <IconButton
                    needs="editor"
                    size="sm"
                    icon={Trash2}
                    label={`Delete row ${index + 1}`}
                    onClick={() => onChange('Delete a row', { ...grid, rows: rows.toSpliced(index, 1) })}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </div>
      <div className="flex shrink-0 items-center gap-2 border-t px-2.5 py-2 text-muted text-sm">
        <Button needs="editor" size="sm" icon={Plus} disabled={columns.length === 0} onClick={addRow}>
          Add a row
        </Button>
        <span className="mr-auto">{count(rows.length, 'row')}</span>
        {lastPage > 0 && (
          <>
            Page {page + 1} of {lastPage + 1}
            <IconButton
              icon={ChevronLeft}
              label="Previous page"
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <IconButton
              icon={ChevronRight}
              label="Next page"
              disabled={page === lastPage}
              onClick={() => setPage(page + 1)}
            />
          </>
        )}
      </div>
    </>
  );
}
