import type { FormField } from '@repartee/shared/bot/schema/form';
import { isTemplated } from '@repartee/shared/bot/uses';

const typeWords: Record<string, string> = {
  date: 'day',
  datetime: 'day and time',
  yes_no: 'yes or no',
  url: 'web address',
  money: 'amount',
};

/** A question's type and limits in a word or two: `1–12 people`, `future day`. */
export function fieldTag({ type, min, max, future, options, optional }: FormField): string {
  const [from, to] = [min, max].map((limit) => (limit === undefined || isTemplated(`${limit}`) ? '' : limit));
  const least = from === '' && to !== '' && (type === 'people' || type === 'rating') ? 1 : from;
  const range =
    least !== '' && to !== ''
      ? `${least}–${to}`
      : least !== ''
        ? `from ${least}`
        : to !== ''
          ? `up to ${to}`
          : '';
  let tag = typeWords[type] ?? type;
  if (type === 'choice' && Array.isArray(options) && options.length > 1) tag = `${options.length} choices`;
  else if (range && (type === 'time' || type === 'number')) tag = range;
  else if (to !== '' && (type === 'people' || type === 'rating')) tag = `${range} ${type}`;
  else if (future) tag = `future ${tag}`;
  return optional ? `${tag}, optional` : tag;
}
