import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { spawnCli } from './harness/cli';
import { expect, test } from './harness/test';

const ECHO = `blocks:
  - when: { keyword: time }
    do: [{ say: "{{ now }}" }]
  - when: { keyword: menu }
    do: [{ buttons: { text: Pick one, options: [{ title: Tea, payload: tea }] } }]
  - when: { keyword: lost }
    do: [{ change_to: nowhere }]
  - when: { postback: tea }
    do: [{ say: Tea it is. }]
  - when: everything_else
    do:
      - set: { count: "{{ (vars.count or 0) + 1 }}" }
      - say: "{{ vars.count }}: {{ text }}"
`;
const echoBot = { files: { 'contexts/main.yaml': ECHO } };
const textsOf = ({ json }) => json.map(({ replies }) => replies.map(({ text }) => text).join('|'));

test('every command has help, and a row in the manual', async ({ folder }) => {
  const { stdout } = await folder.cli(['--help']);
  const names = [...stdout.split('Commands:')[1].matchAll(/^ {2}(?!help)([\w-]+)/gm)].map(([, name]) => name);
  expect(names).toEqual(expect.arrayContaining(['studio', 'init', 'check', 'chat']));
  const manual = readFileSync(new URL('../docs/cli.md', import.meta.url), 'utf8');
  for (const name of names) {
    expect(manual).toMatch(new RegExp(`^\\| \\[.*\`${name}\\b`, 'm'));
    const help = await folder.cli([name, '--help']);
    expect([help.code, help.stdout]).toEqual([0, expect.stringContaining(`Usage: repartee ${name}`)]);
  }
});

test('a wrong call exits with 2, and bad input with 1', async ({ folder }) => {
  const cases = [
    [['chekc'], 2, 'Did you mean check?'],
    [['check'], 2, "missing required argument 'bot'"],
    [['chat', 'a', '--now', 'soon'], 2, 'Give a time such as'],
    [['check', 'a', '--encoding', 'klingon'], 2, 'not a known encoding'],
    [['--port', '70000'], 2, 'from 0 to 65535'],
    [['serve', 'nowhere'], 1, 'does not exist'],
    [['check', 'missing'], 1, 'missing does not exist'],
    [['init', 'a', '--example', 'none'], 1, 'Choose from: booking'],
  ];
  for (const [args, code, message] of cases) {
    const result = await folder.cli(args);
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  }
});

test('init makes a bot that passes check, and never overwrites one', async ({ folder }) => {
  await folder.addBot('blank');
  await folder.addBot('shop', { example: 'corner-shop' });
  for (const bot of ['blank', 'shop']) {
    const { code, json } = await folder.cli(['check', bot, '--json']);
    expect([code, json]).toEqual([0, [{ problems: [] }]]);
  }
  const settings = folder.read('shop/bot.yaml');
  expect(await folder.cli(['init', 'shop'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/already exists/),
  });
  expect(folder.read('shop/bot.yaml')).toBe(settings);
});

test('test --explore prints what difficult visitors find, and fails on it', async ({ folder }) => {
  await folder.addBot('mute', { files: { 'contexts/main.yaml': 'blocks: []\n' } });
  expect(await folder.cli(['test', 'mute', '--explore', '--json'])).toMatchObject({
    code: 1,
    json: [{ findings: [{ kind: 'no_reply', file: 'contexts/main.yaml', line: 1 }], not_tried: [] }],
  });
});

test('check names the file and line, and fails on errors but not on warnings', async ({ folder }) => {
  await folder.addBot('echo', echoBot);
  const failed = await folder.cli(['check', 'echo', '--json']);
  const problem = {
    severity: 'error',
    file: 'contexts/main.yaml',
    line: 7,
    message: expect.stringMatching(/nowhere/),
  };
  expect(failed.code).toBe(1);
  expect(failed.json).toMatchObject([{ problems: [problem] }]);
  expect((await folder.cli(['check', 'echo/bot.yaml'])).stdout).toContain(
    'echo/contexts/main.yaml:7: error:',
  );

  folder.write({
    'echo/contexts/main.yaml': Buffer.from(
      '# café\nblocks: [{ when: any_text, do: [{ say: Hi }] }]\n',
      'latin1',
    ),
  });
  const warned = await folder.cli(['check', 'echo', '--json']);
  expect(warned.code).toBe(0);
  expect(warned.json).toMatchObject([{ problems: [{ severity: 'warning', code: 'encoding' }] }]);
});

test('chat runs a bot that fails check, a turn for each line, bad events included', async ({ folder }) => {
  await folder.addBot('echo', echoBot);
  const lines = ['café', '', '{"payload":"tea"}', '42', '{"txt":"slip"}', '{"text":"again"}', 'time'];
  const input = Buffer.from(`\uFEFF${lines.join('\r\n')}`, 'utf16le');
  const result = await folder.cli(['chat', 'echo', '--json', '--now', '2031-06-01T12:00:00Z'], { input });

  expect(textsOf(result)).toEqual([
    '1: café',
    'Tea it is.',
    '2: 42',
    '',
    '3: again',
    expect.stringContaining('2031'),
  ]);
  expect(result.json[3]).toMatchObject({
    route: 'main',
    vars: { count: 2 },
    error: { code: 'invalid_event' },
  });
  expect(result.stderr).toMatch(/Line 5: .*txt/);
  expect(result.code).toBe(1);
});

test('chat keeps each user apart', async ({ folder }) => {
  await folder.addBot('echo', echoBot);
  const events = [{ user: 'ada' }, { user: { id: 'bo' } }, {}, { user: 'ada' }];
  const input = events.map((event) => JSON.stringify({ text: 'hi', ...event })).join('\n');
  expect(textsOf(await folder.cli(['chat', 'echo', '--json'], { input }))).toEqual([
    '1: hi',
    '1: hi',
    '2: hi',
    '2: hi',
  ]);
});

test('chat answers each line as it arrives, in plain text', async ({ folder }) => {
  await folder.addBot('echo', echoBot);
  const child = spawnCli(['chat', 'echo'], { cwd: folder.dir });
  const output = createInterface(child.stdout)[Symbol.asyncIterator]();
  child.stdin.write('menu\n');
  expect([(await output.next()).value, (await output.next()).value]).toEqual(['Pick one', '  [Tea]']);
  child.stdin.end();
  expect(await once(child, 'close')).toEqual([0, null]);
});

test('chat says why a bot does not load', async ({ folder }) => {
  await folder.addBot('broken', { files: { 'contexts/main.yaml': 'blocks:\n  - when: [' } });
  const result = await folder.cli(['chat', 'broken'], { input: 'hello\n' });
  expect(result).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/contexts\/main\.yaml:2: error/),
  });
});

test('the studio says when its port is taken, and exports through a worker', async ({
  folder,
  studio,
  request,
}) => {
  const second = await folder.cli(['--port', new URL(studio.url).port]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/is in use/) });

  await folder.addBot('shop', { example: 'corner-shop' });
  const zip = await (await request.get('/api/v1/bots/shop/export')).body();
  await request.post('/api/v1/bots/import', { data: zip });
  await studio.restart('SIGKILL');
  const { bots } = await (await request.get('/api/v1/bots')).json();
  expect(bots).toMatchObject([{ id: 'shop' }, { id: 'shop-2', errors: 0 }]);
});
