import { tableFiles } from '@repartee/shared/bot/tables';
import { decodeText, looksBinary } from '@repartee/shared/files/decode';
import { useMutation } from '@tanstack/react-query';
import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { readUpload } from '../../bot/read-upload';
import { editFile, getBot, useBot } from '../../bot/store';
import { readGrid, TABLE_ENDINGS, writeGrid } from '../../bot/table-text';
import { Button } from '../../ui/button';
import { FileDrop } from '../../ui/file-drop';
import { toast } from '../../ui/toast';
import { PasteRows } from './paste-rows';

/** Saves a file as a new table, beside any of the same name, and gives the table's name. */
async function importTable(file: File): Promise<string | undefined> {
  const upload = await readUpload(file);
  const { text, warning } = decodeText(upload.bytes);
  if (looksBinary(text)) throw new Error(`${file.name} is not a table. Save the sheet as CSV or XLSX.`);
  const grid = readGrid(upload.name, text);
  if (grid.rows.length === 0) throw new Error(`${file.name} has no rows under its headings.`);

  const stem =
    file.name
      .replace(/\.[^.]*$/, '')
      .match(/[\p{L}\p{M}\p{N}_-]+/gu)
      ?.join('_') ?? 'table';
  const taken = [...tableFiles(getBot()).keys()].map((name) => name.toLowerCase());
  let name = stem;
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++) name = `${stem}_${copy}`;
  const path = `datasets/${name}${/\.jsonl?$/i.exec(upload.name)?.[0].toLowerCase() ?? '.csv'}`;
  const otherSheets =
    (upload.sheets?.length ?? 0) > 1 && `The sheet "${upload.sheet}" was read. Import another under Tables.`;
  const notes = [otherSheets, warning, ...(upload.warnings ?? []), ...grid.warnings].filter(Boolean);
  if (notes.length > 0) toast(notes.join(' '), { tone: 'warn' });
  return editFile(`Import ${file.name}`, path, () => writeGrid(path, grid)) ? name : undefined;
}

/** One of the bot's tables, a file, or pasted rows. */
export function TableChooser({ onChoose }: { onChoose(name: string): void }): ReactNode {
  const tables = [...tableFiles(useBot()).keys()];
  const { mutate } = useMutation({
    mutationFn: async ([file]: File[]) => file && importTable(file),
    onSuccess: (name) => name && onChoose(name),
  });
  return (
    <div className="flex flex-col gap-2">
      <p className="text-muted text-sm">Each row becomes a card.</p>
      {tables.length > 0 && (
        <div className="flex flex-wrap gap-1.5">
          {tables.map((name) => (
            <Button key={name} needs="editor" size="sm" icon={Table2} onClick={() => onChoose(name)}>
              {name}
            </Button>
          ))}
        </div>
      )}
      <FileDrop
        title="Drop a table here, or choose a file"
        hint="CSV, XLSX or JSON"
        accept={TABLE_ENDINGS}
        className="px-3 py-4"
        onFiles={mutate}
      />
      <PasteRows onFiles={mutate} />
    </div>
  );
}
