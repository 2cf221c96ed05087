import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { ownValue } from '../../json';
import { quoted } from '../literal';
import { listOf, text } from './schema';
import type { Scene } from './step';
import { PLACEHOLDER, read, type Variable, type Variables } from './variables';

const comparisonSchema = z.object({
  variableId: text,
  comparisonOperator: text,
  value: z.string().default(''),
});
export const conditionSchema = z.object({ logicalOperator: text, comparisons: listOf(comparisonSchema) });

const NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;
const ORDERS: Record<string, string> = {
  'Greater than': '>',
  'Less than': '<',
  'Greater or equal to': '>=',
  'Less or equal to': '<=',
};

/** Booleans aside, this is the text that Typebot holds. */
function asText(variable: Variable): string {
  return variable.kind === 'text'
    ? `(${read(variable)} or "")`
    : `("" if ${read(variable)} is none else ${read(variable)} | string)`;
}

/** A text with placeholders, as an expression that gives text. */
export function expressionOf(given: string, vars: Variables): string {
  const parts = given.split(PLACEHOLDER).flatMap((part, index) => {
    if (index % 2 === 0) return part ? quoted(part) : [];
    const variable = vars.titled(part);
    return variable ? asText(variable) : quoted(`{{${part}}}`);
  });
  return parts.length > 1 ? `(${parts.join(' ~ ')})` : (parts[0] ?? '""');
}

function equals(variable: Variable, value: string, vars: Variables): string {
  const own = read(variable);
  if (value === 'null' || value === 'undefined') return `${own} is none`;
  if (variable.kind === 'number' && NUMBER.test(value)) return `${own} == ${value}`;
  if (value === 'true' || value === 'false') return `${own} in [${value}, ${quoted(value)}]`;
  const isPlain = variable.kind === 'text' || (!NUMBER.test(value) && !vars.only(value));
  return `${isPlain ? own : asText(variable)} == ${expressionOf(value, vars)}`;
}

/** Typebot orders numbers and dates by their value, and other texts and lists by their length. */
function order(variable: Variable, sign: string, value: string, vars: Variables): string {
  const other = vars.only(value);
  const sides = other ? [variable, other] : [variable];
  const areSet = sides.map((side) => `${read(side)} is not none`).join(' and ');
  if (sides.some(({ kind }) => kind === 'date') || /^\d{4}-\d\d-\d\d/.test(value))
    return `${areSet} and ${read(variable)} ${sign} ${other ? read(other) : quoted(value)}`;
  const size = (side: Variable) => {
    const own = read(side);
    if (side.kind === 'number') return own;
    return side.kind === 'list'
      ? `${own} | length`
      : `(${own} if ${own} is number else ${own} | float(${own} | length))`;
  };
  const limit = other
    ? size(other)
    : value.trim() && Number.isFinite(Number(value))
      ? Number(value)
      : value.length;
  return `${areSet} and ${size(variable)} ${sign} ${limit}`;
}

/** Templates have no patterns, so a script tries this one first. */
function matches(variable: Variable, value: string, { vars }: Scene, before: RawAction[]): string {
  const into = vars.helper(`${variable.name} matches ${before.length || ''}`);
  const [, pattern = value, flags = ''] = /\/(.+)\/([gimuy]*)$/.exec(value) ?? [];
  const code = `return text !== '' && new RegExp(pattern, ${quoted(flags)}).test(text);`;
  const given = { text: `{{ ${asText(variable)} }}`, pattern: vars.template(pattern) };
  before.push({ script: { code, with: given, into, on_error: [{ set: { [into]: false } }] } });
  return `vars.${into}`;
}

function compare(
  { variableId, comparisonOperator: operator = '', value }: z.output<typeof comparisonSchema>,
  scene: Scene,
  before: RawAction[],
): string {
  const { vars } = scene;
  const variable = vars.get(variableId);
  const sign = ownValue(ORDERS, operator);
  if (variable && sign) return order(variable, sign, value, vars);
  if (variable) {
    const own = read(variable);
    const folded = `${asText(variable)} | lower | trim`;
    const wanted = value.includes('{{')
      ? `(${expressionOf(value, vars)} | lower | trim)`
      : quoted(value.toLowerCase().trim());
    const unlessEmpty = (test: string) =>
      value.includes('{{') || !value.trim() ? `${wanted} != "" and ${test}` : test;
    const contains =
      variable.kind === 'list'
        ? `${expressionOf(value, vars)} in (${own} or [])`
        : unlessEmpty(`${wanted} in ${folded}`);
    const tests: Record<string, () => string> = {
      'Equal to': () => equals(variable, value, vars),
      'Not equal': () => `not (${equals(variable, value, vars)})`,
      Contains: () => contains,
      'Does not contain': () => `not (${contains})`,
      'Is set': () => `${own} not in [none, "", []]`,
      'Is empty': () => `${own} in [none, "", []]`,
      'Starts with': () => unlessEmpty(`(${folded}).startswith(${wanted})`),
      'Ends with': () => unlessEmpty(`(${folded}).endswith(${wanted})`),
      'Matches regex': () => matches(variable, value, scene, before),
      'Does not match regex': () => `not ${matches(variable, value, scene, before)}`,
    };
    const test = ownValue(tests, operator);
    if (test) return test();
  }
  const why =
    variable && operator
      ? `"${operator}" is not known here.`
      : 'It lacks a variable or an operator, so it was never true in Typebot.';
  scene.leaveOut('A comparison', `${why} It counts as false.`);
  return 'false';
}

/** A condition as an expression. Actions that must run first are added to `before`. */
export function testOf(
  { logicalOperator, comparisons }: z.output<typeof conditionSchema>,
  scene: Scene,
  before: RawAction[],
): string {
  const tests = comparisons.map((comparison) => compare(comparison, scene, before));
  return tests.join(logicalOperator === 'OR' ? ' or ' : ' and ') || 'false';
}
