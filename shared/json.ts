export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A record's own value, so that a key such as "constructor" from a user finds nothing. */
export function ownValue<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A deep copy of plain data, several times faster than `structuredClone`. */
export function copyJson<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyJson) as Value;
  // A spread makes "__proto__" a key like any other, and assigning to an own key then leaves the prototype alone.
  const copy = { ...value } as Record<string, unknown>;
  for (const key of Object.keys(copy)) if (typeof copy[key] === 'object') copy[key] = copyJson(copy[key]);
  return copy as Value;
}

/** For data from outside, which is later walked by recursion. */
export const MAX_NESTING = 100;
export const TOO_DEEP = `it nests more than ${MAX_NESTING} levels deep`;

export function nestsTooDeep(value: unknown, levels = MAX_NESTING): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((child) => nestsTooDeep(child, levels - 1));
}

/** A whole number, or the text of its digits if a number would not give them back. */
function exactInteger(digits: string): number | string {
  const number = Number(digits);
  return String(number) === digits ? number : digits;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** As `JSON.parse`, but ids too long for a number come as text, with every digit. */
export function parseExactly(text: string): Json {
  const value: Json = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const quoted = (token: string) => (/^-?\d{16,}$/.test(token) ? JSON.stringify(exactInteger(token)) : token);
  return JSON.parse(text.replace(STRING_OR_NUMBER, quoted));
}

/** The value that a text spells, or undefined if it is not JSON or nests too deep. */
export function readJson(text: string): Json | undefined {
  try {
    const value = parseExactly(text);
    return nestsTooDeep(value) ? undefined : value;
  } catch {
    return undefined;
  }
}
