import { languageName } from '@repartee/shared/bot/translation/languages';
import { messageOf } from '@repartee/shared/errors';
import { commonEncodings } from '@repartee/shared/files/decode';
import { describeAdded, type ImportSummary, mergeMaterials } from '@repartee/shared/nlu/exchange/merge';
import { readMaterial, refuseIfTooLarge } from '@repartee/shared/nlu/exchange/read';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { getBot } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { Dialog } from '../../kit/ui/dialog';
import { Field } from '../../kit/ui/field';
import { FileDrop } from '../../kit/ui/file-drop';
import { count } from '../../kit/ui/format';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { Loading } from '../../kit/ui/spinner';
import { Table } from '../../kit/ui/table';
import { changeAndTell } from './change';
import { MarkedText } from './marked-text';

const PREVIEW_ROWS = 5;
const encodings = [
  { value: '', label: 'Detect' },
  ...Object.entries(commonEncodings).map(([value, label]) => ({ value, label })),
];

const useImport = create<{ files?: File[]; round: number }>(() => ({ round: 0 }));

export function openImport(files: File[]): void {
  useImport.setState(({ round }) => ({ files, round: round + 1 }));
}

const close = (): void => useImport.setState({ files: undefined });

export function ImportDialog({ locale }: { locale: string }): ReactNode {
  const { files, round } = useImport();
  return files && <OpenImport {...{ files, round, locale }} />;
}

function OpenImport({ files, round, locale }: { files: File[]; round: number; locale: string }): ReactNode {
  const [encoding, setEncoding] = useState('');
  const { data, error, isFetching } = useQuery({
    queryKey: ['language import', round, encoding, locale],
    enabled: files.length > 0,
    gcTime: 0,
    structuralSharing: false,
    async queryFn() {
      for (const { name, size } of files) refuseIfTooLarge(name, size);
      const contents = await Promise.all(
        files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
      );
      const bot = getBot();
      const materials = contents.map(({ name, bytes }) =>
        readMaterial(bot, name, bytes, { locale, encoding: encoding || undefined }),
      );
      return { bot, materials, ...mergeMaterials(bot, materials) };
    },
  });

  function submit(): void {
    if (!data) return;
    // The bot may have changed on disk while the dialog was open.
    const message = `Added ${describeAdded(data.summary.added)}`;
    if (
      changeAndTell(
        'Import',
        message,
        (bot) => (bot === data.bot ? data : mergeMaterials(bot, data.materials)).changes,
      )
    )
      close();
  }

  const rows = data?.materials.flatMap(({ examples, labels }) => [
    ...examples.slice(0, PREVIEW_ROWS).map(({ intent, text, marks }) => ({ name: intent, text, marks })),
    ...labels
      .slice(0, PREVIEW_ROWS)
      .map(({ name, variants }) => ({ name, text: variants[0] ?? '', marks: [] })),
  ]);
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!data?.changes.size}>
        Import
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title="Import"
      description={`CSV with the columns text and intent, or Rasa YAML, goes into ${languageName(locale)}. Tock dumps and tables of translations name their own languages.`}
      onClose={close}
      onSubmit={submit}
      footer={footer}
    >
      <div className="flex flex-col gap-3">
        <div className="flex items-end gap-3">
          <FileDrop
            multiple
            accept=".csv,.tsv,.txt,.yml,.yaml,.json,.jsonl"
            title={files.map(({ name }) => name).join(', ') || 'Drop files here, or choose them'}
            hint={files.length ? undefined : 'Nothing changes until you have seen what they bring.'}
            className={cn(
              'min-w-0 flex-1',
              files.length > 0 && 'flex-row gap-2 py-4 [&>svg]:mb-0 [&>svg]:size-4',
            )}
            onFiles={openImport}
          />
          {files.length > 0 && (
            <Field label="Encoding, if letters look wrong" className="w-56">
              <Select value={encoding} onChange={setEncoding} options={encodings} />
            </Field>
          )}
        </div>
        {isFetching && <Loading label="Reading" />}
        {error && <Notice tone="bad">{messageOf(error)}</Notice>}
        {data && <Summary summary={data.summary} />}
        {rows && rows.length > 0 && (
          <div className="overflow-hidden rounded-lg border border-b-0">
            <Table aria-label="The first rows">
              <tbody>
                {[...rows.slice(0, PREVIEW_ROWS).entries()].map(([at, row]) => (
                  <tr key={at}>
                    <td className="wrap-anywhere">
                      <MarkedText example={row} />
                    </td>
                    <td className="wrap-anywhere w-1/3 text-muted">{row.name}</td>
                  </tr>
                ))}
              </tbody>
            </Table>
          </div>
        )}
        {data && <NoteList notes={data.summary.warnings} />}
      </div>
    </Dialog>
  );
}

function Summary({ summary: { added, duplicates, files } }: { summary: ImportSummary }): ReactNode {
  return (
    <Notice
      tone={files.length ? 'good' : 'info'}
      title={files.length ? `Adds ${describeAdded(added)}` : 'Nothing new to add'}
    >
      {duplicates > 0 && `Skips ${count(duplicates, 'duplicate example')}.`}
    </Notice>
  );
}

export function NoteList({ notes }: { notes: string[] }): ReactNode {
  return (
    notes.length > 0 && (
      <Notice tone="warn" title="Left out or changed">
        <ul className="list-disc pl-4">
          {[...new Set(notes)].map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </Notice>
    )
  );
}
