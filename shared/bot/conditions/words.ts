import { type Comparison, type Operand, type Rule, readRules, takesOperand, type ValuePath } from './rules';

const words: Record<Comparison, string> = {
  equals: 'is',
  differs: 'is not',
  more: 'is more than',
  at_least: 'is at least',
  less: 'is less than',
  at_most: 'is at most',
  same_text: 'is',
  other_text: 'is not',
  contains: 'contains',
  lacks: 'does not contain',
  starts_with: 'starts with',
  includes: 'includes',
  excludes: 'does not include',
  filled: 'is filled in',
  empty: 'is empty',
  known: 'has a value',
  unknown: 'has no value',
};

const wordsForMoments: Partial<typeof words> = {
  more: 'is after',
  at_least: 'is not before',
  less: 'is before',
  at_most: 'is not after',
};

export function comparisonWords(comparison: Comparison, isMoment: boolean): string {
  return (isMoment && wordsForMoments[comparison]) || words[comparison];
}

/** A value's name with no code in it: "dish › Unit price". */
export function pathWords(path: ValuePath): string {
  const [root, ...keys] = path;
  if (root === 'text' && keys.length === 0) return 'the message';
  const parts = keys.length > 0 && (root === 'vars' || root === 'row') ? keys : path;
  return parts.map((key) => (typeof key === 'number' ? key + 1 : key.replaceAll('_', ' '))).join(' › ');
}

const MOMENT = /^(\d{4}-\d\d-\d\d(T\d\d:\d\d)?|\d\d:\d\d)$/;

function momentWords(moment: string): string {
  const [day = '', time] = moment.split('T');
  const date = new Date(day);
  if (!day.includes('-') || Number.isNaN(date.getTime())) return moment;
  const written = date.toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
  return time ? `${written}, ${time}` : written;
}

function operandWords(operand: Operand): string {
  if (typeof operand === 'object') return pathWords(operand.path);
  if (typeof operand === 'boolean') return operand ? 'yes' : 'no';
  if (typeof operand === 'number') return String(operand);
  return MOMENT.test(operand) ? momentWords(operand) : `“${operand}”`;
}

function ruleWords({ subject, comparison, operand = '' }: Rule): string {
  const start = `${pathWords(subject)} ${comparisonWords(comparison, MOMENT.test(String(operand)))}`;
  return takesOperand(comparison) ? `${start} ${operandWords(operand)}` : start;
}

/** A condition in plain words, or as it is written if the builder could not show it. */
export function describeCondition(expression: string): string {
  const read = readRules(expression);
  return read ? read.rules.map(ruleWords).join(read.needs === 'all' ? ' and ' : ' or ') : expression;
}
