import { checkLength, nested, spend } from '../budget';
import { asFigure, compute, holds, LONE_CELLS } from '../cell-values';
import { fail, TemplateError } from '../error';
import { lookUp, slice } from '../python/access';
import { call, DICT_METHODS, LIST_METHODS } from '../python/collections';
import { describe, isFloat, items, joinText, number, numeric, repr, str, truthy } from '../python/convert';
import { ORDERINGS } from '../python/operators';
import { STRING_METHODS } from '../python/strings';
import {
  callable,
  Dict,
  float,
  type Keywords,
  Missing,
  NO_KEYWORDS,
  plain,
  tuple,
  type Value,
} from '../python/values';
import type { Environment } from './environment';
import { type Argument, type Clause, type Expression, pathOf, toleratesMissing } from './tree';

type Node<Kind> = Expression & { kind: Kind };

/** What `x if y` gives when `y` is false. Nobody forgot to pass it, so it has no path. */
const NOTHING = new Missing('');
/** These must see whether their subject is already escaped. */
const MARKUP_AWARE = new Set(['e', 'escape', 'escaped']);

export function evaluate(node: Expression, environment: Environment): Value {
  return plain(noted(evaluateRaw(node, environment), environment));
}

export function noted(value: Value, environment: Environment): Value {
  if (value instanceof Missing && value.path) environment.settings.missing?.add(value.path);
  return value;
}

export function notDefined({ path }: Missing): never {
  throw new TemplateError('missing_variable', `A value is missing for ${path}.`);
}

/** Keeps escaped text marked as such, and does not count a missing value as used. */
export function evaluateRaw(node: Expression, environment: Environment): Value {
  spend(1);
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return environment.get(node.name);
    case 'member':
      return readMember(node, environment);
    case 'call':
      return invoke(node, environment);
    case 'filter':
    case 'test':
      return applyFilter(node, environment);
    case 'not':
      return !truthy(evaluate(node.operand, environment));
    case 'and':
    case 'or': {
      const left = evaluate(node.left, environment);
      return truthy(left) === (node.kind === 'or') ? left : evaluateRaw(node.right, environment);
    }
    case 'choice':
      if (truthy(evaluate(node.test, environment))) return evaluateRaw(node.yes, environment);
      return node.no ? evaluateRaw(node.no, environment) : NOTHING;
    case 'compare':
      return compareChain(node, environment);
    case 'operator':
      return operate(node, environment);
    case 'negative':
    case 'positive': {
      const operand = asFigure(evaluate(node.operand, environment), environment.settings.cells);
      const result = node.kind === 'negative' ? -number(operand) : number(operand);
      return isFloat(operand) ? float(result) : result + 0;
    }
    case 'list':
      return evaluateAll(node.items, environment);
    case 'tuple':
      return tuple(evaluateAll(node.items, environment));
    case 'joined':
      return joinText(evaluateAll(node.items, environment).map(str), '');
    case 'dict':
      spend(4);
      return new Dict(
        node.entries.map(([key, value]) => [evaluate(key, environment), evaluate(value, environment)]),
      );
    case 'slice': {
      const [start = null, stop = null, step = null] = evaluateAll(node.bounds, environment);
      return slice(evaluate(node.owner, environment), start, stop, step);
    }
    case 'lambda':
      return callable((args, keywords) =>
        nested(() => evaluate(node.body, environment.called(node.parameters, args, keywords, evaluate))),
      );
    case 'comprehension':
      return collect(node.item, node.clauses, environment.child(), []);
  }
}

function evaluateAll(nodes: Expression[], environment: Environment): Value[] {
  return nodes.map((node) => evaluate(node, environment));
}

function readMember(node: Node<'member'>, environment: Environment): Value {
  const owner = evaluate(node.owner, environment);
  if (owner instanceof Missing) return environment.settings.forgiving ? owner : notDefined(owner);
  const key = evaluate(node.key, environment);
  const found = lookUp(owner, key);
  if (found !== undefined) return found;
  const missing = new Missing(pathOf(node) ?? `${pathOf(node.owner) ?? ''}[${repr(key)}]`);
  return environment.dialect.python && !environment.settings.missing ? notDefined(missing) : missing;
}

export function evaluateArguments(
  nodes: Argument[],
  environment: Environment,
  args: Value[] = [],
): [Value[], Keywords] {
  let keywords: Map<string, Value> | undefined;
  for (const { name, spread, value: node } of nodes) {
    const value = evaluate(node, environment);
    if (spread === '*') for (const item of items(value)) args.push(item);
    else if (spread || name) {
      keywords ??= new Map();
      if (name) keywords.set(name, value);
      else for (const key of items(value)) keywords.set(str(key), lookUp(value, key) ?? null);
    } else args.push(value);
  }
  return [args, keywords ?? NO_KEYWORDS];
}

function invoke({ callee, args }: Node<'call'>, environment: Environment): Value {
  if (callee.kind !== 'member')
    return call(evaluate(callee, environment), ...evaluateArguments(args, environment));
  const owner = evaluate(callee.owner, environment);
  if (owner instanceof Missing) return environment.settings.forgiving ? owner : notDefined(owner);
  if (owner === null && environment.settings.forgiving) return NOTHING;
  const name = str(evaluate(callee.key, environment));
  const methods =
    typeof owner === 'string' ? STRING_METHODS : Array.isArray(owner) ? LIST_METHODS : undefined;
  const method = (owner instanceof Dict ? DICT_METHODS : methods)?.get(name);
  if (method) return sized(method(...evaluateArguments(args, environment, [owner])));
  const found = lookUp(owner, name) ?? fail(`There is no method "${name}" on ${describe(owner)}.`);
  return call(found, ...evaluateArguments(args, environment));
}

function applyFilter(node: Node<'filter' | 'test'>, environment: Environment): Value {
  const { filters, tests } = environment.dialect;
  const apply =
    (node.kind === 'filter' ? filters : tests).get(node.name) ??
    fail(`There is no ${node.kind} "${node.name}".`);
  const raw = evaluateRaw(node.subject, environment);
  if (!toleratesMissing(node)) noted(raw, environment);
  const subject = MARKUP_AWARE.has(node.name) ? raw : plain(raw);
  return sized(apply(...evaluateArguments(node.args, environment, [subject]), environment.settings));
}

function sized(value: Value): Value {
  if (typeof value === 'string') checkLength(value.length);
  return value;
}

function operate({ operator, left, right }: Node<'operator'>, environment: Environment): Value {
  // Text in the template itself is no cell, so "0" * 3 still pads.
  const isTextWritten = [left, right].some(
    (side) => side.kind === 'literal' && typeof side.value === 'string',
  );
  const cells = isTextWritten ? undefined : environment.settings.cells;
  return compute(operator, evaluate(left, environment), evaluate(right, environment), cells);
}

function compareChain({ first, rest }: Node<'compare'>, environment: Environment): boolean {
  // Mako's `x is UNDEFINED` asks whether x exists, which is not a use of it.
  let left = rest[0]?.[0].startsWith('is')
    ? plain(evaluateRaw(first, environment))
    : evaluate(first, environment);
  for (const [comparison, node] of rest) {
    const right = evaluate(node, environment);
    const { cells, forgiving } = environment.settings;
    // An answer that was not given is, like an empty cell, neither less nor more than anything.
    const isAbsent = [left, right].some((side) => side === null || side instanceof Missing);
    if (forgiving && cells && isAbsent && ORDERINGS.includes(comparison)) return false;
    // Jinja cannot order text against a number, so reading the text changes no result.
    const isMixed = forgiving && (numeric(left) === undefined) !== (numeric(right) === undefined);
    if (!holds(comparison, left, right, cells ?? (isMixed ? LONE_CELLS : undefined))) return false;
    left = right;
  }
  return true;
}

function collect(
  item: Expression,
  [clause, ...inner]: Clause[],
  environment: Environment,
  found: Value[],
): Value[] {
  if (!clause) found.push(evaluate(item, environment));
  else {
    for (const value of items(evaluate(clause.source, environment))) {
      environment.assign(clause.target, value);
      if (clause.conditions.every((test) => truthy(evaluate(test, environment))))
        collect(item, inner, environment, found);
    }
  }
  return found;
}
