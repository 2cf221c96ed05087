import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTable } from '../files/table';
import { SEEDED, soupOf } from '../test-support/properties';
import { fieldsOf } from './fields';
import { kinds } from './kinds';
import { recordsOf } from './records';
import { readRows } from './sides';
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

it('reads numbers and dates as each table writes them', () => {
  const records = (text, kinds?) => ({ ...recordsOf(readTable(text, 'a.csv'), 'a.csv'), kinds });
  const a = records('name;price;born\nAda;1.049;01/02/1990\nBo;84,5;15/03/1990\n');
  const b = records('name,price,born\nAda,"1,049.00",02/01/1990\nBo,84.5,March 15 1990\n', {
    born: 'date_mdy',
  });
  const fields = fieldsOf(a, b);
  expect(fields).toHaveLength(3);
  expect(readRows(a, fields, 'a')).toEqual(readRows(b, fields, 'b'));
});
