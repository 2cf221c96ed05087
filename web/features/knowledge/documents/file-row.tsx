import { type DocumentFormat, formatNamedBy } from '@repartee/shared/retrieval/document-files';
import {
  Download,
  Eye,
  EyeOff,
  FileJson,
  FileSpreadsheet,
  FileText,
  Globe,
  Languages,
  type LucideIcon,
  Pencil,
  Presentation,
  RotateCw,
  Tags,
  Trash2,
  X,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { FileStatus } from '../../../kit/api/client';
import { indexAddress } from '../../../kit/nav/addresses/knowledge';
import { goTo } from '../../../kit/nav/places';
import { query } from '../../../kit/nav/urls';
import { Badge } from '../../../kit/ui/badge';
import { ProgressBar } from '../../../kit/ui/bars';
import { Button, IconButton } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import type { Tone } from '../../../kit/ui/styles';
import { changeIndexes } from '../index-actions';
import { useSettings } from '../queries';
import { isEditable } from '../viewer/source-editor';
import { addFromUrl, cancelOrRetryJobs, downloadOriginal, removeFile, switchFile } from './file-actions';
import { EncodingDialog, TagsDialog } from './option-dialogs';
import { dismissUpload, type Upload } from './uploads';

const icons: Partial<Record<DocumentFormat, LucideIcon>> = {
  XLSX: FileSpreadsheet,
  CSV: FileSpreadsheet,
  PPTX: Presentation,
  HTML: Globe,
  JSON: FileJson,
  JSONL: FileJson,
};

const states: Record<FileStatus['state'], [label: string, tone: Tone]> = {
  queued: ['Waiting', 'neutral'],
  reading: ['Reading', 'info'],
  embedding: ['With the model', 'info'],
  indexing: ['Indexing', 'info'],
  ready: ['Ready', 'good'],
  failed: ['Failed', 'bad'],
  cancelled: ['Cancelled', 'neutral'],
  off: ['Switched off', 'neutral'],
};

export function FileRow({ index, file }: { index: string; file: FileStatus }): ReactNode {
  const { name, state, progress, problem, chunks, documents = 0, pages, warnings = [], encoding } = file;
  const [dialog, setDialog] = useState<'encoding' | 'tags'>();
  const {
    tags = [],
    url,
    encoding: chosen,
    enabled = true,
    corrections,
  } = useSettings(index).documents[name] ?? {};
  const [label, tone] = states[state];
  const facts = [
    sizeOf(file.size),
    pages && count(pages, 'page'),
    file.pairs && count(file.pairs, 'pair'),
    documents > 1 && count(documents, 'record'),
    chosen,
    corrections?.length && count(corrections.length, 'correction'),
  ];
  const title =
    documents > 0 ? (
      <Link
        href={`/${encodeURIComponent(index)}/document${query({ file: name })}`}
        className="rounded hover:text-accent-ink hover:underline"
      >
        {name}
      </Link>
    ) : (
      name
    );
  const dialogProps = { index, file, onClose: () => setDialog(undefined) };
  return (
    <tr>
      <NameCell name={name} title={title}>
        <div className="flex flex-wrap items-center gap-1.5 text-muted text-sm">
          {facts.filter(Boolean).join(' · ')}
          {tags.map((tag) => (
            <Badge key={tag}>{tag}</Badge>
          ))}
        </div>
        {problem && state === 'failed' && (
          <p className="text-bad text-sm">
            {problem.message}
            {chunks > 0 && ' Until then it is found by its words only.'}
          </p>
        )}
        {warnings.map((warning) => (
          <p key={warning} className="text-sm text-warn">
            {warning}
          </p>
        ))}
        {encoding?.guessed && (
          <Button
            needs="editor"
            size="sm"
            icon={Languages}
            className="mt-1"
            onClick={() => setDialog('encoding')}
          >
            Check the encoding
          </Button>
        )}
      </NameCell>
      <td>
        <Badge tone={tone}>{label}</Badge>
        {progress !== undefined && state !== 'queued' && (
          <ProgressBar className="mt-1.5" value={progress || undefined} label={`${label} ${name}`} />
        )}
      </td>
      <td className="text-right tabular-nums">{chunks > 0 ? chunks.toLocaleString('en') : '–'}</td>
      <td>
        <div className="-mr-1.5 flex justify-end gap-0.5">
          {progress !== undefined && (
            <IconButton
              needs="editor"
              size="sm"
              icon={X}
              label={`Cancel ${name}`}
              onClick={() => cancelOrRetryJobs(index, 'cancel', name)}
            />
          )}
          {problem && (
            <IconButton
              needs="editor"
              size="sm"
              icon={RotateCw}
              label={`Retry ${name}`}
              onClick={() => cancelOrRetryJobs(index, 'retry', name)}
            />
          )}
          <MoreMenu label={`Actions for ${name}`}>
            {documents > 0 && !url && isEditable(file) && (
              <MenuItem
                needs="editor"
                icon={Pencil}
                onSelect={() => goTo(indexAddress(index, `document${query({ file: name, view: 'edit' })}`))}
              >
                Edit
              </MenuItem>
            )}
            <MenuItem
              needs="editor"
              icon={enabled ? EyeOff : Eye}
              onSelect={() => switchFile(index, name, !enabled)}
            >
              {enabled ? 'Switch off' : 'Switch on'}
            </MenuItem>
            <MenuItem needs="editor" icon={Tags} onSelect={() => setDialog('tags')}>
              Tags
            </MenuItem>
            {(encoding || chosen || problem?.code === 'not_text') && (
              <MenuItem needs="editor" icon={Languages} onSelect={() => setDialog('encoding')}>
                Encoding
              </MenuItem>
            )}
            {url && (
              <MenuItem
                needs="editor"
                icon={Globe}
                onSelect={() => changeIndexes(() => addFromUrl(index, url))}
              >
                Fetch again
              </MenuItem>
            )}
            <MenuItem icon={Download} onSelect={() => downloadOriginal(index, name)}>
              Download
            </MenuItem>
            <MenuSeparator />
            <MenuItem needs="editor" icon={Trash2} danger onSelect={() => removeFile(index, name)}>
              Delete
            </MenuItem>
          </MoreMenu>
        </div>
        {dialog === 'encoding' && <EncodingDialog {...dialogProps} />}
        {dialog === 'tags' && <TagsDialog {...dialogProps} />}
      </td>
    </tr>
  );
}

export function UploadRow({ upload }: { upload: Upload }): ReactNode {
  const { name, size, error } = upload;
  return (
    <tr>
      <NameCell name={name} title={name}>
        <div className="text-muted text-sm">{sizeOf(size)}</div>
        {error && <p className="text-bad text-sm">{error}</p>}
      </NameCell>
      <td>
        <Badge tone={error ? 'bad' : 'info'}>{error ? 'Not added' : 'Uploading'}</Badge>
      </td>
      <td className="text-right">–</td>
      <td>
        <div className="-mr-1.5 flex justify-end">
          <IconButton
            size="sm"
            icon={X}
            label={`${error ? 'Dismiss' : 'Cancel'} ${name}`}
            onClick={() => dismissUpload(upload)}
          />
        </div>
      </td>
    </tr>
  );
}

function NameCell({
  name,
  title,
  children,
}: {
  name: string;
  title: ReactNode;
  children: ReactNode;
}): ReactNode {
  const Icon = icons[formatNamedBy(name) ?? 'text'] ?? FileText;
  return (
    <td>
      <div className="flex gap-2.5">
        <Icon aria-hidden className="mt-0.5 text-muted" />
        <div className="wrap-anywhere min-w-0">
          <div className="font-medium">{title}</div>
          {children}
        </div>
      </div>
    </td>
  );
}

function sizeOf(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}
