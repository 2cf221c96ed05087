import { expect, test } from 'vitest';
import { readTable } from '../../files/table';
import { noModels } from '../../models/port';
import { mockModels } from '../../models/test-support/mock-models';
import { botOf } from '../../test-support/bots';
import { planRun } from './compare';
import { runAsCsv, scoresOf, winnerOf } from './run';

const bot = botOf({
  'prompts/p/1.0.0.md': '<system>Guess.</system><user>{{ question }}</user>',
  'prompts/p/draft.md':
    '<system>Read.{% for p in context %} {{ p.text }}{% endfor %}{% if vip %}!{% endif %}</system>',
});
const csv =
  'Question,Context,VIP,Expected\nWhen?,"At nine.\n\nDaily.",FALSE,nine\n=cmd(),{{ x }},true,{{ x }}\n';
const echo = () => mockModels({ chat: ({ messages }) => messages[0].content });

async function compared(ports, changes = {}, onProgress = undefined) {
  const comparison = {
    bot,
    references: ['p@1.0.0', 'p@draft'],
    models: [],
    table: readTable(csv, 'q.csv'),
    checks: [],
    ...changes,
  };
  const { run, fill } = planRun(comparison, ports, { id: '1', dataset: 'q', created: '' });
  await fill(onProgress);
  return run;
}

test('scores each version, reading cells as the template uses them and never as templates', async () => {
  const progress = [];
  const run = await compared({ models: echo() }, {}, ({ type }) => progress.push(type));
  expect(run.cells.map((row) => row[1].output)).toEqual(['Read. At nine. Daily.', 'Read. {{ x }}!']);
  expect(run.cells[0][1].messages.at(-1)).toEqual({ role: 'user', content: 'When?' });
  expect(scoresOf(run)).toMatchObject([
    { pass: 0, fail: 2, cost: 0.002 },
    { pass: 2, fail: 0 },
  ]);
  expect(winnerOf(run)).toBe(1);
  expect(new Set(progress)).toEqual(new Set(['delta', 'cell']));
});

test('has a column for each version with each model', async () => {
  const run = await compared({ models: echo() }, { models: ['small', 'large'] });
  expect(run.columns.map(({ version, model }) => `${version} ${model}`)).toEqual([
    '1.0.0 small',
    '1.0.0 large',
    'draft small',
    'draft large',
  ]);
  expect(winnerOf(run)).toBeUndefined();
});

test('with no model, renders the prompts and neither passes nor fails them', async () => {
  const run = await compared({ models: noModels });
  expect(run.cells[0][0].messages[0].content).toBe('Guess.');
  expect(scoresOf(run)).toMatchObject([{ unchecked: 2 }, { unchecked: 2 }]);
});

test('a cancelled run keeps what was done', async () => {
  const stop = new AbortController();
  const run = await compared(
    { models: echo(), signal: stop.signal },
    {},
    ({ type }) => type === 'cell' && stop.abort(),
  );
  expect(run.status).toBe('cancelled');
  expect(run.cells.flat().filter(Boolean)).toHaveLength(1);
});

test('the CSV has no cell that a spreadsheet would run', async () => {
  const text = runAsCsv(await compared({ models: mockModels({ chat: () => '@SUM(A1)' }) }));
  expect(text).toContain("'=cmd()");
  expect(text).not.toMatch(/(^|,)"?[=@]/m);
  expect(readTable(text, 'out.csv').rows[0]).toMatchObject({
    'draft output': '@SUM(A1)',
    'draft verdict': 'fail',
  });
});

async function filled(source, text, kinds = undefined) {
  const changes = { bot: botOf({ 'prompts/p/draft.md': source }), references: ['p@draft'], kinds };
  const run = await compared({ models: noModels }, { ...changes, table: readTable(text, 'q.tsv') });
  return { texts: run.cells.map(([cell]) => cell.error ?? cell.messages[0].content), notes: run.notes };
}

test.each([
  [
    '{{ a }} {{ a < 50 }}',
    ['1,049.00', '12.50', '1,200', 'n/a'],
    ['1,049.00 False', '12.50 True', '1,200 False', 'n/a False'],
  ],
  ['{{ a == 12.5 }} {{ a + a }}', ['12.50'], ['True 25.0']],
  ['{{ a }} {{ a < "2024-03-01" }}', ['15/03/2024', '20/02/2024'], ['15/03/2024 False', '20/02/2024 True']],
  ['{{ a }} {{ a == 420 }}', ['00420'], ['00420 False']],
  ['{{ a }} {{ a > 50 }} {{ a | float }}', ['1.049'], ['1.049 True 1049.0'], { A: 'number_comma' }],
  ['{{ a == "10115" }}', ['10115'], ['True'], { a: 'text' }],
])(
  'cells print as written and compare by their kind: %s',
  async (source, cells, texts, kinds = undefined) => {
    const text = ['a', ...cells].map((cell) => `${cell}\tx\n`).join('');
    expect((await filled(source, text, kinds)).texts).toEqual(texts);
  },
);

test('an ambiguous column is named, not guessed', async () => {
  const { texts, notes } = await filled('{{ a < 50 }}', 'a\tb\n1,049\tx\n');
  expect(texts[0]).toContain('Cannot compare');
  expect(notes.join()).toContain('"a" is ambiguous');
});
