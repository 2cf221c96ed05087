import type { Json, JsonObject } from '../json';
import { isJsonObject } from './json-schema';
import { alternativesOf, isRequired, propertiesOf, resolved } from './outline';

/**
 * Mends slips whose meaning is not in doubt: `"3"` for 3, `"true"` for true, a choice or a field's name in the
 * wrong case, and null for an optional field. Anything else is left for validation to name.
 */
export function coerce(given: JsonObject, value: Json, root: JsonObject = given): Json {
  const schema = withoutNull(resolved(given, root), root);
  const types = [schema.type ?? []].flat();
  if (Array.isArray(value)) {
    const { items } = schema;
    return isJsonObject(items) ? value.map((item) => coerce(items, item, root)) : value;
  }
  if (isJsonObject(value)) return coerceFields(schema, value, root);
  if (typeof value !== 'string') return value;

  const word = value.trim().toLowerCase();
  if (Array.isArray(schema.enum) && !schema.enum.includes(value)) {
    return schema.enum.find((choice) => String(choice).toLowerCase() === word) ?? value;
  }
  if (types.includes('string')) return value;
  if (types.includes('boolean') && (word === 'true' || word === 'false')) return word === 'true';
  const wantsNumber = types.includes('number') || types.includes('integer');
  return wantsNumber && /^-?\d{1,15}(\.\d+)?$/.test(word) ? Number(word) : value;
}

function withoutNull(schema: JsonObject, root: JsonObject): JsonObject {
  const [only, ...others] = alternativesOf(schema).filter(({ type }) => type !== 'null');
  return only && others.length === 0 ? resolved(only, root) : schema;
}

function takesNull(schema: JsonObject): boolean {
  return [schema, ...alternativesOf(schema)].some(({ type }) => [type].flat().includes('null'));
}

const plainName = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

/** The declared name that `First Name` or `firstName` stands for, if nothing else could. */
function meantBy(given: string, declared: string[], value: JsonObject): string | undefined {
  const alike = (names: string[]) => names.filter((name) => plainName(name) === plainName(given));
  const [name, ...others] = alike(declared);
  return others.length === 0 && alike(Object.keys(value)).length === 1 ? name : undefined;
}

function coerceFields(schema: JsonObject, value: JsonObject, root: JsonObject): JsonObject {
  const properties = new Map(propertiesOf(schema));
  const entries = Object.entries(value).flatMap(([given, item]): [string, Json][] => {
    const name = properties.has(given) ? given : (meantBy(given, [...properties.keys()], value) ?? given);
    const property = properties.get(name);
    if (!property) return [[name, item]];
    const isLeftOut = item === null && !isRequired(schema, name) && !takesNull(resolved(property, root));
    return isLeftOut ? [] : [[name, coerce(property, item, root)]];
  });
  return Object.fromEntries(entries);
}
