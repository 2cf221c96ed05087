import { type ExportFormatName, exportFormats } from '@repartee/shared/nlu/exchange/export';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { getBot } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { download } from '../../kit/ui/download';
import { Menu, MenuItem } from '../../kit/ui/menu';
import { NoteList } from './import-dialog';
import { languageName } from './selection';

export function ExportMenu({ locale }: { locale: string }): ReactNode {
  const [leftOut, setLeftOut] = useState<{ fileName: string; notes: string[] }>();
  const choices: [ExportFormatName, string, string][] = [
    ['csv', 'Examples as CSV', `${languageName(locale)}, for a spreadsheet`],
    ['rasa', 'Rasa YAML', `${languageName(locale)}, with entities`],
    ['translations', 'Translations as CSV', 'Every label in every language'],
  ];

  function save(name: ExportFormatName): void {
    const fileName = exportFormats[name].fileName(locale);
    const { text, notes } = exportFormats[name].write(getBot(), locale);
    download(fileName, text);
    if (notes.length > 0) setLeftOut({ fileName, notes });
  }

  const close = (): void => setLeftOut(undefined);
  return (
    <>
      <Menu
        align="end"
        trigger={
          <Button size="sm" icon={Download}>
            Export
          </Button>
        }
      >
        {choices.map(([name, title, hint]) => (
          <MenuItem key={name} hint={hint} onSelect={() => save(name)}>
            {title}
          </MenuItem>
        ))}
      </Menu>
      {leftOut && (
        <Dialog
          title={`Saved ${leftOut.fileName}`}
          onClose={close}
          footer={<Button onClick={close}>Done</Button>}
        >
          <NoteList notes={leftOut.notes} />
        </Dialog>
      )}
    </>
  );
}
