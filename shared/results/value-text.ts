import { isRecord, type Json } from '../json';

/** A value on one line, for a spreadsheet and for search. A file is its address, and money an amount with its code. */
export function valueText(value: Json | undefined): string {
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  if (!isRecord(value)) return String(value ?? '');
  const { amount, currency, latitude, longitude, url, name } = value;
  if (typeof amount === 'number') return `${amount} ${currency ?? ''}`.trim();
  if (typeof latitude === 'number') return `${latitude}, ${longitude}`;
  const file = 'type' in value && (url ?? name);
  return typeof file === 'string' ? file : JSON.stringify(value);
}
