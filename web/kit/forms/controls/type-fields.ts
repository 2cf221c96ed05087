import type { JsonObject } from '@repartee/shared/json';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import { isRequired, propertiesOf } from '@repartee/shared/models/outline';

// A JSON Schema read as a list of fields, and written back with whatever else it says left alone.

export const fieldTypes = {
  text: { label: 'Text', schema: { type: 'string' } },
  number: { label: 'Number', schema: { type: 'number' } },
  integer: { label: 'Whole number', schema: { type: 'integer' } },
  boolean: { label: 'Yes or no', schema: { type: 'boolean' } },
  date: { label: 'Date', schema: { type: 'string', format: 'date' } },
  choice: { label: 'Choice', schema: { type: 'string', enum: [] } },
  group: { label: 'Group', schema: { type: 'object', properties: {} } },
} satisfies Record<string, { label: string; schema: JsonObject }>;

export type FieldType = keyof typeof fieldTypes;

export interface TypeField {
  name: string;
  isOptional: boolean;
  /** The schema of one value, also when the field is a list of them. */
  item: JsonObject;
  description: string;
  /** What the schema says of the list, beyond its items; undefined for a single value. */
  list?: JsonObject;
}

/** Undefined for a schema that only JSON Schema can say. */
export function typeOf({ type, format, enum: choices }: JsonObject): FieldType | undefined {
  if (Array.isArray(choices))
    return choices.every((choice) => typeof choice === 'string') ? 'choice' : undefined;
  if (type === 'string') return format === 'date' ? 'date' : 'text';
  if (type === 'object') return 'group';
  return type === 'number' || type === 'integer' || type === 'boolean' ? type : undefined;
}

export function hasFields(schema: JsonObject): boolean {
  return (
    (schema.type ?? 'object') === 'object' &&
    !['$ref', 'anyOf', 'oneOf', 'allOf'].some((key) => key in schema)
  );
}

export function fieldsOf(schema: JsonObject): TypeField[] {
  return propertiesOf(schema).map(([name, { description = '', ...own }]) => {
    const { items, ...list } = own;
    const shared = { name, isOptional: !isRequired(schema, name), description: String(description) };
    return own.type === 'array' && isJsonObject(items)
      ? { ...shared, item: items, list }
      : { ...shared, item: own };
  });
}

export function withFields({ required: _, ...schema }: JsonObject, fields: readonly TypeField[]): JsonObject {
  const properties = fields.map(({ name, item, description, list }): [string, JsonObject] => [
    name,
    { ...(list ? { ...list, type: 'array', items: item } : item), ...(description ? { description } : {}) },
  ]);
  const required = fields.filter(({ isOptional }) => !isOptional).map(({ name }) => name);
  return {
    type: 'object',
    ...schema,
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
  };
}
