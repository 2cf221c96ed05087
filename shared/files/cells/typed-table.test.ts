import { describe, expect, it } from 'vitest';
import { readTable } from '../table';
import { TypedTable } from './typed-table';

const typed = (cells, chosen?) =>
  new TypedTable({ columns: ['a'], rows: cells.map((a) => ({ a })) }, chosen && { A: chosen }).column('a');

describe('a column', () => {
  it.each([
    ['number', ['1,049.00', '84.5', '1,200', '', '12,34,567'], [1049, 84.5, 1200, null, 1234567]],
    ['number_comma', ['1.049,00', '84,5', '1.200', '1 049,5'], [1049, 84.5, 1200, 1049.5]],
    ['number', ['1,049.00', '84,5'], [1049, 84.5]],
    ['number', ['$1,049', '$950', '($5)', '-$7'], [1049, 950, -5, -7]],
    ['number_comma', ['12,50 €', '€ 9', '5,- €', '−3 €'], [12.5, 9, 5, -3]],
    ['number', ["CHF 1'049.50", 'CHF 12-'], [1049.5, -12]],
    ['number', ['1.25 kg', '1.5 kg', '1.5E+03', '٢٥'], [1.25, 1.5, 1500, 25]],
    ['number', ['１０４９．５'], [1049.5]],
    ['number', [1.049, 2], [1.049, 2]],
    [
      'date_dmy',
      ['15/03/2024', '1/2/24', '02.03.2024 9:05'],
      ['2024-03-15', '2024-02-01', '2024-03-02T09:05'],
    ],
    ['date_mdy', ['3/15/2024 5:30 PM', '1/2/2024'], ['2024-03-15T17:30', '2024-01-02']],
    [
      'date',
      ['March 15th, 2024', '15-Mar-24', '15. März 2024', '45366', '2024/3/15'],
      Array(5).fill('2024-03-15'),
    ],
    ['time', ['9:05', '5 pm', '12:30 AM'], ['09:05', '17:00', '00:30']],
    ['yes_no', ['Yes', 'no', 'WAHR'], [true, false, true]],
  ])('is read as %s: %j', (kind, cells, values) => {
    expect(typed(cells)).toMatchObject({ kind, values, unread: [], doubt: undefined });
  });

  it.each([
    [['00420', '10115']],
    [['7300000000000000123', '12']],
    [['+33612345678']],
    [['12A', '3B']],
    [['500 g', '2 kg']],
    [['1.2.10', '1.3.1']],
    [['S', 'M', 'L', '38']],
  ])('of codes, or of mixed units, stays text: %j', (cells) => {
    expect(typed(cells).kind).toBe('text');
  });

  it('lists the cells that it cannot read', () => {
    expect(typed(['n/a', '5', '', 'ask us', '7']).unread).toEqual([0, 3]);
    expect(typed(['15/03/2024', '30/02/2024']).unread).toEqual([1]);
  });

  it.each([
    [['950', '1,049'], 'number_comma', 1.049],
    [['05/05/2024', '01/02/2024'], 'date_mdy', '2024-01-02'],
    [['15/03/2024', '01/02/2024', '03/15/2024'], 'date_dmy', '2024-02-01'],
  ])('that is ambiguous is not guessed, and can be chosen: %j', (cells, chosen, value) => {
    expect(typed(cells)).toMatchObject({ kind: 'text', doubt: { row: 1 } });
    expect(typed(cells, chosen).values[1]).toBe(value);
  });

  it('that is ambiguous is settled by the columns beside it', () => {
    const table = new TypedTable(readTable('from;to;price;tax\n01/02/2024;15/02/2024;1.049;84,5\n', 'a.csv'));
    expect([table.column('from').values, table.column('price').values]).toEqual([['2024-02-01'], [1049]]);
  });

  it('of long ids in JSON keeps every digit', () => {
    expect(readTable('[{"id": 7300000000000000123}]', 'a.json').rows).toEqual([
      { id: '7300000000000000123' },
    ]);
  });
});
