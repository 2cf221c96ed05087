import type { ReactNode } from 'react';
import { getBot } from '../../../kit/bot/store';
import { Picker, PickerButton } from '../../../kit/forms/pickers/picker';
import { Field } from '../../../kit/ui/field';

interface ContextPickerProps {
  label: string;
  /** A route, or the empty one for the top level. */
  value: string;
  onPick(route: string): void;
  /** Given, the top level is offered under this name. */
  none?: string;
  allows?(route: string): boolean;
}

/** Says which context something is in, and moves it to another. */
export function ContextPicker({
  label,
  value,
  onPick,
  none,
  allows = () => true,
}: ContextPickerProps): ReactNode {
  const items = () =>
    [...(none ? [''] : []), ...getBot().contexts.keys()].filter(allows).map((route) => ({
      label: route || (none ?? ''),
      checked: route === value,
      pick: () => route !== value && onPick(route),
    }));
  return (
    <Field label={label} className="gap-1">
      <Picker label="Move to a context" items={items}>
        <PickerButton placeholder={none}>{value}</PickerButton>
      </Picker>
    </Field>
  );
}
