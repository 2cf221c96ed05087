import { writeSheet } from '@repartee/shared/authoring/translation/sheet';
import { languageName } from '@repartee/shared/bot/translation/languages';
import { type ExportFormatName, exportFormats } from '@repartee/shared/nlu/exchange/export';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { download } from '../../kit/ui/download';
import { Menu, MenuItem } from '../../kit/ui/menu';
import { NoteList } from './import-dialog';

export function ExportMenu({ locale }: { locale: string }): ReactNode {
  const [leftOut, setLeftOut] = useState<{ fileName: string; notes: string[] }>();
  const bot = useBot();
  const choices: [ExportFormatName, string, string][] = [
    ['csv', 'Examples as CSV', `${languageName(locale)}, for a spreadsheet`],
    ['rasa', 'Rasa YAML', `${languageName(locale)}, with entities`],
  ];
  if (bot.yaml.labels.size > 0)
    choices.push(['translations', 'Labels as CSV', 'Every label in every language']);

  function save(name: ExportFormatName): void {
    const fileName = exportFormats[name].fileName(locale);
    const { text, notes } = exportFormats[name].write(bot, locale);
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
        {locale !== bot.settings.language && (
          <MenuItem
            hint={`Every text, beside its ${languageName(locale)}`}
            onSelect={() => download(`translations-${locale}.csv`, writeSheet(bot, locale))}
          >
            Translations as CSV
          </MenuItem>
        )}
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
