import { describe, expect, it } from 'vitest';
import { checkBot } from '../../authoring/check';
import { loadBot } from '../../bot/load';
import { typedTable } from '../../bot/typed-tables';
import { chatWith } from '../test-support/chat';

const PRODUCTS = `Name,Unit price,added,opens,stocked,code
Sofa,"1,049.00",15/03/2024,10:00,yes,007
Lamp,84.50,01/04/2024,9:30,no,7
Rug,n/a,02/01/2025,,yes,08
Mug,1.10,20/12/2023,5 pm,no,9
Pen,,,8:00,,10
`;

const chatOf = (actions, files = {}) =>
  chatWith({ main: [{ when: 'everything_else', do: actions }], 'datasets/t.csv': PRODUCTS, ...files });
const lookUp = (options, files?) => chatOf([{ lookup: { table: 't', ...options } }], files).turn('50');
async function names(options, files?) {
  const { vars, error } = await lookUp(options, files);
  return error?.message ?? vars.rows.map(({ Name }) => Name).join(' ');
}
const said = async (say, files?) =>
  (await chatOf([{ lookup: 't' }, { set: { row: '{{ vars.rows[0] }}' } }, { say }], files).turn('hi'))
    .replies[0].text;
const problemsOf = (files) =>
  checkBot(chatOf([{ lookup: 't' }], files).bot).filter(({ file }) => file.startsWith('datasets/'));

it('computes with a cell that is text only in a bot that asks for it', async () => {
  const twice = "{{ vars.row['Unit price'] * 2 }}";
  expect(await said(twice, { 'bot.yaml': 'numbers_in_text: true' })).toBe('2098');
  expect(await said(twice)).toBe('1,049.001,049.00');
});

describe('lookup', () => {
  it.each([
    ['unit_price', 'Mug Lamp Sofa Rug Pen'],
    ['-unit_price', 'Sofa Lamp Mug Rug Pen'],
    ['added', 'Mug Sofa Lamp Rug Pen'],
    ['opens', 'Pen Lamp Sofa Mug Rug'],
  ])('sorts %s by value, with unread and empty cells last', async (sort, order) => {
    expect(await names({ sort })).toBe(order);
  });

  it.each([
    ['row.unit_price < 100', 'Lamp Mug'],
    ['{{ row["Unit price"] < 100 }}', 'Lamp Mug'],
    ['not row.unit_price < 100', 'Sofa'],
    ['row.unit_price < 2 or row.name == "Pen"', 'Mug Pen'],
    ['2 < row.unit_price * 2 <= 169', 'Lamp Mug'],
    ['row.unit_price > text', 'Sofa Lamp'],
    ['(row.unit_price or 0) < 2', 'Rug Mug Pen'],
    ['row.unit_price | round == 1049', 'Sofa'],
    ['row.unit_price | float > 1000', 'Sofa'],
    ['row.unit_price in [1.1, "n/a"]', 'Rug Mug'],
    ['row.unit_price', 'Sofa Lamp Mug'],
    ['row.added >= "2024-04-01"', 'Lamp Rug'],
    ['row.added < "2024-04"', 'Sofa Mug'],
    ['row.opens >= "09:45"', 'Sofa Mug'],
    ['row.stocked', 'Sofa Rug'],
    ['row.code < 8', 'Sofa Lamp'],
  ])('compares by value, and skips rows that have none: %s', async (where, kept) => {
    expect(await names({ where })).toBe(kept);
  });

  it.each([
    ['row.unit_price == "n/a"', 'Rug'],
    ['row.unit_price == ""', 'Pen'],
    ['"1,0" in row.unit_price', 'Sofa'],
    ['row.added.startswith("15/")', 'Sofa'],
    ['row.unit_price + "!" == "84.50!"', 'Lamp'],
    ['row.stocked == "no"', 'Lamp Mug'],
    ['row.code == "7"', 'Lamp'],
    ['row.name < "N"', 'Lamp Mug'],
    ['{% if row.code == "9" %}yes{% endif %}', 'Mug'],
  ])('still takes cells as text: %s', async (where, kept) => {
    expect(await names({ where })).toBe(kept);
  });

  it('skips a blank or absent price among bare numbers, and in JSON', async () => {
    const where = 'row.price < 50';
    expect(await names({ where }, { 'datasets/t.csv': 'Name,price\nA,\nB,5\n' })).toBe('B');
    const json = '[{"Name": "A"}, {"Name": "B", "price": 5}, {"Name": "C", "price": null}]';
    expect(await names({ where, table: 'j' }, { 'datasets/j.json': json })).toBe('B');
  });

  it.each(['row.cost < 50', 'row.unit_price < vars.unset'])(
    'fails on a mistake in the condition: %s',
    async (where) => {
      expect(await names({ where })).toContain('Cannot compare');
    },
  );

  it('finds a cell by its value, but no number by a code', async () => {
    expect(await names({ where: { 'unit price': [1.1, '1049'] } })).toBe('Sofa Mug');
    expect(await names({ where: { added: '2024-04-01' } })).toBe('Lamp');
    const bare = { 'datasets/t.csv': 'Name,price\nA,1.10\nB,7\n' };
    expect(await names({ where: { price: ['1.10', '007'] } }, bare)).toBe('A');
  });

  it("compares a spreadsheet's days with a date", async () => {
    const files = { 'datasets/t.csv': 'Name,day\nA,45366\nB,45367\n' };
    expect(await names({ where: 'row.day > "2024-03-15"' }, files)).toBe('B');
  });

  it('sorts many rows as it sorts few, each time', async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => `N${at},${(at * 7) % 1500}`);
    const files = { 'datasets/t.csv': `Name,price\n${rows.join('\n')}` };
    for (const where of ['row.price < 1400', 'row.price < 1400', '1390 < row.price < 1400'])
      expect(await names({ where, sort: '-price', limit: 2 }, files)).toBe('N1057 N2557');
  });

  it('types a table once for each version of its file', () => {
    const { bot } = chatOf([]);
    const edited = (path, text) =>
      typedTable(loadBot(new Map(bot.files).set(path, text)).bot, 'datasets/t.csv');
    const first = typedTable(bot, 'datasets/t.csv');
    expect(edited('contexts/main.yaml', '')).toBe(first);
    expect(edited('datasets/t.columns.yaml', 'code: number').column('code').kind).toBe('number');
    expect(edited('datasets/t.csv', 'a\n1').table.columns).toEqual(['a']);
  });
});

describe('a row in a template', () => {
  it.each([
    ['{{ vars.row["Unit price"] }} {{ vars.row.added }} {{ vars.row.code }}', '1,049.00 15/03/2024 007'],
    ['{{ vars.row.name }} {{ vars.rows | map(attribute="name") | last }}', 'Sofa Pen'],
    ['{{ vars.row | length }} {{ vars.ROW is defined }}', '6 False'],
    ['{{ vars.row.unit_price | money("EUR") }} {{ vars.row.unit_price > 100 }}', '€1,049.00 True'],
    [
      '{{ vars.row.added | date }} / {{ 45366 | date }} / {{ 1710500000 | date }}',
      'Mar 15, 2024 / Mar 15, 2024 / Mar 15, 2024',
    ],
  ])('renders %s', async (template, text) => {
    expect(await said(template)).toBe(text);
  });

  it.each(['2024', '"01/02/2024"'])('refuses %s as a date', async (value) => {
    expect((await chatOf([{ say: `{{ ${value} | date }}` }]).turn('hi')).error.message).toContain(
      'is not a date',
    );
  });
});

describe('check', () => {
  const ambiguous = { 'datasets/t.csv': 'Name,day\nA,01/02/2024\nB,02/01/2024\n' };

  it('names a cell that cannot be read', () => {
    expect(problemsOf({})).toMatchObject([
      { code: 'unreadable_cell', file: 'datasets/t.csv', line: 4, message: expect.stringContaining('"n/a"') },
    ]);
  });

  it('names an ambiguous column until its kind is chosen', async () => {
    expect(problemsOf(ambiguous)).toMatchObject([
      { code: 'ambiguous_column', line: 2, message: expect.stringContaining('2024-02-01 or 2024-01-02') },
    ]);
    expect((await lookUp({ where: 'row.day > "2024-01-15"' }, ambiguous)).error.code).toBe(
      'ambiguous_column',
    );
    const chosen = { ...ambiguous, 'datasets/t.columns.yaml': 'day: date_dmy' };
    expect(problemsOf(chosen)).toEqual([]);
    expect(await names({ sort: 'day' }, chosen)).toBe('B A');
  });

  it('names a row of totals', () => {
    const files = { 'datasets/t.csv': 'Name,price\nA,1\nTotal,1\n' };
    expect(problemsOf(files)).toMatchObject([{ code: 'total_row', line: 3 }]);
  });

  it('names kinds that belong to nothing, and a table that is broken', () => {
    const files = {
      'datasets/t.csv': 'a\n1',
      'datasets/t.columns.yaml': 'b: text',
      'datasets/u.columns.yaml': '',
    };
    expect(problemsOf(files).map(({ code }) => code)).toEqual(['unknown_table', 'unknown_column']);
    expect(problemsOf({ 'datasets/t.csv': 'a,b\n"1,2\n' })).toMatchObject([{ code: 'bad_table', line: 2 }]);
  });
});
