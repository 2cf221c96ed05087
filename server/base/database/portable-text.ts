const UNSTORABLE = /[\0\p{Surrogate}]/gu;
/** Whole pairs too. It rules a text of Latin letters out without reading it. */
const SURROGATE = /[\ud800-\udfff]/;

/**
 * PostgreSQL refuses NUL, and the two drivers encode half a surrogate pair differently, so both get U+FFFD.
 * JSON spells these characters as escapes, and keeps them.
 */
export function storable(parameter: unknown): unknown {
  const isSuspect = typeof parameter === 'string' && (parameter.includes('\0') || SURROGATE.test(parameter));
  return isSuspect ? parameter.replace(UNSTORABLE, '\uFFFD') : parameter;
}
