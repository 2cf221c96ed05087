import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED, soupOf } from '../test-support/properties';
import { kinds } from './kinds';
import { readValue } from './values';

it('reads any cell as each kind of field, alike whatever its case and the spaces around it', () => {
  const cell = soupOf(
    '@ . - / + ( ) , 1 07 2027 03 12.50 $ ann lee st street www. http:// .com n/a <b> &amp;',
  );
  const property = fc.property(fc.constantFrom(...Object.keys(kinds)), cell, (kind, text) => {
    const value = readValue(kind, [text]);
    expect(value?.key).not.toBe('');
    expect(readValue(kind, [` ${text.toUpperCase()} `, ''])).toEqual(value);
  });
  fc.assert(property, SEEDED);
});
