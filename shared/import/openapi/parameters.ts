import { quoted } from '../literal';
import { type Fields, fieldsOf, itemsOf, textOf } from '../untyped';

/** A parameter of the document, and the argument that gives its value. */
export interface Parameter {
  name: string;
  place: string;
  argument: string;
  schema: Fields;
  fields: Fields;
}

const SEPARATORS: Fields = { spaceDelimited: ' ', pipeDelimited: '|' };

const isOfType = ({ schema }: Pick<Parameter, 'schema'>, type: string): boolean =>
  itemsOf(schema.type).includes(type);

/** The value as one text, in the style that paths and headers use. Each value in a path is encoded by itself. */
export function asText(parameter: Parameter): string {
  const { name, argument, schema, fields } = parameter;
  const value = `args.${argument}`;
  const word = (code: string, of: Fields) =>
    `{{ ${code}${isOfType({ schema: of }, 'boolean') ? ' | lower' : ''} }}`;
  if (fields.content) return `{{ ${value} | dump if ${value} is defined }}`;
  const explode = fields.explode === true;
  const named = `;${encodeURIComponent(name)}=`;
  const [start, between] =
    fields.style === 'label'
      ? ['.', explode ? '.' : ',']
      : fields.style === 'matrix'
        ? [named, explode ? named : ',']
        : ['', ','];
  const each = (head: string, item: string, separator: string) =>
    `{% for ${head} %}${item}{% if not loop.last %}${separator}{% endif %}{% endfor %}`;
  if (isOfType(parameter, 'array'))
    return start + each(`item in ${value}`, word('item', fieldsOf(schema.items)), between);
  if (!isOfType(parameter, 'object')) return start + word(value, schema);
  const [first, next] = fields.style === 'matrix' && explode ? [';', ';'] : [start, between];
  return (
    first + each(`key, item in (${value} or {}).items()`, `{{ key }}${explode ? '=' : ','}{{ item }}`, next)
  );
}

/** The pairs of the query. One whose value is missing is not sent, and a list is sent once for each item. */
export function asQuery(parameter: Parameter, lose: (what: string, why: string) => void): [string, string][] {
  const { name, argument, schema, fields } = parameter;
  const value = `args.${argument}`;
  const style = textOf(fields.style) || 'form';
  const explode = fields.explode ?? style === 'form';
  const given = (code: string) => `{{ ${code} if ${value} }}`;
  if (fields.content) return [[name, `{{ ${value} | dump if ${value} is defined }}`]];
  if (isOfType(parameter, 'array') && !explode)
    return [[name, given(`${value} | join(${quoted(textOf(SEPARATORS[style]) || ',')})`)]];
  if (!isOfType(parameter, 'object')) return [[name, `{{ ${value} }}`]];
  const keys = Object.keys(fieldsOf(schema.properties));
  if (keys.length === 0) lose(`The query's "${name}"`, 'Its fields are not listed, so it is not sent.');
  if (style !== 'deepObject' && !explode)
    return [[name, given(`${value}.items() | map("join", ",") | join(",")`)]];
  return keys.map((key) => [
    style === 'deepObject' ? `${name}[${key}]` : key,
    given(`${value}[${quoted(key)}]`),
  ]);
}
