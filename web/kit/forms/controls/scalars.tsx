import type { ReactNode } from 'react';
import { Input, Textarea } from '../../ui/input';
import { Select } from '../../ui/select';
import { Checkbox } from '../../ui/toggles';
import { wordsOf } from '../binding';
import { type ControlProps, useProblemsAt } from '../form-context';
import { LabelledField, ProblemNotes } from '../labelled';
import { asProse, placeholderOf, type TextCodec, useTyping } from '../use-typing';

export function TextControl({ field, bare }: ControlProps): ReactNode {
  const { multiline } = field.shape;
  const { text, fault, type } = useTyping(field, multiline ? asProse : undefined);
  return (
    <LabelledField {...{ field, bare, fault }}>
      <Textarea
        value={text}
        rows={multiline ? 2 : 1}
        placeholder={placeholderOf(field, bare)}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) =>
          event.key === 'Enter' && !multiline && !event.shiftKey && event.preventDefault()
        }
      />
    </LabelledField>
  );
}

const asNumber: TextCodec = {
  show: (value) => String(value ?? ''),
  read: (text) => (text.trim() === '' || !Number.isFinite(Number(text)) ? text : Number(text)),
};

export function NumberControl({ field, bare }: ControlProps): ReactNode {
  const { text, fault, type } = useTyping(field, asNumber);
  return (
    <LabelledField {...{ field, bare, fault }}>
      <Input
        inputMode="decimal"
        value={text}
        placeholder={placeholderOf(field, bare)}
        className="max-w-40 tabular-nums"
        onChange={(event) => type(event.target.value)}
      />
    </LabelledField>
  );
}

/** A flag with no default has three states, since leaving it out may mean "as the bot's settings say". */
export function FlagControl({ field }: ControlProps): ReactNode {
  const problems = useProblemsAt(field.path);
  const { shape, value } = field;
  const isUnsettled = shape.optional && shape.default === undefined;
  if (isUnsettled) return <Choices field={field} choices={[true, false]} />;
  return (
    <div>
      <Checkbox
        label={field.label}
        hint={shape.help}
        checked={(value ?? shape.default) === true}
        onChange={(checked) => field.set(checked === shape.default ? undefined : checked)}
      />
      <ProblemNotes problems={problems} />
    </div>
  );
}

export function ChoiceControl(props: ControlProps): ReactNode {
  const { shape } = props.field;
  return <Choices {...props} choices={shape.type === 'choice' ? shape.choices : []} />;
}

function labelOf(choice: unknown): string {
  if (typeof choice === 'boolean') return choice ? 'Yes' : 'No';
  return wordsOf(String(choice));
}

export function Choices({ field, bare, choices }: ControlProps & { choices: readonly unknown[] }): ReactNode {
  const { shape, value } = field;
  const unset = shape.optional && shape.default === undefined ? [{ value: '', label: 'Not set' }] : [];
  return (
    <LabelledField {...{ field, bare }}>
      <Select
        value={String(value ?? shape.default ?? '')}
        options={[...unset, ...choices.map((choice) => ({ value: String(choice), label: labelOf(choice) }))]}
        onChange={(picked) => {
          const choice = choices.find((other) => String(other) === picked);
          field.set(choice === shape.default ? undefined : choice);
        }}
      />
    </LabelledField>
  );
}
