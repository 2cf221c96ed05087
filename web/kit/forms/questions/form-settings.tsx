import { authoringWordsOf } from '@repartee/shared/authoring/edit/form-field';
import { type ReactNode, useState } from 'react';
import { getBot } from '../../bot/store';
import { goTo } from '../../nav/places';
import { query } from '../../nav/urls';
import { Switch } from '../../ui/toggles';
import { type Binding, recordOf } from '../binding';
import { Control } from '../form-context';
import { Folded } from './folded';
import { memberAt } from './member';

/** What belongs to a form as a whole: its read-back, its name, and how it ends when it is not completed. */
export function FormSettings({ form, hasTries }: { form: Binding; hasTries: boolean }): ReactNode {
  const record = recordOf(form);
  const endings = [
    memberAt(form, 'on_cancel', { help: 'With no actions, the bot says that it is cancelled.' }),
    ...(hasTries ? [memberAt(form, 'tries')] : []),
    memberAt(form, 'on_give_up', { help: 'With no actions, the bot offers to cancel.' }),
    memberAt(form, 'model', { help: 'Reads a reply that the built-in rules could not.' }),
  ];
  return (
    <div className="flex flex-col gap-2.5 border-t pt-2.5">
      <ReadBack form={form} />
      <div className="relative">
        <Control field={memberAt(form, 'name', { label: 'Name in Results', placeholder: 'None' })} />
        {typeof record.name === 'string' && (
          <button
            type="button"
            className="absolute -top-0.5 right-0 h-6 rounded font-medium text-accent-ink text-sm hover:underline"
            onClick={() => goTo(`results${query({ form: String(record.name) })}`)}
          >
            See results
          </button>
        )}
      </div>
      <Folded
        summary="If they cancel or get stuck"
        isInUse={endings.some(({ value }) => value !== undefined)}
      >
        {endings.map((field) => (
          <Control key={field.label} field={field} />
        ))}
      </Folded>
    </div>
  );
}

function ReadBack({ form }: { form: Binding }): ReactNode {
  const confirm = memberAt(form, 'confirm', {
    help: '{{ answers }} lists them all, and follows the questions as they change.',
  });
  // The box stays while its text is deleted and written anew.
  const [isEdited, setEdited] = useState(false);
  const isOn = confirm.value !== undefined || isEdited;
  const set: Binding['set'] = (text, burst) => {
    setEdited(text === undefined);
    confirm.set(text, burst);
  };
  return (
    <>
      <Switch
        label="Read the answers back"
        hint={isOn ? undefined : 'Visitors check them, and say yes or correct one.'}
        checked={isOn}
        onChange={(on) => {
          setEdited(false);
          confirm.set(on ? authoringWordsOf(getBot()).readBack : undefined);
        }}
      />
      {isOn && <Control field={{ ...confirm, set }} />}
    </>
  );
}
