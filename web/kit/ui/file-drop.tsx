import { Upload } from 'lucide-react';
import { type DragEvent, type ReactNode, type Ref, useRef, useState } from 'react';
import { Button, type ButtonProps } from './button';
import { cn } from './cn';

interface PickerProps {
  onFiles(files: File[]): void;
  /** As the `accept` attribute: `.csv,.json`. */
  accept?: string;
  multiple?: boolean;
  /** Picks a whole folder; each file has its `webkitRelativePath`. */
  folder?: boolean;
}

function FileInput({
  onFiles,
  folder,
  ...rest
}: PickerProps & { ref?: Ref<HTMLInputElement>; hidden?: boolean; className?: string }): ReactNode {
  return (
    <input
      type="file"
      {...rest}
      {...(folder && { webkitdirectory: '' })}
      onChange={(event) => {
        const files = [...(event.target.files ?? [])];
        // Cleared, so that picking the same file again is still a change.
        event.target.value = '';
        if (files.length > 0) onFiles(files);
      }}
    />
  );
}

export function FileButton({
  onFiles,
  accept,
  multiple,
  folder,
  ...button
}: PickerProps & ButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={Upload} {...button} onClick={() => input.current?.click()} />
      <FileInput ref={input} hidden {...{ onFiles, accept, multiple, folder }} />
    </>
  );
}

type DropHandlers = Record<'onDragOver' | 'onDragLeave' | 'onDrop', (event: DragEvent) => void>;

/** Spread `handlers` on any element to make it take dropped files. */
export function useFileDrop(onFiles: (files: File[], transfer: DataTransfer) => void): {
  over: boolean;
  handlers: DropHandlers;
} {
  const [over, setOver] = useState(false);
  const handlers: DropHandlers = {
    onDragOver(event) {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      setOver(true);
    },
    onDragLeave(event) {
      if (!(event.relatedTarget instanceof Node && event.currentTarget.contains(event.relatedTarget)))
        setOver(false);
    },
    onDrop(event) {
      setOver(false);
      if (event.defaultPrevented || event.dataTransfer.files.length === 0) return;
      event.preventDefault();
      onFiles([...event.dataTransfer.files], event.dataTransfer);
    },
  };
  return { over, handlers };
}

export function FileDrop({
  title,
  hint,
  className,
  ...picker
}: PickerProps & { title: string; hint?: string; className?: string }): ReactNode {
  const { over, handlers } = useFileDrop((files) =>
    picker.onFiles(picker.multiple ? files : files.slice(0, 1)),
  );
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: FileInput is the control
    <label
      {...handlers}
      className={cn(
        'relative flex cursor-pointer flex-col items-center justify-center gap-1 rounded-xl border border-line-strong border-dashed px-6 py-7 text-center transition-colors hover:border-control hover:bg-canvas has-focus-visible:outline-2 has-focus-visible:outline-accent-ink',
        over && 'border-accent-ink bg-accent-soft',
        className,
      )}
    >
      <Upload aria-hidden className="mb-1 size-5 text-accent-ink" />
      <span className="font-medium">{title}</span>
      {hint && <span className="text-muted text-sm">{hint}</span>}
      <FileInput {...picker} className="sr-only" />
    </label>
  );
}
