import { ChangeSet } from '@repartee/shared/authoring/edit/change-set';
import { FIRST_STEP, sequenceFault } from '@repartee/shared/authoring/edit/sequences';
import { within } from '@repartee/shared/bot/path';
import { resolveSequence, sequencesOf } from '@repartee/shared/bot/sequences';
import { isTemplated } from '@repartee/shared/bot/uses';
import { Ban, PenLine, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit, getBot, useBot } from '../../bot/store';
import { askForName } from '../../ui/ask';
import { type ControlProps, useForm } from '../form-context';
import { LabelledField } from '../labelled';
import { asName } from './creators';
import { Picker, PickerButton, type PickerItem } from './picker';

/** Names a sequence, or makes one in the field's own context. */
export function SequenceControl({ field, bare }: ControlProps): ReactNode {
  const bot = useBot();
  const { route = bot.start, file } = useForm();
  const value = typeof field.value === 'string' ? field.value : '';
  const chosen = resolveSequence(bot, route, value);
  const home = bot.contexts.get(route);
  const faultOf = (typed: string) => sequenceFault(bot, `${route}/${asName(typed)}`, `${route}/`);

  const items = (): PickerItem[] =>
    sequencesOf(bot).map((sequence) => ({
      label: sequence.id,
      checked: sequence === chosen,
      pick: () =>
        field.set(resolveSequence(bot, route, sequence.name) === sequence ? sequence.name : sequence.id),
    }));

  async function create(typed: string) {
    const given = typed || (await askForName({ title: 'New sequence', action: 'Create', validate: faultOf }));
    if (!given || !home) return;
    const name = asName(given);
    const { file: homeFile, path } = within(home.place, 'sequences', name);
    field.set(name, name);
    const add = () =>
      new ChangeSet(getBot()).edit(homeFile, { op: 'set', path, value: [FIRST_STEP] }).changes;
    edit(`Create ${name}`, add, { coalesce: `${file}#${name}` });
  }

  function extras(query: string): PickerItem[] {
    if (isTemplated(query) || (field.shape.optional && query && !resolveSequence(bot, route, query)))
      return [{ label: `Use "${query}"`, group: '', icon: PenLine, pick: () => field.set(query) }];
    if (field.shape.optional) {
      const none = { label: 'Whichever is running', group: '', icon: Ban, pick: () => field.set(undefined) };
      return query || !value ? [] : [none];
    }
    const label = query ? `Create sequence "${asName(query)}"` : 'New sequence…';
    return !home || (query && faultOf(query))
      ? []
      : [{ label, group: '', icon: Plus, pick: () => void create(query) }];
  }

  return (
    <LabelledField {...{ field, bare }}>
      <Picker label="Find or name a sequence" {...{ items, extras }}>
        <PickerButton placeholder={field.shape.optional ? 'Whichever is running' : 'Choose…'}>
          {chosen?.id ?? value}
        </PickerButton>
      </Picker>
    </LabelledField>
  );
}
