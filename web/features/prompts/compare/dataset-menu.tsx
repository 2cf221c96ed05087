import { findTableFile, tableFiles } from '@repartee/shared/bot/tables';
import { readTable, writeCsv } from '@repartee/shared/files/table';
import { ClipboardPaste, Pencil, Plus, Upload } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { editFile, useBot } from '../../../kit/bot/store';
import { readGrid, writeGrid } from '../../../kit/bot/table-text';
import { askForName } from '../../../kit/ui/ask';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { count } from '../../../kit/ui/format';
import { MenuItem, MenuSeparator } from '../../../kit/ui/menu';
import { pathError } from '../../files/file-actions';
import { ImportTableDialog } from '../../files/import-table-dialog';
import { TableEditor } from '../../files/table-editor';
import { attempt } from '../attempt';
import { ChoiceMenu } from './choice-menu';
import { setEvalSettings } from './eval-file';
import { PasteDialog } from './paste-dialog';

interface DatasetMenuProps {
  prompt: string;
  dataset: string | undefined;
  /** What a new data set needs a column for. */
  inputs: string[];
}

export function DatasetMenu({ prompt, dataset, inputs }: DatasetMenuProps): ReactNode {
  const bot = useBot();
  const [dialog, setDialog] = useState<'rows' | 'import' | 'paste'>();
  const file = findTableFile(bot, dataset ?? '');
  const text = bot.files.get(file ?? '') ?? '';
  const rows = useMemo(() => attempt(() => readTable(text, file ?? '').rows.length).value ?? 0, [text, file]);
  const choose = (name: string): boolean => setEvalSettings(prompt, { dataset: name });
  const close = (): void => setDialog(undefined);

  const grid = dialog === 'paste' && file ? attempt(() => readGrid(file, text)).value : undefined;

  async function create(next: 'rows' | 'paste'): Promise<void> {
    const pathFor = (name: string): string => `datasets/${name}.csv`;
    const name = await askForName({
      title: 'New data set',
      action: 'Create',
      initial: `${prompt}-examples`,
      validate: (typed) => pathError(pathFor(typed)),
    });
    const header = writeCsv(
      [...new Set([...(inputs.length ? inputs : ['question']), 'expected'])],
      [],
    ).replace(/^\uFEFF|\r/g, '');
    if (name && editFile(`Create the data set ${name}`, pathFor(name), () => header) && choose(name))
      setDialog(next);
  }

  return (
    <>
      <ChoiceMenu label="Data set" text={file ? `${dataset} (${count(rows, 'row')})` : 'Choose a data set'}>
        {[...tableFiles(bot).keys()].map((name) => (
          <MenuItem key={name} checked={name === dataset} onSelect={() => choose(name)}>
            {name}
          </MenuItem>
        ))}
        {tableFiles(bot).size > 0 && <MenuSeparator />}
        <MenuItem icon={Pencil} disabled={!file} onSelect={() => setDialog('rows')}>
          Edit the rows
        </MenuItem>
        <MenuItem
          needs="editor"
          icon={ClipboardPaste}
          onSelect={() => (file ? setDialog('paste') : create('paste'))}
        >
          Paste from a spreadsheet
        </MenuItem>
        <MenuItem needs="editor" icon={Plus} onSelect={() => create('rows')}>
          Type in a new one
        </MenuItem>
        <MenuItem needs="editor" icon={Upload} hint="CSV, XLSX or JSONL" onSelect={() => setDialog('import')}>
          Import a file
        </MenuItem>
      </ChoiceMenu>
      {dialog === 'import' && (
        <ImportTableDialog
          onClose={close}
          onImported={(path) => choose(path.replace(/^datasets\/|\.\w+$/g, ''))}
        />
      )}
      {grid && file && (
        <PasteDialog
          dataset={dataset ?? ''}
          grid={grid}
          onClose={close}
          onAdd={(next) => editFile('Paste rows', file, (old) => writeGrid(file, next, old)) && close()}
        />
      )}
      {dialog === 'rows' && file && (
        <Dialog
          size="lg"
          title={`Rows of ${dataset}`}
          description="Each column fills the variable of its name. With no other checks, an answer must contain what is under expected. Cells from a spreadsheet can be pasted anywhere."
          onClose={close}
          footer={
            <Button variant="primary" onClick={close}>
              Done
            </Button>
          }
        >
          <div className="flex h-96 flex-col overflow-hidden rounded-lg border">
            <TableEditor path={file} text={text} />
          </div>
        </Dialog>
      )}
    </>
  );
}
