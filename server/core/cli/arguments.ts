import { InvalidArgumentError } from 'commander';
import type { z } from 'zod';

/** Reads an option such as `--top 5`. Anything else is a wrong call. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    const range = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number, ${range}.`);
  };
}

export function isoTime(value: string): Date {
  const time = new Date(value);
  if (/^\d{4}-\d{2}-\d{2}/.test(value) && !Number.isNaN(time.getTime())) return time;
  throw new InvalidArgumentError('Give a time such as 2030-01-31T09:00:00Z.');
}

export function parsedBy<Value>(schema: z.ZodType<Value>): (value: string) => Value {
  return (value) => {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    throw new InvalidArgumentError(result.error.issues[0]?.message ?? 'This is not allowed.');
  };
}

/** Collects an option that is given more than once. */
export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
