import type { JsonObject } from '@repartee/shared/json';
import { mapSchema } from '@repartee/shared/models/json-schema';
import { isRequired, propertiesOf } from '@repartee/shared/models/outline';

const STRICT_KEYWORDS = [
  'type',
  'properties',
  'required',
  'additionalProperties',
  'items',
  'enum',
  'anyOf',
  'description',
];

/** OpenAI refuses a strict schema unless every object is closed and needs all its fields. */
export function canBeStrict(schema: JsonObject): boolean {
  let isStrict = true;
  mapSchema(schema, (part) => {
    const isClosed =
      part.additionalProperties === false && propertiesOf(part).every(([name]) => isRequired(part, name));
    const types = [part.type ?? []].flat();
    isStrict &&= Object.keys(part).every((keyword) => STRICT_KEYWORDS.includes(keyword));
    isStrict &&= (types.length > 0 || 'anyOf' in part) && (!types.includes('object') || isClosed);
    isStrict &&= !types.includes('array') || 'items' in part;
    return part;
  });
  return isStrict;
}
