import { commonEncodings, decodeText } from '@repartee/shared/files/decode';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { FileStatus } from '../../../kit/api/client';
import { getBotId } from '../../../kit/bot/store';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Select } from '../../../kit/ui/select';
import { TagInput } from '../../../kit/ui/tag-input';
import { DialogButtons } from '../dialog-buttons';
import { setFileOption } from '../edit-settings';
import { useSettings } from '../queries';
import { fetchOriginal } from './file-actions';

interface OptionDialogProps {
  index: string;
  file: FileStatus;
  onClose(): void;
}

const SAMPLE_BYTES = 256 * 1024;
const SAMPLE_LINES = 8;

export function EncodingDialog({ index, file, onClose }: OptionDialogProps): ReactNode {
  const [encoding, setEncoding] = useState(file.encoding?.name ?? 'utf-8');
  const sample = useQuery({
    queryKey: ['original', getBotId(), index, file.name],
    queryFn: async () =>
      new Uint8Array(await (await fetchOriginal(index, file.name)).slice(0, SAMPLE_BYTES).arrayBuffer()),
    gcTime: 0,
  });
  const lines = sample.data ? decodeText(sample.data, { encoding }).text.split('\n') : [];
  // Only letters outside ASCII differ between the encodings.
  const telling = lines.filter((line) => /\P{ASCII}/u.test(line));
  const options = Object.entries({ [encoding]: encoding, ...commonEncodings }).map(([value, label]) => ({
    value,
    label,
  }));
  const submit = () => {
    setFileOption(`Set the encoding of ${file.name}`, index, file.name, 'encoding', encoding);
    onClose();
  };
  return (
    <Dialog
      title={`Encoding of ${file.name}`}
      description="Pick the one in which the text reads right."
      onClose={onClose}
      onSubmit={submit}
      footer={<DialogButtons action="Use this encoding" onClose={onClose} />}
    >
      <Field label="Encoding" error={sample.error?.message}>
        <Select value={encoding} onChange={setEncoding} options={options} />
      </Field>
      <output
        aria-label="Preview"
        className="wrap-anywhere block min-h-24 whitespace-pre-wrap rounded-lg bg-subtle p-3"
      >
        {(telling.length > 0 ? telling : lines)
          .slice(0, SAMPLE_LINES)
          .map((line) => line.slice(0, 300))
          .join('\n')}
      </output>
    </Dialog>
  );
}

export function TagsDialog({ index, file, onClose }: OptionDialogProps): ReactNode {
  const { documents } = useSettings(index);
  const [tags, setTags] = useState(documents[file.name]?.tags ?? []);
  const known = [...new Set(Object.values(documents).flatMap((options) => options.tags ?? []))];
  const submit = () => {
    setFileOption(`Tag ${file.name}`, index, file.name, 'tags', tags.length > 0 ? tags : undefined);
    onClose();
  };
  return (
    <Dialog
      title={`Tags of ${file.name}`}
      size="sm"
      onClose={onClose}
      onSubmit={submit}
      footer={<DialogButtons action="Save" onClose={onClose} />}
    >
      <Field label="Tags" hint="A word, or category:::value. A search can be limited to tags.">
        <TagInput value={tags} onChange={setTags} options={known} />
      </Field>
    </Dialog>
  );
}
