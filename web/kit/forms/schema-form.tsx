import type { Path } from '@repartee/shared/bot/problem';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { Binding } from './binding';
import { Fields } from './controls/object';
import { Control, type Form, FormContext, type FormProblem } from './form-context';
import { controlFor } from './widgets';

export interface FormLayout {
  schema: z.core.$ZodType;
  /** For an object: the keys to show, in this order. */
  only?: readonly string[];
  omit?: readonly string[];
  /** Replaces the schema's own label, for a value that is not an object. */
  label?: string;
  /** Lays the form out by hand, with `Control` and `memberOf`. */
  children?(field: Binding): ReactNode;
}

interface SchemaFormProps extends FormLayout, Partial<Pick<Form, 'file' | 'route' | 'move'>> {
  /** As the author spelled it, with no defaults filled in. */
  value: unknown;
  /** Must take effect at once, as `useState` does. */
  onChange(value: unknown, burst?: string): void;
  /** Where `value` is in its file, which the paths of `problems` start from. */
  path?: Path;
  problems?: readonly FormProblem[];
}

/** A form for any value that a schema describes. For a value in one of the bot's files, use `FileForm`. */
export function SchemaForm(props: SchemaFormProps): ReactNode {
  const { schema, value, onChange, only, omit, children, file, route, path = [], problems = [] } = props;
  const shape = shapeOf(schema);
  const field: Binding = {
    shape,
    value,
    path,
    label: props.label ?? shape.label ?? 'Value',
    locals: [],
    set: onChange,
  };

  function moveInValue(from: Path, to: Path) {
    const inValue = (full: Path) => ['value', ...full.slice(path.length)];
    const moved = editYaml(JSON.stringify({ value }), [{ op: 'move', from: inValue(from), to: inValue(to) }]);
    onChange(JSON.parse(moved).value);
  }

  const isPlainObject = shape.type === 'object' && !shape.widget;
  const usual = isPlainObject ? <Fields {...{ field, only, omit }} /> : <Control field={field} />;
  return (
    <FormContext value={{ file, route, problems, controlFor, move: props.move ?? moveInValue }}>
      <div className="flex min-w-0 flex-col gap-3.5">{children ? children(field) : usual}</div>
    </FormContext>
  );
}
