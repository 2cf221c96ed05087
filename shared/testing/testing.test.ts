import { describe, expect, it, vi } from 'vitest';
import { allProblems } from '../authoring/check';
import { renameCard } from '../authoring/edit/rename';
import { renameVariable } from '../authoring/names/rename-variable';
import { applyChanges } from '../bot/files';
import { cardsOf } from '../bot/graph/cards';
import { loadBot } from '../bot/load';
import { CallRecorder } from '../dialogue/call-recorder';
import { recordTurnUnlessStopped } from '../dialogue/recorded-turn';
import { emptyState } from '../dialogue/state';
import { when } from '../dialogue/test-support/chat';
import { mockModels } from '../models/test-support/mock-models';
import { filesOf } from '../test-support/bots';
import { explore } from './explore/explore';
import { answerChanges, changedMuch } from './record-again';
import { replay } from './replay';
import { runSuite } from './suite';
import { tallyOf } from './tally';
import { simulateVisit } from './visitor';
import { acceptResult, acceptWords, canAccept, testFromTurns } from './write-test';

const basePorts = {
  now: () => new Date(),
  random: Math.random,
  understand: async () => ({ intent: null, confidence: 0, ranking: [], entities: [] }),
};

function runnableWith(blocks, files = {}, ports = {}) {
  const { bot } = loadBot(
    filesOf({ 'bot.yaml': { name: 'Demo' }, 'contexts/main.yaml': { blocks }, ...files }),
  );
  return { bot, ports: { ...basePorts, ...ports } };
}

const changed = (runnable, changes) => ({
  ...runnable,
  bot: loadBot(applyChanges(runnable.bot.files, changes)).bot,
});

async function chat(runnable, ...texts) {
  const recordedTurns = [];
  for (const [index, text] of texts.entries()) {
    const turnInput = {
      before: recordedTurns.at(-1)?.after ?? emptyState(),
      now: '2031-05-05T10:00:00.000Z',
      seed: 7 + index,
    };
    recordedTurns.push(
      await recordTurnUnlessStopped(runnable, new CallRecorder('all'), { ...turnInput, event: { text } }),
    );
  }
  return recordedTurns;
}

const menu = { buttons: { text: 'Pick', options: [{ title: 'Shop', payload: 'shop/open' }] } };
// biome-ignore lint/suspicious/noThenProperty: the format's own key
const ifMember = { if: { test: 'vars.member', then: [{ say: 'Welcome back' }] } };
const blocks = [
  when({ keyword: 'hi' }, { set: { seen: 1 } }, ifMember, menu),
  when({ keyword: 'bye' }, 'Bye'),
];
const shop = { 'contexts/shop.yaml': { blocks: [when({ postback: 'open' }, 'Open')] } };
const resultOf = async (steps, ownBlocks = blocks) =>
  (await runSuite(runnableWith(ownBlocks, { ...shop, 'tests/a.yaml': { steps } }))).tests[0];

describe('expectations', () => {
  it.each([
    ['replies', ['Pick'], []],
    ['buttons', 'Shop', ['Shop', 'More']],
    ['route', 'main', 'shop'],
    ['vars', { seen: 1, other: null }, { seen: '1' }],
    ['intent', null, 'greeting'],
    ['entities', { city: null }, { city: 'Lyon' }],
    ['status', null, 'found_in_context'],
    ['cites', [], 'a.md'],
    ['tools', [], ['search']],
    ['by_model', false, true],
    ['error', null, 'step_limit'],
    ['contains', ['pick'], ['pick', 'drop']],
    ['not_pattern', '\\d', 'P.ck'],
    ['expression', 'vars.seen == 1', 'buttons | length > 1'],
    ['checks', [{ similar: 'Pick', threshold: 0.9 }], [{ pattern: '(' }]],
  ])('%s can hold and fail', async (key, right, wrong) => {
    expect(await resultOf([{ text: 'hi', expect: { [key]: right } }])).toMatchObject({ status: 'passed' });
    const failing = await resultOf([{ text: 'bye' }, { text: 'hi', expect: { [key]: wrong } }]);
    expect(failing).toMatchObject({ status: 'failed', failure: { turn: 2 } });
  });

  it.each([undefined, {}, { vars: {} }, { contains: '' }, { contains: [] }])(
    '%j is no expectation',
    async (none) => {
      const result = await resultOf([{ text: 'hi', expect: none }]);
      expect(result).toMatchObject({
        status: 'error',
        failure: { message: expect.stringContaining('expects nothing') },
      });
    },
  );

  it('fails a turn that crashes, whatever it expects', async () => {
    const result = await resultOf(
      [{ text: 'x', expect: { route: 'main' } }],
      [when('any_text', { reply: 'gone' })],
    );
    expect(result.failure.code).toBe('unknown_script');
    expect(canAccept(result)).toBe(false);
  });
});

it('reports a broken test with its line, and runs the bot and the other tests', async () => {
  const runnable = runnableWith(blocks, {
    ...shop,
    'tests/a.yaml': 'steps:\n  - text: hi\n    expect: { contians: x }\n',
    'tests/b.yaml': { steps: [{ text: 'bye', expect: { replies: 'Bye' } }] },
  });
  expect(allProblems(loadBot(runnable.bot.files))).toContainEqual(
    expect.objectContaining({ file: 'tests/a.yaml', line: 3 }),
  );
  expect((await runSuite(runnable)).tests.map(({ status }) => status)).toEqual(['error', 'passed']);
});

it('covers the blocks that ran, the way each if went, and the buttons pressed', async () => {
  const tallies = async (...steps) => {
    const first = { text: 'hi', expect: { route: 'main' } };
    const { coverage } = await runSuite(
      runnableWith(blocks, { ...shop, 'tests/a.yaml': { steps: [first, ...steps] } }),
    );
    return ['block', 'branch', 'edge'].map((kind) => Object.values(tallyOf(coverage, kind)).join('/'));
  };
  expect(await tallies()).toEqual(['1/3', '1/2', '0/1']);
  const more = [{ payload: 'shop/open' }, { text: 'hi', state: { route: 'main', vars: { member: true } } }];
  expect(await tallies(...more)).toEqual(['2/3', '2/2', '1/1']);
});

it('accepts a new result, keeping comments and the assertions that hold', async () => {
  const text =
    '# Why\nsteps:\n  - text: hi\n    expect: { contains: [nope, pick, never], route: shop, vars: { seen: 2 } }\n';
  const runnable = runnableWith(blocks, { ...shop, 'tests/a.yaml': text });
  const accepted = acceptResult(text, (await runSuite(runnable)).tests[0]);
  expect(accepted).toMatch(/^# Why.*contains: \[ ?pick ?\]/s);
  expect((await runSuite(changed(runnable, new Map([['tests/a.yaml', accepted]])))).tests[0].status).toBe(
    'passed',
  );
});

it('still passes after a variable and a context are renamed', async () => {
  const steps = [
    { text: 'hi', state: { vars: { seen: 5 } }, expect: { vars: { seen: 1 } } },
    { payload: 'shop/open', state: { route: 'shop' }, expect: { replies: 'Open', route: 'shop' } },
  ];
  let runnable = runnableWith(blocks, { ...shop, 'tests/a.yaml': { steps } });
  runnable = changed(runnable, renameVariable(runnable.bot, 'seen', 'met'));
  runnable = changed(runnable, renameCard(runnable.bot, cardsOf(runnable.bot).get('contexts/shop'), 'store'));
  expect(runnable.bot.files.get('tests/a.yaml')).not.toMatch(/seen|shop/);
  expect((await runSuite(runnable)).tests[0].failure).toBeUndefined();
});

it('saves a chat with its clock and chance', async () => {
  const labels = { 'labels/en.yaml': { any: [...'abcdefghijklmnop'] } };
  const runnable = runnableWith([when('any_text', '{{ label("any") }} {{ now }}')], labels);
  const recordedTurns = await chat(runnable, 'a', 'b', 'c', 'd');
  expect(new Set(recordedTurns.map(({ turn }) => turn.replies[0].text)).size).toBeGreaterThan(1);
  const { tests } = await runSuite(
    changed(runnable, testFromTurns(runnable.bot, 'Chance', recordedTurns).changes),
  );
  expect(tests).toMatchObject([{ id: 'chance', status: 'passed' }]);
});

describe('recordings', () => {
  const calling = (prompt) => [
    when('any_text', { http: { url: 'https://example.com/a', method: 'POST' } }, { generate: prompt }),
  ];
  async function recorded() {
    const http = vi.fn(async () => ({ status: 200, contentType: 'text/plain', body: 'ok' }));
    const runnable = runnableWith(calling('Greet'), {}, { http, models: mockModels({ chat: ['Good day'] }) });
    const recordedTurns = await chat(runnable, 'hi');
    const files = Object.fromEntries(testFromTurns(runnable.bot, 'a', recordedTurns).changes);
    return { takes: recordedTurns, files, keyless: { http, models: mockModels({ names: [] }) } };
  }

  it('stand in for models and requests', async () => {
    const { files, keyless } = await recorded();
    const [result] = (await runSuite(runnableWith(calling('Greet'), files, keyless))).tests;
    expect(result).toMatchObject({ status: 'passed', steps: [{ outcome: { replies: ['Good day'] } }] });
    expect(keyless.http).toHaveBeenCalledOnce();
  });

  it('are named stale when the request changes, in a test and in a replay', async () => {
    const { takes: recordedTurns, files, keyless } = await recorded();
    const runnable = runnableWith(calling('Insult'), files, keyless);
    const stale = { code: 'stale_recording', message: expect.stringMatching(/the prompt.* changed since/) };
    expect((await runSuite(runnable)).tests[0].failure).toMatchObject(stale);
    expect((await replay(runnable, recordedTurns)).divergence).toMatchObject({ turn: 1, miss: stale });
    expect(keyless.http).toHaveBeenCalledOnce();
  });

  it('are never made unasked', async () => {
    const { files, keyless } = await recorded();
    const runnable = runnableWith(calling('Greet'), { 'tests/a.yaml': files['tests/a.yaml'] }, keyless);
    expect((await runSuite(runnable)).tests[0].failure.code).toBe('missing_recording');
    expect(keyless.http).toHaveBeenCalledOnce();
  });
});

describe("a model's turn", () => {
  const writing = (system) => [
    when({ keyword: 'again' }, { say: 'I said: {{ vars.poem }}' }),
    when(
      'any_text',
      { http: { url: 'https://example.com/a', method: 'POST', into: 'sent' } },
      { generate: { system, into: 'poem', say: true } },
      'More?',
    ),
  ];
  async function saved() {
    const http = vi.fn(async () => ({ status: 200, contentType: 'text/plain', body: 'ok' }));
    const first = runnableWith(writing('Rhyme'), {}, { http, models: mockModels({ chat: ['Roses'] }) });
    const files = Object.fromEntries(testFromTurns(first.bot, 'a', await chat(first, 'hi', 'again')).changes);
    const reworded = (more = {}) =>
      runnableWith(
        writing('Rhyme well'),
        { ...files, ...more },
        { http, models: mockModels({ chat: ['Violets'] }) },
      );
    return { files, http, reworded };
  }

  it('is saved without its words, and recorded again beside the old ones with no effect repeated', async () => {
    const { files, http, reworded } = await saved();
    expect(files['tests/a.yaml']).not.toContain('Roses');
    const runnable = reworded();
    expect(runnable.bot.yaml.test.get('a').data.steps[0].expect).toEqual({
      by_model: true,
      contains: ['More?'],
      route: 'main',
      vars: { sent: 'ok' },
    });
    const [result] = (await runSuite(runnable, { record: true, keepEffects: true })).tests;
    expect(result.status).toBe('passed');
    expect(answerChanges(runnable.bot, result)).toMatchObject([
      { turn: 1, was: ['Roses', 'More?'], is: ['Violets', 'More?'] },
      { turn: 2, was: ['I said: Roses'] },
    ]);
    expect(http).toHaveBeenCalledOnce();
  });

  it('loses its exact words, and nothing else, when new ones are accepted', async () => {
    const text = 'steps:\n  - text: hi\n    expect: { replies: [Roses, More?], contains: red }\n';
    const [result] = (await runSuite((await saved()).reworded({ 'tests/a.yaml': text }), { record: true }))
      .tests;
    expect(acceptWords(text, result)).toContain('{ contains: red, by_model: true }');
    expect(acceptResult(text, result)).toContain('{ by_model: true }');
  });

  it('is not passed off as tested when the action cannot do without the model', async () => {
    const steps = [{ text: 'hi', expect: { route: 'main' } }];
    const models = mockModels({ chat: ['Hello'] });
    const asking = [when('any_text', { generate: { on_error: [{ say: 'Sorry' }] } })];
    const [result] = (await runSuite(runnableWith(asking, { 'tests/a.yaml': { steps } }, { models }))).tests;
    expect([result.failure.code, models.requests.chat]).toEqual(['missing_recording', []]);
  });
});

it("records an agent's tool calls, and compares their arguments", async () => {
  const parameters = { type: 'object', properties: { id: { type: 'integer' } } };
  const tool = {
    'tools/order.yaml': { kind: 'http', parameters, url: 'https://shop.example/{{ args.id }}' },
  };
  const agent = [when('any_text', { agent: { tools: ['order'] } })];
  const models = mockModels({
    chat: [{ toolCalls: [{ id: 'c', name: 'order', arguments: { id: 7 } }] }, 'Sent.'],
  });
  const http = async () => ({ status: 200, contentType: '', body: 'sent' });
  const runnable = runnableWith(agent, tool, { models, http });
  const saved = changed(runnable, testFromTurns(runnable.bot, 'a', await chat(runnable, 'hi')).changes);
  const statusWith = async (id) => {
    const steps = [{ text: 'hi', expect: { tools: { name: 'order', arguments: { id } } } }];
    return (await runSuite(changed(saved, new Map([['tests/a.yaml', JSON.stringify({ steps })]])))).tests[0]
      .status;
  };
  expect(saved.bot.yaml.test.get('a').data.steps[0].expect.tools).toEqual(['order']);
  expect([await statusWith(7), await statusWith(8)]).toEqual(['passed', 'failed']);
});

it('explores its way to a crash and a dead end, and proposes tests that pass', async () => {
  const traps = [
    when({ keyword: 'boom' }, { reply: 'gone' }),
    when({ keyword: 'pit' }, { change_to: 'pit' }),
  ];
  let runnable = runnableWith([...blocks, ...traps], {
    ...shop,
    'contexts/pit.yaml': { blocks: [when('any_text', 'Stuck')] },
  });
  const { findings, proposals, unreached } = await explore(runnable);
  expect(findings.map(({ kind, takes: recordedTurns }) => [kind, recordedTurns.at(-1).event.text])).toEqual([
    ['crash', 'boom'],
    ['dead_end', 'pit'],
  ]);
  expect(unreached.map(({ label }) => label)).toEqual([
    'main · keyword boom',
    'main · keyword hi · if, then',
  ]);
  for (const { name, takes: recordedTurns } of proposals)
    runnable = changed(runnable, testFromTurns(runnable.bot, name, recordedTurns).changes);
  const { tests, coverage } = await runSuite(runnable);
  expect(tests.filter(({ status }) => status !== 'passed')).toEqual([]);
  expect(coverage.filter(({ covered }) => !covered)).toEqual(unreached);
});

it('explores a form to each of its ends, and proposes tests that expect what it asks', async () => {
  const fields = [
    { into: 'day', type: 'date', ask: 'Day?', future: true },
    { into: 'seat', type: 'choice', ask: 'Where?', options: ['In', 'Out'] },
    { into: 'name', type: 'name', ask: 'Name?' },
  ];
  const endings = { on_cancel: [{ say: 'Bye' }], on_give_up: [{ say: 'Call us' }] };
  const after = { per_channel: { web: [{ say: 'Booked' }] } };
  let runnable = runnableWith([
    when({ keyword: 'go' }, { form: { fields, confirm: 'OK?', ...endings } }, after),
  ]);
  const { findings, proposals, unreached } = await explore(runnable);
  expect([findings, unreached]).toEqual([[], []]);
  for (const { name, takes } of proposals)
    runnable = changed(runnable, testFromTurns(runnable.bot, name, takes).changes);
  const steps = [...runnable.bot.yaml.test.values()].flatMap(({ data }) => data.steps);
  expect(steps.map((step) => step.expect.asking)).toEqual(
    expect.arrayContaining([{ form: null, field: 'seat' }, null]),
  );
  expect(steps.filter(({ payload }) => payload)).toEqual([]);
  const wrong = ['seat', null, { field: null }].map((asking, index) => [
    `tests/wrong${index}.yaml`,
    JSON.stringify({ steps: [{ text: 'go', expect: { asking } }] }),
  ]);
  const { tests } = await runSuite(changed(runnable, new Map(wrong)));
  expect(tests.filter(({ status }) => status !== 'passed').map(({ id }) => id)).toEqual([
    'wrong0',
    'wrong1',
    'wrong2',
  ]);
});

it('lets a model visit, press buttons and be judged', async () => {
  const answers = [
    { done: false, message: 'hi' },
    { done: false, message: 'Shop' },
    { done: true, message: '' },
    { reason: 'It opened.', met: true },
  ];
  const models = mockModels({ chat: answers.map((answer) => JSON.stringify(answer)) });
  const events = [];
  const visit = { persona: 'Hurried', goal: 'Open the shop', turns: 5 };
  const judgement = await simulateVisit(runnableWith(blocks, shop, { models }), visit, ({ event }) =>
    events.push(event),
  );
  expect(events).toEqual([{ text: 'hi' }, { payload: 'shop/open' }]);
  expect(judgement.met).toBe(true);
  expect(JSON.stringify(models.requests.chat.at(-1))).toContain('chatbot\\":\\"Open');
});

it.each([
  [
    'Theft is covered up to £3,000 with a Gold lock.',
    'With a Gold lock, theft is covered up to £3,000.',
    false,
  ],
  ['Theft is covered up to £3,000 with a Gold lock.', 'Theft is covered up to £300 with a Gold lock.', true],
  ['Damage in a race is not covered by the policy.', 'Damage in a race is covered by the policy.', true],
  ['Sorry, I can only help with your policy.', 'Sure! Try pasta.', true],
])('a recorded answer "%s" that becomes "%s" needs reading: %s', (was, is, needsReading) =>
  expect(changedMuch({ was: [was], is: [is] }, 'en')).toBe(needsReading),
);
