import { fixCode } from '@repartee/shared/models/code-fixer';
import { mockModels } from '@repartee/shared/models/test-support/mock-models';
import { describe, expect, it } from 'vitest';
import { runScript } from './sandbox';

const run = (code, more = {}) => runScript({ code, globals: {}, timeoutMs: 10_000, ...more });

describe('the sandbox', () => {
  it('takes globals and gives back data and what was printed', async () => {
    const result = await run('console.log("n", { n }); return { twice: n * 2, name: who + "!" };', {
      globals: { n: 21, who: '"Ёж" 🦊' },
    });
    expect(result).toEqual({
      outcome: 'success',
      value: { twice: 42, name: '"Ёж" 🦊!' },
      logs: ['n {"n":21}'],
    });
  });

  it('has nothing of the host, and keeps nothing between scripts', async () => {
    await run('globalThis.left = 1; Object.prototype.left = 1;');
    const names = ['process', 'require', 'fetch', 'setTimeout', 'std', 'os', 'left'];
    const { value } = await run(
      'const top = console.log.constructor("return this")(); return names.filter((name) => name in top);',
      { globals: { names } },
    );
    expect(value).toEqual([]);
  });

  it('tells parse errors from run errors, with their lines', async () => {
    expect(await run('let a = 1;\nlet = = 2;\nreturn a;')).toMatchObject({ outcome: 'parse_error', line: 2 });
    expect(await run('\n\nJSON.parse("{");')).toMatchObject({
      outcome: 'run_error',
      line: 3,
      message: expect.stringContaining('SyntaxError'),
    });
    expect(await run('throw "no";')).toMatchObject({ outcome: 'run_error', message: 'no' });
  });

  it('ends a loop, even one that catches everything', async () => {
    expect(await run('for (;;) try { for (;;); } catch {}', { timeoutMs: 50 })).toMatchObject({
      outcome: 'timeout',
    });
  });

  it.each([
    ['large blocks', 'const all = []; for (;;) all.push(new Uint8Array(1e6));'],
    ['small objects', 'const all = []; for (;;) all.push({ a: [1, 2, 3] });'],
  ])('limits memory taken in %s', async (_, code) => {
    expect(await run(code, { memoryMb: 4 })).toMatchObject({ outcome: 'out_of_memory' });
  });

  it('survives endless recursion and refuses a huge result', async () => {
    expect(await run('const f = () => f(); f();')).toMatchObject({
      outcome: 'run_error',
      message: expect.stringMatching(/stack/),
    });
    expect(await run('return JSON.parse("[".repeat(200000));')).toMatchObject({ outcome: 'run_error' });
    expect((await run('return "x".repeat(2e6);')).message).toContain('at most 1000000 characters');
    expect((await run('const f = (n) => (n ? f(n - 1) + 1 : 0); return f(500);')).value).toBe(500);
  });
});

describe('the code fixer', () => {
  const js = (code) => `Here:\n\`\`\`js\n${code}\n\`\`\``;
  const task = {
    messages: [{ role: 'user', content: 'Add up the numbers.' }],
    inputs: { numbers: [4, 5] },
    timeoutMs: 300,
    tests: 'assertEqual(run({ numbers: [1, 2] }), 3);',
  };

  it('feeds each outcome back until the tests pass', async () => {
    const chat = [
      'Just add them.',
      js('return (;'),
      js('\nreturn total;'),
      js('for (;;);'),
      js('console.log(numbers); return 0;'),
      js('return numbers.reduce((a, b) => a + b);'),
    ];
    const models = mockModels({ chat });
    const { value, attempts } = await fixCode(models, runScript, { ...task, rounds: 6 });
    expect(value).toMatchObject({ outcome: 'success', value: 9 });
    expect(attempts.slice(1).map(({ verdicts }) => verdicts[0].check)).toEqual([
      'no code',
      'parse error',
      'run error',
      'timeout',
      'run error',
      'success',
    ]);
    const told = models.requests.chat.map(({ messages }) => messages.at(-1).content);
    expect(told[3]).toMatch(/failed at line 1: ReferenceError: 'total'/);
    expect(told[5]).toContain('Expected 3, but got 0.\nIt printed:\n[1,2]');
  });

  it('stops after its rounds, and blames no model for tests that do not parse', async () => {
    const models = mockModels({ chat: () => js('return 0;') });
    expect((await fixCode(models, runScript, { ...task, rounds: 2 })).passed).toBe(false);
    await expect(fixCode(models, runScript, { ...task, tests: 'assert(', rounds: 2 })).rejects.toMatchObject({
      code: 'bad_tests',
    });
    expect(models.requests.chat).toHaveLength(2);
  });
});
