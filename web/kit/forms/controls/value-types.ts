import { isRecord } from '@repartee/shared/json';
import { numberOrText, type TextCodec } from '../use-typing';

export type ValueType = 'automatic' | 'text' | 'expression' | 'list' | 'map' | 'nothing';

/** The expression of a text that is one whole `{{ expression }}`. */
function wholeExpression(value: unknown): string | undefined {
  const inner = typeof value === 'string' ? /^\{\{(.*)\}\}$/s.exec(value)?.[1] : undefined;
  return inner === undefined || /\}\}.*\{\{/s.test(inner) ? undefined : inner.trim();
}

const show = (value: unknown) => String(value ?? '');

function guess(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : numberOrText(text);
}

export const spellings = {
  automatic: { show, read: guess },
  text: { show, read: (text) => text },
  expression: {
    show: (value) => wholeExpression(value) ?? '',
    read: (text) => (text.trim() === '' ? '' : `{{ ${text.trim()} }}`),
  },
} satisfies Partial<Record<ValueType, TextCodec>>;

/** How to edit a value. The author's `choice` stands for as long as the value can be shown that way. */
export function typeOf(value: unknown, choice: ValueType | undefined, hasExpressions: boolean): ValueType {
  if (value === null) return 'nothing';
  if (Array.isArray(value)) return 'list';
  if (isRecord(value)) return 'map';
  if (value === undefined) return choice ?? 'automatic';
  const fits = (type: keyof typeof spellings) =>
    type === 'expression'
      ? hasExpressions && (value === '' || wholeExpression(value) !== undefined)
      : spellings[type].read(show(value)) === value;
  const usual = value === '' ? (['automatic'] as const) : (['expression', 'automatic'] as const);
  const chosen = choice === 'automatic' || choice === 'text' || choice === 'expression' ? [choice] : [];
  return [...chosen, ...usual].find(fits) ?? 'text';
}

/** The value as another type, keeping what can be kept. */
export function converted(value: unknown, from: ValueType, to: ValueType): unknown {
  if (from === to) return value;
  const text = typeof value === 'object' ? '' : show(value);
  if (to === 'nothing') return null;
  if (to === 'list') return text === '' ? [] : [value];
  if (to === 'map') return {};
  return to === 'expression'
    ? spellings.expression.read(wholeExpression(text) ?? text)
    : spellings[to].read(text);
}
