import type { Shape } from '@repartee/shared/bot/schema/shape';
import { type ReactNode, useState } from 'react';
import { AddButton } from '../add-button';
import { type Binding, itemOf, itemsOf, reshaped, singular } from '../binding';
import { Control, type ControlProps, useProblemsAt } from '../form-context';
import { ItemCard } from '../item-card';
import { LabelledGroup } from '../labelled';
import { seedOf } from '../seed';
import { DragHandle, ItemMenu, Sortable } from '../sortable';
import { ButtonRow, isButton } from './button-row';
import { Fields, hasAdvanced } from './object';
import { TagsControl } from './tags';

/** Names and single words are tags. Anything longer, or with spaces that matter, gets a row. */
function suitsTags(item: Shape, items: unknown[]): boolean {
  if (item.type === 'choice') return item.choices.every((choice) => typeof choice === 'string');
  const isName = item.type === 'text' && !item.multiline && (!item.widget || item.widget === 'reference');
  return isName && items.every((value) => typeof value === 'string' && value.trim() === value);
}

export function ListControl({ field, bare }: ControlProps): ReactNode {
  const { shape } = field;
  const problems = useProblemsAt(field.path, (key) => typeof key === 'number');
  if (shape.type !== 'list') return null;
  const items = itemsOf(field);
  if (suitsTags(shape.item, items)) return <TagsControl {...{ field, bare }} item={shape.item} />;
  const noun = (shape.item.label ?? singular(field.label)).toLowerCase();
  return (
    <LabelledGroup {...{ field, bare, problems }}>
      <Sortable
        list={field}
        className="gap-1.5"
        drawItem={(index) => <Item field={itemOf(field, index, shape.item)} />}
        drawAdd={(add) => (
          <AddButton
            onClick={() => add(seedOf(shape.item, `${noun.replaceAll(' ', '_')}_${items.length + 1}`))}
          >
            Add {noun}
          </AddButton>
        )}
      />
    </LabelledGroup>
  );
}

function Item({ field }: { field: Binding }): ReactNode {
  const [open, setOpen] = useState(false);
  const { shape, label } = field;
  if (isButton(shape)) return <ButtonRow field={field} />;
  const holdsObjects = shape.type === 'union' && shape.options.some(({ type }) => type === 'object');
  if (shape.type === 'object' || holdsObjects) {
    const isPlain = shape.type === 'object' && !shape.widget;
    return (
      <ItemCard
        title={label}
        more={isPlain && hasAdvanced(field) ? { open, toggle: () => setOpen(!open) } : undefined}
      >
        {isPlain ? <Fields field={field} expanded={open} /> : <Control field={field} bare />}
      </ItemCard>
    );
  }
  return (
    <div className="flex items-start gap-1">
      <div className="flex h-8 items-center">
        <DragHandle name={label} />
      </div>
      <div className="min-w-0 flex-1">
        <Control field={reshaped(field, shape, { optional: false })} bare />
      </div>
      <div className="-mr-1 flex h-8 items-center">
        <ItemMenu name={label} />
      </div>
    </div>
  );
}
