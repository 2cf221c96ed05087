import { plural } from '@repartee/shared/text/wording';

/** `1 error`, `2,500 rows`. */
export function count(amount: number, one: string, many?: string): string {
  return `${amount.toLocaleString('en')} ${plural(amount, one, many)}`;
}

/** `950`, `12.3K`. */
export function compact(amount: number): string {
  return amount.toLocaleString(
    'en',
    amount < 10_000 ? {} : { notation: 'compact', maximumFractionDigits: 1 },
  );
}

export function percent(share: number): string {
  return `${Math.round(share * 1000) / 10}%`;
}

const units: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

/** `just now`, `5 minutes ago`, `yesterday`. */
export function timeAgo(time: Date | string | number): string {
  const seconds = (Date.now() - new Date(time).getTime()) / 1000;
  const [unit, length] = units.find(([, size]) => seconds >= size) ?? [];
  if (!unit || !length) return 'just now';
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-Math.floor(seconds / length), unit);
}

/** `Mar 1, 2027, 9:05 AM`, in the browser's time zone. */
export function dateAndTime(time: string): string {
  return new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });
}

/** A nameless visitor is called after their id, so the name is the same each time, and a search finds it. */
export function personName(person: string): string {
  const drawn = /^visitor-.*?([a-z\d]{4})/i.exec(person)?.[1];
  return drawn ? `Visitor ${drawn.toUpperCase()}` : person;
}
