import { ReparteeError } from '../../errors';
import { describeFormat, formatOfData } from '../../files/formats';
import { Names } from '../names';
import { parseData } from '../source';
import { type Fields, fieldsOf, itemsOf, pointedAt, textOf } from '../untyped';

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace', 'query'];
const MOST_REFERENCES_IN_A_ROW = 20;

export interface Operation {
  /** The tool's name, unless the bot has one of that name. */
  name: string;
  /** As people say it: `GET /pets/{id}`. */
  title: string;
  method: string;
  path: string;
  summary: string;
  /** The operation as written, with the parameters and servers that it has from its path. */
  fields: Fields;
}

export interface Api {
  title: string;
  document: Fields;
  operations: Operation[];
}

/** What an object stands for. One whose `$ref` leads out of the document, or round in a circle, keeps it. */
export function followed(document: Fields, value: unknown): Fields {
  let current = fieldsOf(value);
  for (let step = 0; step < MOST_REFERENCES_IN_A_ROW; step++) {
    const { $ref, ...own } = current;
    const target = typeof $ref === 'string' ? pointedAt(document, $ref) : undefined;
    if (target === undefined) break;
    current = { ...fieldsOf(target), ...own };
  }
  return current;
}

function operationsOf(document: Fields): Operation[] {
  const names = new Names('operation');
  return Object.entries(fieldsOf(document.paths)).flatMap(([path, written]) => {
    const item = followed(document, written);
    const methods = path.startsWith('/') ? Object.keys(item).filter((key) => METHODS.includes(key)) : [];
    return methods.map((key) => {
      const own = fieldsOf(item[key]);
      const method = key.toUpperCase();
      const parameters = [...itemsOf(item.parameters), ...itemsOf(own.parameters)];
      const servers = [own, item, document]
        .map((level) => itemsOf(level.servers))
        .find(({ length }) => length > 0);
      return {
        name: names.fresh(textOf(own.operationId) || `${key} ${path.replaceAll('{', 'by ')}`),
        title: `${method} ${path}`,
        method,
        path,
        summary: textOf(own.summary ?? item.summary).trim(),
        fields: { description: item.description, security: document.security, ...own, parameters, servers },
      };
    });
  });
}

/** Reads an OpenAPI 3 document, in JSON or YAML whatever its name. Anything else is refused by name. */
export function readApi(path: string, text: string): Api {
  const document = fieldsOf(
    parseData(path, text, /^\s*\{/.test(text) && !/\.ya?ml$/i.test(path) ? 'json' : 'yaml'),
  );
  const refuse = (what: string): never => {
    throw new ReparteeError('bad_api_document', `${path} ${what}`);
  };
  if (document.swagger !== undefined || document.swaggerVersion !== undefined)
    refuse(
      `is a Swagger ${document.swagger ? 2 : 1} document, which is not read. Convert it to OpenAPI 3 first.`,
    );
  const format = formatOfData(document);
  if (document.openapi === undefined)
    refuse(`is ${format ? `${describeFormat(format)}, and ` : ''}not an OpenAPI document.`);
  if (!/^3(\.|$)/.test(textOf(document.openapi)))
    refuse(`is OpenAPI ${textOf(document.openapi)}, and only version 3 is read.`);
  const operations = operationsOf(document);
  if (operations.length === 0)
    refuse('has no operations under "paths". If they are in other files, bundle them into one.');
  return { title: textOf(fieldsOf(document.info).title).trim() || 'API', document, operations };
}

/** The operations that these words name: each an operationId, a tool's name, a tag, or such as `GET /pets`. */
export function chooseOperations({ operations }: Api, wanted: readonly string[]): Operation[] {
  const fits = ({ name, title, fields }: Operation, word: string): boolean =>
    [name, title, fields.operationId, ...itemsOf(fields.tags)].some(
      (each) => textOf(each).toLowerCase() === word.toLowerCase(),
    );
  const stray = wanted.find((word) => !operations.some((operation) => fits(operation, word)));
  if (stray !== undefined)
    throw new ReparteeError('bad_api_document', `There is no operation "${stray}". Add --list to see them.`);
  return operations.filter((operation) => wanted.some((word) => fits(operation, word)));
}
