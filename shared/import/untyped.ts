import { isRecord } from '../json';

// Readers for data whose shape another product decides. What does not fit reads as empty.

export type Fields = Record<string, unknown>;

export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** A lone value counts as a list of one. */
export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value == null ? [] : [value];
}

export function textOf(value: unknown): string {
  return value == null || typeof value === 'object' ? '' : String(value);
}

/** What a reference such as `#/components/schemas/Pet` names. Undefined for one that leads out of the document. */
export function pointedAt(document: unknown, reference: string): unknown {
  if (!reference.startsWith('#/')) return undefined;
  const keys = reference.slice(2).split('/');
  return keys.reduce<unknown>((inside, written) => {
    const key = decoded(written).replaceAll('~1', '/').replaceAll('~0', '~');
    return typeof inside === 'object' && inside && Object.hasOwn(inside, key)
      ? Reflect.get(inside, key)
      : undefined;
  }, document);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
