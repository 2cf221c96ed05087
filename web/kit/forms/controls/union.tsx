import { asList } from '@repartee/shared/bot/schema/fields';
import type { Shape } from '@repartee/shared/bot/schema/shape';
import { optionFor } from '@repartee/shared/bot/walk';
import { type ReactNode, useState } from 'react';
import { Segmented } from '../../ui/tabs';
import { type Binding, memberOf, recordOf, reshaped, wordsOf } from '../binding';
import { Control, type ControlProps } from '../form-context';
import { LabelledGroup } from '../labelled';
import { isOneOrMany, seedOf } from '../seed';
import { Fields } from './object';
import { Choices } from './scalars';
import { ValueControl } from './value';

const typeWords: Record<Shape['type'], string> = {
  text: 'Text',
  number: 'Number',
  boolean: 'Yes or no',
  choice: 'Choice',
  list: 'List',
  record: 'By name',
  object: 'Fields',
  union: 'Other',
  any: 'Value',
};

export function UnionControl(props: ControlProps): ReactNode {
  const { field } = props;
  const options = field.shape.type === 'union' ? field.shape.options : [];
  if (options[1] && isOneOrMany(field.shape)) return <Control {...props} field={asMany(field, options[1])} />;
  const isAnyData = ['text', 'number', 'list', 'record'].every((type) =>
    options.some((option) => option.type === type),
  );
  if (isAnyData) return <ValueControl {...props} />;
  if (options.every(({ type }) => type === 'choice' || type === 'boolean')) {
    return (
      <Choices
        {...props}
        choices={options.flatMap((option) => (option.type === 'choice' ? option.choices : [true, false]))}
      />
    );
  }
  const tag = tagOf(options);
  return tag ? <Tagged {...props} {...{ options, tag }} /> : <Alternatives {...props} options={options} />;
}

function inherited({ shape }: Binding): Partial<Shape> {
  const { help, placeholder, optional } = shape;
  return { help, placeholder, optional };
}

/** "One or many" is edited as a list, and a single item is written without its brackets. */
function asMany(field: Binding, list: Shape): Binding {
  const value = field.value ?? field.shape.default;
  return {
    ...reshaped(field, list, inherited(field)),
    value: value === undefined ? [] : asList(value),
    set: (items, burst) => field.set(Array.isArray(items) && items.length === 1 ? items[0] : items, burst),
  };
}

function choicesAt(option: Shape, key: string): readonly unknown[] {
  const shape = option.type === 'object' ? option.fields[key] : undefined;
  return shape?.type === 'choice' ? shape.choices : [];
}

/** The key whose value says which of these objects a value is. */
function tagOf(options: readonly Shape[]): string | undefined {
  const keys = options[0]?.type === 'object' ? Object.keys(options[0].fields) : [];
  return keys.find((key) => options.every((option) => choicesAt(option, key).length > 0));
}

type WithOptions = ControlProps & { options: readonly Shape[] };

function Tagged({ field, bare, options, tag }: WithOptions & { tag: string }): ReactNode {
  const option = optionFor(options, recordOf(field));
  const tagShape = option?.type === 'object' ? option.fields[tag] : undefined;
  if (!option || !tagShape) return null;

  function retag(choice: unknown) {
    const next = options.find((other) => choicesAt(other, tag).includes(choice));
    if (next?.type !== 'object') return;
    const shared = Object.entries(recordOf(field)).filter(([key]) => key in next.fields);
    field.set(Object.assign({}, seedOf(next), Object.fromEntries(shared), { [tag]: choice }));
  }

  const tagField = reshaped(memberOf(field, tag, tagShape), tagShape, {
    optional: false,
    default: undefined,
  });
  return (
    <LabelledGroup {...{ field, bare }} className="gap-2.5">
      <Choices
        field={{ ...tagField, value: tagField.value ?? tagShape.default, set: retag }}
        choices={options.flatMap((other) => choicesAt(other, tag))}
      />
      {field.value !== undefined && <Fields field={reshaped(field, option)} omit={[tag]} />}
    </LabelledGroup>
  );
}

function Alternatives({ field, bare, options }: WithOptions): ReactNode {
  const [picked, setPicked] = useState<Shape>();
  const { widget, refers, multiline } = field.shape;
  const value = field.value ?? field.shape.default;
  const option = (value === undefined ? picked : optionFor(options, value)) ?? options[0];
  if (!option) return null;
  const nameOf = ({ type, label }: Shape) =>
    label ?? (type === 'text' && widget ? wordsOf(widget) : typeWords[type]);
  const forText = option.type === 'text' && widget ? { widget, refers, multiline } : {};
  const isObject = option.type === 'object';
  const inner = reshaped(field, option, {
    ...inherited(field),
    ...forText,
    help: undefined,
    ...(isObject && { optional: false }),
  });

  function choose(index: string) {
    const next = options[Number(index)];
    setPicked(next);
    if (next)
      field.set(
        field.shape.optional && field.shape.default === undefined && next.type !== 'object'
          ? undefined
          : seedOf(next),
      );
  }

  return (
    <LabelledGroup {...{ field, bare }}>
      <Segmented
        aria-label={`Form of ${field.label}`}
        value={String(options.indexOf(option))}
        onChange={choose}
        options={options.map((other, index) => ({ value: String(index), label: nameOf(other) }))}
      />
      <Control key={options.indexOf(option)} field={inner} bare />
    </LabelledGroup>
  );
}
