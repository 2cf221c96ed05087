import type { Json, JsonObject } from '@repartee/shared/json';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import { propertiesOf } from '@repartee/shared/models/outline';

/** A value in the shape of a type, to show a model what a script will be given. */
export function sampleOf(schema: JsonObject): Json {
  const { type, items, enum: choices } = schema;
  if (Array.isArray(choices)) return choices[0] ?? null;
  if (type === 'object')
    return Object.fromEntries(propertiesOf(schema).map(([name, child]) => [name, sampleOf(child)]));
  if (type === 'array') return isJsonObject(items) ? [sampleOf(items)] : [];
  if (type === 'number' || type === 'integer') return 1;
  if (type === 'boolean') return true;
  return schema.format === 'date' ? '2027-01-31' : 'text';
}
