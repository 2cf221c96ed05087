import { checkLength, spend, spendText } from '../budget';
import { fail } from '../error';
import { describe, integer, isFloat, items, numeric, repeatText, str } from './convert';
import { percentFormat } from './format';
import { Dict, float, Missing, Tuple, tuple, type Value } from './values';

export function equals(left: Value, right: Value): boolean {
  spend(1);
  if (typeof left === 'string') {
    if (typeof right === 'string' && left.length === right.length) spendText(left.length);
    return left === right;
  }
  if (left === right) return true;
  if (Array.isArray(left) && Array.isArray(right)) {
    if (left.length !== right.length || left instanceof Tuple !== right instanceof Tuple) return false;
    return left.every((item, index) => equals(item, right[index] ?? null));
  }
  if (left instanceof Dict && right instanceof Dict) {
    if (left.entries.size !== right.entries.size) return false;
    for (const [key, item] of left.entries) {
      const other = right.get(key);
      if (other === undefined || !equals(item, other)) return false;
    }
    return true;
  }
  if (left instanceof Missing) return right instanceof Missing;
  return numeric(left) !== undefined && numeric(left) === numeric(right);
}

/** Negative, zero or positive, as for `Array.sort`. */
export function compare(left: Value, right: Value): number {
  spend(1);
  if (typeof left === 'string' && typeof right === 'string') {
    spendText(Math.max(left.length, right.length));
    return left < right ? -1 : Number(left > right);
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    for (const [index, item] of left.entries()) {
      const other = right[index];
      if (other === undefined) break;
      if (!equals(item, other)) return compare(item, other);
    }
    return left.length - right.length;
  }
  const [a, b] = [numeric(left), numeric(right)];
  if (a === undefined || b === undefined) fail(`Cannot compare ${describe(left)} with ${describe(right)}.`);
  return a === b ? 0 : a - b;
}

function contains(container: Value, item: Value): boolean {
  if (container instanceof Dict) return container.get(item) !== undefined;
  if (typeof container !== 'string') return items(container).some((each) => equals(each, item));
  if (typeof item !== 'string') fail(`Cannot look for ${describe(item)} in text.`);
  spendText(container.length);
  return container.includes(item);
}

type Test = (left: Value, right: Value) => boolean;

const same: Test = (left, right) => left === right || (left instanceof Missing && right instanceof Missing);

export const COMPARISONS = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  in: (left, right) => contains(right, left),
  'not in': (left, right) => !contains(right, left),
  is: same,
  'is not': (left, right) => !same(left, right),
} satisfies Record<string, Test>;

export const ORDERINGS: readonly string[] = ['<', '<=', '>', '>='];

type Operator = (left: Value, right: Value) => Value;

function arithmetic(symbol: string, compute: (a: number, b: number) => number): Operator {
  return (left, right) => {
    const [a, b] = [numeric(left), numeric(right)];
    if (a === undefined || b === undefined) {
      fail(`Cannot use ${symbol} on ${describe(left)} and ${describe(right)}.`);
    }
    if (b === 0 && ['/', '//', '%'].includes(symbol)) fail('Cannot divide by zero.');
    const result = compute(a, b);
    if (!Number.isFinite(result)) fail(`The result of ${symbol} is too large, or is not a number.`);
    return symbol === '/' || isFloat(left) || isFloat(right) ? float(result) : result + 0;
  };
}

function remainder(a: number, b: number): number {
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
}

const sum = arithmetic('+', (a, b) => a + b);
const product = arithmetic('*', (a, b) => a * b);
const modulo = arithmetic('%', remainder);

function concatenate(left: string, right: string): string {
  // The engine joins without copying, so building a long text piece by piece stays cheap.
  checkLength(left.length + right.length);
  return left + right;
}

function repeat(sequence: string | Value[], count: Value): Value {
  const times = Math.max(0, integer(count));
  if (typeof sequence === 'string') return repeatText(sequence, times);
  spend(sequence.length * times);
  const repeated = Array.from(
    { length: sequence.length * times },
    (_, at) => sequence[at % sequence.length] ?? null,
  );
  return sequence instanceof Tuple ? tuple(repeated) : repeated;
}

export const OPERATORS = {
  '+': (left, right) => {
    if (typeof left === 'string' && typeof right === 'string') return concatenate(left, right);
    if (!Array.isArray(left) || !Array.isArray(right)) return sum(left, right);
    spend((left.length + right.length) / 2);
    return left instanceof Tuple ? tuple(left.concat(right)) : left.concat(right);
  },
  '-': arithmetic('-', (a, b) => a - b),
  '*': (left, right) => {
    if (typeof left === 'string' || Array.isArray(left)) return repeat(left, right);
    return typeof right === 'string' || Array.isArray(right) ? repeat(right, left) : product(left, right);
  },
  '/': arithmetic('/', (a, b) => a / b),
  '//': arithmetic('//', (a, b) => Math.round((a - remainder(a, b)) / b)),
  '%': (left, right) => (typeof left === 'string' ? percentFormat(left, right) : modulo(left, right)),
  '**': arithmetic('**', (a, b) => a ** b),
  '~': (left, right) => concatenate(str(left), str(right)),
} satisfies Record<string, Operator>;
