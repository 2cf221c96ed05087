import { formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { IndexStatus } from '../../../kit/api/client';
import { saveNow } from '../../../kit/bot/store';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input, Textarea } from '../../../kit/ui/input';
import { DialogButtons } from '../dialog-buttons';
import { refreshIndexes } from '../queries';
import { useAddressDraft } from './address-draft';
import { addFromUrl } from './file-actions';
import { uploadFiles } from './uploads';

export function PasteDialog({ status, onClose }: { status: IndexStatus; onClose(): void }): ReactNode {
  const [title, setTitle] = useState('');
  const [text, setText] = useState('');
  const stem = title
    .replace(/[\\/:*?"<>|]+/g, ' ')
    .replace(/^[.\s]+/, '')
    .trim()
    .slice(0, 80);
  const name = formatNamedBy(stem) ? stem : `${stem}.md`;
  const isTaken = status.files.some((file) => file.name === name);
  const submit = () => {
    void uploadFiles(status.name, [{ name, file: new Blob([text]) }], { replaces: isTaken });
    onClose();
  };
  return (
    <Dialog
      title="Paste text"
      onClose={onClose}
      onSubmit={submit}
      footer={
        <DialogButtons
          action={isTaken ? 'Replace' : 'Add'}
          disabled={!stem || !text.trim()}
          onClose={onClose}
        />
      }
    >
      <Field label="Name" hint={stem && (isTaken ? `This replaces ${name}.` : `Saved as ${name}.`)}>
        <Input value={title} placeholder="Opening hours" onChange={(event) => setTitle(event.target.value)} />
      </Field>
      <Field label="Text" hint="Plain text or Markdown. Headings help the search.">
        <Textarea className="min-h-48" value={text} onChange={(event) => setText(event.target.value)} />
      </Field>
    </Dialog>
  );
}

export function UrlDialog({ index, onClose }: { index: string; onClose(): void }): ReactNode {
  const [draft, setDraft] = useAddressDraft(index);
  const url = draft?.address ?? '';
  const [controller] = useState(() => new AbortController());
  const adding = useMutation({
    async mutationFn() {
      await saveNow();
      await addFromUrl(index, url.includes('://') ? url.trim() : `https://${url.trim()}`, controller.signal);
      await refreshIndexes();
    },
    onSuccess: onClose,
    onError() {},
  });
  const cancel = () => {
    controller.abort();
    onClose();
  };
  return (
    <Dialog
      title="Add from a web address"
      description="The page or file is downloaded once and kept with the bot. To follow its links, choose Whole site."
      onClose={cancel}
      onSubmit={adding.mutate}
      footer={<DialogButtons action="Add" disabled={!url.trim()} busy={adding.isPending} onClose={cancel} />}
    >
      <Field label="Address">
        <Input
          inputMode="url"
          placeholder="https://example.com/help"
          value={url}
          onChange={(event) => setDraft({ dialog: 'url', address: event.target.value })}
        />
      </Field>
      {adding.error && <FailureNotice error={adding.error} />}
    </Dialog>
  );
}
