import type { ReactNode } from 'react';
import { Field } from '../../../kit/ui/field';
import { Input } from '../../../kit/ui/input';

export function NameField({
  name,
  fault,
  onChange,
}: {
  name: string;
  fault: string | undefined;
  onChange(name: string): void;
}): ReactNode {
  return (
    <Field label="Name" error={name ? fault : undefined}>
      <Input
        value={name}
        placeholder="support_answer"
        onChange={(event) => onChange(event.target.value.replace(/\s/g, '_'))}
      />
    </Field>
  );
}
