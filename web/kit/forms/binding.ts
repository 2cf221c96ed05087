import type { Path } from '@repartee/shared/bot/problem';
import { isShortForm, type Kind, longForm, spell } from '@repartee/shared/bot/schema/kinds';
import { type Shape, shapeOf } from '@repartee/shared/bot/schema/shape';
import { isRecord } from '@repartee/shared/json';
import { capitalised } from '@repartee/shared/text/wording';

/** One value of a form: what it may be, what it is, and how to change it. */
export interface Binding {
  shape: Shape;
  /** As the author spelled it: undefined where the default applies. */
  value: unknown;
  /** Where it is in its file. */
  path: Path;
  label: string;
  /** The name of the innermost action that holds it. */
  action?: string;
  /** Names that the loops around it bring into scope. */
  locals: readonly string[];
  /** The option whose value is written at this very path, in an action's short form. */
  shortKey?: string;
  /** Undefined removes it. Changes in a row with the same `burst`, such as keystrokes, are undone as one. */
  set(value: unknown, burst?: string): void;
}

export function wordsOf(key: string): string {
  return capitalised(key.replaceAll('_', ' '));
}

export function recordOf({ value, shape }: Binding): Record<string, unknown> {
  const shown = value ?? shape.default;
  return isRecord(shown) && (value !== undefined || shape.type === 'record') ? shown : {};
}

export function itemsOf({ value, shape }: Binding): unknown[] {
  const shown = value ?? shape.default;
  return Array.isArray(shown) ? shown : [];
}

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : isRecord(value) && Object.keys(value).length === 0;
}

/** An empty list or map is left out of the file where leaving it out means the same. */
function isImplied(shape: Shape, value: unknown): boolean {
  if (!shape.optional || !isEmpty(value)) return false;
  return shape.type === 'object'
    ? shape.default !== undefined
    : shape.default === undefined || isEmpty(shape.default);
}

export function memberOf(parent: Binding, key: string, shape: Shape): Binding {
  const record = recordOf(parent);
  const hasLoop = parent.shape.type === 'object' && 'as' in parent.shape.fields && (record.each || record.in);
  return {
    shape,
    value: Object.hasOwn(record, key) ? record[key] : undefined,
    path: parent.shortKey === key ? parent.path : [...parent.path, key],
    label: shape.label ?? wordsOf(key),
    action: parent.action,
    locals: hasLoop ? [...parent.locals, String(record.as ?? 'item')] : parent.locals,
    set(value, burst) {
      const entries = Object.entries({ ...record, [key]: isImplied(shape, value) ? undefined : value });
      parent.set(Object.fromEntries(entries.filter(([, member]) => member !== undefined)), burst);
    },
  };
}

export function itemOf(list: Binding, index: number, shape: Shape): Binding {
  const items = itemsOf(list);
  return {
    shape,
    value: items[index],
    path: [...list.path, index],
    label: `${shape.label ?? singular(list.label)} ${index + 1}`,
    action: list.action,
    locals: list.locals,
    set: (value, burst) =>
      list.set(value === undefined ? items.toSpliced(index, 1) : items.with(index, value), burst),
  };
}

export function singular(label: string): string {
  return /\w+s$/.test(label) && label.split(' ').length <= 2
    ? label.replace(/ies$/, 'y').replace(/s$/, '')
    : 'Item';
}

/** The options of an action or trigger in their long form, however the file spells them. */
export function optionsOf(parent: Binding, name: string, kind: Kind, spelled: unknown): Binding {
  const options = longForm(kind, spelled);
  const isShort = isShortForm(kind, spelled);
  return {
    shape: shapeOf(kind.schema),
    value: options,
    path: [...parent.path, name],
    label: kind.label,
    action: parent.shape.widget === 'action' ? name : undefined,
    locals: name === 'lookup' ? [...parent.locals, 'row'] : parent.locals,
    shortKey: isShort ? kind.short : undefined,
    set(value, burst) {
      const next = isRecord(value) ? value : {};
      const keepsLongForm =
        !isShort && isRecord(spelled) && Object.keys(next).join() === Object.keys(spelled).join();
      parent.set(keepsLongForm ? { [name]: next } : spell(name, kind, next), burst);
    },
  };
}

/** The same value, edited as another shape: one option of a union, say. */
export function reshaped(field: Binding, shape: Shape, traits: Partial<Shape> = {}): Binding {
  // A shape's children are getters, which spreading would call.
  return { ...field, shape: Object.assign(Object.create(shape), traits) };
}
