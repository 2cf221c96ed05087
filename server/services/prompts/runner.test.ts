import { expect, onTestFinished, test } from 'vitest';
import { sendJson, startMockServer } from '../../base/outbound/test-support/mock-server';
import { testWorkspace } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';
import { changesSince, reportOf } from './commands/eval-report';
import { answerCell } from './run-cell';
import { findRun } from './run-store';
import { prepareRun } from './runner';

const settings = (model = 'm') => `format: 1
name: Demo
models:
  default: { provider: openai, model: ${model}, price: { call: 0.01 } }
  small: { provider: openai, model: s }
`;
const flowOf = (action) => `blocks:\n  - when: everything_else\n    do:\n      - ${action}\n`;
const history = [
  { role: 'user', content: 'Hi' },
  { role: 'assistant', content: 'Hello' },
];

async function setUp(answer, files = {}) {
  const provider = await startMockProvider(answer);
  onTestFinished(() => provider.close());
  const made = await testWorkspace(
    {
      'bot.yaml': settings(),
      'prompts/hi/1.0.0.md': '<system>Old</system>\n<user>{{ question }}</user>',
      'prompts/hi/draft.md':
        '---\ntemperature: 0.3\n---\n<system>New {{ shop }}</system>\n<user>{{ question }}</user>',
      'prompts/hi/eval.yaml': 'dataset: questions\n',
      'datasets/questions.csv': 'question,expected\nOne,New\nTwo,New\n',
      'knowledge/help/index.yaml': '{}\n',
      'knowledge/help/documents/returns.md':
        '# Returns\n\nUnused boots can be returned within thirty days.\n',
      ...files,
    },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
  );
  const run = async (request = {}) => {
    const prepared = await prepareRun(
      made.runtime,
      { prompts: ['hi@1.0.0', 'hi@draft'], ...request },
      new AbortController().signal,
    );
    await prepared.execute();
    return prepared.run;
  };
  const write = (path, text) => made.runtime.write(new Map([[path, text]]));
  const cell = (request, options = {}) =>
    answerCell(made.runtime, { prompt: 'hi@draft', ...request }, options);
  return { ...made, run, write, cell, sent: () => provider.requests.map(({ json }) => json) };
}

const echoSystem = ({ messages }) => messages[0].content;

test('a cell sends unsaved text with its model, parameters and earlier messages, and streams', async () => {
  const { cell, sent } = await setUp(() => 'Two words');
  const deltas = [];
  const answered = await cell(
    {
      text: '---\nmax_tokens: 9\n---\nBe brief.',
      model: 'small',
      parameters: { temperature: 0.9 },
      row: { question: 'Q', chat_history: history, expected: 'words' },
    },
    { onText: (text) => deltas.push(text) },
  );
  expect(sent()).toMatchObject([
    { model: 's', temperature: 0.9, messages: [{ content: 'Be brief.' }, ...history, { content: 'Q' }] },
  ]);
  expect(answered).toMatchObject({ output: 'Two words', results: [{ verdict: 'pass' }] });
  expect(deltas.join('')).toBe('Two words');
});

test('as in the flow, an agent has its tools, index and history, and sends nothing that has effects', async () => {
  const shop = await startMockServer((_, response) => sendJson(response, {}));
  onTestFinished(() => shop.close());
  const { cell, sent } = await setUp(
    ({ messages }) =>
      messages.at(-1).role === 'tool'
        ? 'Unused boots can be returned within thirty days. [1]'
        : { calls: { docs: { query: 'return boots' }, cancel: { id: 7 } } },
    {
      'contexts/main.yaml': flowOf(
        'agent: { prompt: hi, tools: [docs, cancel], with: { shop: Corner }, temperature: 0.1, on_answer: [say: Bye] }',
      ),
      'tools/docs.yaml': 'kind: knowledge\ndescription: Search\nindex: help\n',
      'tools/cancel.yaml': `kind: http\ndescription: Cancel\nmethod: POST\nurl: ${shop.url}/cancel\nparameters: { type: object, properties: { id: { type: integer } } }\n`,
    },
  );
  const checks = [
    { calls_tool: { name: 'cancel', arguments: { id: 7 } } },
    { supported: true },
    { script: "cites.includes('returns.md')" },
    { calls_tool: 'refund' },
    { max_cost: 0.015 },
  ];
  const answered = await cell({ flow: true, row: { question: 'Boots?', chat_history: history, checks } });
  expect(sent()[0]).toMatchObject({
    temperature: 0.1,
    messages: [{ content: expect.stringContaining('New Corner') }, ...history, { content: 'Boots?' }],
  });
  expect(shop.requests).toEqual([]);
  expect(answered.tools).toMatchObject([{ outcome: 'done' }, { name: 'cancel', outcome: 'not_sent' }]);
  expect(answered.output).not.toContain('Bye');
  expect(answered.results.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'pass', 'fail', 'fail']);

  await cell({ flow: 'main:agent', parameters: { temperature: 1 }, row: { question: 'Q', shop: 'Mine' } });
  expect(sent()[2].temperature).toBe(1);
  expect(sent()[2].messages[0].content).toContain('New Mine');
  await expect(cell({ flow: 'main:generate', row: {} })).rejects.toThrow('These do: main:agent');
});

test.each([
  ['generate: { prompt: hi, into: x }', 'Thirty days.', 'Thirty days.'],
  ['classify: { prompt: hi, mode: native, labels: { a: { do: [say: No] }, b: {} } }', '{"result":"a"}', 'a'],
  ['answer_from: { index: help, prompt: hi }', 'Within thirty days. [1]', 'Within thirty days.'],
  ['assistant: { index: [help], prompt: hi }', 'Within thirty days. [1]', 'Within thirty days.'],
])('as in the flow: %s', async (action, reply, output) => {
  let status = 0;
  const { cell, sent } = await setUp(() => ({ text: reply, status }), {
    'contexts/main.yaml': flowOf(action),
  });
  const request = { flow: true, parameters: { temperature: 1 }, row: { question: 'Can boots be returned?' } };
  const answered = await cell(request);
  expect([answered.error, answered.output]).toEqual([undefined, output]);
  expect(answered.messages[0].content).toContain('New');
  expect(sent()[0].temperature).toBe(1);
  status = 400;
  expect((await cell(request)).error).toContain('400');
});

test('the cache answers only a request that is the same in every way', async () => {
  const { run, write, sent } = await setUp(echoSystem, {
    'contexts/main.yaml': flowOf('assistant: { index: [help], prompt: hi }'),
    'knowledge/strict/index.yaml': '{}\n',
    'knowledge/strict/documents/returns.md': '# Returns\n\nBoots can never be returned.\n',
    'datasets/questions.csv': 'question,expected\nCan boots be returned?,New\n',
  });
  const callsOf = async (request = {}) => {
    const before = sent().length;
    await run(request);
    return sent().length - before;
  };
  expect([await callsOf(), await callsOf(), await callsOf({ fresh: true })]).toEqual([2, 0, 2]);
  await write('prompts/hi/eval.yaml', 'dataset: questions\nchecks: [contains: Old]\n');
  expect((await run()).cells[0][0]).toMatchObject({
    cached: true,
    cost: 0.01,
    results: [{ verdict: 'pass' }],
  });
  await write('prompts/hi/draft.md', '<system>Newer</system>\n<user>{{ question }}</user>');
  expect([await callsOf(), await callsOf({ repeats: 3 }), await callsOf({ models: ['small'] })]).toEqual([
    1, 4, 2,
  ]);
  await write('bot.yaml', settings('other'));
  expect([await callsOf(), await callsOf({ flow: true }), await callsOf({ flow: true })]).toEqual([2, 2, 0]);
  await write('contexts/main.yaml', flowOf('assistant: { index: [strict], prompt: hi }'));
  expect(await callsOf({ flow: true })).toBe(2);
});

test('no more calls are made at once than the setting allows', async () => {
  let [open, most] = [0, 0];
  const { run } = await setUp(async () => {
    most = Math.max(most, ++open);
    await new Promise((resolve) => setImmediate(resolve));
    open--;
    return 'New';
  });
  await run({ concurrency: 1 });
  expect(most).toBe(1);
});

test("a cell is run again, and a person's verdict lasts while the answer does", async () => {
  let suffix = '';
  const { run, api, runtime, write } = await setUp((request) => echoSystem(request) + suffix);
  const first = await run();
  const at = (row, column) => `/bots/demo/prompt-runs/${first.id}/cells/${row}/${column}`;
  await Promise.all([api('PATCH', at(0, 0), { review: 'pass' }), api('PATCH', at(1, 1), { review: 'fail' })]);
  const { runs } = await (await api('GET', '/bots/demo/prompt-runs')).json();
  expect(runs[0].scores).toMatchObject([{ pass: 1 }, { pass: 1 }]);

  await write('datasets/questions.csv', 'question,expected\nThree,New\nTwo,New\nOne,New\n');
  const second = await run();
  expect(second.cells.map((row) => row.map(({ review }) => review))).toEqual([
    [undefined, undefined],
    [undefined, 'fail'],
    ['pass', undefined],
  ]);
  expect(reportOf(second, changesSince(first, second))).toContain(
    'Against 1.0.0 in the earlier run, 1.0.0 mends 1 row and breaks none (could be chance).',
  );

  suffix = '!';
  await api('POST', at(1, 1));
  const { output, review } = (await findRun(runtime, first.id)).cells[1][1];
  expect([output, review]).toEqual(['New!', undefined]);
  expect((await api('POST', at(5, 1))).status).toBe(404);
  await write('prompts/hi/draft.md', 'Other');
  expect((await (await api('POST', at(0, 1))).json()).error.code).toBe('run_outdated');
});

test.each([
  ['output.length === 3', 'pass', 'the script gave true'],
  ['const n = output.length;\nreturn { pass: n > 5, reason: "only " + n };', 'fail', 'only 3'],
  ['0.4', 'fail', 'the script gave 0.4'],
  ['row.question === question', 'pass', 'the script gave true'],
  ['"yes"', 'unchecked', 'It should give true, false'],
  ['require("fs")', 'unchecked', 'require'],
])('a check by script: %s', async (script, verdict, reason) => {
  const { cell } = await setUp(() => 'Yes');
  const { results } = await cell({ row: { question: 'Q', checks: [{ script }] } });
  expect(results).toMatchObject([{ verdict, reason: expect.stringContaining(reason) }]);
});
