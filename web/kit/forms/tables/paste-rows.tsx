import type { ReactNode } from 'react';
import { Textarea } from '../../ui/input';

/** Takes cells that were copied from a spreadsheet, as if they were a file. */
export function PasteRows({ onFiles }: { onFiles(files: File[]): void }): ReactNode {
  return (
    <Textarea
      aria-label="Paste rows"
      placeholder="Or paste rows here, with their headings"
      value=""
      onChange={({ target: { value } }) =>
        value.trim().includes('\n') && onFiles([new File([value], 'table.csv')])
      }
    />
  );
}
