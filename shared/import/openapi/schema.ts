import { patternFault } from '../../bot/pattern';
import { isRecord } from '../../json';
import { type Fields, fieldsOf, itemsOf, textOf } from '../untyped';
import { followed } from './document';

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const COPIED =
  /^(description|enum|const|default|format|multipleOf|uniqueItems|(min|max)(imum|Length|Items|Properties))$/;
/** A model is sent every tool's schema with every message, and some documents' types lead to all their others. */
const MOST_PARTS = 300;
const MOST_LEVELS = 8;

/** Several schemas that must all hold, as one. */
function merged(parts: Fields[]): Fields {
  const properties = Object.assign({}, ...parts.map((part) => part.properties));
  const required = [...new Set(parts.flatMap((part) => itemsOf(part.required)))];
  return {
    ...Object.assign({}, ...parts),
    ...(Object.keys(properties).length > 0 && { properties }),
    ...(required.length > 0 && { required }),
  };
}

/** In OpenAPI 3.0 an exclusive bound is a flag beside the bound, and null is allowed by `nullable`. */
function ownKeywords(schema: Fields): Fields {
  const own = Object.fromEntries(Object.entries(schema).filter(([key]) => COPIED.test(key)));
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (schema[exclusive] === true) [own[exclusive], own[bound]] = [own[bound], undefined];
    else if (typeof schema[exclusive] === 'number') own[exclusive] = schema[exclusive];
  }
  const written = itemsOf(schema.type ?? (schema.properties ? 'object' : undefined)).filter((type) =>
    TYPES.includes(textOf(type)),
  );
  const types = schema.nullable === true && written.length > 0 ? [...written, 'null'] : written;
  const { pattern } = schema;
  if (typeof pattern === 'string' && !patternFault(pattern)) own.pattern = pattern;
  const all = { type: types.length > 1 ? types : types[0], ...own };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** A schema of the document as plain JSON Schema for what is sent, with its references written out. */
export function plainSchema(
  document: Fields,
  root: unknown,
  lose: (what: string, why: string) => void,
): Fields {
  let parts = 0;
  let isCut = false;

  function write(written: unknown, within: string[], levels: number): Fields {
    parts++;
    const reference = textOf(fieldsOf(written).$ref);
    const schema = followed(document, written);
    const own = ownKeywords(schema);
    if (schema.$ref)
      lose(`The schema ${textOf(schema.$ref)}`, 'It is not in this file, so any value is taken there.');
    const isCircle = reference !== '' && within.includes(reference);
    if (isCircle)
      lose(`The schema ${reference} within itself`, 'There, its fields are not described or checked.');
    const hasParts = ['properties', 'items', 'allOf', 'anyOf', 'oneOf'].some((key) => schema[key]);
    isCut ||= levels === 0 && hasParts;
    if (isCircle || levels === 0 || parts > MOST_PARTS * 10) return own;

    const inner = (part: unknown) => write(part, [...within, reference], levels - 1);
    const sent = Object.entries(fieldsOf(schema.properties)).filter(
      ([, part]) => !followed(document, part).readOnly,
    );
    const readOnly = Object.keys(fieldsOf(schema.properties)).filter(
      (name) => !sent.some(([key]) => key === name),
    );
    const required = (Array.isArray(schema.required) ? schema.required : []).filter(
      (name) => !readOnly.includes(name),
    );
    const choices = itemsOf(schema.oneOf ?? schema.anyOf);
    const { items, additionalProperties: others } = schema;
    return merged([
      ...itemsOf(schema.allOf).map(inner),
      {
        ...own,
        ...(sent.length > 0 && {
          properties: Object.fromEntries(sent.map(([name, part]) => [name, inner(part)])),
        }),
        ...(required.length > 0 && { required }),
        ...((items !== undefined || own.type === 'array') && { items: inner(items) }),
        ...(others !== undefined && { additionalProperties: isRecord(others) ? inner(others) : others }),
        ...(choices.length > 0 && { anyOf: choices.map(inner) }),
      },
    ]);
  }

  for (let levels = MOST_LEVELS; ; levels--) {
    [parts, isCut] = [0, false];
    const schema = write(root, [], levels);
    if (parts > MOST_PARTS && levels > 1) continue;
    if (isCut) lose('The depths of a large schema', 'Its inner fields are not described or checked.');
    return schema;
  }
}
