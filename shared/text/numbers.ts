import { BoundedMap } from '../cache';
import type { Span } from './span';

interface FoundNumber extends Span {
  value: number;
  /** The value; or its digits as text, if it is a whole number that `value` has rounded. */
  exact: number | string;
}

const MAX_CACHED = 200;
const patterns = new BoundedMap<string, RegExp>(MAX_CACHED);

function patternOf(locale: string): RegExp {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const mark = (type: string) => parts.find((part) => part.type === type)?.value ?? '';
  const written = mark('group');
  const group = /\s/.test(written) ? '[ \\u00a0\\u202f]' : `[${written}${written === '’' ? "'" : ''}]`;
  // A full stop that does not group thousands is a decimal point in any locale.
  const decimal = `[.${mark('decimal')}]`;
  const whole = `[1-9]\\d{0,2}(?:${group}\\d{2,3}){0,6}${group}\\d{3}(?!\\d)|\\d+`;
  const sign = '(?<![\\p{L}\\p{N}])[-+−]';
  return new RegExp(`(${sign})?(?:(${whole})(?:${decimal}(\\d+))?|(?<![\\p{L}\\p{N}.])\\.(\\d+))`, 'gu');
}

/** With the digits of every script as 0 to 9. Those beyond U+FFFF stay, as replacing them would move what follows. */
export function withPlainDigits(text: string): string {
  return text.replace(/(?![0-9\u{10000}-\u{10ffff}])\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's digits in a row, from zero.
    let zero = digit.charCodeAt(0);
    while (/\p{Nd}/u.test(String.fromCharCode(zero - 1))) zero--;
    return String((digit.charCodeAt(0) - zero) % 10);
  });
}

/** The numbers written in digits, with their signs and the locale's separators. */
export function findNumbers(text: string, locale: string): FoundNumber[] {
  const pattern = patterns.get(locale) ?? patternOf(locale);
  patterns.set(locale, pattern);
  return [...withPlainDigits(text).matchAll(pattern)]
    .map(({ 0: written, 1: sign, 2: whole = '0', 3: fraction, 4: bareFraction, index }) => {
      const digits = whole.replace(/\D/g, '');
      const size = Number(`${digits}.${fraction ?? bareFraction ?? '0'}`);
      const value = sign && sign !== '+' && size !== 0 ? -size : size;
      const isRounded = size > Number.MAX_SAFE_INTEGER && fraction === undefined;
      const exact = isRounded ? `${value < 0 ? '-' : ''}${digits}` : value;
      return { value, exact, start: index, end: index + written.length };
    })
    .filter(({ value }) => Number.isFinite(value));
}
