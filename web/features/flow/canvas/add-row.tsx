import type { Card } from '@repartee/shared/bot/graph/cards';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Picker } from '../../../kit/forms/pickers/picker';
import { edits } from '../commands/on-demand';

export function addRowLabel({ kind }: Card): string {
  return kind === 'story' ? 'Add entity or step' : 'Add block';
}

export function AddRowPicker({ card, children }: { card: Card; children: ReactElement }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Picker
      label={card.kind === 'story' ? 'Find a part of a story' : 'Find a kind of block'}
      items={() => edits.loaded?.newRowItems(card) ?? []}
      open={open}
      onOpenChange={(next) => edits.run(() => setOpen(next))}
    >
      {children}
    </Picker>
  );
}
