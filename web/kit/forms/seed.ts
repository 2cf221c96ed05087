import { type Kind, spell } from '@repartee/shared/bot/schema/kinds';
import { type Shape, shapeOf } from '@repartee/shared/bot/schema/shape';
import { safeParse } from 'zod';

function fits(shape: Shape, value: unknown): boolean {
  return safeParse(shape.schema, value).success;
}

export function isOneOrMany(shape: Shape): boolean {
  const [one, many, ...others] = shape.type === 'union' ? shape.options : [];
  return others.length === 0 && many?.type === 'list' && many.item === one;
}

function candidatesFor(shape: Shape, name: string): unknown[] {
  if (shape.widget === 'time' || shape.widget === 'duration') return [shape.placeholder];
  switch (shape.type) {
    case 'text':
      return ['', name, shape.placeholder, 'https://example.com'];
    case 'number':
      return [shape.default, 0, 1, shape.min, shape.max];
    case 'boolean':
      return [false];
    case 'choice':
      return [shape.default, ...shape.choices];
    case 'list':
      return fits(shape, [])
        ? [[]]
        : [1, 2].map((length) =>
            Array.from({ length }, (_, index) => seedOf(shape.item, `${name}_${index + 1}`)),
          );
    case 'record':
      return fits(shape, {}) ? [{}] : [{ name: seedOf(shape.item) }];
    case 'object':
      return [requiredFields(shape.fields, name)];
    case 'union':
      // "One or many" starts as none, not as one that is empty.
      return [isOneOrMany(shape) ? [] : undefined, ...shape.options.map((option) => seedOf(option, name))];
    case 'any':
      return [shape.widget === 'action' ? { say: '' } : ''];
  }
}

function requiredFields(fields: Readonly<Record<string, Shape>>, name: string): Record<string, unknown> {
  // An empty default is written out so that the key keeps its place in the file while it is typed.
  const required = Object.entries(fields).filter(([, shape]) => !shape.optional || shape.default === '');
  return Object.fromEntries(required.map(([key, shape]) => [key, seedOf(shape, name)]));
}

/** The emptiest value that the shape accepts, so that adding something never breaks its file. */
export function seedOf(shape: Shape, name = 'name'): unknown {
  const candidates = candidatesFor(shape, name).filter((value) => value !== undefined);
  return candidates.find((value) => fits(shape, value)) ?? candidates[0];
}

/** A new action or trigger, with a first button, card or variable to fill in. */
export function seedKind(name: string, kind: Kind): unknown {
  const shape = shapeOf(kind.schema);
  const fields = shape.type === 'object' ? shape.fields : {};
  const options = requiredFields(fields, 'name');
  const [key, main] = Object.entries(fields).find(([, field]) => !field.advanced && 'item' in field) ?? [];
  let first: unknown;
  if (main?.type === 'list' && main.item.type === 'object' && main.default) first = [seedOf(main.item)];
  if (main?.type === 'record' && kind.shortOnly) first = { name: seedOf(main.item) };
  return spell(name, kind, key && first ? { ...options, [key]: first } : options);
}
