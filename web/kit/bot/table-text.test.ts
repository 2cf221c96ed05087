import { describe, expect, it } from 'vitest';
import { cellValue, downloadable, readGrid, withPasted, withPastedRows, writeGrid } from './table-text';

describe('a table edited as a grid', () => {
  it.each([
    ['a.csv', 'id,name\n1,"boots, brown"\n2,-5\n'],
    ['a.csv', 'id;price\n1;3,50\n'],
    ['a.tsv', 'id\tname\n1\tboots\n'],
    ['a.jsonl', '{"id":1,"code":"007"}\n{"id":2,"tags":["a"]}\n'],
    ['a.json', '[\n  {\n    "id": 1\n  }\n]\n'],
  ])('writes %s back as it was: %j', (path, text) => {
    expect(writeGrid(path, readGrid(path, text), text)).toBe(text);
  });

  it('keeps the type of a JSON column', () => {
    const grid = readGrid('a.json', '[{ "price": 1, "code": "a" }]');
    expect([cellValue(grid, 'price', '2.5'), cellValue(grid, 'code', '25')]).toEqual([2.5, '25']);
  });

  it('warns of what saving would leave out', () => {
    expect(readGrid('a.json', '{ "note": "x", "rows": [{ "id": 1 }] }').warnings).toHaveLength(1);
  });

  it('is downloaded with no cell that a spreadsheet would run', () => {
    expect(downloadable('datasets/a.csv', 'id,name\n1,=SUM(A1)\n')[1]).toContain("'=SUM(A1)");
  });
});

it('lays pasted cells over the grid, which grows to take them', () => {
  const grid = readGrid('t.csv', 'a,b\n1,2\n');
  const pasted = withPasted(grid, 0, 1, 'x\t"two\nlines"\r\n\ty\r\n');
  expect(writeGrid('t.csv', pasted)).toBe('a,b,column 3\n1,x,"two\nlines"\n,,y\n');
});

it.each([
  ['a\tb\r\n', 'question,expected\nq,e\na,b\n'],
  ['Expected\tQuestion\tShop\nb\ta\tc\n\n', 'question,expected,Shop\nq,e,\na,b,c\n'],
  ['', 'question,expected\nq,e\n'],
])('adds the copied rows %j, by their headings if they have any', (copied, text) => {
  expect(writeGrid('t.csv', withPastedRows(readGrid('t.csv', 'question,expected\nq,e\n'), copied))).toBe(
    text,
  );
});
