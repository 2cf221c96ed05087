import { sequenceFault } from '@repartee/shared/authoring/edit/sequences';
import type { Card } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { sequenceStepSchema } from '@repartee/shared/bot/schema/context';
import type { ReactNode } from 'react';
import { useBot } from '../../../kit/bot/store';
import { AddButton } from '../../../kit/forms/add-button';
import { FileForm } from '../../../kit/forms/file-form';
import { RenameField } from '../../../kit/forms/rename-field';
import { addSequenceStep, renameSequenceOf } from '../commands/sequences';

export function TimedStepForm({ card, row }: { card: Card; row: CardRow }): ReactNode {
  const bot = useBot();
  const { sequence = '' } = row;
  return (
    <>
      <RenameField
        label="Sequence"
        id={row.id}
        name={sequence}
        faultOf={(name) => sequenceFault(bot, `${card.name}/${name}`, `${card.name}/${sequence}`)}
        onRename={(name) => renameSequenceOf(card, row, name)}
      />
      <FileForm {...row.place} schema={sequenceStepSchema} />
      <AddButton onClick={() => addSequenceStep(card, sequence)}>Add a later step</AddButton>
    </>
  );
}
