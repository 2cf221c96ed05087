import { settingsFile } from '@repartee/shared/bot/bot';
import { useQuery } from '@tanstack/react-query';
import { Download, FileQuestion, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { mediaQuery } from '../../kit/bot/media-list';
import { ProblemList } from '../../kit/bot/problem-list';
import { useProblems } from '../../kit/bot/problems';
import { editFile, useBotSlice, useFile } from '../../kit/bot/store';
import { isTableFile } from '../../kit/bot/table-text';
import { FileEditor } from '../../kit/editor/file-editor';
import { goToFile } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { ListLayout, PanelHeader } from '../../kit/ui/layout';
import { MenuItem, MenuSeparator, MoreMenu } from '../../kit/ui/menu';
import { Tabs } from '../../kit/ui/tabs';
import { createFile, deleteFile, downloadFile, pathError, renameFile } from './file-actions';
import { FileTree } from './file-tree';
import { MediaFile } from './media-file';
import { TableEditor } from './table-editor';

const NO_MEDIA: string[] = [];

export function FilesScreen(): ReactNode {
  const [search] = useSearchParams();
  const firstFile = useBotSlice(settingsFile);
  const path = search.get('file') ?? firstFile;
  const media = useQuery(mediaQuery()).data ?? NO_MEDIA;
  const isMedia = useFile(path) === undefined && media.includes(path);
  const actions = (
    <Button needs="editor" size="sm" icon={Plus} onClick={createFile}>
      New file
    </Button>
  );
  return (
    <ListLayout title="Files" actions={actions} list={<FileTree selected={path} media={media} />}>
      {isMedia ? (
        <MediaFile path={path} />
      ) : (
        <OpenFile key={path} path={path} line={Number(search.get('line')) || undefined} />
      )}
    </ListLayout>
  );
}

/** A table opens as a grid, unless a line is asked for. */
function OpenFile({ path, line }: { path: string; line: number | undefined }): ReactNode {
  const text = useFile(path);
  const problems = useProblems().filter(({ file }) => file === path);

  if (text === undefined) {
    const create = (
      <Button needs="editor" variant="primary" onClick={() => editFile(`Create ${path}`, path, () => '')}>
        Create it
      </Button>
    );
    return (
      <EmptyState icon={FileQuestion} title="No such file" action={!pathError(path) && create}>
        {problems[0]?.message ?? `This bot has no ${path}. It may have been renamed or deleted.`}
      </EmptyState>
    );
  }
  const menu = (
    <MoreMenu label={`Actions for ${path}`}>
      <MenuItem needs="editor" icon={Pencil} onSelect={() => renameFile(path)}>
        Rename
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
  const view = isTableFile(path) && !line ? 'table' : 'text';
  return (
    <>
      <PanelHeader title={path} actions={menu}>
        {isTableFile(path) && (
          <Tabs
            aria-label="View"
            value={view}
            onChange={(next) => goToFile(path, next === 'text' ? 1 : undefined)}
            tabs={[
              { value: 'table', label: 'Table' },
              { value: 'text', label: 'Text' },
            ]}
          />
        )}
      </PanelHeader>
      {view === 'table' ? <TableEditor path={path} text={text} /> : <FileEditor path={path} line={line} />}
      {problems.length > 0 && (
        <section
          aria-label="Problems in this file"
          className="max-h-40 shrink-0 overflow-y-auto border-t p-1"
        >
          <ProblemList problems={problems} onPick={(problem) => goToFile(path, problem.line)} />
        </section>
      )}
    </>
  );
}
