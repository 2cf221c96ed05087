import { cachedBy } from '../cache';
import type { ReadsCells } from './cell-values';
import type { Argument, Expression, Parameter, Target } from './expression/tree';
import type { Keywords, Value } from './python/values';

/** The name under which a filter block's or a set block's text reaches its filters. No author can spell it. */
export const CAPTURED = ' captured';

export interface Macro {
  name: string;
  parameters: Parameter[];
  body: Statement[];
}

export interface Loop {
  kind: 'for';
  target: Target;
  source: Expression;
  condition?: Expression;
  body: Statement[];
  otherwise: Statement[];
}

/** All three syntaxes compile to these. `at` is the offset in the source. */
export type Statement = { at: number } & (
  | { kind: 'text'; text: string }
  | { kind: 'print'; value: Expression; end: number }
  | { kind: 'if'; branches: { test: Expression; body: Statement[] }[]; otherwise: Statement[] }
  | Loop
  | { kind: 'break' | 'continue' }
  | { kind: 'do'; value: Expression }
  /** With a body, its text is `CAPTURED` within `value`. With a field, the target is a namespace. */
  | { kind: 'set'; target: Target; field?: string; value: Expression; body?: Statement[] }
  | { kind: 'filter'; value: Expression; body: Statement[] }
  | { kind: 'with'; bindings: [Target, Expression][]; body: Statement[] }
  | { kind: 'autoescape'; value: Expression; body: Statement[] }
  | { kind: 'macro'; macro: Macro }
  | { kind: 'call'; callee: Expression; args: Argument[]; caller: Macro }
  | { kind: 'block'; name: string; body: Statement[] }
  | { kind: 'extends'; reference: Expression }
  | { kind: 'include'; reference: Expression; optional?: boolean; end?: number }
  | { kind: 'import'; reference: Expression; module?: string; names: [name: string, alias: string][] }
);

export interface Locale {
  locale?: string;
  timeZone?: string;
}

export type Filter = (args: Value[], keywords: Keywords, settings: Locale & ReadsCells) => Value;

/** What differs between the syntaxes once they are parsed. */
export interface Dialect {
  filters: ReadonlyMap<string, Filter>;
  tests: ReadonlyMap<string, Filter>;
  globals: ReadonlyMap<string, Value>;
  /** How a value prints. */
  print(value: Value): string;
  /** Python's rules: a missing value is an error, `loop.index` counts from 0, and a loop's `else` always runs. */
  python?: boolean;
}

export interface Program {
  source: string;
  body: Statement[];
  dialect: Dialect;
  /** Where the source stands, for errors. */
  file?: string;
  firstLine?: number;
}

type Placed = Pick<Program, 'source' | 'firstLine'>;

const breaksOf = cachedBy(({ source }: Placed) => Array.from(source.matchAll(/\n/g), ({ index }) => index));

/** It is asked for every variable, so it must not count from the top each time. */
export function lineIn(program: Placed, offset: number): number {
  const breaks = breaksOf(program);
  let [low, high] = [0, breaks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((breaks[middle] ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low + (program.firstLine ?? 1);
}
