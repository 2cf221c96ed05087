import { nameFault } from '@repartee/shared/authoring/edit/cards';
import { type Card, joinName, splitName } from '@repartee/shared/bot/graph/cards';
import type { ReactNode } from 'react';
import { useBot } from '../../../kit/bot/store';
import { RenameField } from '../../../kit/forms/rename-field';
import { rename } from '../commands/cards';

export function NameField({ card }: { card: Card }): ReactNode {
  const bot = useBot();
  const { folder, leaf } = splitName(card.name);
  return (
    <RenameField
      label="Name"
      id={card.id}
      name={leaf}
      faultOf={(name) => nameFault(bot, card.kind, joinName(folder, name), card)}
      onRename={(name) => rename(card, joinName(folder, name))}
    />
  );
}
