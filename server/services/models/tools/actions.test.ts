import { eventSchema } from '@repartee/shared/bot/event';
import { emptyState } from '@repartee/shared/dialogue/state';
import { describe, expect, it, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { sendJson } from '../../../base/outbound/test-support/mock-server';
import { mockServer } from '../../../base/outbound/test-support/mocks';
import { messagesOf, testWorkspace } from '../../../test-support/workspace';
import { takeTurn } from '../../turns/take-turn';
import { startMockProvider } from '../test-support/mock-provider';

const NOTE = 'a "b" \\ c\nd';
const SECRET = 'shop-token/12345';

async function botWith(actions, { allow = [], files = {} } = {}) {
  const context = stringify({ blocks: [{ when: 'everything_else', do: [actions].flat() }] });
  const workspace = await testWorkspace(
    { 'contexts/main.yaml': context, ...files },
    { REPARTEE_ALLOW: allow.map(({ host }) => host).join() },
  );
  const say = async (text) =>
    (await takeTurn(workspace.runtime, emptyState(), eventSchema.parse({ text }))).turn;
  return { ...workspace, say };
}

describe('http', () => {
  it.each([
    ['as data', { note: '{{ text }}' }],
    ['as text', '{"note":"{{text}}"}'],
  ])('sends quotes and line breaks intact in a body written %s', async (_, body) => {
    const mock = await mockServer((_, response) => sendJson(response, { id: 7 }));
    const turn = await (await botWith({ http: { url: mock.url, body } }, { allow: [mock] })).say(NOTE);
    expect(mock.requests).toMatchObject([{ method: 'POST' }]);
    expect(mock.requests[0].json).toEqual({ note: NOTE });
    expect(turn.vars.response).toEqual({ id: 7 });
  });

  it("keeps a visitor's text as text in a path, query, header and form", async () => {
    const mock = await mockServer((_, response) =>
      response
        .writeHead(200, { 'content-type': 'text/plain; charset=latin1' })
        .end(Buffer.from('café', 'latin1')),
    );
    const value = '{{ text }}';
    const http = {
      url: `${mock.url}/o/${value}`,
      query: { q: value },
      headers: { 'X-Note': value },
      body: { n: value },
      send_as: 'form',
    };
    const { say } = await botWith({ http }, { allow: [mock] });
    expect((await say('a/b?c&é\r\nx: y')).vars.response).toBe('café');
    expect(mock.requests[0]).toMatchObject({
      path: '/o/a%2Fb%3Fc%26%C3%A9%0D%0Ax%3A%20y?q=a%2Fb%3Fc%26%C3%A9%0D%0Ax%3A+y',
      headers: { 'x-note': 'a/b?c&%C3%A9%0D%0Ax: y' },
      body: 'n=a%2Fb%3Fc%26%C3%A9%0D%0Ax%3A+y',
    });
    expect((await say('..')).error.code).toBe('bad_url');
  });

  it('takes its error branch on a status, a time-out, too much, or a refused address', async () => {
    const mock = await mockServer(({ path }, response) => {
      if (path === '/gone') sendJson(response, { why: 'sold' }, 410);
      if (path === '/big') response.end('x'.repeat(2000));
    });
    const closed = await mockServer(() => {});
    const on_error = [{ say: '{{ error.code }} {{ error.status }} {{ error.body.why }}' }];
    const calls = [`${mock.url}/gone`, `${mock.url}/slow`, `${mock.url}/big`, closed.url].map((url) => ({
      http: { url, on_error, max_bytes: 1000, timeout: url.endsWith('slow') ? 0.2 : 20 },
    }));
    const { replies } = await (await botWith(calls, { allow: [mock] })).say('go');
    expect(replies.map(({ text }) => text.trim())).toEqual([
      'http_status 410 sold',
      'timeout',
      'too_large',
      'address_refused',
    ]);
    expect(closed.requests).toEqual([]);
  });

  it('sends a secret to its own origin only, and never lets it back in', async () => {
    const echo = ({ headers }, response) => sendJson(response, headers);
    const [shop, other] = [await mockServer(echo), await mockServer(echo)];
    const { say, api } = await botWith(
      { http: { url: '{{ text }}/me', secret: 'shop' } },
      { allow: [shop, other] },
    );
    await api('PUT', '/settings/secrets/shop', { value: SECRET, origins: [shop.url] });
    const turn = await say(shop.url);
    expect(shop.requests[0].headers.authorization).toBe(`Bearer ${SECRET}`);
    expect(turn.vars.response.authorization).toBe('Bearer [secret]');
    expect(JSON.stringify(turn)).not.toContain(SECRET);
    expect((await say(other.url)).error.code).toBe('secret_refused');
    expect(other.requests).toEqual([]);
  });

  it('puts no secret in a header that a redirect would carry on', async () => {
    const shop = await mockServer((_, response) => response.end());
    const { say, api } = await botWith(
      { http: { url: shop.url, secret: 'shop', secret_header: 'User-Agent' } },
      { allow: [shop] },
    );
    await api('PUT', '/settings/secrets/shop', { value: SECRET, origins: [shop.url] });
    expect((await say('go')).error.code).toBe('secret_refused');
    expect(shop.requests).toEqual([]);
  });
});

describe('script', () => {
  it('reads the turn, changes variables and stores its result', async () => {
    const code = 'vars.seen = [vars.start, text]; console.log(extra); return text.length; // done';
    const { say } = await botWith([
      { set: { start: 1 } },
      { script: { code, into: 'size', with: { extra: 5 } } },
    ]);
    const { vars, trace } = await say('hello');
    expect(vars).toEqual({ start: 1, seen: [1, 'hello'], size: 5 });
    expect(trace.at(-1).detail.data).toEqual({ logs: ['5'], value: 5 });
  });

  it('names the line that failed', async () => {
    const { error } = await (await botWith({ script: 'const a = 1;\nnope();' })).say('hi');
    expect(error).toMatchObject({
      code: 'script_run_error',
      message: expect.stringMatching(/^Line 2 of the script: ReferenceError/),
    });
  });
});

it('gives a model the template markers in a document exactly as they stand', async () => {
  const marked = '{# {{y}} <b> $&';
  const provider = await startMockProvider(({ messages, tools }) =>
    tools && messages.at(-1).role !== 'tool'
      ? { calls: { notes: { query: 'secret word' } } }
      : 'Found it [1].',
  );
  onTestFinished(provider.close);
  const { runtime } = await testWorkspace(
    {
      'bot.yaml': 'vars: { y: "no" }\nmodels: { default: { provider: openai, model: m } }',
      'contexts/main.yaml': 'blocks: [{ when: everything_else, do: [{ agent: [notes] }] }]',
      'tools/notes.yaml': 'kind: knowledge\nindex: notes',
      'knowledge/notes/index.yaml': '',
      'knowledge/notes/documents/a.txt': `The secret word is ${marked} today.`,
    },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
  );
  const { turn } = await takeTurn(runtime, emptyState(), { text: 'The word?' });
  expect(provider.requests[1].json.messages.at(-1).content).toContain(`is ${marked} today`);
  expect(turn.replies[0].citations[0].sources).toMatchObject([
    { index: 'notes', document: 'a.txt', start: 0 },
  ]);
});

describe('the code fixer', () => {
  const js = (code) => `\`\`\`js\n${code}\n\`\`\``;
  const files = (answers, more = {}) => ({
    'bot.yaml': stringify({ models: { default: { provider: 'scripted', model: 'demo' } } }),
    'scripted/demo.yaml': stringify({ answers }),
    ...more,
  });
  const answers = [{ when: 'Expected 4', say: js('return n * n;') }, { say: js('return n;') }];
  const tests = 'assertEqual(run({ n: 2 }), 4);';

  it('is an action', async () => {
    const turn = await (
      await botWith(
        { code_fixer: { message: 'Square n.', inputs: { n: 9 }, tests } },
        { files: files(answers) },
      )
    ).say('go');
    expect(turn).toMatchObject({ vars: { result: 81 }, usage: { calls: 2, scripted: true } });
  });

  it("is an agent's tool", async () => {
    const steps = [
      { when: 'How much', call: { maths: { task: 'Times 6 and 7' } } },
      { when: 'Times', say: js('return 6 * 7;') },
      { after: 'maths', when: '^42$', say: 'It is 42.' },
    ];
    const { say } = await botWith(
      { agent: ['maths'] },
      { files: files(steps, { 'tools/maths.yaml': 'kind: code_fixer' }) },
    );
    expect((await say('How much?')).replies[0].text).toBe('It is 42.');
  });

  it("writes an author's script", async () => {
    const { api } = await botWith([], { files: files(answers) });
    const messages = [];
    for await (const message of messagesOf(
      await api('POST', '/bots/demo/write-script', { task: 'Square n.', tests }),
    ))
      messages.push(message);
    expect(messages[0]).toMatchObject({ type: 'draft', call: 1 });
    expect(messages.at(-1)).toMatchObject({ type: 'done', passed: true, code: 'return n * n;' });
  });
});

it('tries a tool as an agent would call it, but with no question', async () => {
  const parameters = { properties: { n: { type: 'integer' } }, required: ['n'] };
  const tool = stringify({ kind: 'script', parameters, code: 'return args.n * 2;', confirm: 'Sure?' });
  const { api } = await botWith([], { files: { 'tools/twice.yaml': tool } });
  const use = async (args) => (await api('POST', '/bots/demo/tools/twice/try', { arguments: args })).json();
  expect(await use({ n: 21 })).toMatchObject({ outcome: 'done', output: { value: 42 } });
  expect(await use({})).toMatchObject({ outcome: 'failed', message: expect.stringContaining('lacks "n"') });
});

it("gives a script the turn's clock and randomness", async () => {
  const code =
    'return [new Date().toISOString(), Date.now(), new Date(0).getTime(), Math.random(), Math.random()]';
  const { runtime } = await botWith({ script: { code, into: 'seen' } });
  const seenWith = async (seed) => {
    const options = { now: () => new Date(86_400_000), random: () => seed };
    return (await takeTurn(runtime, emptyState(), { text: 'x' }, options)).turn.vars.seen;
  };
  const seen = await seenWith(0.25);
  expect(seen.slice(0, 3)).toEqual(['1970-01-02T00:00:00.000Z', 86_400_000, 0]);
  expect(seen[3]).not.toBe(seen[4]);
  expect(await seenWith(0.25)).toEqual(seen);
  expect(await seenWith(0.5)).not.toEqual(seen);
});
