import type { Json } from '../json';
import { withBudget } from './budget';
import { cached } from './cache';
import type { ReadsCells } from './cell-values';
import { TemplateError } from './error';
import { Environment } from './expression/environment';
import { evaluate as evaluateTree } from './expression/evaluate';
import type { Expression } from './expression/tree';
import { JINJA } from './jinja/dialect';
import { parseJinja, parseJinjaExpression } from './jinja/parse';
import { Output } from './output';
import type { Dialect, Locale, Program } from './program';
import { str, truthy } from './python/convert';
import { Dict, type Respell, toJson, type Value } from './python/values';
import { Renderer } from './renderer';

/** What a template can see. A function's keyword arguments reach it as a last object. */
export type Scope = Readonly<Record<string, unknown>>;

export interface ScopeOptions extends Locale, ReadsCells {
  respell?: Respell;
}

export interface TextOptions extends ScopeOptions {
  /** Applied to every inserted value, unless it is marked `| safe`. */
  escape?: (value: string) => string;
}

export interface SyntaxProblem {
  message: string;
  line: number;
}

/** Jinja for a bot's own files, where null prints nothing. */
const REPLY: Dialect = { ...JINJA, print: (value) => (value === null ? '' : str(value)) };

/** An expression that was written as a template. */
export const IN_BRACES = /^\s*\{[{%]/;
const MARKER = /\{[{%#]/;
const compile = cached((source): Program => ({ source, body: parseJinja(source), dialect: REPLY }));
const compileExpression = cached(parseJinjaExpression);

export function environmentOf(scope: Scope, { locale, timeZone, respell, cells }: ScopeOptions): Environment {
  const variables = new Dict(undefined, scope, respell);
  return new Environment({ variables, forgiving: true, cells, locale, timeZone, respell }, REPLY);
}

export function renderText(source: string, scope: Scope, options: TextOptions = {}): string {
  if (!MARKER.test(source)) return source;
  return withBudget(() => {
    const output = new Output();
    new Renderer(compile(source), options).render(environmentOf(scope, options), output);
    return output.text;
  });
}

function wholeExpression({ body }: Program): Expression | undefined {
  const [only, ...others] = body.filter((node) => node.kind !== 'text' || node.text !== '\n');
  return only?.kind === 'print' && body[0] === only && others.length === 0 && body.length <= 2
    ? only.value
    : undefined;
}

/** A template that is one whole `{{ expression }}` keeps the type of its value; any other gives text. */
export function renderValue(source: string, scope: Scope, options: TextOptions = {}): Json {
  if (!MARKER.test(source)) return source;
  return withBudget(() => {
    const expression = wholeExpression(compile(source));
    return expression
      ? toJson(evaluateTree(expression, environmentOf(scope, options)))
      : renderText(source, scope, options);
  });
}

/** A condition's tree, with or without braces. Undefined for a template that is more than one expression. */
export function expressionIn(source: string): Expression | undefined {
  return withBudget(() =>
    IN_BRACES.test(source) ? wholeExpression(compile(source)) : compileExpression(source),
  );
}

function computed(expression: string, scope: Scope, options: ScopeOptions): Value {
  return evaluateTree(compileExpression(expression), environmentOf(scope, options));
}

export function evaluate(expression: string, scope: Scope, options: ScopeOptions = {}): Json {
  return withBudget(() => toJson(computed(expression, scope, options)));
}

/** By Jinja's rule: zero, none, and empty text, lists and mappings are false. */
export function isTrue(expression: string, scope: Scope, options: ScopeOptions = {}): boolean {
  return withBudget(() => truthy(computed(expression, scope, options)));
}

function problemIn(parse: () => unknown): SyntaxProblem | undefined {
  try {
    withBudget(parse);
    return undefined;
  } catch (error) {
    if (error instanceof TemplateError) return { message: error.message, line: error.line ?? 1 };
    throw error;
  }
}

export function templateError(source: string): SyntaxProblem | undefined {
  return MARKER.test(source) ? problemIn(() => compile(source)) : undefined;
}

export function expressionError(source: string): SyntaxProblem | undefined {
  return problemIn(() => compileExpression(source));
}
