import { valueAt } from '@repartee/shared/bot/path';
import { type IndexSettings, indexSchema } from '@repartee/shared/bot/schema/knowledge-index';
import { chunkDocument } from '@repartee/shared/retrieval/chunk/chunk';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import type { IndexStatus } from '../../../kit/api/client';
import { useBotSlice } from '../../../kit/bot/store';
import { SchemaForm } from '../../../kit/forms/schema-form';
import { Button } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { PanelBody, Section } from '../../../kit/ui/layout';
import { Select } from '../../../kit/ui/select';
import { editSettings } from '../edit-settings';
import { useDocument, useSettings } from '../queries';
import { ChunkList } from '../viewer/chunk-list';
import { StageFields } from './stage-fields';
import { stages } from './stages';

const schema = indexSchema.shape.chunk.unwrap();
const MOST_FILES_OFFERED = 200;

/** Unlike the other stages this one waits for Apply, as a change has every document cut and embedded again. */
export function ChunkStage({ status }: { status: IndexStatus }): ReactNode {
  const saved = useBotSlice((bot) => valueAt(bot.yaml.index.get(status.name)?.raw, ['chunk']) ?? undefined);
  const applied = useSettings(status.name).chunk;
  const [draft, setDraft] = useState<{ value: unknown }>();
  const tried = useMemo(
    () => (draft && schema.safeParse(draft.value ?? {}).data) ?? applied,
    [draft, applied],
  );
  const isChanged = JSON.stringify(tried) !== JSON.stringify(applied);
  const apply = () => {
    if (editSettings('Change the chunks', status.name, [{ op: 'set', path: ['chunk'], value: draft?.value }]))
      setDraft(undefined);
  };
  const files = status.files
    .filter(({ documents }) => documents)
    .sort((a, b) => b.size - a.size)
    .map(({ name }) => name)
    .slice(0, MOST_FILES_OFFERED);
  return (
    <div className="flex min-h-0 flex-1">
      <div className="flex w-66 shrink-0 flex-col border-r">
        <PanelBody>
          <Section title={stages.chunk.title} description={stages.chunk.purpose}>
            <SchemaForm
              schema={schema}
              value={draft ? draft.value : saved}
              onChange={(value) => setDraft({ value })}
            >
              {(field) => <StageFields stage="chunk" field={field} />}
            </SchemaForm>
          </Section>
        </PanelBody>
        <div className="flex items-center justify-end gap-1.5 border-t px-3.5 py-2">
          {isChanged && <span className="mr-auto text-sm text-warn">Not applied</span>}
          <Button size="sm" disabled={!isChanged} onClick={() => setDraft(undefined)}>
            Discard
          </Button>
          <Button needs="editor" size="sm" variant="primary" disabled={!isChanged} onClick={apply}>
            Apply
          </Button>
        </div>
      </div>
      {files.length > 0 ? (
        <ChunkPreview {...{ status, files, tried, applied }} />
      ) : (
        <p className="m-auto p-6 text-center text-muted">Add a document to see how it is cut.</p>
      )}
    </div>
  );
}

interface ChunkPreviewProps {
  status: IndexStatus;
  files: string[];
  tried: IndexSettings['chunk'];
  applied: IndexSettings['chunk'];
}

function ChunkPreview({ status, files, tried, applied }: ChunkPreviewProps): ReactNode {
  const [picked, setPicked] = useState<string>();
  const file = files.find((name) => name === picked) ?? files[0];
  const document = useDocument(status, { file }).data?.document;
  const settings = useDeferredValue(tried);
  const chunks = useMemo(() => (document ? chunkDocument(document, settings) : []), [document, settings]);
  const before = useMemo(() => (document ? chunkDocument(document, applied).length : 0), [document, applied]);
  return (
    <section aria-label="Preview" className="flex min-w-0 flex-1 flex-col bg-canvas">
      <div className="flex items-center gap-3 px-3.5 pt-3">
        <Select
          aria-label="Document to preview"
          size="sm"
          className="min-w-0 flex-1"
          value={file}
          onChange={setPicked}
          options={files}
        />
        <span role="status" className="shrink-0 text-muted text-sm">
          {count(chunks.length, 'chunk')}
          {before !== chunks.length && `, from ${before}`}
        </span>
      </div>
      <PanelBody>
        <ChunkList chunks={chunks} />
      </PanelBody>
    </section>
  );
}
