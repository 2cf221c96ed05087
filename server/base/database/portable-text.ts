const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/**
 * PostgreSQL refuses NUL, and the two drivers encode half a surrogate pair differently, so both get U+FFFD.
 * JSON spells these characters as escapes, and keeps them.
 */
export function storable(parameter: unknown): unknown {
  return typeof parameter === 'string' ? parameter.replace(UNSTORABLE, '\uFFFD') : parameter;
}
