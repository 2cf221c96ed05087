import { answeredVariables, namedForms } from '@repartee/shared/bot/named-forms';
import type { Place } from '@repartee/shared/bot/problem';
import { withoutVars } from '@repartee/shared/bot/variable-name';
import { listed } from '@repartee/shared/text/wording';
import { responseFieldsOf } from '@repartee/shared/tools/response-fields';
import type { ReactNode } from 'react';
import { useBot } from '../../bot/store';
import { Select } from '../../ui/select';
import { Checkbox } from '../../ui/toggles';
import { type Binding, recordOf } from '../binding';
import { Fields } from '../controls/object';
import { Control, type OwnFieldsProps, useForm, useProblemsAt } from '../form-context';
import { ProblemNotes } from '../labelled';
import { memberAt } from '../questions/member';
import { useLateSet } from '../use-late-set';
import { TestRequest } from './test-request';

export function WebCallFields({ field, expanded }: OwnFieldsProps): ReactNode {
  const bot = useBot();
  const { file } = useForm();
  const options = recordOf(field);
  const place = file === undefined ? undefined : { file, path: field.path.slice(0, -1) };
  const followsForm = place !== undefined && answeredVariables(bot, place, true).length > 0;
  const keepFields = useLateSet(memberAt(field, 'response_fields'));
  const into = withoutVars(String(options.into ?? 'response'));
  return (
    <>
      {/* The help keeps the line that a warning takes, so nothing below moves as the address is typed. */}
      <Control field={memberAt(field, 'url', { help: 'Where the request is sent.' })} />
      {place && <SentAnswers field={memberAt(field, 'answers')} {...{ place, followsForm }} />}
      {place && (
        <TestRequest
          place={place}
          storedAt={['vars', into]}
          onSuccess={(data) => keepFields(responseFieldsOf(data))}
        />
      )}
      <Fields field={field} omit={['url', 'answers', 'response_fields']} expanded={expanded} />
    </>
  );
}

function SentAnswers({
  field,
  place,
  followsForm,
}: {
  field: Binding;
  place: Place;
  followsForm: boolean;
}): ReactNode {
  const bot = useBot();
  const problems = useProblemsAt(field.path);
  const forms = namedForms(bot);
  const chosen = field.value === true || typeof field.value === 'string' ? field.value : undefined;
  if (!chosen && !followsForm && forms.length === 0) return null;
  const options = [...(followsForm ? [{ value: '', label: 'The form above' }] : []), ...forms];
  return (
    <div className="flex flex-col gap-1.5">
      <Checkbox
        label="Send the form's answers"
        hint={chosen && listed(answeredVariables(bot, place, chosen))}
        checked={Boolean(chosen)}
        onChange={(isOn) => field.set(isOn ? followsForm || forms[0] : undefined)}
      />
      {chosen && (forms.length > 1 || problems.length > 0) && (
        <Select
          aria-label="Form"
          value={chosen === true ? '' : chosen}
          options={options}
          onChange={(name) => field.set(name || true)}
        />
      )}
      <ProblemNotes problems={problems} />
    </div>
  );
}
