import { editBotFile } from '@repartee/shared/authoring/edit/file';
import { chosenKinds, kindsFile } from '@repartee/shared/bot/tables';
import type { YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { doubtIn } from '@repartee/shared/files/cells/faults';
import { type ColumnKind, columnKindNames, columnKinds } from '@repartee/shared/files/cells/kinds';
import type { TypedColumn, TypedTable } from '@repartee/shared/files/cells/typed-table';
import { findColumn } from '@repartee/shared/files/table';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit, getBot } from '../../kit/bot/store';
import { useCan } from '../../kit/ui/actor';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';

/** The change to a table's file of kinds that gives a column this kind, or none, under the name `to`. */
export function kindChange(
  path: string,
  column: string,
  kind?: ColumnKind,
  to = column,
): [string, string | null][] {
  const bot = getBot();
  const [file, names] = [kindsFile(bot, path), Object.keys(chosenKinds(bot, path))];
  const known = findColumn({ columns: names }, column);
  if (!kind && known === undefined) return [];
  if (!kind && names.length === 1) return [[file, null]];
  const edits: YamlEdit[] = [{ op: 'set', path: [known ?? to], value: kind }];
  if (kind && known !== undefined && to !== column) edits.push({ op: 'rename', path: [known], key: to });
  return [[file, editBotFile(file, bot.files.get(file) ?? '', edits)]];
}

function choose(path: string, { name }: TypedColumn, kind?: ColumnKind): void {
  edit(`Set the kind of ${name}`, () => new Map(kindChange(path, name, kind)));
}

export function KindMenu({ path, column }: { path: string; column: TypedColumn }): ReactNode {
  const canEdit = useCan('editor');
  const label = column.doubt ? 'Ambiguous' : columnKinds[column.kind].label;
  const trigger = (
    <button
      type="button"
      disabled={!canEdit}
      aria-label={`Kind of ${column.name}: ${label}`}
      className={cn(
        'flex min-h-6 items-center gap-1 whitespace-nowrap rounded font-normal text-sm enabled:hover:text-ink',
        column.doubt ? 'text-warn' : 'text-muted',
      )}
    >
      {label}
      {canEdit && <ChevronDown aria-hidden className="size-3" />}
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuLabel>Compare and sort as</MenuLabel>
      <MenuItem checked={!column.isChosen} onSelect={() => choose(path, column)}>
        What the cells show
      </MenuItem>
      <MenuSeparator />
      {columnKindNames.map((kind) => (
        <MenuItem
          key={kind}
          checked={column.isChosen && kind === column.kind}
          onSelect={() => choose(path, column, kind)}
        >
          {columnKinds[kind].label}{' '}
          <span className="ml-1 text-muted text-sm">{columnKinds[kind].example}</span>
        </MenuItem>
      ))}
    </Menu>
  );
}

/** Asks about the first column that could be read in two ways. */
export function KindQuestion({ path, table }: { path: string; table: TypedTable }): ReactNode {
  const column = table.table.columns.map((name) => table.column(name)).find(({ doubt }) => doubt);
  if (!column) return null;
  return (
    <Notice tone="warn" className="m-3.5">
      {doubtIn(table, column)}
      <div className="mt-1.5 flex flex-wrap gap-2">
        {column.doubt?.kinds.map((kind) => (
          <Button key={kind} needs="editor" size="sm" onClick={() => choose(path, column, kind)}>
            {columnKinds[kind].label}
          </Button>
        ))}
      </div>
    </Notice>
  );
}
