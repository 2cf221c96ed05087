import { type ResultFilters, resultFiltersSchema } from '@repartee/shared/results/filters';
import { navigate, useSearch } from 'wouter/use-browser-location';
import { getBotId } from '../../kit/bot/store';
import { botUrl, query } from '../../kit/nav/urls';

export const periods = [
  { value: '', label: 'Any time' },
  { value: '1', label: 'Today' },
  { value: '7', label: 'Last 7 days' },
  { value: '30', label: 'Last 30 days' },
  { value: '90', label: 'Last 90 days' },
];

/** All that the screen shows is in its URL: `results?form=booking&status=open&days=7`. */
export type Address = Omit<ResultFilters, 'from' | 'to'> & { days?: string };

export function showResults(address: Address, replace = false): void {
  navigate(botUrl(getBotId(), `results${query(address)}`), { replace });
}

export function useAddress(): Address {
  const values = new URLSearchParams(useSearch());
  const { form, status, field, q } = resultFiltersSchema.shape;
  // A filter that was mistyped is dropped, and the others still apply.
  const read = Object.entries({ form, status, field, q }).map(([name, schema]) => [
    name,
    schema.safeParse(values.get(name) || undefined).data,
  ]);
  const days = periods.find(({ value }) => value === values.get('days'))?.value || undefined;
  return { ...Object.fromEntries(read), days };
}

/** Days are the reader's own, which the server cannot know. */
export function filtersOf({ days, ...filters }: Address): ResultFilters {
  if (!days) return filters;
  const start = new Date();
  start.setHours(0, 0, 0, 0);
  start.setDate(start.getDate() + 1 - Number(days));
  return { ...filters, from: start.toISOString() };
}
