import { expect, MOCK_MODELS, test } from './support/mock-provider';

test('prompt render follows each syntax, and fails with a code and a line', async ({ folder }) => {
  folder.write({
    'a.txt': 'Hi {{ who }}\n',
    'b.txt': '---\ntitle = "B"\n---\n{if vip}{include c}{end}\n',
    'c.txt': 'Dear {who}',
  });
  const render = async (...args) => {
    const { code, json } = await folder.cli(['prompt', 'render', ...args, '--json']);
    return [code, ...json];
  };
  const failure = (code, line) => [1, { error: { code, line, message: expect.any(String) } }];
  expect(await render('a.txt')).toEqual([0, { text: 'Hi ' }]);
  expect(await render('a.txt', '--strict')).toEqual(failure('missing_variable', 1));
  expect(
    await render('b.txt', '--syntax', 'braces', '--vars', '{"who": "Ada"}', '--flags', '{"vip": true}'),
  ).toEqual([0, { text: 'Dear Ada\n' }]);
  expect(await render('b.txt', '--syntax', 'braces', '--flags', '"oops"')).toEqual(
    failure('E_BAD_FLAGS_TYPE', 4),
  );
  const asJinja = await folder.cli(['prompt', 'render', 'c.txt', '--vars', '{"who": "Ada"}']);
  expect([asJinja.stdout, asJinja.stderr]).toEqual([
    'Dear {who}',
    expect.stringContaining('--syntax braces'),
  ]);
  expect(await render('a.txt', '--vars', '{')).toEqual([2]);
});

test('versions are made, compared, scored, promoted and exported', async ({ folder, provider }) => {
  provider.answer = ({ messages }) => messages[0].content;
  await folder.addBot('bot', { files: { 'bot.yaml': `format: 1\nname: Bot\n${MOCK_MODELS}` } });
  folder.write({ 'rows.csv': 'Who;Contains\r\nAda;Hello\r\n' });
  const prompt = (command, ...args) => folder.cli(['prompt', command, 'bot', ...args]);

  await prompt('new', 'greet', '1.0.0', '--text', 'Hi {{ who }}');
  await prompt('new', 'greet', 'minor', '--text', 'Hello {{ who }}');
  expect(await prompt('new', 'greet', '1.0.0', '--text', 'Other')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('never changes'),
  });
  expect((await prompt('diff', 'greet', '1.0.0', '1.1.0', '--vars', '{"who": "Ada"}')).stdout).toContain(
    '-Hi Ada\n+Hello Ada',
  );

  const scored = await prompt('eval', 'greet@1.0.0', '1.1.0', '--dataset', 'rows.csv');
  expect(scored).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/1\.0\.0: 0 of 1 pass.*\n1\.1\.0: 1 of 1 pass/),
  });
  const again = ['--dataset', 'rows.csv', '--against', 'last', '--repeats', '2', '--fresh', '2', '--json'];
  expect((await prompt('eval', 'greet@1.0.0', '1.1.0', ...again)).json[0]).toMatchObject({
    cells: [[{ cached: true }, { cached: true, repeats: [{ output: 'Hello Ada' }] }]],
    checks: [[{ check: 'Contains', fail: 2 }], [{ pass: 2 }]],
    headline: { mends: 1, couldBeChance: true },
    since: [{ against: '1.0.0', rows: 1, mends: 0 }, { breaks: 0 }],
  });
  await prompt('label', 'greet', 'default', '1.1.0');
  expect((await prompt('render', 'greet', '--vars', '{"who": "Jo"}')).stdout).toBe('Hello Jo');

  await prompt('export', 'out.yaml');
  expect(folder.read('out.yaml')).toBe('greet:\n  _default: v2\n  v1: Hi {who}\n  v2: Hello {who}\n');
  expect((await folder.cli(['prompt', 'validate', 'bot', '--metadata', 'strict'])).code).toBe(1);

  folder.write({ 'n.csv': 'n,expected\n"1,049",2098\n', 'n.columns.yaml': 'n: number' });
  await prompt('new', 'twice', '1.0.0', '--text', '{{ n * 2 }}');
  expect((await prompt('eval', 'twice', '--dataset', 'n.csv')).stdout).toContain('1 of 1 pass');
});
