import { oneLine } from '../../text/wording';
import { literal } from '../literal';
import { type Fields, fieldsOf, itemsOf, textOf } from '../untyped';
import { followed, type Operation } from './document';
import { asQuery, asText, type Parameter } from './parameters';
import { plainSchema } from './schema';
import { chooseSecurity, keyIn, type Security } from './security';

type Lose = (what: string, why: string) => void;

const SENT_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
/** OpenAPI says to ignore the first three, and the client sets the others. */
const NOT_PARAMETERS = /^(accept|content-type|authorization|host|content-length)$/i;
const KEY_PARAMETER = /(^|[-_])(api[-_]?key|access[-_]?token)$|^authorization$/i;
const MOST_DESCRIPTION = 1000;
const LIST_OF_ARGUMENTS =
  '{% for name, value in args.items() %}\n{{ name }}: {{ value if value is string else value | dump }}{% endfor %}';

interface Body {
  schema: Fields;
  isRequired: boolean;
  options: Fields;
  headers: Fields;
}

/** The request's body, or why it cannot be sent. */
function bodyOf(document: Fields, requestBody: unknown, lose: Lose): Body | string {
  const { content, description, required, $ref } = followed(document, requestBody);
  const types = Object.keys(fieldsOf(content));
  const kinds = [
    /^application\/json\b/,
    /[/+]json\b|^\*\/\*/,
    /urlencoded/,
    /^text\/|[/+](xml|yaml|graphql)\b/,
  ];
  const [type] = kinds.flatMap((kind) => types.filter((each) => kind.test(each)));
  if (!type) return `Its body is ${types.join(' or ') || `at ${textOf($ref)}`}, which a tool cannot send.`;
  const media = fieldsOf(fieldsOf(content)[type]);
  const sendAs = /json|\*/.test(type) ? undefined : type.includes('urlencoded') ? 'form' : 'text';
  if (sendAs === 'form' && media.encoding)
    lose("The form's own encoding", 'A list is sent once for each item, and a record as JSON.');
  const schema =
    sendAs === 'text'
      ? { type: 'string', description: `The body, as ${type}.` }
      : plainSchema(document, media.schema, lose);
  const mayBeEmpty = required !== true && schema.type === 'object' && !schema.required;
  return {
    schema: { ...(description ? { description } : {}), ...schema },
    isRequired: !mayBeEmpty,
    options: { body: mayBeEmpty ? '{{ args.body or {} }}' : '{{ args.body }}', send_as: sendAs },
    headers: /^application\/(json|x-www-form-urlencoded)$|\*/.test(type)
      ? {}
      : { 'Content-Type': literal(type) },
  };
}

function parametersOf(document: Fields, all: Fields[], taken: Set<string>, lose: Lose): Parameter[] {
  return all.map((fields) => {
    const [name, place] = [textOf(fields.name), textOf(fields.in)];
    // Providers take only such names for arguments.
    const plain = name
      .replace(/\W+/g, '_')
      .replace(/^_+|_+$/g, '')
      .replace(/^(?=\d|$)/, 'value_')
      .slice(0, 50);
    let argument = taken.has(plain) ? `${place}_${plain}` : plain;
    while (taken.has(argument)) argument += '_';
    taken.add(argument);
    const [media] = Object.values(fieldsOf(fields.content));
    const schema = plainSchema(document, fields.schema ?? fieldsOf(media).schema ?? { type: 'string' }, lose);
    const description = textOf(fields.description).trim();
    return { name, place, argument, fields, schema: description ? { ...schema, description } : schema };
  });
}

function descriptionOf({ summary, title, fields }: Operation, lose: Lose): string {
  const sentences = [
    fields.deprecated === true ? 'Deprecated' : '',
    summary,
    textOf(fields.description).trim(),
  ];
  const text = [...new Set(sentences)]
    .filter(Boolean)
    .map((each) => each.replace(/(?<=[\p{L}\d])$/u, '.'))
    .join(' ');
  if (text.length <= MOST_DESCRIPTION) return text || title;
  lose('The end of a long description', `Providers take about ${MOST_DESCRIPTION} characters.`);
  return `${text.slice(0, MOST_DESCRIPTION - 1)}…`;
}

const orNothing = (entries: [string, unknown][]): Fields | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

/** An operation as an `http` tool with no secret's name yet, or why it cannot be one. */
export function toolOf(
  document: Fields,
  operation: Operation,
  server: string,
  lose: Lose,
): { tool: Fields; security?: Security } | string {
  const { method, path, summary, name, fields } = operation;
  if (!SENT_METHODS.includes(method)) return `A tool cannot send ${method}.`;
  const written = itemsOf(fields.parameters).map((parameter) => followed(document, parameter));
  const elsewhere = written.find(({ $ref }) => $ref);
  if (elsewhere) return `Its parameter ${textOf(elsewhere.$ref)} is not in this file.`;
  if (fields.requestBody && method === 'GET') lose('The body of a GET', 'A GET is sent with none.');
  const body =
    fields.requestBody && method !== 'GET' ? bodyOf(document, fields.requestBody, lose) : undefined;
  if (typeof body === 'string') return body;
  if (fields.callbacks) lose('Callbacks', 'A tool makes calls, and takes none.');

  // A parameter that the operation repeats replaces that of its path, and one in the path may be undeclared.
  const inPath = [...path.matchAll(/\{([^{}]+)\}/g)].map(([, key]): Fields => ({ name: key, in: 'path' }));
  const declared = [
    ...new Map([...inPath, ...written].map((each) => [`${each.in} ${each.name}`, each])).values(),
  ];
  const key = declared.find((each) => each.in !== 'path' && KEY_PARAMETER.test(textOf(each.name)));
  const security =
    chooseSecurity(document, fields.security, lose) ?? (key && keyIn(key.in, textOf(key.name)));
  const secretName = textOf(security?.sent.secret_header ?? security?.sent.secret_query).toLowerCase();
  const isAsked = (each: Fields) =>
    each.in === 'path' ||
    !(
      textOf(each.name).toLowerCase() === secretName ||
      (each.in === 'header' && NOT_PARAMETERS.test(textOf(each.name)))
    );
  const parameters = parametersOf(document, declared.filter(isAsked), new Set(body ? ['body'] : []), lose);
  const at = (place: string) => parameters.filter((parameter) => parameter.place === place);

  const isRequired = ({ place, fields: own }: Parameter) => place === 'path' || own.required === true;
  const required = [
    ...parameters.filter(isRequired).map(({ argument }) => argument),
    ...(body?.isRequired ? ['body'] : []),
  ];
  const properties = orNothing([
    ...parameters.map(({ argument, schema }): [string, Fields] => [argument, schema]),
    ...(body ? [['body', body.schema] satisfies [string, Fields]] : []),
  ]);
  const cookies = at('cookie').map(
    ({ name: cookie, argument }) =>
      `{% if args.${argument} is defined %}${literal(cookie)}={{ args.${argument} | string | urlencode }}; {% endif %}`,
  );
  const address = path.split(/\{([^{}]+)\}/).map((piece, index) => {
    const parameter = index % 2 ? at('path').find((each) => each.name === piece) : undefined;
    return parameter ? asText(parameter) : literal(piece);
  });
  const question = `Shall I go ahead? ${literal(oneLine(summary) || name.replaceAll('_', ' '))}`;
  const tool = {
    kind: 'http',
    description: descriptionOf(operation, lose),
    parameters: properties && {
      type: 'object',
      properties,
      required: required.length > 0 ? required : undefined,
    },
    method,
    url: literal(server) + address.join(''),
    query: orNothing(at('query').flatMap((parameter) => asQuery(parameter, lose))),
    headers: orNothing([
      ...at('header').map((parameter): [string, string] => [parameter.name, asText(parameter)]),
      ...Object.entries({ ...body?.headers, ...(cookies.length > 0 && { Cookie: cookies.join('') }) }),
    ]),
    skip_empty_headers: [...at('header'), ...at('cookie')].some((each) => !isRequired(each)) || undefined,
    ...body?.options,
    confirm: method === 'GET' ? undefined : question + (properties ? LIST_OF_ARGUMENTS : ''),
  };
  return { tool, security };
}
