import { optionsOfType, variableFor, withFuture, withType } from '@repartee/shared/authoring/edit/form-field';
import { variablesFilled } from '@repartee/shared/authoring/edit/new-form';
import { readersOf } from '@repartee/shared/authoring/names/mention';
import { references } from '@repartee/shared/authoring/references';
import { field as fields } from '@repartee/shared/bot/schema/fields';
import { isAnswerType, typeOptions } from '@repartee/shared/bot/schema/form';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import type { ReactNode } from 'react';
import { getBot } from '../../bot/store';
import { AddButton } from '../add-button';
import { type Binding, recordOf, reshaped } from '../binding';
import { Fields } from '../controls/object';
import { Control, useProblemsAt } from '../form-context';
import { LabelledField } from '../labelled';
import { Picker, PickerButton, type PickerItem } from '../pickers/picker';
import { Folded } from './folded';
import { Limits } from './limits';
import { memberAt } from './member';
import { StoreIn } from './store-in';
import { typeLabel } from './summary';

interface QuestionFieldsProps {
  field: Binding;
  /** The variables of the form's other questions. */
  siblings: readonly string[];
  /** The variables that this editor has made up. Older ones may head a column of Results, so they stay. */
  madeUp: Set<string>;
  omit?: readonly string[];
}

const plainQuestion = shapeOf(
  fields.template('Question', { multiline: true, placeholder: 'Which day suits you?' }),
);

const essentials = ['ask', 'type', 'optional'];
const rareLimits = ['pattern', 'min_length', 'max_length', 'country'];
const rareKeys = ['prefill', 'if', 'check', 'retry', 'tries', ...rareLimits];

export function QuestionFields({ field, siblings, madeUp, omit = [] }: QuestionFieldsProps): ReactNode {
  const record = recordOf(field);
  const type = String(record.type ?? 'text');
  const [variable = ''] = variablesFilled([record]);
  const limits = optionsOfType(type).filter((key) => !rareLimits.includes(key));
  const unfitting = typeOptions.filter((key) => !optionsOfType(type).includes(key) && !(key in record));
  const shownAbove = [...essentials, ...limits, ...omit];
  const hasHiddenProblem = useProblemsAt(field.path, (key) => shownAbove.includes(String(key))).length > 0;

  /** A new question's variable follows its wording and its type, until it is named by hand or read somewhere. */
  function setAndName(edited: Record<string, unknown>, burst?: string) {
    const bot = getBot();
    const next = withFuture(bot, record, edited);
    const isNew = madeUp.has(variable) || (!record.ask && /^(answer(_\d+)?)?$/.test(variable));
    if (!isNew || readersOf(bot, 'vars', variable).length > 0) return field.set(next, burst);
    const into = variableFor(bot, next, siblings);
    madeUp.delete(variable);
    madeUp.add(into);
    field.set({ ...next, into }, burst);
  }

  const ask = memberAt(field, 'ask', { label: 'The bot asks' });
  const isPlain = !Array.isArray(ask.value);
  const plainAsk: Binding = {
    ...reshaped(ask, plainQuestion),
    set: (text, burst) => setAndName({ ...record, ask: text }, burst),
  };
  return (
    <>
      <div data-ask={isPlain || undefined}>
        <Control field={isPlain ? plainAsk : ask} />
      </div>
      <LabelledField
        field={memberAt(field, 'type', {
          label: 'The answer is',
          help: variable && `Replies can use it as {{ vars.${variable} }}.`,
        })}
      >
        <Picker
          label="Find a kind of answer"
          items={() => typeItems(type, (next) => next !== type && setAndName(withType(record, next)))}
        >
          <PickerButton>{typeLabel(type)}</PickerButton>
        </Picker>
      </LabelledField>
      <Limits {...{ field, type }} keys={limits} />
      <Control field={memberAt(field, 'optional')} />
      <Folded summary="More options" isInUse={hasHiddenProblem || rareKeys.some((key) => key in record)}>
        <StoreIn field={memberAt(field, 'into')} name={variable} />
        <Fields field={field} omit={['into', ...shownAbove, ...unfitting]} expanded />
        {isPlain && (
          <AddButton onClick={() => ask.set([{ say: ask.value ?? '' }])}>Ask with several actions</AddButton>
        )}
      </Folded>
    </>
  );
}

function typeItems(current: string, pick: (type: string) => void): PickerItem[] {
  return references.answer_type.names(getBot()).map((type) => ({
    label: typeLabel(type),
    keywords: type,
    group: isAnswerType(type) ? undefined : 'Entities',
    checked: type === current,
    pick: () => pick(type),
  }));
}
