import { type Card, splitName } from '@repartee/shared/bot/graph/cards';
import type { ReactElement, ReactNode } from 'react';
import { stepItems } from '../../../kit/forms/actions/step-presets';
import { Picker } from '../../../kit/forms/pickers/picker';
import { newRowItems } from '../commands/rows';
import { addStepTo } from '../commands/steps';
import type { DrawnCard } from '../drawing/cards';
import { useMarks } from '../selection';

export function addRowLabel({ kind }: Card): string {
  return kind === 'story' ? 'Add a part' : 'Listen for something';
}

export function AddRowPicker({ card, children }: { card: Card; children: ReactElement }): ReactNode {
  return (
    <Picker
      label={card.kind === 'story' ? 'Find a part of a story' : 'Find what to listen for'}
      items={() => newRowItems(card)}
    >
      {children}
    </Picker>
  );
}

export function AddStepPicker({ drawn, children }: { drawn: DrawnCard; children: ReactElement }): ReactNode {
  const { id, card, row } = drawn;
  const isOpen = useMarks(({ adding }) => adding === id);
  const starter = card.kind === 'script' ? splitName(card.name).leaf : row?.title;
  return (
    <Picker
      label="Find a step"
      items={() => stepItems((step) => addStepTo(drawn, step), starter)}
      open={isOpen}
      onOpenChange={(open) => useMarks.setState({ adding: open ? id : undefined })}
    >
      {children}
    </Picker>
  );
}
