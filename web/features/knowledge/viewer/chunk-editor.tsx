import type { Correction } from '@repartee/shared/bot/schema/knowledge-index';
import type { Chunk } from '@repartee/shared/retrieval/chunk/chunk';
import { correctionOf } from '@repartee/shared/retrieval/corrections';
import { fold } from '@repartee/shared/text/fold';
import { EyeOff, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import type { DocumentView } from '../../../kit/api/client';
import { IconButton } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { SearchInput, Textarea } from '../../../kit/ui/input';
import { DialogButtons } from '../dialog-buttons';
import { setFileOption } from '../edit-settings';
import { useSettings } from '../queries';
import { ChunkList } from './chunk-list';
import { CorrectionList } from './correction-list';

interface ChunkEditorProps {
  index: string;
  view: DocumentView;
  chunks: Chunk[];
  /** Which of the file's corrections no longer apply. */
  stale?: number[];
}

export function ChunkEditor({ index, view: { file, document }, chunks, stale }: ChunkEditorProps): ReactNode {
  const [search] = useSearchParams();
  const [words, setWords] = useState(search.get('q') ?? '');
  const [editing, setEditing] = useState<{ chunk: Chunk; source: string; text: string }>();
  const { corrections = [] } = useSettings(index).documents[file] ?? {};
  const add = (label: string, correction: Correction) => {
    const record = document.id === file ? {} : { record: document.id };
    setFileOption(label, index, file, 'corrections', [...corrections, { ...correction, ...record }]);
  };
  const switchOff = (chunk: Chunk) => {
    // The chunks that follow under its heading still need that heading.
    const isShared = chunks[chunks.indexOf(chunk) + 1]?.headings === chunk.headings;
    const heading = isShared ? (/^(?:#{1,6} .*\n+)*/.exec(chunk.text)?.[0].length ?? 0) : 0;
    add(
      `Switch off a chunk of ${file}`,
      correctionOf(document.text, { start: chunk.start + heading, end: chunk.end }, ''),
    );
  };
  const wanted = fold(words).split(/\s+/).filter(Boolean);
  const isShown = ({ text }: Chunk) => wanted.every((word) => fold(text).includes(word));
  const onClose = () => setEditing(undefined);
  return (
    <div className="flex flex-col gap-3">
      <CorrectionList {...{ index, file, corrections, stale }} />
      <SearchInput
        aria-label="Search the chunks"
        placeholder="Search the chunks"
        value={words}
        onChange={(event) => setWords(event.target.value)}
      />
      <ChunkList
        {...{ chunks, words, isShown }}
        actions={(chunk, number) => (
          <div className="-my-1 -mr-1 flex">
            <IconButton
              needs="editor"
              size="sm"
              icon={Pencil}
              label={`Correct chunk ${number}`}
              onClick={() => setEditing({ chunk, source: document.text, text: chunk.text })}
            />
            <IconButton
              needs="editor"
              size="sm"
              icon={EyeOff}
              label={`Switch off chunk ${number}`}
              onClick={() => switchOff(chunk)}
            />
          </div>
        )}
      />
      {!chunks.some(isShown) && <p className="p-6 text-center text-muted">No chunk matches.</p>}
      {editing && (
        <Dialog
          title="Correct the text"
          description="The file stays as it is. The correction is kept with the bot, and applied each time the file is read."
          size="lg"
          onClose={onClose}
          onSubmit={() => {
            add(`Correct ${file}`, correctionOf(editing.source, editing.chunk, editing.text));
            onClose();
          }}
          footer={
            <DialogButtons action="Save" disabled={editing.text === editing.chunk.text} onClose={onClose} />
          }
        >
          <Field label="Text">
            <Textarea
              dir="auto"
              rows={6}
              value={editing.text}
              onChange={(event) => setEditing({ ...editing, text: event.target.value })}
            />
          </Field>
        </Dialog>
      )}
    </div>
  );
}
