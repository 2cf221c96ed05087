import { planImport } from '@repartee/shared/import/prompts/plan';
import { distinctUploads } from '@repartee/shared/import/prompts/uploads';
import type { Syntax } from '@repartee/shared/templates/template';
import { FolderUp } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { edit, useFiles } from '../../../kit/bot/store';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { goTo } from '../../../kit/nav/places';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { FileButton, FileDrop } from '../../../kit/ui/file-drop';
import { count } from '../../../kit/ui/format';
import { Select } from '../../../kit/ui/select';
import { toast, toastError } from '../../../kit/ui/toast';
import { referenceOf } from '../source';
import { SYNTAX_OPTIONS } from '../syntaxes';
import { Losses } from './losses';

async function read(picked: File[]): Promise<Map<string, Uint8Array>> {
  // The chosen folder may be hidden itself, as .github is.
  const visible = picked.filter((file) => !/\/(\.|node_modules\/)/.test(file.webkitRelativePath));
  const sourceOf = async (file: File): Promise<[string, Uint8Array][]> => [
    [file.webkitRelativePath || file.name, new Uint8Array(await file.arrayBuffer())],
  ];
  return distinctUploads(await Promise.all(visible.map(sourceOf)));
}

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const files = useFiles();
  const [uploads, setUploads] = useState<Map<string, Uint8Array>>();
  const [syntax, setSyntax] = useState<Syntax | ''>('');
  const plan = useMemo(
    () => uploads && planImport(files, uploads, { syntax: syntax || undefined }),
    [files, uploads, syntax],
  );
  const take = (picked: File[]): void => void read(picked).then(setUploads, toastError);
  const paths = [...(plan?.changes.keys() ?? [])];
  const first = paths.find((path) => path.startsWith('prompts/'))?.split('/')[1];
  const amounts = [
    ...(plan?.imported.length || !plan?.datasets.length
      ? [count(plan?.imported.length ?? 0, 'version')]
      : []),
    ...(plan?.datasets.length ? [count(plan.datasets.length, 'data set')] : []),
  ].join(' and ');

  function submit(): void {
    if (!plan || paths.length === 0 || !edit('Import prompts', () => plan.changes)) return;
    toast(`Imported ${amounts}`);
    onClose();
    if (first) goTo(promptAddress(first));
  }

  const footer = (
    <>
      <FileButton folder icon={FolderUp} className="mr-auto" onFiles={take}>
        Choose a folder
      </FileButton>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={paths.length === 0}>
        Import {plan && amounts}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Import prompts"
      description="No saved version changes, and no label moves."
      onClose={onClose}
      onSubmit={submit}
      footer={footer}
    >
      <FileDrop
        multiple
        title="Drop files here, or choose them"
        hint="Prompty, Dotprompt, GitHub Models, promptfoo, plain text and more. If a file names others, choose its folder."
        onFiles={take}
      />
      {plan && (
        <>
          <Field label="Syntax, where a file does not say">
            <Select
              value={syntax}
              onChange={(chosen) => setSyntax(chosen)}
              options={[{ value: '', label: 'Detect' }, ...SYNTAX_OPTIONS]}
            />
          </Field>
          <div className="flex flex-wrap gap-1">
            {plan.imported.map(referenceOf).map((reference) => (
              <Badge key={reference} tone="accent">
                {reference}
              </Badge>
            ))}
            {plan.datasets.map(({ name, rows }) => (
              <Badge key={name} tone="info">
                {name}: {count(rows, 'row')}
              </Badge>
            ))}
            {plan.unchanged > 0 && <Badge>{plan.unchanged} already here</Badge>}
          </div>
          <Losses losses={plan.losses} />
        </>
      )}
    </Dialog>
  );
}
