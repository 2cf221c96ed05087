import type { Variable } from '@repartee/shared/templates/inputs';
import type { ReactNode } from 'react';
import { Field } from '../../../kit/ui/field';
import { Textarea } from '../../../kit/ui/input';
import { Select } from '../../../kit/ui/select';
import { Switch } from '../../../kit/ui/toggles';
import type { Compiled } from '../source';
import type { Values } from './values';

function placeholderOf({ shape, fields, optional }: Variable): string {
  if (shape === 'list') return 'One item a line, or JSON';
  if (shape === 'record') return `{${fields.map((field) => `"${field}": ""`).join(', ')}}`;
  return optional ? 'Optional' : '';
}

export const asText = (name: string): Variable => ({
  name,
  line: 0,
  optional: false,
  shape: 'text',
  fields: [],
});

/** `index` gives the context, in place of a field. */
export function ValuesForm({
  compiled,
  values,
  index,
}: {
  compiled: Compiled;
  values: Values;
  index?: string;
}): ReactNode {
  const { flags, prompt } = compiled;
  const { variables: declared, flags: declaredFlags, framework } = prompt.metadata;
  const implied = [
    ...(framework || index ? [asText('question')] : []),
    ...(framework ? [{ ...asText('context'), shape: 'list' as const }] : []),
  ];
  const all = new Map([...implied, ...compiled.variables].map((variable) => [variable.name, variable]));
  const variables = [...all.values()].filter(({ name }) => !(index && name === 'context'));

  if (variables.length + flags.length === 0)
    return (
      <p className="text-muted text-sm">This prompt has no variables. Any that you add get a field here.</p>
    );
  return (
    <>
      {variables.map((variable) => (
        <Field key={variable.name} label={variable.name} hint={declared.get(variable.name)?.description}>
          <Textarea
            rows={1}
            className="max-h-40"
            placeholder={placeholderOf(variable)}
            value={values.given[variable.name] ?? ''}
            onChange={(event) => values.set(variable.name, event.target.value)}
          />
        </Field>
      ))}
      {flags.map(({ name, values: options }) => {
        const hint = declaredFlags.get(name)?.description;
        const value = String(values.row[name]);
        return options ? (
          <Field key={name} label={name} hint={hint}>
            <Select value={value} options={options} onChange={(next) => values.set(name, next)} />
          </Field>
        ) : (
          <Switch
            key={name}
            label={name}
            hint={hint}
            checked={/^(true|yes|1)$/i.test(value)}
            onChange={(next) => values.set(name, String(next))}
          />
        );
      })}
    </>
  );
}
