import { references } from '@repartee/shared/authoring/references';
import type { Shape } from '@repartee/shared/bot/schema/shape';
import { type ReactNode, useState } from 'react';
import { safeParse } from 'zod';
import { useBot } from '../../bot/store';
import { TagInput } from '../../ui/tag-input';
import { itemsOf } from '../binding';
import type { ControlProps } from '../form-context';
import { LabelledField } from '../labelled';

/** A list of names. What is being typed is already its last item, so a reload loses nothing. */
export function TagsControl({ field, bare, item }: ControlProps & { item: Shape }): ReactNode {
  const bot = useBot();
  const [typed, setTyped] = useState('');
  const [fault, setFault] = useState<string>();
  const items = itemsOf(field).map(String);
  const tags = typed && items.at(-1) === typed ? items.slice(0, -1) : items;
  const burst = field.path.join('/');
  const faultOf = (tag: string) => safeParse(item.schema, tag).error?.issues[0]?.message;

  function type(text: string) {
    const isNew = text !== '' && !tags.includes(text) && !faultOf(text);
    setTyped(isNew ? text : '');
    field.set(isNew ? [...tags, text] : tags, burst);
  }

  function settle(next: string[]) {
    const refusal = next
      .filter((tag) => !tags.includes(tag))
      .map(faultOf)
      .find(Boolean);
    setTyped('');
    setFault(refusal);
    field.set(refusal ? tags : next, burst);
  }

  const names = item.refers ? references[item.refers].names(bot) : [];
  return (
    <LabelledField {...{ field, bare, fault }}>
      <div onInput={({ target }) => target instanceof HTMLInputElement && type(target.value.trim())}>
        <TagInput
          value={tags}
          onChange={settle}
          options={item.type === 'choice' ? item.choices.map(String) : names}
          placeholder={field.shape.placeholder ?? (item.refers && `Name the ${references[item.refers].noun}`)}
        />
      </div>
    </LabelledField>
  );
}
