import { tableFiles } from '@repartee/shared/bot/tables';
import { Download, FileText, Pencil, Plus, Table2, Trash2, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Router, useLocation, useSearchParams } from 'wouter';
import { ProblemList } from '../../kit/bot/problem-list';
import { useProblems } from '../../kit/bot/problems';
import { useBot, useFile } from '../../kit/bot/store';
import { goToFile } from '../../kit/nav/places';
import { query } from '../../kit/nav/urls';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { ListItem, ListLayout, ListNote, PanelHeader } from '../../kit/ui/layout';
import { Menu, MenuItem, MenuSeparator, MoreMenu } from '../../kit/ui/menu';
import { createTable, deleteFile, downloadFile } from '../files/file-actions';
import { ImportTableDialog } from '../files/import-table-dialog';
import { TableEditor } from '../files/table-editor';
import { MatchList, MatchPanel } from '../matching/matches';
import { useMatcher } from '../matching/use-matcher';
import { renameTable } from './rename-table';
import { showTableImport, useTableImport } from './table-import';

const MATCHING = '/matching';
const importOne = () => showTableImport(true);

export function TablesScreen(): ReactNode {
  const tables = [...tableFiles(useBot())];
  const [[location], [search]] = [useLocation(), useSearchParams()];
  const isImporting = useTableImport((state) => state.isOpen);
  // It is kept here so that a match goes on while a table is looked at.
  const matcher = useMatcher();
  const isMatching = location.startsWith(MATCHING);
  const open = isMatching ? undefined : (tables.find(([, file]) => file === search.get('file')) ?? tables[0]);

  const actions = (
    <Menu
      align="end"
      trigger={
        <Button needs="editor" size="sm" icon={Plus}>
          New
        </Button>
      }
    >
      <MenuItem icon={Upload} onSelect={importOne}>
        Import or paste a table
      </MenuItem>
      <MenuItem icon={Table2} onSelect={createTable}>
        Empty table
      </MenuItem>
    </Menu>
  );
  const list = (
    <>
      {tables.map(([name, file]) => (
        <ListItem key={file} href={`/${query({ file })}`} icon={Table2} selected={file === open?.[1]}>
          {name}
        </ListItem>
      ))}
      {tables.length === 0 && <ListNote>No tables yet.</ListNote>}
      <Router base={MATCHING}>
        <MatchList isShown={isMatching} />
      </Router>
    </>
  );
  return (
    <ListLayout title="Tables" actions={actions} list={list}>
      {isMatching && (
        <Router base={MATCHING}>
          <MatchPanel matcher={matcher} />
        </Router>
      )}
      {open && <OpenTable key={open[1]} name={open[0]} path={open[1]} />}
      {!open && !isMatching && <NoTables />}
      {isImporting && <ImportTableDialog onClose={() => showTableImport(false)} />}
    </ListLayout>
  );
}

function NoTables(): ReactNode {
  const action = (
    <>
      <Button needs="editor" variant="primary" icon={Upload} onClick={importOne}>
        Import or paste a table
      </Button>
      <Button needs="editor" onClick={createTable}>
        Start an empty one
      </Button>
    </>
  );
  return (
    <EmptyState icon={Table2} title="Tables" action={action}>
      A table holds rows that the bot can show as cards or look up: a menu, products, opening hours.
    </EmptyState>
  );
}

function OpenTable({ name, path }: { name: string; path: string }): ReactNode {
  const text = useFile(path) ?? '';
  const problems = useProblems().filter(({ file }) => file === path);
  const menu = (
    <MoreMenu label={`Actions for the table ${name}`}>
      <MenuItem needs="editor" icon={Pencil} onSelect={() => renameTable(name, path)}>
        Rename
      </MenuItem>
      <MenuItem icon={FileText} onSelect={() => goToFile(path, 1)}>
        Open as text
      </MenuItem>
      <MenuItem icon={Download} onSelect={() => downloadFile(path, text)}>
        Download
      </MenuItem>
      <MenuSeparator />
      <MenuItem needs="editor" icon={Trash2} danger onSelect={() => deleteFile(path)}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
  return (
    <>
      <PanelHeader title={name} actions={menu} />
      <TableEditor path={path} text={text} />
      {problems.length > 0 && (
        <section
          aria-label="Problems in this table"
          className="max-h-40 shrink-0 overflow-y-auto border-t p-1"
        >
          <ProblemList problems={problems} onPick={({ line }) => goToFile(path, line)} />
        </section>
      )}
    </>
  );
}
