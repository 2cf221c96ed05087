import type { KnownValue } from '@repartee/shared/authoring/names/column-values';
import { type ReactNode, useState } from 'react';
import { Combobox } from '../../ui/combobox';
import { Input } from '../../ui/input';
import { Select } from '../../ui/select';
import { numberOrText } from '../use-typing';
import { isMoment } from './choices';

type Plain = string | number | boolean;

interface OperandProps {
  subject: KnownValue;
  value: Plain;
  autoFocus: boolean;
  onChange(value: Plain): void;
}

const YES_OR_NO = [
  { title: 'yes', value: true },
  { title: 'no', value: false },
];

/** Undefined for a text that is not yet a value of the type. */
function read({ type }: KnownValue, text: string): Plain | undefined {
  if (type === 'number') return /^-?\d{1,15}(\.\d{1,6})?$/.test(text.trim()) ? Number(text) : undefined;
  if (isMoment(type)) return text || undefined;
  return type === 'unknown' ? numberOrText(text) : text;
}

/** The value that a variable is compared with, in the control that suits its type. */
export function OperandInput({ subject, value, autoFocus, onChange }: OperandProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const { type } = subject;
  const options = typeof value === 'boolean' || type === 'yes_no' ? YES_OR_NO : subject.options;
  if (options && (type !== 'text' || options === YES_OR_NO)) {
    const all = options.some((option) => option.value === value)
      ? options
      : [...options, { title: String(value), value }];
    return (
      <Select
        aria-label="Value"
        className="w-full"
        value={JSON.stringify(value)}
        options={all.map((option) => ({ value: JSON.stringify(option.value), label: option.title }))}
        onChange={(picked) => onChange(JSON.parse(picked))}
      />
    );
  }
  const text = typed ?? String(value);
  if (options)
    return (
      <Combobox
        aria-label="Value"
        value={text}
        options={options.map(({ title }) => title)}
        onChange={onChange}
      />
    );
  // A date box would show nothing of a text such as "2027-03".
  const fitsBox = isMoment(type) && /^(\d{4}-\d\d-\d\d(T\d\d:\d\d)?|\d\d:\d\d)$/.test(String(value));
  const box = String(value).includes('T') ? 'datetime-local' : String(value).includes(':') ? 'time' : 'date';
  return (
    <Input
      aria-label="Value"
      aria-invalid={typed !== undefined && read(subject, typed) === undefined}
      autoFocus={autoFocus}
      type={fitsBox ? box : 'text'}
      inputMode={type === 'number' ? 'decimal' : undefined}
      value={text}
      onFocus={({ target }) => autoFocus && target.select()}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value);
        const next = read(subject, target.value);
        if (next !== undefined) onChange(next);
      }}
    />
  );
}
