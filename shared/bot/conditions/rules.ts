import { TemplateError } from '../../templates/error';
import { stringParts, type Token, Tokens, unescapeText } from '../../templates/expression/tokens';

/** The way to a value: `['vars', 'dish', 'Unit price']`. */
export type ValuePath = readonly (string | number)[];

export type Operand = string | number | boolean | { path: ValuePath };

/** How each comparison is written, with A for the variable and B for what it is compared with. */
export const comparisons = {
  equals: 'A == B',
  differs: 'A != B',
  more: 'A > B',
  at_least: 'A >= B',
  less: 'A < B',
  at_most: 'A <= B',
  same_text: '(A or "") | lower == B | lower',
  other_text: '(A or "") | lower != B | lower',
  contains: 'B | lower in (A or "") | lower',
  lacks: 'B | lower not in (A or "") | lower',
  starts_with: '((A or "") | lower).startswith(B | lower)',
  includes: 'B in (A or [])',
  excludes: 'B not in (A or [])',
  filled: 'A',
  empty: 'not A',
  // Zero and "no" are answers too, though they count as empty.
  known: 'A | default(none) is not none',
  unknown: 'A | default(none) is none',
};

export type Comparison = keyof typeof comparisons;

export interface Rule {
  subject: ValuePath;
  comparison: Comparison;
  operand?: Operand;
}

export interface Rules {
  needs: 'all' | 'any';
  rules: Rule[];
}

export const takesOperand = (comparison: Comparison): boolean => comparisons[comparison].includes('B');

const NAME = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
const KEYWORD = /^(and|or|not|in|is|if|else|[tT]rue|[fF]alse|[nN]one)$/;

export function writePath([root, ...keys]: ValuePath): string {
  const steps = keys.map((key) =>
    typeof key === 'string' && NAME.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return root + steps.join('');
}

function writeRule({ subject, comparison, operand = '' }: Rule): string {
  const other = typeof operand === 'object' ? writePath(operand.path) : JSON.stringify(operand);
  return comparisons[comparison].replace(/[AB]/g, (hole) => (hole === 'A' ? writePath(subject) : other));
}

export function writeRules({ needs, rules }: Rules): string {
  return rules.map(writeRule).join(needs === 'all' ? ' and ' : ' or ');
}

function tokensOf(source: string): Token[] | undefined {
  try {
    const [tokens, all] = [new Tokens(source, 0, /$/y, 'the end'), [] as Token[]];
    while (!tokens.done) all.push(tokens.next());
    return all;
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

/** A value, and the position of the token after it. */
type Found<Value> = [value: Value, next: number] | undefined;

function literalAt(tokens: Token[], at: number): Found<string | number | boolean> {
  const isNegative = tokens[at]?.text === '-';
  const token = tokens[isNegative ? at + 1 : at];
  if (token?.type === 'number') {
    // A number that would be written back otherwise, such as 1.0 or 0x10, is left to the expression.
    const number = Number(token.text);
    if (String(number) !== token.text || (isNegative && number === 0)) return undefined;
    return isNegative ? [-number, at + 2] : [number, at + 1];
  }
  if (!token || isNegative) return undefined;
  if (/^([tT]rue|[fF]alse)$/.test(token.text)) return [token.text.toLowerCase() === 'true', at + 1];
  if (token.type !== 'string') return undefined;
  const { prefix, from, to } = stringParts({ ...token, at: 0 });
  return prefix ? undefined : [unescapeText(token.text.slice(from, to)), at + 1];
}

function pathAt(tokens: Token[], start: number): Found<ValuePath> {
  const root = tokens[start];
  if (root?.type !== 'name' || KEYWORD.test(root.text)) return undefined;
  const path: (string | number)[] = [root.text];
  for (let at = start + 1; ; ) {
    const [mark, name] = [tokens[at]?.text, tokens[at + 1]];
    const [key, next = at] = (mark === '[' && literalAt(tokens, at + 1)) || [];
    if (mark === '.' && name?.type === 'name') {
      path.push(name.text);
      at += 2;
    } else if (key !== undefined && typeof key !== 'boolean' && tokens[next]?.text === ']') {
      path.push(key);
      at = next + 1;
    } else return [path, at];
  }
}

/** Undefined if the text is more than the way to a value. */
export function readPath(source: string): ValuePath | undefined {
  const tokens = tokensOf(source) ?? [];
  const [path, next] = pathAt(tokens, 0) ?? [];
  return next === tokens.length ? path : undefined;
}

/** Every way to a value that a piece of code takes. A method is not part of the way. */
export function pathsIn(tokens: Token[]): ValuePath[] {
  return tokens.flatMap((_, at) => {
    const [path, next = 0] = (!/^[.|]$/.test(tokens[at - 1]?.text ?? '') && pathAt(tokens, at)) || [];
    const way = tokens[next]?.text === '(' ? path?.slice(0, -1) : path;
    return way?.length ? [way] : [];
  });
}

function operandAt(tokens: Token[], at: number): Found<Operand> {
  const found = pathAt(tokens, at);
  return found ? [{ path: found[0] }, found[1]] : literalAt(tokens, at);
}

const patterns = Object.entries(comparisons).map(([name, source]) => ({
  comparison: name as Comparison,
  pattern: tokensOf(source) ?? [],
}));

function matched(tokens: Token[], start: number, comparison: Comparison, pattern: Token[]): Found<Rule> {
  const rule: Rule = { subject: [], comparison };
  let at: number | undefined = start;
  for (const { text } of pattern) {
    if (text === 'A') [rule.subject = [], at] = pathAt(tokens, at) ?? [];
    else if (text === 'B') [rule.operand, at] = operandAt(tokens, at) ?? [];
    else at = tokens[at]?.text === text ? at + 1 : undefined;
    if (at === undefined) return undefined;
  }
  return [rule, at];
}

/** The rule that reaches from `start` to an `and`, an `or` or the end, with or without brackets round it. */
function ruleAt(tokens: Token[], start: number): Found<Rule> {
  const endsAt = (at: number) => /^(and|or|)$/.test(tokens[at]?.text ?? '');
  for (const { comparison, pattern } of patterns) {
    const bare = matched(tokens, start, comparison, pattern);
    if (bare && endsAt(bare[1])) return bare;
    const inner = tokens[start]?.text === '(' && matched(tokens, start + 1, comparison, pattern);
    if (inner && tokens[inner[1]]?.text === ')' && endsAt(inner[1] + 1)) return [inner[0], inner[1] + 1];
  }
  return undefined;
}

/** The rules that say just what an expression says, or undefined if there are none such. */
export function readRules(expression: string): Rules | undefined {
  const tokens = tokensOf(/^\s*\{\{(.*)\}\}\s*$/s.exec(expression)?.[1] ?? expression);
  if (!tokens) return undefined;
  const [rules, joins] = [[] as Rule[], new Set<string | undefined>()];
  for (let at = 0; at < tokens.length; ) {
    if (at > 0) joins.add(tokens[at++]?.text);
    const found = ruleAt(tokens, at);
    if (!found) return undefined;
    rules.push(found[0]);
    at = found[1];
  }
  return joins.size > 1 ? undefined : { needs: joins.has('or') ? 'any' : 'all', rules };
}
