import { type ExportFormat, exportPrompts } from '@repartee/shared/prompts/exchange/export';
import { libraryOf } from '@repartee/shared/prompts/library';
import { type ReactNode, useMemo, useState } from 'react';
import { getBotId, useFiles } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { download } from '../../../kit/ui/download';
import { Field } from '../../../kit/ui/field';
import { count } from '../../../kit/ui/format';
import { Notice } from '../../../kit/ui/notice';
import { type Option, Select } from '../../../kit/ui/select';
import { toastError } from '../../../kit/ui/toast';
import { attempt } from '../attempt';
import { Losses } from './losses';

const FORMATS: Option<ExportFormat>[] = [
  { value: 'promptdepot', label: 'promptdepot', hint: 'A folder with every version' },
  { value: 'textprompts', label: 'textprompts', hint: 'A file for the default version' },
  { value: 'template-manager', label: 'prompt_template_manager', hint: 'One YAML file with every version' },
  { value: 'txt', label: 'Text files', hint: 'The default version, with no metadata' },
];

async function save(files: Map<string, string>): Promise<void> {
  const [only, ...more] = files;
  if (only && more.length === 0 && !only[0].includes('/')) return download(...only);
  const { zipSync, strToU8 } = await import('fflate');
  const zip = zipSync(Object.fromEntries(Array.from(files, ([path, text]) => [path, strToU8(text)])));
  download(`${getBotId()}-prompts.zip`, new Blob([zip.slice()], { type: 'application/zip' }));
}

export function ExportDialog({ name: initial = '', onClose }: { name?: string; onClose(): void }): ReactNode {
  const files = useFiles();
  const [name, setName] = useState(initial);
  const [format, setFormat] = useState<ExportFormat>('promptdepot');
  const { value: exported, error } = useMemo(
    () => attempt(() => exportPrompts(files, format, name ? [name] : [])),
    [files, format, name],
  );
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!exported}>
        Download {exported && count(exported.files.size, 'file')}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Export prompts"
      onClose={onClose}
      onSubmit={() => exported && save(exported.files).then(onClose, toastError)}
      footer={footer}
    >
      <div className="grid grid-cols-2 gap-4">
        <Field label="Prompts">
          <Select
            value={name}
            onChange={setName}
            options={[{ value: '', label: 'All' }, ...libraryOf(files).keys()]}
          />
        </Field>
        <Field label="Format">
          <Select value={format} onChange={(chosen) => setFormat(chosen)} options={FORMATS} />
        </Field>
      </div>
      {error ? <Notice tone="bad">{error.message}</Notice> : <Losses losses={exported.losses} />}
    </Dialog>
  );
}
