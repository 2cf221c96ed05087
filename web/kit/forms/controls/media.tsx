import { isMediaPath, mediaName, typeOfMedia } from '@repartee/shared/bot/media';
import { isTemplated } from '@repartee/shared/bot/uses';
import { useMutation, useQuery } from '@tanstack/react-query';
import { FolderOpen, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { uploadMedia } from '../../bot/media';
import { mediaQuery } from '../../bot/media-list';
import { Picture } from '../../chat/cards';
import { Button, IconButton } from '../../ui/button';
import { cn } from '../../ui/cn';
import { FileButton, useFileDrop } from '../../ui/file-drop';
import { reshaped } from '../binding';
import type { ControlProps } from '../form-context';
import { Picker } from '../pickers/picker';
import { useLateSet } from '../use-late-set';
import { TextControl } from './scalars';
import { TemplateControl } from './templates';

/** A picture or file: uploaded, dropped, chosen from those uploaded before, or given by its address. */
export function MediaControl({ field, bare }: ControlProps): ReactNode {
  const { media: kind = 'image', optional, widget, placeholder } = field.shape;
  const value = typeof field.value === 'string' ? field.value : '';
  const set = useLateSet(field);
  const upload = useMutation({
    mutationFn: async ([file]: File[]) => file && set(await uploadMedia(file, kind)),
  });
  const { over, handlers } = useFileDrop((files) => upload.mutate(files));
  const uploaded = (useQuery(mediaQuery()).data ?? []).filter(
    (path) => kind === 'document' || typeOfMedia(path)?.startsWith(kind),
  );
  const Address = widget === 'template' ? TemplateControl : TextControl;
  // A half-typed address would ask its server for something at every key.
  const isWhole =
    isMediaPath(value) || /^data:|^https?:\/\/.+\/.+\.(jpe?g|png|gif|webp|avif|svg)$/i.test(value);
  const items = () =>
    uploaded.map((path) => ({
      label: mediaName(path),
      checked: path === value,
      pick: () => field.set(path),
    }));
  return (
    <div
      {...handlers}
      className={cn(
        'flex flex-col gap-1.5 rounded-lg',
        over && 'bg-accent-soft outline-2 outline-accent-ink outline-offset-2',
      )}
    >
      <Address
        field={reshaped(field, field.shape, {
          placeholder: placeholder ?? 'Drop a file, or paste an address',
        })}
        bare={bare}
      />
      {kind === 'image' && isWhole && !isTemplated(value) && (
        <Picture
          key={value}
          url={value}
          alt={`Preview of ${value}`}
          className="h-28 rounded-lg object-contain!"
        />
      )}
      <div className="flex items-center gap-1">
        <FileButton
          needs="editor"
          size="sm"
          accept={kind === 'document' ? undefined : `${kind}/*`}
          busy={upload.isPending}
          onFiles={upload.mutate}
        >
          Upload
        </FileButton>
        {uploaded.length > 0 && (
          <Picker label="Find an uploaded file" items={items}>
            <Button needs="editor" size="sm" variant="ghost" icon={FolderOpen}>
              Use an earlier one
            </Button>
          </Picker>
        )}
        {value && optional && (
          <IconButton
            needs="editor"
            size="sm"
            icon={X}
            label={`Remove the ${field.label.toLowerCase()}`}
            className="ml-auto"
            onClick={() => field.set(undefined)}
          />
        )}
      </div>
    </div>
  );
}
