import { type FilterName, type Filters, filtersSchema } from '@repartee/shared/inbox/filters';
import { useLocation } from 'wouter';
import { navigate, useSearch } from 'wouter/use-browser-location';
import { getBotId } from '../../bot/store';
import { botUrl, query } from '../urls';

/** All that the screen shows is in its URL: `inbox/<id>?turn=7&missed=1`. */
export interface Address {
  id?: string;
  turn?: number;
  filters: Filters;
}

export function inboxUrl({ id, turn, filters }: Address): string {
  return botUrl(getBotId(), `inbox${id ? `/${encodeURIComponent(id)}` : ''}${query({ ...filters, turn })}`);
}

export function showInInbox(address: Address, replace = false): void {
  navigate(inboxUrl(address), { replace });
}

export function useAddress(): Address {
  const id = useLocation()[0].slice(1) || undefined;
  const values = new URLSearchParams(useSearch());
  // A filter that was mistyped is dropped, and the others still apply.
  const filters = Object.entries(filtersSchema.shape).flatMap(([name, schema]) => {
    const { data } = schema.safeParse(values.get(name) ?? undefined);
    return data ? [[name, data]] : [];
  });
  const turn = /^\d{1,9}$/.test(values.get('turn') ?? '') ? Number(values.get('turn')) : undefined;
  return { id, turn, filters: Object.fromEntries(filters) };
}

export type ChangeFilters = (changes: { [Name in FilterName]?: string }) => void;

/** Days are the reader's own, which the server cannot know. */
export function inOwnZone(filters: Filters): Filters {
  const midnight = (day: string | undefined, ahead: number) => {
    if (!day || day.includes('T')) return day;
    const time = new Date(`${day}T00:00`);
    time.setDate(time.getDate() + ahead);
    return time.toISOString();
  };
  return { ...filters, from: midnight(filters.from, 0), to: midnight(filters.to, 1) };
}
