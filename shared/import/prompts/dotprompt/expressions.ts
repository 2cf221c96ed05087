import type { AST } from '@handlebars/parser';
import { quoted } from '../../literal';
import { type Fields, fieldsOf } from '../../untyped';
import { expressionOf, variableName } from '../jinja';

/** A Jinja expression, with what is known of its value. */
export interface Value {
  /** Empty for the prompt's whole input. */
  code: string;
  schema?: Fields;
  /** What must be there before `code` can be read: Handlebars forgives a missing parent, and Jinja does not. */
  parents?: string[];
  /** Names that a partial was given besides. */
  extras?: ReadonlyMap<string, Value>;
}

export interface Scope {
  /** What `this` is, outermost first. */
  contexts: Value[];
  /** Block parameters, and `@key`. */
  names: ReadonlyMap<string, Value>;
  /** The expressions that a surrounding block has found to be there. */
  present: string[];
  /** Within a Mustache section, a name that the item lacks is looked up outside it. */
  isSection?: boolean;
  lose(what: string): void;
}

export type Call = Pick<AST.MustacheStatement, 'path' | 'params' | 'hash'>;

const LOOP = new Map([
  ['index', 'loop.index0'],
  ['first', 'loop.first'],
  ['last', 'loop.last'],
]);

/** Helpers that applications commonly register, and whose names say what they do. */
const OPERATORS = new Map(
  Object.entries({
    eq: '==',
    ne: '!=',
    gt: '>',
    gte: '>=',
    lt: '<',
    lte: '<=',
    and: 'and',
    or: 'or',
    add: '+',
    subtract: '-',
  }),
);

export const nameOf = ({ path }: Pick<Call, 'path'>): string =>
  'original' in path ? String(path.original) : '';

export const optionOf = ({ hash }: Pick<Call, 'hash'>, key: string): AST.Expression | undefined =>
  hash?.pairs.find((pair) => pair.key === key)?.value;

function member(owner: Value, key: string, { present, lose }: Scope): Value {
  const schema = fieldsOf(fieldsOf(owner.schema?.properties)[key]);
  const extra = owner.extras?.get(key);
  if (extra) return extra;
  if (owner.code === '') return { code: variableName(key, lose), schema };
  const parents = [...(owner.parents ?? []), ...(present.includes(owner.code) ? [] : [owner.code])];
  if (key === 'length') return { code: `(${owner.code} | length)`, parents: owner.parents };
  const access = /^\d+$/.test(key) ? `[${key}]` : variableName(key) === key ? `.${key}` : `[${quoted(key)}]`;
  return { code: owner.code + access, schema, parents };
}

function pathValue({ data, depth, parts, original }: AST.PathExpression, scope: Scope): Value {
  const { contexts, names, lose } = scope;
  const [head = '', ...tail] = parts.map(String);
  const walk = (from: Value | undefined, keys: string[]) =>
    keys.reduce((owner, key) => member(owner, key, scope), from ?? { code: '' });
  if (data && head === 'root') return walk(contexts[0], tail);
  if (data) {
    if (depth > 0) lose(`${original} names an outer loop, and reads the inner one here.`);
    const known = names.get(`@${head}`)?.code ?? LOOP.get(head);
    if (!known)
      lose(`@${head} came from the application's context, and is the variable ${variableName(head)} here.`);
    return walk({ code: known ?? variableName(head) }, tail);
  }
  if (depth === 0 && !/^(this\b|\.)/.test(original) && names.has(head)) return walk(names.get(head), tail);
  if (!scope.isSection || parts.length === 0) return walk(contexts.at(-1 - depth), parts.map(String));
  const outwards = contexts.map((context) => member(context, head, scope).code);
  return walk({ code: outwards.reduce((outer, inner) => `(${inner} | default(${outer}))`) }, tail);
}

export function readValue(node: AST.Expression | undefined, scope: Scope): Value {
  if (node?.type === 'PathExpression') return pathValue(node as AST.PathExpression, scope);
  if (node?.type === 'SubExpression') return { code: `(${helperCode(node as AST.SubExpression, scope)})` };
  return { code: expressionOf(node && 'value' in node ? node.value : undefined) };
}

/** The value's expression, which is missing and no error if a parent is. */
export function codeOf({ code, parents = [], schema }: Value): string {
  if (code !== '') return parents.length > 0 ? `(${code} if ${parents.join(' and ')})` : code;
  const pairs = Object.keys(fieldsOf(schema?.properties)).map(
    (key) => `${quoted(key)}: ${variableName(key)}`,
  );
  return `{ ${pairs.join(', ')} }`;
}

export function helperCode(call: Call, scope: Scope): string {
  const name = nameOf(call);
  const codes = call.params.map((param) => codeOf(readValue(param, scope)));
  const [first = '""', second] = codes;
  const indent = optionOf(call, 'indent');
  if (name === 'json') return `${first} | dump${indent ? `(${readValue(indent, scope).code})` : ''}`;
  if (name === 'lookup') return `${first}[${second}]`;
  const operator = OPERATORS.get(name);
  if (operator || name === 'not') {
    scope.lose(`The helper "${name}" is defined in code, and is taken to do what its name says.`);
    return operator ? codes.join(` ${operator} `) : `not ${first}`;
  }
  scope.lose(`The helper "${name}" is defined in code, so its first value stands in its place.`);
  return first;
}
