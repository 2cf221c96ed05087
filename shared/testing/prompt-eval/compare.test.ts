import { expect, test } from 'vitest';
import { readTable } from '../../files/table';
import { noModels } from '../../models/port';
import { mockModels } from '../../models/test-support/mock-models';
import { botOf } from '../../test-support/bots';
import { planRun } from './compare';
import { runAsCsv } from './csv';
import { changedSince } from './outdated';
import { exactPairedTest, headlineOf } from './paired';
import { cellsIn, verdictOf } from './run';
import { checkRatesOf, describeSkipped, scoresOf } from './scores';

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
    columns: [{ prompt: 'p@1.0.0' }, { prompt: 'p@draft' }],
    repeats: 1,
    concurrency: 4,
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
  expect(headlineOf(run)).toMatchObject({ mends: 2, breaks: 0, leader: 1, winner: undefined });
  expect(new Set(progress)).toEqual(new Set(['delta', 'cell']));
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
  const changes = { bot: botOf({ 'prompts/p/draft.md': source }), columns: [{ prompt: 'p@draft' }], kinds };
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

test.each([
  // The values are those of a two-sided binomial test with a half.
  [1, 0, 1],
  [5, 0, 0.0625],
  [6, 0, 0.03125],
  [11, 1, 26 / 4096],
  [3, 3, 1],
  [0, 0, 1],
])('%i rows mended and %i broken come by chance %f of the time', (mends, breaks, p) => {
  expect(exactPairedTest(mends, breaks)).toBeCloseTo(p, 10);
  expect(exactPairedTest(breaks, mends)).toBeCloseTo(p, 10);
});

test('the paired test holds for thousands of rows', () => {
  expect(exactPairedTest(2500, 2500)).toBe(1);
  expect(exactPairedTest(2570, 2430)).toBeCloseTo(0.0493, 3);
});

/** Each text is a column, with a letter for each row: passes, fails or unchecked. */
function runOf(...columns) {
  const verdicts = { p: 'pass', f: 'fail', u: 'unchecked' };
  const cells = [...columns[0]].map((_, row) =>
    columns.map((column) => ({ results: [{ verdict: verdicts[column[row]] }] })),
  );
  return { status: 'finished', columns, cells };
}

test.each([
  ['a lead of one row in seven', ['ppppppf', 'ppppppp'], { leader: 1, winner: undefined }],
  ['six rows to none', ['ffffffp', 'ppppppp'], { mends: 6, breaks: 0, winner: 1 }],
  ['a worse draft', ['ppppppp', 'fffffff'], { column: 1, breaks: 7, winner: 0 }],
  ['the best of two tries', ['ffffffp', 'fffpppp', 'ppppppp'], { column: 2, winner: undefined }],
  ['a tie', ['ffffffff', 'pppppppp', 'fppppppp', 'pppppppp'], { leader: 1, tied: [3], winner: undefined }],
  ['rows that were not checked', ['uuuuuuf', 'ppppppp'], { rows: 1, mends: 1, winner: undefined }],
])('the headline for %s', (_, columns, headline) => {
  expect(headlineOf(runOf(...columns))).toMatchObject(headline);
});

test("a row's own checks join the common ones, each with its rate, and faulty ones check nothing", async () => {
  const table = readTable(
    'question,checks\nA,"[{""contains"": ""Guess""}, {""max_ms"": 0}]"\nB,not_contains: Read\nC,ask Jo\nD,contians: x\n',
    'q.csv',
  );
  const run = await compared({ models: echo() }, { table, checks: [{ pattern: 'G' }, { pattern: 's' }] });
  expect(cellsIn(run, 0).map(verdictOf)).toEqual(['fail', 'pass', 'pass', 'unchecked']);
  expect(run.cells[3][0].results.at(-1).reason).toContain('contains');
  expect(checkRatesOf(cellsIn(run, 0))).toEqual([
    { check: 'pattern G', pass: 4, fail: 0, unchecked: 0 },
    { check: 'pattern s', pass: 4, fail: 0, unchecked: 0 },
    { check: "the row's own checks", pass: 2, fail: 1, unchecked: 1 },
  ]);
});

test('with repeats, a cell passes only if every answer does', async () => {
  const models = mockModels({ chat: ['nine', 'ten', 'nine'] });
  const table = readTable('question,expected\nWhen?,nine\n', 'q.csv');
  const run = await compared({ models }, { table, columns: [{ prompt: 'p@1.0.0' }], repeats: 3 });
  expect(run.cells[0][0].repeats.map(({ output }) => output)).toEqual(['ten', 'nine']);
  expect(scoresOf(run)).toMatchObject([{ done: 1, fail: 1, cost: 0.003 }]);
});

const EXPECTED = { contains: '{{ expected }}' };

test.each(['Expected answer', 'expected_output', 'Ground Truth', 'Réponse attendue', 'Answer'])(
  'a column headed %s is what a row expects',
  async (heading) => {
    const table = readTable(`Question,${heading}\nWhen?,guess\n`, 'q.csv');
    const run = await compared({ models: echo() }, { table, checks: [EXPECTED] });
    expect(verdictOf(run.cells[0][0])).toBe('pass');
    const unasked = await compared({ models: echo() }, { table });
    expect(verdictOf(unasked.cells[0][0])).toBe(heading === 'Answer' ? 'unchecked' : 'pass');
  },
);

test.each([EXPECTED, { not_pattern: 'a{{ row["expected"] }}' }, { expression: 'expected in output' }])(
  '%j is named in the notes if there is no such column',
  async (check) => {
    const table = readTable('Question,Must say\nWhen?,nine\n', 'q.csv');
    const { notes } = await compared({ models: echo() }, { table, checks: [check] });
    expect(notes.join()).toContain('no column "expected". Checks can read {{ question }} and {{ must_say }}');
  },
);

test('skipped checks are counted, and one that ran on no row leaves no winner', async () => {
  const run = (last) =>
    compared(
      { models: echo() },
      {
        table: readTable(`question,context,expected\n${'A,B,\n'.repeat(7)}A,B,${last}\n`, 'q.csv'),
        checks: [EXPECTED, { contains: '{{ absent | default("Read") }}' }],
      },
    );
  const [some, none] = [await run('Read'), await run('')];
  expect(some.cells[0][1].skipped).toEqual(['contains {{ expected }}']);
  expect(describeSkipped(some)).toEqual(['The check “contains {{ expected }}” was skipped on 7 of 8 rows.']);
  expect(headlineOf(some).winner).toBe(1);
  expect(describeSkipped(none)).toEqual([expect.stringContaining('ran on no row, so no column wins')]);
  expect(headlineOf(none)).toBeUndefined();
});

test('a run is out of date once its checks or its rows change', async () => {
  const run = await compared({ models: echo() }, { checks: [EXPECTED] });
  const since = (checks, rows) =>
    changedSince(botOf({ 'prompts/p/eval.yaml': { checks }, 'datasets/q.csv': rows }), run);
  expect(since([EXPECTED], csv)).toBeUndefined();
  expect(since([], csv)).toBe('checks');
  expect(since([EXPECTED], csv.replace(',nine', ',ten'))).toBe('rows');
});
