import type { Shape } from '@repartee/shared/bot/schema/shape';
import { type Binding, memberOf, reshaped } from '../binding';

/** One key of an object, with other wording or another default than its schema gives. */
export function memberAt(parent: Binding, key: string, traits: Partial<Shape> = {}): Binding {
  const shape = parent.shape.type === 'object' ? parent.shape.fields[key] : undefined;
  if (!shape) throw new Error(`${parent.label} has no key ${key}.`);
  const member = memberOf(parent, key, shape);
  return { ...reshaped(member, shape, traits), label: traits.label ?? member.label };
}
