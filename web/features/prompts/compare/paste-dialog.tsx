import { columnFor } from '@repartee/shared/testing/prompt-eval/expected';
import { type ReactNode, useState } from 'react';
import { type Grid, withPastedRows } from '../../../kit/bot/table-text';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { count } from '../../../kit/ui/format';
import { Textarea } from '../../../kit/ui/input';

interface PasteDialogProps {
  dataset: string;
  /** The rows go below those that it has. */
  grid: Grid;
  onAdd(grid: Grid): void;
  onClose(): void;
}

export function PasteDialog({ dataset, grid, onAdd, onClose }: PasteDialogProps): ReactNode {
  const [text, setText] = useState('');
  const pasted = withPastedRows(grid, text, columnFor);
  const added = pasted.rows.slice(grid.rows.length);
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={added.length === 0} onClick={() => onAdd(pasted)}>
        Add {count(added.length, 'row')}
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title={`Paste rows into ${dataset}`}
      description={`Copy cells in a spreadsheet, with their headings if they have any. Without headings they fill ${grid.columns.join(', ')}, in that order.`}
      {...{ footer, onClose }}
    >
      <Textarea
        aria-label="Cells"
        rows={6}
        wrap="off"
        className="max-h-60 font-mono text-sm"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {added[0] && (
        <p className="wrap-anywhere line-clamp-3 text-muted text-sm">
          The first row:{' '}
          {Object.entries(added[0])
            .map(([column, cell]) => `${column} “${cell}”`)
            .join(', ')}
        </p>
      )}
    </Dialog>
  );
}
