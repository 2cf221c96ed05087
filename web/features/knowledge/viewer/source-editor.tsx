import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { succeeded } from '../../../browser/response';
import type { FileStatus } from '../../../kit/api/client';
import { getBotId, refreshFiles, saveNow } from '../../../kit/bot/store';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { Button } from '../../../kit/ui/button';
import { keepResult, lastResult } from '../../../kit/ui/last-result';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { putFile } from '../documents/file-actions';
import { documentApi, indexKey, indexParam, refreshIndexes } from '../queries';

const LARGEST_BYTES = 500_000;
const DRAFT = 'document-draft';

/** A file's text, with the revision that it was made from. */
interface Source {
  text: string;
  revision: string;
}

export function isEditable({ name, size }: FileStatus): boolean {
  return size <= LARGEST_BYTES && ['Markdown', 'text'].includes(formatNamedBy(name) ?? '');
}

export function SourceEditor({ index, file }: { index: string; file: FileStatus }): ReactNode {
  const { name, encoding } = file;
  const draftKey = `${indexKey(index)}/${name}`;
  const saved = useQuery({
    queryKey: ['source', getBotId(), index, name],
    async queryFn(): Promise<Source> {
      const response = await succeeded(documentApi.file.$get({ param: indexParam(index), query: { name } }));
      const { text } = decodeText(new Uint8Array(await response.arrayBuffer()), { encoding: encoding?.name });
      // A proxy that compresses marks the tag as weak.
      return { text, revision: response.headers.get('etag')?.replace(/^W\/|"/g, '') ?? '' };
    },
    gcTime: 0,
  });
  // What is typed outlasts a look at another screen, and a reload.
  const [draft, setDraft] = useState(() => lastResult<{ draft?: Source }>(DRAFT)[draftKey]?.draft);
  const type = (next: Source | undefined) => {
    setDraft(next);
    keepResult(DRAFT, draftKey, { draft: next });
  };
  const saving = useMutation({
    async mutationFn({ text, revision }: Partial<Source>) {
      // A text area gives line feeds, whatever the file had.
      const lines = saved.data?.text.includes('\r\n') ? text?.replace(/\r?\n/g, '\r\n') : text;
      await saveNow();
      await putFile(indexParam(index), { name, revision }, new Blob([lines ?? '']));
      await Promise.all([saved.refetch(), refreshFiles(), refreshIndexes()]);
      type(undefined);
    },
    onError() {},
  });
  if (saved.error) return <FailureNotice error={saved.error} />;
  if (!saved.data) return <Loading />;

  const shown = draft ?? saved.data;
  const discard = () => {
    type(undefined);
    saving.reset();
    void saved.refetch();
  };
  const save = () => draft?.text.trim() && saving.mutate(draft);
  const isConflict = saving.error instanceof ReparteeError && saving.error.code === 'conflict';
  return (
    <>
      {isConflict ? (
        <Notice
          tone="warn"
          className="m-2"
          action={
            <>
              <Button size="sm" onClick={discard}>
                Use theirs
              </Button>
              <Button size="sm" onClick={() => saving.mutate({ text: shown.text })}>
                Keep mine
              </Button>
            </>
          }
        >
          {saving.error?.message}
        </Notice>
      ) : (
        saving.error && <FailureNotice error={saving.error} />
      )}
      <textarea
        aria-label={`Source of ${name}`}
        dir="auto"
        className="min-h-0 flex-1 resize-none bg-surface px-6 py-4 font-mono leading-relaxed -outline-offset-2"
        readOnly={saving.isPending}
        value={shown.text}
        onChange={(event) => type({ ...shown, text: event.target.value })}
        onKeyDown={(event) => {
          if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
          event.preventDefault();
          save();
        }}
      />
      <div className="flex h-11 shrink-0 items-center gap-1.5 border-t px-3.5">
        <span role="status" className="mr-auto text-muted text-sm">
          {draft ? 'Not saved yet' : saving.isSuccess && 'The file is saved'}
        </span>
        <Button size="sm" disabled={!draft} onClick={discard}>
          Discard
        </Button>
        <Button
          needs="editor"
          size="sm"
          variant="primary"
          disabled={!draft?.text.trim()}
          busy={saving.isPending}
          onClick={save}
        >
          Save
        </Button>
      </div>
    </>
  );
}
