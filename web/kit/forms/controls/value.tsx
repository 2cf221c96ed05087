import { field as fields } from '@repartee/shared/bot/schema/fields';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import { Ban, Hash, List, ListTree, type LucideIcon, SquareFunction, ToggleLeft, Type } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { Button } from '../../ui/button';
import { Menu, MenuItem } from '../../ui/menu';
import { reshaped } from '../binding';
import { CodeInput } from '../code/code-input';
import { Control, type ControlProps, usePlace } from '../form-context';
import { LabelledField, LabelledGroup } from '../labelled';
import { numberOrText, placeholderOf, type TextCodec, useTyping } from '../use-typing';
import { converted, spellings, typeOf, type ValueType } from './value-types';

const types: Record<ValueType, { label: string; hint: string; icon: LucideIcon }> = {
  automatic: { label: 'As typed', hint: 'A text, a number, true or false', icon: Type },
  text: { label: 'Text', hint: 'Even if it looks like a number', icon: Type },
  expression: { label: 'Expression', hint: 'Worked out each time: vars.visits + 1', icon: SquareFunction },
  list: { label: 'List', hint: 'Values in order', icon: List },
  map: { label: 'Named values', hint: 'Values by name', icon: ListTree },
  nothing: { label: 'Nothing', hint: 'The value null', icon: Ban },
};

const containersOf = (item: z.ZodType) => ({
  list: shapeOf(z.array(item)),
  map: shapeOf(z.record(z.string(), item)),
});
const containers = { templated: containersOf(fields.value('Item')), literal: containersOf(z.unknown()) };

const numberOrTemplate: TextCodec = { show: spellings.text.show, read: numberOrText };

/** Any data, with its type chosen from a menu and never typed as JSON. */
export function ValueControl(props: ControlProps): ReactNode {
  const { field, bare } = props;
  const [choice, setChoice] = useState<ValueType>();
  const place = usePlace(field);
  const { shape, value } = field;
  const isTemplated = shape.widget === 'value';
  const isNumeric = shape.type === 'union' && !shape.options.some(({ type }) => type === 'list');
  const type = typeOf(value, choice, isTemplated);
  const spelling = type === 'expression' || type === 'text' ? spellings[type] : spellings.automatic;
  const { text, fault, type: typeText } = useTyping(field, isNumeric ? numberOrTemplate : spelling);

  function choose(next: ValueType) {
    setChoice(next);
    field.set(converted(value, type, next));
  }

  const menu = <TypeMenu {...{ type, value, isTemplated }} name={field.label} onChoose={choose} />;
  if (type === 'list' || type === 'map') {
    return (
      <LabelledGroup {...props}>
        <div className="flex h-8 items-center gap-1 text-muted text-sm">
          {menu} {types[type].label}
        </div>
        <Control field={reshaped(field, containers[isTemplated ? 'templated' : 'literal'][type])} bare />
      </LabelledGroup>
    );
  }
  const example = isNumeric
    ? 'A number, or {{ an expression }}'
    : type === 'expression'
      ? 'vars.visits + 1'
      : 'Value';
  const language = type === 'expression' && !isNumeric ? 'expression' : 'template';
  return (
    <LabelledField {...{ field, bare, fault }}>
      <CodeInput
        key={type === 'expression' && !isNumeric ? 'expression' : 'text'}
        language={isTemplated ? language : 'plain'}
        value={text}
        locals={field.locals}
        place={place}
        placeholder={type === 'nothing' ? 'Nothing' : (placeholderOf(field) ?? example)}
        trailing={isNumeric ? undefined : menu}
        onChange={(next) => {
          setChoice(type === 'nothing' ? 'automatic' : type);
          typeText(next);
        }}
      />
    </LabelledField>
  );
}

interface TypeMenuProps {
  name: string;
  type: ValueType;
  value: unknown;
  isTemplated: boolean;
  onChoose(type: ValueType): void;
}

function TypeMenu({ name, type, value, isTemplated, onChoose }: TypeMenuProps): ReactNode {
  const icon = typeof value === 'number' ? Hash : typeof value === 'boolean' ? ToggleLeft : types[type].icon;
  const offered = (Object.keys(types) as ValueType[]).filter(
    (other) => isTemplated || other !== 'expression',
  );
  return (
    <Menu
      align="end"
      trigger={
        <Button
          variant="ghost"
          size="sm"
          icon={icon}
          aria-label={`Type of ${name.toLowerCase()}`}
          title={types[type].label}
          className="size-6 rounded-md p-0"
        />
      }
    >
      {offered.map((other) => (
        <MenuItem
          key={other}
          icon={types[other].icon}
          hint={types[other].hint}
          checked={other === type}
          onSelect={() => onChoose(other)}
        >
          {types[other].label}
        </MenuItem>
      ))}
    </Menu>
  );
}
