import type { Card } from '@repartee/shared/bot/graph/cards';
import type { ReactElement, ReactNode } from 'react';
import { Picker } from '../../../kit/forms/pickers/picker';
import { newRowItems } from '../commands/rows';

export function addRowLabel({ kind }: Card): string {
  return kind === 'story' ? 'Add entity or step' : 'Add block';
}

export function AddRowPicker({ card, children }: { card: Card; children: ReactElement }): ReactNode {
  return (
    <Picker
      label={card.kind === 'story' ? 'Find a part of a story' : 'Find a kind of block'}
      items={() => newRowItems(card)}
    >
      {children}
    </Picker>
  );
}
