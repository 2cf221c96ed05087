import { describe, expect, it } from 'vitest';
import { readDataset } from './read-dataset';
import { makeXlsx } from './test-support/make-office';

const people = [
  ['id', 'name', 'email', 'phone'],
  ['C1', 'Ada', 'same', 'same'],
];
const rows = [{ id: 'C1', name: 'Ada', email: 'same', phone: 'same' }];

describe('a spreadsheet as a table', () => {
  it.each([
    ['a merged title', [['Customers']], ['A1:D1']],
    ['a title of two rows', [['Customers'], ['Customers']], ['A1:D2']],
    ['a note beside its label', [['Exported', 'in March']], ['B1:D1']],
    ['group names', [['Who', '', 'Contact']], ['A1:B1', 'C1:D1']],
  ])('finds the header under %s', async (_, above, merged) => {
    const bytes = makeXlsx({ Sheet: [...above, ...people, people[1], people[1]] }, merged);
    expect((await readDataset('a.xlsx', bytes)).rows).toEqual([...rows, ...rows, ...rows]);
  });

  const book = makeXlsx({ 'Read me': [['See the next sheet']], People: people });

  it.each([{ sheet: 'people' }, { sheet: '2' }, { expect: ['email'] }])(
    'reads a later sheet by %j',
    async (options) => {
      expect(await readDataset('a.xlsx', book, options)).toMatchObject({ rows, sheet: 'People' });
    },
  );

  it('names the other sheets', async () => {
    expect((await readDataset('a.xlsx', book)).warnings.join()).toContain('choose another: "People"');
    await expect(readDataset('a.xlsx', book, { sheet: 'Staff' })).rejects.toThrow('"Read me", "People"');
  });
});
