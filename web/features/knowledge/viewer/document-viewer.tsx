import { chunkDocument } from '@repartee/shared/retrieval/chunk/chunk';
import { formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { useMutation } from '@tanstack/react-query';
import { ArrowLeft, Download, ExternalLink, FileQuestion, TextQuote } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useSearchParams } from 'wouter';
import { unwrap } from '../../../browser/response';
import type { DocumentView, IndexStatus } from '../../../kit/api/client';
import { indexAddress } from '../../../kit/nav/addresses/knowledge';
import { goTo } from '../../../kit/nav/places';
import { query } from '../../../kit/nav/urls';
import { Badge } from '../../../kit/ui/badge';
import { Button, IconButton } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { Card, PanelBody } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { Segmented } from '../../../kit/ui/tabs';
import { downloadOriginal, switchFile } from '../documents/file-actions';
import { indexParam, searchApi, useDocument, useSettings } from '../queries';
import { CitedAnswer } from '../search/cited-answer';
import { ChunkEditor } from './chunk-editor';
import { DocumentText } from './document-text';
import { PageView } from './page-view';
import { isEditable, SourceEditor } from './source-editor';
import { Stepper } from './stepper';

export function DocumentViewer({ status }: { status: IndexStatus }): ReactNode {
  const [search] = useSearchParams();
  const [file, id, quote, position] = ['file', 'id', 'quote', 'position'].map(
    (key) => search.get(key) ?? undefined,
  );
  const {
    data: view,
    error,
    isPlaceholderData,
  } = useDocument(status, { file, id, quote, position: Number(position) || undefined });
  if (error) {
    return (
      <EmptyState
        icon={FileQuestion}
        title="No such document"
        action={<Button onClick={() => goTo(indexAddress(status.name))}>See the documents</Button>}
      >
        {error.message}
      </EmptyState>
    );
  }
  if (!view) return <Loading />;
  return (
    <OpenDocument
      key={`${view.file}#${view.position}`}
      status={status}
      view={view}
      isStale={isPlaceholderData}
    />
  );
}

function OpenDocument({
  status: { name: index, files },
  view,
  isStale,
}: {
  status: IndexStatus;
  view: DocumentView;
  isStale: boolean;
}): ReactNode {
  const { file, position, count, document } = view;
  const [search] = useSearchParams();
  const settings = useSettings(index);
  const chunks = useMemo(
    () => chunkDocument(document, settings.chunk).filter(({ text }) => text),
    [document, settings.chunk],
  );
  const summary = useMutation({
    mutationFn: () => unwrap(searchApi.summary.$post({ param: indexParam(index), json: { file, position } })),
  });
  const fileStatus = files.find(({ name }) => name === file);
  const { url, enabled = true } = settings.documents[file] ?? {};
  const modes = [
    { value: 'text', label: 'Text' },
    ...(formatNamedBy(file) === 'PDF' ? [{ value: 'pages', label: 'Pages' }] : []),
    { value: 'chunks', label: `Chunks (${chunks.length})` },
    ...(fileStatus && !url && isEditable(fileStatus) ? [{ value: 'edit', label: 'Edit' }] : []),
  ];
  const mode = modes.find(({ value }) => value === search.get('view'))?.value ?? 'text';
  const span =
    search.has('end') && !isStale
      ? { start: Number(search.get('start')), end: Number(search.get('end')) }
      : undefined;
  const show = (at: number, next = mode) =>
    goTo(
      indexAddress(
        index,
        `document${query({ file, position: at || undefined, view: next === 'text' ? undefined : next, ...(at === position && span) })}`,
      ),
    );
  return (
    <>
      <div className="flex flex-wrap items-center gap-2 border-b px-2.5 py-2">
        <IconButton
          size="sm"
          icon={ArrowLeft}
          label="All documents"
          onClick={() => goTo(indexAddress(index))}
        />
        <h3 className="min-w-24 flex-1 truncate font-semibold">
          {file}
          {document.id !== file && <span className="font-normal text-muted"> › {document.id}</span>}
        </h3>
        {count > 1 && <Stepper noun="record" at={position} count={count} onChange={show} />}
        <Segmented aria-label="View" value={mode} onChange={(next) => show(position, next)} options={modes} />
        <Button
          needs="editor"
          size="sm"
          icon={TextQuote}
          busy={summary.isPending}
          onClick={() => summary.mutate()}
        >
          Summarise
        </Button>
        {url && /^https?:/.test(url) && (
          <IconButton
            size="sm"
            icon={ExternalLink}
            label="Open the page"
            onClick={() => window.open(url, '_blank', 'noreferrer')}
          />
        )}
        <IconButton
          size="sm"
          icon={Download}
          label="Download the original"
          onClick={() => downloadOriginal(index, file)}
        />
      </div>
      {summary.data && (
        <section
          aria-label="Summary"
          className="flex max-h-[45%] shrink-0 justify-center border-b bg-canvas p-3"
        >
          <Card className="flex w-full max-w-180 flex-col gap-2 overflow-y-auto">
            <div className="flex items-center gap-2">
              <h4 className="font-semibold">Summary</h4>
              <Badge>{summary.data.method === 'model' ? 'Written by a model' : 'Quoted'}</Badge>
              <Button size="sm" variant="ghost" className="ml-auto" onClick={summary.reset}>
                Close
              </Button>
            </div>
            <CitedAnswer index={index} {...summary.data} isMarkdown={summary.data.method === 'model'} />
          </Card>
        </section>
      )}
      {!enabled && (
        <Notice
          className="m-2"
          action={
            <Button needs="editor" size="sm" onClick={() => switchFile(index, file, true)}>
              Switch on
            </Button>
          }
        >
          This document is switched off, so the bot does not answer from it.
        </Notice>
      )}
      {mode === 'pages' ? (
        <PageView {...{ index, file, document }} highlight={span} />
      ) : mode === 'edit' && fileStatus ? (
        <SourceEditor index={index} file={fileStatus} />
      ) : (
        <PanelBody
          aria-label={mode === 'text' ? 'Text of the document' : 'Chunks'}
          role="region"
          className={mode === 'chunks' ? 'bg-canvas' : 'px-6'}
        >
          <div className="mx-auto max-w-180">
            {mode === 'chunks' ? (
              <ChunkEditor {...{ index, view, chunks }} stale={fileStatus?.stale} />
            ) : (
              <DocumentText key={span?.start} document={document} highlight={span} />
            )}
          </div>
        </PanelBody>
      )}
    </>
  );
}
