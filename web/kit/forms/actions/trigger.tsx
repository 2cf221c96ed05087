import { findKind, splitKind } from '@repartee/shared/bot/schema/kinds';
import { readTrigger, type TriggerName, triggerKinds } from '@repartee/shared/bot/triggers';
import type { ReactNode } from 'react';
import { optionsOf } from '../binding';
import { Fields } from '../controls/object';
import { type ControlProps, useProblemsAt } from '../form-context';
import { LabelledGroup } from '../labelled';
import { Picker, PickerButton } from '../pickers/picker';
import { seedKind } from '../seed';
import { triggerItems, triggerLabel } from './trigger-items';

export function TriggerControl({ field, bare }: ControlProps): ReactNode {
  const parts = splitKind(field.value);
  const kind = parts && findKind(triggerKinds, parts.name);
  const problems = useProblemsAt(field.path, () => kind !== undefined);

  function choose(name: TriggerName) {
    const withSameKeys = { [name]: parts?.value };
    const keepsKeys = readTrigger(withSameKeys)?.keys.some(Boolean);
    field.set(keepsKeys ? withSameKeys : seedKind(name, triggerKinds[name]));
  }

  return (
    <LabelledGroup {...{ field, bare, problems }}>
      <div className="flex flex-wrap items-start gap-1.5">
        <Picker label="Find what to listen for" items={() => triggerItems(choose, parts?.name)}>
          <PickerButton
            aria-label="Kind of block"
            data-picker={undefined}
            placeholder="Choose…"
            className="max-w-full"
          >
            {kind ? triggerLabel(parts.name as TriggerName) : parts?.name}
          </PickerButton>
        </Picker>
        {parts && kind && (
          <div className="min-w-0 grow basis-40 empty:hidden">
            <Fields
              key={parts.name}
              field={optionsOf(field, parts.name, kind, parts.value)}
              bare={['keys']}
            />
          </div>
        )}
      </div>
      {kind && (
        <p className="text-muted text-sm">
          {kind.label}: {kind.description}
        </p>
      )}
    </LabelledGroup>
  );
}
