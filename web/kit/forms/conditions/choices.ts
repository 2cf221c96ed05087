import type { KnownValue, ValueType } from '@repartee/shared/authoring/names/column-values';
import {
  type Comparison,
  type Operand,
  type Rule,
  takesOperand,
} from '@repartee/shared/bot/conditions/rules';
import { comparisonWords } from '@repartee/shared/bot/conditions/words';
import type { Option } from '../../ui/select';

const ordered: Comparison[] = [
  'equals',
  'differs',
  'more',
  'at_least',
  'less',
  'at_most',
  'known',
  'unknown',
];

/** What each type can be compared by. A new rule starts with the first. */
const fitting: Record<ValueType, Comparison[]> = {
  text: ['same_text', 'other_text', 'contains', 'lacks', 'starts_with', 'filled', 'empty'],
  number: ordered,
  date: ordered,
  time: ordered,
  datetime: ordered,
  yes_no: ['equals', 'known', 'unknown'],
  choice: ['equals', 'differs', 'known', 'unknown'],
  list: ['includes', 'excludes', 'filled', 'empty'],
  record: ['filled', 'empty'],
  unknown: [...ordered.slice(0, -2), 'contains', 'lacks', 'filled', 'empty'],
};

export const isMoment = (type: ValueType): boolean =>
  type === 'date' || type === 'time' || type === 'datetime';

/** A comparison that was written by hand stays on offer, even if it does not suit the type. */
export function comparisonsFor(type: ValueType, current: Comparison): Option<Comparison>[] {
  return [...new Set([...fitting[type], current])].map((value) => {
    const isExact = type === 'text' && (value === 'equals' || value === 'differs');
    return { value, label: comparisonWords(value, isMoment(type)) + (isExact ? ' exactly' : '') };
  });
}

function firstOperand({ type, options }: KnownValue): Operand {
  const today = new Date().toLocaleDateString('sv');
  const usual: Partial<Record<ValueType, Operand>> = {
    number: 0,
    yes_no: true,
    date: today,
    time: '12:00',
    datetime: `${today}T12:00`,
  };
  return options?.[0]?.value ?? usual[type] ?? '';
}

/** A rule is whole from the start, so that the file always says what the builder shows. */
export function ruleFor(
  value: KnownValue,
  comparison = fitting[value.type][0] ?? 'filled',
  operand = firstOperand(value),
): Rule {
  return { subject: value.path, comparison, operand: takesOperand(comparison) ? operand : undefined };
}
