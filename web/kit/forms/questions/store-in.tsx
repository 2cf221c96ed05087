import { isInTest, readersOf } from '@repartee/shared/authoring/names/mention';
import { renameVariable, variableFault } from '@repartee/shared/authoring/names/rename-variable';
import { settersOf } from '@repartee/shared/authoring/names/variables';
import { type ReactNode, useState } from 'react';
import { edit, getBot } from '../../bot/store';
import type { Binding } from '../binding';
import { Control } from '../form-context';
import { RenameField } from '../rename-field';

/** A question's variable. If no other step sets it, the texts that read it follow a new name. */
export function StoreIn({ field, name }: { field: Binding; name: string }): ReactNode {
  // Decided once, as the box must not give way to another while it is typed in.
  const [isFollowed] = useState(() => {
    const bot = getBot();
    const setters = settersOf(bot).filter((setter) => setter.name === name && !isInTest(setter.place));
    return setters.length === 1 && readersOf(bot, 'vars', name).length > 0;
  });
  if (!isFollowed) return <Control field={field} />;
  return (
    <RenameField
      label={field.label}
      id={field.path.join('/')}
      name={name}
      faultOf={(next) => variableFault(getBot(), next)}
      onRename={(next) => edit(`Rename ${name} to ${next}`, () => renameVariable(getBot(), name, next))}
    />
  );
}
