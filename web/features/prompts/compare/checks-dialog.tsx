import { readAssertions } from '@repartee/shared/bot/schema/assertions';
import { datasetOf } from '@repartee/shared/testing/dataset';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Select } from '../../../kit/ui/select';
import { attempt } from '../attempt';
import { CheckList, faultOf, spell } from './check-list';
import { setEvalSettings, useEvalSettings } from './eval-file';

export function ChecksDialog({ name, onClose }: { name: string; onClose(): void }): ReactNode {
  const settings = useEvalSettings(name);
  const bot = useBot();
  const indexes = [...bot.yaml.index.keys()];
  const [columns] = useState(() => attempt(() => datasetOf(bot, settings.dataset ?? '').columns).value);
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
      description="An answer passes if it passes all of these. A check can read a column of the row, as in {{ expected }}; where that is empty, the check is skipped."
      onClose={onClose}
      onSubmit={save}
      footer={footer}
    >
      <CheckList {...{ checks, columns }} onChange={setChecks} />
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
