import { messageOf } from '@repartee/shared/errors';
import { commonEncodings, decodeText, looksBinary } from '@repartee/shared/files/decode';
import { cellText } from '@repartee/shared/files/table';
import { type ReactNode, useMemo, useState } from 'react';
import { readUpload, type Upload } from '../../kit/bot/read-upload';
import { editFile, useFile } from '../../kit/bot/store';
import { type Grid, readGrid, TABLE_ENDINGS, writeGrid } from '../../kit/bot/table-text';
import { PasteRows } from '../../kit/forms/tables/paste-rows';
import { tableAddress } from '../../kit/nav/addresses/tables';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { Field } from '../../kit/ui/field';
import { FileDrop } from '../../kit/ui/file-drop';
import { count } from '../../kit/ui/format';
import { Input } from '../../kit/ui/input';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { Table } from '../../kit/ui/table';
import { toastError } from '../../kit/ui/toast';
import { pathError } from './file-actions';

const PREVIEW_ROWS = 6;

const encodings = [
  { value: '', label: 'Detect' },
  ...Object.entries(commonEncodings).map(([value, label]) => ({ value, label })),
];

function read({ name, bytes, warnings = [] }: Upload, encoding: string): { grid?: Grid; notes: string[] } {
  try {
    const { text, warning } = decodeText(bytes, { encoding: encoding || undefined });
    if (looksBinary(text))
      return { notes: [`${name} is not text. Save the sheet as CSV or XLSX, then import that.`] };
    const grid = readGrid(name, text);
    if (grid.columns.length === 0) return { notes: [`${name} has no columns.`] };
    return { grid, notes: [...warnings, ...(warning ? [warning] : []), ...grid.warnings] };
  } catch (error) {
    return { notes: [messageOf(error)] };
  }
}

export function ImportTableDialog({
  onClose,
  onImported = (path) => goTo(tableAddress(path)),
}: {
  onClose(): void;
  onImported?(path: string): void;
}): ReactNode {
  const [upload, setUpload] = useState<Upload & { file: File }>();
  const [name, setName] = useState('');
  const [encoding, setEncoding] = useState('');
  const { grid, notes } = useMemo(
    () => (upload ? read(upload, upload.sheets ? '' : encoding) : { notes: [] }),
    [upload, encoding],
  );
  const extension = /\.jsonl?$/i.exec(upload?.name ?? '')?.[0].toLowerCase() ?? '.csv';
  const path = `datasets/${name.trim()}${extension}`;
  const isReplacing = useFile(path) !== undefined;
  const error = pathError(path, path);

  async function open(file: File, sheet?: string) {
    setUpload({ file, ...(await readUpload(file, { sheet })) });
  }

  async function take([file]: File[]) {
    if (!file) return;
    await open(file);
    setName(file.name.replace(/\.[^.]*$/, ''));
  }

  function submit() {
    if (!grid || error) return;
    editFile(`Import ${upload?.name}`, path, () => writeGrid(path, grid));
    onImported(path);
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!grid || Boolean(error)}>
        {isReplacing ? 'Replace with' : 'Import'} {grid && count(grid.rows.length, 'row')}
      </Button>
    </>
  );
  return (
    <Dialog title="Import a table" size="lg" onClose={onClose} onSubmit={submit} footer={footer}>
      {!grid && (
        <FileDrop
          title="Drop a file here, or choose one"
          hint="CSV, TSV, XLSX, JSON or JSON Lines"
          accept={TABLE_ENDINGS}
          onFiles={(files) => take(files).catch(toastError)}
        />
      )}
      {!grid && <PasteRows onFiles={(files) => take(files).catch(toastError)} />}
      {upload && (
        <div className="grid grid-cols-2 gap-4">
          <Field
            label="Name"
            error={error}
            hint={isReplacing ? `This replaces ${path}.` : `Saved as ${path}.`}
          >
            <Input value={name} onChange={(event) => setName(event.target.value)} />
          </Field>
          {upload.sheets ? (
            <Field label="Sheet">
              <Select
                value={upload.sheet}
                onChange={(sheet) => open(upload.file, sheet).catch(toastError)}
                options={upload.sheets}
              />
            </Field>
          ) : (
            <Field label="Encoding" hint="Change it if the letters below look wrong.">
              <Select value={encoding} onChange={setEncoding} options={encodings} />
            </Field>
          )}
        </div>
      )}
      {notes.length > 0 && <Notice tone={grid ? 'warn' : 'bad'}>{notes.join(' ')}</Notice>}
      {grid && <Preview grid={grid} />}
    </Dialog>
  );
}

function Preview({ grid: { columns, rows } }: { grid: Grid }): ReactNode {
  return (
    <div className="overflow-x-auto rounded-lg border border-b-0">
      <Table aria-label="First rows">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.keys()].slice(0, PREVIEW_ROWS).map((index) => (
            <tr key={index}>
              {columns.map((column) => (
                <td key={column} className="max-w-56 truncate">
                  {cellText(rows[index]?.[column])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
