import { type ReactNode, useState } from 'react';
import { useBot } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { Combobox } from '../../kit/ui/combobox';
import { Dialog } from '../../kit/ui/dialog';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Select, toOptions } from '../../kit/ui/select';
import { getConversation } from './chat-store';
import { type EventField, type EventForm, type EventName, eventForms } from './event-forms';

function errorIn({ optional, number }: EventField, value: string): string | undefined {
  if (!value.trim()) return optional ? undefined : 'This cannot be empty.';
  if (!number || (Number(value) >= number.min && Number(value) <= number.max)) return undefined;
  return `Enter a number from ${number.min} to ${number.max}.`;
}

export function EventDialog({ name, onClose }: { name: EventName; onClose(): void }): ReactNode {
  const form: EventForm = eventForms[name];
  const bot = useBot();
  const [values, setValues] = useState(() =>
    form.fields.map(({ initial, choices = [] }) => initial ?? toOptions(choices)[0]?.value ?? ''),
  );
  const [tried, setTried] = useState(false);
  const errors = form.fields.map((field, index) => errorIn(field, values[index] ?? ''));

  function submit() {
    setTried(true);
    if (errors.some(Boolean)) return;
    getConversation().send(form.toEvent(...values.map((value) => value.trim())));
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        Send
      </Button>
    </>
  );
  return (
    <Dialog size="sm" title={form.title} onClose={onClose} onSubmit={submit} footer={footer}>
      {form.fields.map(({ label, hint, optional, choices, suggestions }, index) => {
        const value = values[index] ?? '';
        const onChange = (next: string) => setValues(values.with(index, next));
        return (
          <Field
            key={label}
            label={label}
            hint={hint}
            error={tried ? errors[index] : undefined}
            aside={optional && <span className="text-muted text-sm">Optional</span>}
          >
            {choices && <Select value={value} onChange={onChange} options={choices} />}
            {suggestions && <Combobox value={value} onChange={onChange} options={suggestions(bot)} />}
            {!choices && !suggestions && (
              <Input value={value} onChange={(event) => onChange(event.target.value)} />
            )}
          </Field>
        );
      })}
    </Dialog>
  );
}
