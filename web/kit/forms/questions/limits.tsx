import { field as fields } from '@repartee/shared/bot/schema/fields';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import { Braces } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { IconButton } from '../../ui/button';
import { Input } from '../../ui/input';
import { AddButton } from '../add-button';
import { type Binding, reshaped } from '../binding';
import { Control } from '../form-context';
import { LabelledField } from '../labelled';
import { numberOrText, type TextCodec, useTyping } from '../use-typing';
import { memberAt } from './member';

interface Bounds {
  input: string;
  /** The values that the browser's own control can show. */
  shows: RegExp;
  labels: [string, string];
  /** What applies with no limit. */
  defaults?: [string, string];
}

const numbers: Bounds = { input: 'number', shows: /^-?[\d.]+$/, labels: ['At least', 'At most'] };
const moments = (input: string, shows: RegExp): Bounds => ({ input, shows, labels: ['Earliest', 'Latest'] });
const boundsByType: Record<string, Bounds> = {
  date: moments('date', /^\d{4}-\d\d-\d\d$/),
  time: moments('time', /^([01]\d|2[0-3]):\d\d$/),
  datetime: moments('datetime-local', /^\d{4}-\d\d-\d\dT\d\d:\d\d$/),
  rating: { ...numbers, labels: ['Lowest', 'Highest'], defaults: ['1', '5'] },
};

/** The limits and options that fit a question's type. */
export function Limits({
  field,
  type,
  keys,
}: {
  field: Binding;
  type: string;
  keys: readonly string[];
}): ReactNode {
  const bounds = boundsByType[type] ?? numbers;
  return keys.map((key) => {
    if (key === 'max') return null;
    if (key === 'options') return <Options key={key} field={memberAt(field, key)} />;
    if (key === 'min') {
      return (
        <div key={type} className="flex flex-wrap gap-2">
          {['min', 'max'].map((end, index) => (
            <Bound
              key={end}
              bounds={bounds}
              field={memberAt(field, end, {
                label: bounds.labels[index],
                placeholder: bounds.defaults?.[index],
                help: undefined,
              })}
            />
          ))}
        </div>
      );
    }
    const isFlag = memberAt(field, key).shape.type === 'boolean';
    return <Control key={key} field={memberAt(field, key, isFlag ? { default: false } : {})} />;
  });
}

const asLimit: TextCodec = { show: (value) => String(value ?? ''), read: numberOrText };

function Bound({ field, bounds }: { field: Binding; bounds: Bounds }): ReactNode {
  const { text, fault, type } = useTyping(field, asLimit);
  const [isWorkedOut, setWorkedOut] = useState(false);
  if (isWorkedOut || (text !== '' && !bounds.shows.test(text))) {
    const set: Binding['set'] = (value, burst) => {
      // The box must not give way to the picker while its text is typed.
      setWorkedOut(true);
      field.set(value, burst);
    };
    return (
      <div className="w-full">
        <Control field={{ ...field, set }} />
      </div>
    );
  }
  const aside = (
    <IconButton
      needs="editor"
      icon={Braces}
      size="sm"
      className="-my-1"
      label={`Work out ${field.label.toLowerCase()} from an earlier answer`}
      onClick={() => setWorkedOut(true)}
    />
  );
  return (
    <LabelledField
      {...{ field, fault, aside }}
      className={`grow ${bounds.input.startsWith('date') ? 'basis-34' : 'basis-26'}`}
    >
      <Input
        type={bounds.input}
        step={bounds.input === 'number' ? 'any' : undefined}
        value={text}
        placeholder={field.shape.placeholder}
        onChange={({ target }) => type(target.value)}
      />
    </LabelledField>
  );
}

const titles = shapeOf(
  fields.labelled('Options', z.array(z.string()), { placeholder: 'Type an option, then Enter' }),
);

/** Plain titles are typed one after another. The full control is for values, synonyms, order and lists. */
function Options({ field }: { field: Binding }): ReactNode {
  const [isFull, setFull] = useState(false);
  const { value = [] } = field;
  const isPlain = Array.isArray(value) && value.every((one) => typeof one === 'string' && !one.includes('{'));
  if (isFull || !isPlain) return <Control field={field} />;
  return (
    <div className="flex flex-col gap-1">
      <Control field={reshaped(field, titles)} />
      <AddButton onClick={() => setFull(true)}>Values, synonyms or a list</AddButton>
    </div>
  );
}
