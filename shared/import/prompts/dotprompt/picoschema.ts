import { isRecord } from '../../../json';
import { type Fields, itemsOf, textOf } from '../../untyped';

const SCALARS = ['string', 'boolean', 'null', 'number', 'integer'];
const KEY = /^([^(]*?)(\?)?(?:\(\s*(\w+)\s*(?:,\s*(.*))?\))?$/s;

/** Picoschema, or JSON Schema, as JSON Schema. */
export function fromPicoschema(schema: unknown, lose: (what: string) => void): Fields {
  function named(type: string): Fields {
    if (SCALARS.includes(type)) return { type };
    if (type.endsWith('[]')) return { type: 'array', items: named(type.slice(0, -2)) };
    if (type.includes('|')) return { enum: type.split('|').map((word) => word.trim().replace(/^"|"$/g, '')) };
    if (type !== 'any') lose(`The schema "${type}" is defined in code, so it takes any value here.`);
    return {};
  }

  function property(key: string, value: unknown): { name: string; isOptional: boolean; schema: Fields } {
    const [, name = key, optional, kind, description] = KEY.exec(key) ?? [];
    const inner = kind === 'enum' ? { enum: itemsOf(value) } : read(value);
    const own: Fields = kind === 'array' ? { type: 'array', items: inner } : inner;
    if (optional && own.type) own.type = [own.type, 'null'];
    if (optional && own.enum) own.enum = [...new Set([...itemsOf(own.enum), null])];
    return { name, isOptional: Boolean(optional), schema: description ? { ...own, description } : own };
  }

  function read(part: unknown): Fields {
    if (!isRecord(part)) {
      const [, type = '', description] = /^([^,]*)(?:, *(.*))?$/s.exec(textOf(part) || 'any') ?? [];
      return { ...named(type.trim()), ...(description && { description }) };
    }
    const { '(*)': wildcard, ...own } = part;
    const properties = Object.entries(own).map(([key, value]) => property(key, value));
    const required = properties.filter(({ isOptional }) => !isOptional).map(({ name }) => name);
    return {
      type: 'object',
      properties: Object.fromEntries(properties.map(({ name, schema: inner }) => [name, inner])),
      ...(required.length > 0 && { required }),
      additionalProperties: wildcard === undefined ? false : read(wildcard),
    };
  }

  if (isRecord(schema) && [...SCALARS, 'object', 'array'].includes(textOf(schema.type))) return schema;
  return isRecord(schema) && isRecord(schema.properties) ? { ...schema, type: 'object' } : read(schema);
}
