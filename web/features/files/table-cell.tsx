import { useMutation } from '@tanstack/react-query';
import { ImagePlus } from 'lucide-react';
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { isPlainEnter } from '../../browser/keys';
import { uploadMedia } from '../../kit/bot/media';
import { mediaSrc } from '../../kit/chat/media-src';
import { cn } from '../../kit/ui/cn';
import { FileButton, useFileDrop } from '../../kit/ui/file-drop';

export function focusCell(row: number, position: number): void {
  document.querySelector<HTMLElement>(`[data-cell="${row}:${position}"]`)?.focus();
}

interface CellProps {
  row: number;
  position: number;
  column: string;
  text: string;
  fault?: string;
  /** Its column is one of pictures. A picture can be dropped on any cell. */
  isPicture: boolean;
  onChange(text: string): void;
  /** Takes several cells that were copied from a spreadsheet. */
  onPasteCells(text: string): void;
}

export function Cell({
  row,
  position,
  column,
  text,
  fault,
  isPicture,
  onChange,
  onPasteCells,
}: CellProps): ReactNode {
  // On the way to 1.05, `1.0` is stored as 1; the box must go on showing what was typed.
  const [typing, setTyping] = useState<string>();
  // Other cells may be edited while a picture is on its way.
  const latest = useRef(onChange);
  useEffect(() => {
    latest.current = onChange;
  });
  const upload = useMutation({ mutationFn: async ([file]: File[]) => file && uploadMedia(file) });
  const take = (files: File[]) => upload.mutate(files, { onSuccess: (path) => path && latest.current(path) });
  const { over, handlers } = useFileDrop(take);
  const picture = isPicture && typing === undefined && mediaSrc(text);

  function onKeyDown(event: KeyboardEvent) {
    if (!isPlainEnter(event)) return;
    event.preventDefault();
    focusCell(row + 1, position);
  }
  function onPaste(event: ClipboardEvent) {
    const pasted = event.clipboardData.getData('text/plain');
    const isColumn = pasted.trim().includes('\n') && /<table/i.test(event.clipboardData.getData('text/html'));
    if (!pasted.includes('\t') && !isColumn) return;
    event.preventDefault();
    setTyping(undefined);
    onPasteCells(pasted);
  }
  return (
    <td {...handlers} className={cn('border-l p-0', fault && 'bg-warn-soft', over && 'bg-accent-soft')}>
      <div className="flex items-center">
        {picture && (
          <img
            src={picture}
            alt=""
            loading="lazy"
            referrerPolicy="no-referrer"
            className="ml-1.5 size-6 shrink-0 rounded object-cover"
          />
        )}
        <textarea
          rows={1}
          data-cell={`${row}:${position}`}
          aria-label={`${column}, row ${row + 1}`}
          aria-invalid={fault !== undefined}
          title={fault}
          spellCheck={false}
          value={typing ?? text}
          onChange={(event) => {
            setTyping(event.target.value);
            onChange(event.target.value);
          }}
          onBlur={() => setTyping(undefined)}
          {...{ onKeyDown, onPaste }}
          className="field-sizing-content block max-h-28 w-max max-w-72 grow resize-none px-2.5 py-1.5 -outline-offset-2"
        />
        {isPicture && (
          <FileButton
            needs="editor"
            variant="ghost"
            size="sm"
            icon={ImagePlus}
            accept="image/*"
            aria-label={`Upload the ${column} of row ${row + 1}`}
            className="mr-1 ml-auto size-6 p-0"
            busy={upload.isPending}
            onFiles={take}
          />
        )}
      </div>
    </td>
  );
}
