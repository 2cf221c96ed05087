import { ReparteeError } from '@repartee/shared/errors';
import { parse } from 'yaml';

export interface JsonOption {
  text: string;
  value: unknown;
}

/** A list fills the numbered fields of the older braces style. */
export function variablesIn({ text, value }: JsonOption = { text: '', value: {} }): Record<string, unknown> {
  if (typeof value !== 'object')
    throw new ReparteeError('invalid_variables', `--vars takes a JSON object, such as '{"name": "Ada"}'.`);
  if (Array.isArray(value) || !/"\d+"\s*:/.test(text)) return { ...value };
  // An object would move keys such as "2024" to the front, in rising order; a Map keeps them as written.
  return Object.fromEntries(parse(text, { mapAsMap: true, uniqueKeys: false }));
}
