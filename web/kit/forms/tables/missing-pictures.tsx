import { isMediaPath } from '@repartee/shared/bot/media';
import { readableTable } from '@repartee/shared/bot/typed-tables';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { uploadMedia } from '../../bot/media';
import { mediaQuery } from '../../bot/media-list';
import { editFile, useBotSlice } from '../../bot/store';
import { readGrid, writeGrid } from '../../bot/table-text';
import { FileDrop } from '../../ui/file-drop';
import { count } from '../../ui/format';
import { toast } from '../../ui/toast';

const ON_A_DISK = /^(?!https?:|data:).+\.(jpe?g|png|gif|webp|avif|svg)$/i;

const fileNameIn = (cell: string): string =>
  cell
    .replace(/^.*[/\\]/, '')
    .normalize('NFC')
    .toLowerCase();

/** A spreadsheet names its pictures by their files. This takes those files, and points each cell at its upload. */
export function MissingPictures({ path, className }: { path: string; className?: string }): ReactNode {
  const rows = useBotSlice((bot) => readableTable(bot, path)?.table.rows) ?? [];
  const { data: uploaded } = useQuery(mediaQuery());
  const isMissing = (cell: unknown): cell is string =>
    typeof cell === 'string' &&
    ON_A_DISK.test(cell) &&
    !(isMediaPath(cell) && (uploaded?.includes(cell) ?? true));
  const missing = [...new Set(rows.flatMap((row) => Object.values(row).filter(isMissing)).map(fileNameIn))];

  async function take(files: File[]) {
    const wanted = files.filter(({ name }) => missing.includes(fileNameIn(name)));
    if (wanted.length < files.length)
      toast(`No row names ${count(files.length - wanted.length, 'file')} of those.`, { tone: 'warn' });
    for (const file of wanted) {
      const media = await uploadMedia(file);
      const pointed = (cell: unknown) =>
        isMissing(cell) && fileNameIn(cell) === fileNameIn(file.name) ? media : undefined;
      const change = (text: string) => {
        const grid = readGrid(path, text);
        const next = grid.rows.map((row) =>
          Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, pointed(cell) ?? cell])),
        );
        return writeGrid(path, { ...grid, rows: next }, text);
      };
      editFile('Add pictures to a table', path, change, { coalesce: `pictures ${path}` });
    }
  }
  const { mutate, isPending } = useMutation({ mutationFn: take });
  if (missing.length === 0) return null;
  return (
    <FileDrop
      multiple
      accept="image/*"
      title={isPending ? 'Uploading…' : `Add ${count(missing.length, 'picture')} that the table names`}
      hint={`${missing.slice(0, 3).join(', ')}${missing.length > 3 ? '…' : ''}`}
      className={className}
      onFiles={mutate}
    />
  );
}
