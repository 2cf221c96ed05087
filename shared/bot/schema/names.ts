import { z } from 'zod';
import { BoundedMap } from '../../cache';

/** Names become file names and parts of routes, so they hold no separator, dot or space. */
export const nameSchema = z
  .string()
  .regex(/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]{0,79}$/u, 'A name holds up to 80 letters, digits, "_" and "-".');

function accepts(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** Every turn asks about the same few tags, and `Intl` is slow to answer. */
const canonicalLocales = new BoundedMap<string, string | undefined>(100);

/** `pt_br` and `pt-BR` are one locale. Undefined when the text is no language tag. */
export function canonicalLocale(tag: string): string | undefined {
  return canonicalLocales.remembered(tag, readLocale);
}

function readLocale(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export const localeSchema = z
  .string()
  .refine(
    (tag) => /^[a-z]{2,3}([-_]|$)/i.test(tag) && canonicalLocale(tag),
    'Use a language code such as en or pt-BR.',
  );

export const countrySchema = z
  .string()
  .regex(/^[A-Za-z]{2}$/, 'Use a country code such as GB or BR.')
  .toUpperCase();

export const timeZoneSchema = z
  .string()
  .refine(
    (timeZone) => accepts(() => new Intl.DateTimeFormat('en', { timeZone })),
    'Use a time zone such as Europe/Paris or UTC.',
  );
