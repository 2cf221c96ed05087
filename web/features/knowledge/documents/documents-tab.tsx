import { documentFormats } from '@repartee/shared/retrieval/document-files';
import { ClipboardType, FolderUp, Globe, Network, RotateCw, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { IndexStatus } from '../../../kit/api/client';
import { Button } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { EmptyState } from '../../../kit/ui/empty-state';
import { FileButton, useFileDrop } from '../../../kit/ui/file-drop';
import { count } from '../../../kit/ui/format';
import { SearchInput } from '../../../kit/ui/input';
import { PanelBody } from '../../../kit/ui/layout';
import { droppedFiles, pickedFiles } from '../../../kit/ui/named-files';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { Table } from '../../../kit/ui/table';
import { toastError } from '../../../kit/ui/toast';
import { indexKey } from '../queries';
import { SiteDialog } from '../sites/site-dialog';
import { SiteList } from '../sites/site-list';
import { PasteDialog, UrlDialog } from './add-dialogs';
import { useAddressDraft } from './address-draft';
import { cancelOrRetryJobs } from './file-actions';
import { FileRow, UploadRow } from './file-row';
import { FoundChunks } from './found-chunks';
import { dismissUpload, uploadFiles, useUploads } from './uploads';

export function DocumentsTab({ status }: { status: IndexStatus }): ReactNode {
  const { name: index, files } = status;
  const [isPasting, setPasting] = useState(false);
  const [draft, setDraft] = useAddressDraft(index);
  const [filter, setFilter] = useState('');
  const uploads = useUploads().filter(({ target }) => target === indexKey(index));
  const drop = useFileDrop((_, transfer) =>
    droppedFiles(transfer).then((found) => uploadFiles(index, found), toastError),
  );
  const matching = files.filter(({ name, state }) =>
    `${name} ${state}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  const paged = usePaged(matching);
  const isEmpty = files.length + uploads.length === 0;

  const onFiles = (picked: File[]) => uploadFiles(index, pickedFiles(picked));
  const size = isEmpty ? 'md' : 'sm';
  const ways = (
    <div className="flex flex-wrap justify-center gap-1.5">
      <FileButton needs="editor" multiple variant="primary" {...{ size, onFiles }}>
        Add files
      </FileButton>
      <FileButton needs="editor" folder icon={FolderUp} {...{ size, onFiles }}>
        Folder
      </FileButton>
      <Button needs="editor" size={size} icon={ClipboardType} onClick={() => setPasting(true)}>
        Paste text
      </Button>
      <Button
        needs="editor"
        size={size}
        icon={Globe}
        onClick={() => setDraft({ dialog: 'url', address: '' })}
      >
        Web address
      </Button>
      <Button
        needs="editor"
        size={size}
        icon={Network}
        onClick={() => setDraft({ dialog: 'site', address: '' })}
      >
        Whole site
      </Button>
    </div>
  );
  const cancelAll = () => {
    for (const upload of uploads) if (!upload.error) dismissUpload(upload);
    return cancelOrRetryJobs(index, 'cancel');
  };
  const ready = files.filter(({ state }) => state === 'ready').length;
  const pairs = files.reduce((sum, file) => sum + (file.state === 'off' ? 0 : (file.pairs ?? 0)), 0);
  const isBusy = status.busy || uploads.some(({ error }) => !error);
  return (
    <section
      aria-label="Documents"
      {...drop.handlers}
      className={cn(
        'flex min-h-0 flex-1 flex-col',
        drop.over && 'bg-accent-soft outline-2 outline-accent-ink outline-dashed -outline-offset-8',
      )}
    >
      {isEmpty ? (
        <EmptyState icon={Upload} title="Drop files, folders or zips here" action={ways}>
          {Object.keys(documentFormats).join(', ')}. They are kept as plain files in the bot's folder.
        </EmptyState>
      ) : (
        <>
          <div className="flex flex-wrap items-center justify-between gap-2 border-b px-3.5 py-2">
            {ways}
            <SearchInput
              aria-label="Search names, states and text"
              placeholder="Search names and text"
              className="min-w-40 max-w-64 flex-1"
              maxLength={200}
              value={filter}
              onChange={(event) => setFilter(event.target.value)}
            />
          </div>
          <SiteList status={status} />
          <PanelBody className="p-0">
            <Table aria-label="Files" hidden={matching.length + uploads.length === 0} className="table-fixed">
              <thead>
                <tr>
                  <th>File</th>
                  <th className="w-36">State</th>
                  <th className="w-20 text-right">Chunks</th>
                  <th className="w-22">
                    <span className="sr-only">Actions</span>
                  </th>
                </tr>
              </thead>
              <tbody>
                {uploads.slice(0, 100).map((upload) => (
                  <UploadRow key={upload.name} upload={upload} />
                ))}
                {paged.shown.map((file) => (
                  <FileRow key={file.name} index={index} file={file} />
                ))}
              </tbody>
            </Table>
            <ShowMore paged={paged} />
            {filter.trim() && <FoundChunks status={status} words={filter.trim()} />}
          </PanelBody>
          <div className="flex h-10 shrink-0 items-center gap-2 border-t px-3.5 text-muted text-sm">
            <span role="status" className="mr-auto">
              {ready < files.length && `${ready} of `}
              {count(files.length, 'file')} ready · {pairs > 0 && `${count(pairs, 'pair')} · `}
              {count(status.chunks, 'chunk')}
            </span>
            {isBusy && (
              <Button needs="editor" size="sm" onClick={cancelAll}>
                Cancel all
              </Button>
            )}
            {files.filter(({ problem }) => problem).length > 1 && (
              <Button
                needs="editor"
                size="sm"
                icon={RotateCw}
                onClick={() => cancelOrRetryJobs(index, 'retry')}
              >
                Retry all
              </Button>
            )}
          </div>
        </>
      )}
      {isPasting && <PasteDialog status={status} onClose={() => setPasting(false)} />}
      {draft?.dialog === 'site' && <SiteDialog index={index} onClose={() => setDraft()} />}
      {draft?.dialog === 'url' && <UrlDialog index={index} onClose={() => setDraft()} />}
    </section>
  );
}
