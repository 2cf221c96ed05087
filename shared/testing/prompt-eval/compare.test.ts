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
