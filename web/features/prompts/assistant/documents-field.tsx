import { asList } from '@repartee/shared/bot/schema/fields';
import { NEW_INDEX_FILE } from '@repartee/shared/retrieval/index-file';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { IndexStatus } from '../../../kit/api/client';
import { editFile, useBot } from '../../../kit/bot/store';
import { type ControlProps, useProblemsAt } from '../../../kit/forms/form-context';
import { LabelledGroup } from '../../../kit/forms/labelled';
import { indexAddress } from '../../../kit/nav/addresses/knowledge';
import { goTo } from '../../../kit/nav/places';
import { useCan } from '../../../kit/ui/actor';
import { IconButton } from '../../../kit/ui/button';
import { FileDrop } from '../../../kit/ui/file-drop';
import { count } from '../../../kit/ui/format';
import { pickedFiles } from '../../../kit/ui/named-files';
import { Notice } from '../../../kit/ui/notice';
import { Checkbox } from '../../../kit/ui/toggles';
import { uploadFiles, useUploads } from '../../knowledge/documents/uploads';
import { indexKey, useIndexes } from '../../knowledge/queries';

const FIRST_INDEX = 'documents';

function describe({ busy, files }: IndexStatus): string {
  if (busy) return 'Reading…';
  const [only] = files;
  return files.length === 1 && only ? only.name : only ? count(files.length, 'file') : 'No files yet';
}

/** Ticks the bot's indexes, and takes files into the first that is ticked, or into a new one. */
export function DocumentsField({ field }: ControlProps): ReactNode {
  const known = [...useBot().yaml.index.keys()];
  const statuses = useIndexes().data ?? [];
  const problems = useProblemsAt(field.path);
  const canEdit = useCan('editor');
  const picked = asList(field.value ?? []).map(String);
  const target = picked.find((name) => known.includes(name)) ?? FIRST_INDEX;
  const uploads = useUploads().filter((upload) => upload.target === indexKey(target));
  const failures = [
    ...uploads.flatMap(({ name, error }) => (error ? `${name}: ${error}` : [])),
    ...statuses
      .filter(({ name }) => picked.includes(name))
      .flatMap(({ files }) =>
        files.flatMap(({ name, problem }) => (problem ? `${name}: ${problem.message}` : [])),
      ),
  ];

  function upload(files: File[]): void {
    if (!picked.includes(target)) field.set([...picked, target]);
    if (!known.includes(target))
      editFile(`Create the index ${target}`, `knowledge/${target}/index.yaml`, () => NEW_INDEX_FILE);
    void uploadFiles(target, pickedFiles(files));
  }

  return (
    <LabelledGroup {...{ field, problems }}>
      {[...new Set([...known, ...picked])].map((name) => {
        const status = statuses.find((each) => each.name === name);
        const isUploading = name === target && uploads.some(({ error }) => !error);
        return (
          <div key={name} className="flex items-center gap-2">
            <Checkbox
              label={name}
              checked={picked.includes(name)}
              onChange={(isOn) =>
                field.set(isOn ? [...picked, name] : picked.filter((other) => other !== name))
              }
            />
            <span role="status" className="min-w-0 flex-1 truncate text-right text-muted text-sm">
              {isUploading ? 'Uploading…' : status && describe(status)}
            </span>
            {status && (
              <IconButton
                size="sm"
                icon={ArrowUpRight}
                label={`Open ${name}`}
                onClick={() => goTo(indexAddress(name))}
              />
            )}
          </div>
        );
      })}
      {failures.map((failure) => (
        <Notice key={failure} tone="bad" className="text-sm">
          {failure}
        </Notice>
      ))}
      {canEdit && (
        <FileDrop
          multiple
          title="Upload files"
          hint={`They go into ${target}.`}
          className="px-3 py-2.5"
          onFiles={upload}
        />
      )}
    </LabelledGroup>
  );
}
