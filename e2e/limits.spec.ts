import { truncateSync } from 'node:fs';
import { makeDocx } from '../server/services/knowledge/documents/test-support/make-office';
import { TIME_CAP, underMemoryCap } from './harness/caps';
import { resultOf, spawnCli } from './harness/cli';
import { StudioServer } from './harness/studio-server';
import { expect, test } from './harness/test';
import { rawXlsx, swollenGzip, swollenPdf, swollenZip } from './support/swollen-files';

const CAP_MB = 400;
const DEEP = 50_000;
const deepList = '['.repeat(DEEP) + ']'.repeat(DEEP);
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

async function capped(folder, command, { input, capMb = CAP_MB } = {}) {
  const child = spawnCli(command.split(' '), { cwd: folder.dir, ulimit: TIME_CAP });
  const result = await underMemoryCap(child.pid, capMb, () => resultOf(child, input));
  expect(result.code, `the exit code, after: ${result.stderr}`).not.toBeNull();
  expect(result.stderr).not.toMatch(/REPARTEE_DEBUG|\n\s+at /);
  return result;
}

function expectRefusals(output, refusals) {
  const lines = output.split('\n');
  for (const [file, [, refusal]] of Object.entries(refusals))
    expect
      .soft(
        lines.find((line) => line.includes(file)),
        file,
      )
      .toContain(refusal);
}

const filesIn = (dir, refusals) =>
  Object.fromEntries(Object.entries(refusals).map(([file, [data]]) => [`${dir}/${file}`, data]));

function writeBot(folder, actionsByWord = {}, files = {}) {
  const blocks = [
    ...Object.entries(actionsByWord).map(([keyword, actions]) => ({ when: { keyword }, do: actions })),
    { when: 'any_text', do: [{ say: '{{ text | length }}' }] },
  ];
  folder.write({
    'bot/bot.yaml': 'name: Bot\n',
    'bot/contexts/main.yaml': JSON.stringify({ blocks }),
    ...files,
  });
}

test('the cap on memory counts what a worker takes outside the heap', async ({ folder }) => {
  folder.write({ 'a.pdf': swollenPdf(1000) });
  await expect(capped(folder, 'knowledge extract a.pdf', { capMb: 130 })).rejects.toThrow('over the cap');
});

test('YAML that expands or nests without bound is refused, and honest anchors are read', async ({
  folder,
}) => {
  const doubling = (level) => ['k0: &k0 { a: x }', ...times(40, level)].join('\n');
  const refusals = {
    'lists.yaml': [doubling((n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`), '500,000 values'],
    'merges.yaml': [doubling((n) => `k${n + 1}: &k${n + 1} { <<: [*k${n}, *k${n}] }`), '500,000 values'],
    'texts.yaml': [`a: &a ${'x'.repeat(100_000)}\nb: [${'*a, '.repeat(900)}]`, '10,000,000 characters'],
    'itself.yaml': ['a: &a [*a]', 'inside its own anchor'],
    'nested.yaml': [`a: ${'['.repeat(101)}${']'.repeat(101)}`, 'more than 100 levels'],
    'deep.yaml': [`a: ${deepList}`, 'more than 100 levels'],
  };
  const honest = times(3000, (n) => `  item${n}: { <<: *usual, number: ${n} }`);
  writeBot(
    folder,
    {},
    {
      ...filesIn('bot/contexts', refusals),
      'bot/bot.yaml': ['vars:', '  usual: &usual { size: 1, tags: [a, b] }', ...honest].join('\n'),
    },
  );
  const { code, stdout } = await capped(folder, 'check bot');
  expect(code).toBe(1);
  expectRefusals(stdout, refusals);
  expect(stdout).not.toMatch(/bot\.yaml:\d+: error/);
});

test('documents that swell or nest are refused, each with its limit', async ({ folder }) => {
  const cell = '<c t="s"><v>0</v></c>';
  const refusals = {
    'big.docx': [swollenZip('word/document.xml', 3000), 'limit of 400 MB'],
    'big.xlsx': [swollenZip('xl/workbook.xml', 3000), 'limit of 400 MB'],
    'lying.docx': [swollenZip('word/document.xml', 3000, 1), 'damaged'],
    'stream.pdf': [swollenPdf(3000), 'limit of 100 MB'],
    'texts.xlsx': [rawXlsx(`<row>${cell}</row>`.repeat(5000), 'x'.repeat(1e6)), '200,000,000 characters'],
    'wide.xlsx': [rawXlsx('<row><c r="XFD1"><v>1</v></c></row>'.repeat(5000)), '10,000,000 cells'],
    'deep.xlsx': [rawXlsx('<a>'.repeat(DEEP)), '400 levels'],
    'deep.docx': [makeDocx('<w:ins>'.repeat(20_000) + '</w:ins>'.repeat(20_000)), '400 levels'],
    'deep.html': ['<div>'.repeat(1e6), '400 levels'],
    'deep.json': [deepList, '400 levels'],
  };
  folder.write({
    ...filesIn('in', refusals),
    'in/merged.xlsx': rawXlsx(`<row>${cell}</row><mergeCell ref="A1:A9999999999999"/>`, 'merged'),
    'in/marks.md': `${'>'.repeat(DEEP)} quoted\n\n${'*a _'.repeat(DEEP)}marked`,
  });
  const { code, stdout, stderr } = await capped(folder, 'knowledge extract in', { capMb: 600 });
  expect(code).toBe(1);
  expectRefusals(stderr, refusals);
  for (const word of ['merged', 'quoted', 'marked']) expect(stdout.includes(word), word).toBe(true);
});

test('a backup that swells, a huge file and a deep table are refused', async ({ folder }) => {
  folder.write({ 'backup.gz': swollenGzip(3000), 'huge.csv': '', 'deep.json': `[{"a": ${deepList}}]` });
  truncateSync(folder.path('huge.csv'), 2 ** 30);
  for (const [command, refusal] of [
    ['restore backup.gz', 'limit of 256 MB'],
    ['match huge.csv', 'limit of 256 MB'],
    ['match deep.json', 'more than 100 levels'],
  ]) {
    const result = await capped(folder, command, { capMb: 500 });
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(refusal) });
  }
});

test('the server refuses a zip that swells and a body that nests, and goes on', async ({ folder }) => {
  writeBot(folder);
  const studio = new StudioServer(folder.dir, {}, ['studio'], TIME_CAP);
  await studio.start();
  const post = async (path, body, type = 'application/json') => {
    const response = await fetch(`${studio.url}/api/v1${path}`, {
      method: 'POST',
      body,
      headers: { 'content-type': type },
    });
    return `${response.status} ${await response.text()}`;
  };
  await underMemoryCap(studio.pid, CAP_MB, async () => {
    const importZip = (zip) => post('/bots/import', zip, 'application/zip');
    expect(await importZip(swollenZip('bot.yaml', 3000))).toMatch(/^413 .*limit of 512 MB/);
    expect(await importZip(swollenZip('bot.yaml', 3000, 1))).toMatch(/^400 .*too many bytes/);
    expect(await post('/bots/bot/releases', '{}')).toMatch(/^20/);
    const deepUser = `{"text": "hi", "user": {"a": ${deepList}}}`;
    expect(await post('/chat/bot', deepUser)).toMatch(/^400 .*100 levels/);
    expect(await post('/bots/bot/simulate', `{"event": ${deepUser}}`)).toMatch(/^400 .*100 levels/);
    const say = (text) => post('/chat/bot', `{"text": "${text}"}`);
    expect(await say('a'.repeat(1e6))).toMatch(/^413 .*limit of 256 KB/);
    expect(await say('a'.repeat(32_001))).toMatch(/^413 .*32,?000/);
    expect(await say('\\u4e2d'.repeat(32_000))).toMatch(/^200 .*"32000"/);
  }).finally(() => studio.stop());
});

const chainOfIncludes = (count, body) =>
  Object.fromEntries(times(count + 1, (n) => [`p${n}.txt`, n < count ? body(`p${n + 1}`) : 'end']));

const templates = {
  jinja: {
    include: (name) => `{% include "${name}" %}`,
    'a loop': [
      '{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}',
      '3,000,000 steps',
    ],
    multiplication: ['{{ "ab" * 2000000000 }}', '10,000,000 characters'],
    nesting: [`{{ ${deepList} }}`, 'nested too deeply'],
  },
  mako: {
    include: (name) => `<%include file="${name}"/>`,
    'a loop': ['% for a in range(9999):\n% for b in range(9999):\n% endfor\n% endfor', '3,000,000 steps'],
    multiplication: [`\${"ab" * 2000000000}`, '10,000,000 characters'],
    nesting: [`\${${deepList}}`, 'nested too deeply'],
  },
  braces: {
    include: (name) => `{include ${name}}`,
    // It has no loop and no operator; the older style can pad.
    padding: ['---\nlegacy = true\n---\n{a:2000000000}', '10,000,000 characters'],
    nesting: ['{if a}'.repeat(DEEP) + '{end}'.repeat(DEEP), 'nested too deeply'],
  },
};

for (const [syntax, { include, ...cases }] of Object.entries(templates)) {
  test(`a ${syntax} template is stopped at its limits`, async ({ folder }) => {
    const expectStopped = async (files, refusal) => {
      folder.write(files);
      const result = await capped(folder, `prompt render p0.txt --syntax ${syntax} --vars {"a":"x"}`);
      expect.soft(result).toMatchObject({ code: 1, stderr: expect.stringMatching(refusal) });
    };
    for (const [source, refusal] of Object.values(cases)) await expectStopped({ 'p0.txt': source }, refusal);
    await expectStopped(
      { 'p0.txt': include('p1'), 'p1.txt': include('p0') },
      'cycle: p0.txt → p1.txt → p0.txt',
    );
    await expectStopped(chainOfIncludes(40, include), 'more than 30 deep');
    // Nine includes at each of 25 levels.
    await expectStopped(
      chainOfIncludes(25, (name) => include(name).repeat(9)),
      /3,000,000 steps|longer than 5 s/,
    );
  });
}

test('a chat outlives long messages and scripts that spin or allocate', async ({ folder }) => {
  const script = (code, more) => [{ script: { code, ...more } }];
  const rows = times(5000, (n) => `${n},item ${n}`);
  writeBot(
    folder,
    {
      spin: script('for (;;);', { timeout_ms: 100 }),
      allocate: script('for (const kept = []; ; ) kept.push(new Uint8Array(2 ** 20).fill(1));', {
        timeout_ms: 10_000,
      }),
      hoard: [{ set: { all: "{{ 'x' * 5000000 }}" } }],
      rows: [
        { lookup: { table: 'items' } },
        { say: '{% for row in vars.rows %}{{ row.id }}: {{ row.name | title }}\n{% endfor %}' },
      ],
    },
    { 'bot/datasets/items.csv': ['id,name', ...rows].join('\n') },
  );
  const lines = [
    'spin',
    'allocate',
    'hoard',
    'a'.repeat(32_001),
    `{"user": {"a": ${deepList}}}`,
    'a'.repeat(32_000),
    'rows',
  ];
  const { code, json } = await capped(folder, 'chat bot --json', {
    input: [...lines, 'a'.repeat(3e7)].join('\n'),
  });
  const [spin, allocate, hoard, tooLong, deep, long, loop, endless] = json;
  expect(spin.error.message).toContain('100 ms');
  expect(allocate.error.message).toContain('32 MB');
  expect(hoard.error.message).toContain('4000000 characters');
  expect(tooLong.error.message).toContain('at most 32000 characters');
  expect(deep.error.message).toContain('100 levels');
  expect(long.replies).toMatchObject([{ text: '32000' }]);
  expect(loop.replies[0].text).toContain('4999: Item 4999');
  expect(endless.error.message).toContain('limit of 4 MB');
  expect(code).toBe(1);
});
