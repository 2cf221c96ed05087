import { readAssertions } from '@repartee/shared/bot/schema/assertions';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Select } from '../../../kit/ui/select';
import { CheckList, faultOf, spell } from './check-list';
import { setEvalSettings, useEvalSettings } from './eval-file';

export function ChecksDialog({ name, onClose }: { name: string; onClose(): void }): ReactNode {
  const settings = useEvalSettings(name);
  const indexes = [...useBot().yaml.index.keys()];
  const [checks, setChecks] = useState(() => settings.checks.flatMap(readAssertions));
  const [index, setIndex] = useState(settings.index ?? '');
  const isValid = !checks.some(faultOf);

  function save(): void {
    if (isValid && setEvalSettings(name, { index: index || undefined, checks: checks.map(spell) })) onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!isValid}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title={`Checks for ${name}`}
      description="An answer passes if it passes all of these. Write {{ expected }} for the value in a column of its row; where that is empty, the check is skipped."
      onClose={onClose}
      onSubmit={save}
      footer={footer}
    >
      <CheckList checks={checks} onChange={setChecks} />
      <Field
        label="Context"
        hint="The passages that the prompt is given, and that an answer must be supported by. As in the flow, the action finds its own."
      >
        <Select
          value={index}
          onChange={setIndex}
          options={[
            { value: '', label: "From the data set's context column" },
            ...indexes.map((value) => ({ value, label: `Search ${value} with each row's question` })),
          ]}
        />
      </Field>
    </Dialog>
  );
}
