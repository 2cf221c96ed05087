import { once } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { listen } from '../../../core/http/listen';
import { eventually } from '../../../test-support/eventually';
import { messagesOf, testWorkspace, writeFiles } from '../../../test-support/workspace';
import { takeTurn } from '../../turns/take-turn';

vi.mock('../../turns/take-turn', { spy: true });

const MAIN = `
blocks:
  - when: { keyword: slow }
    do: [{ say: One moment. }, flush, { say: Done. }]
  - when: { keyword: year }
    do: [{ say: "{{ now }}" }]
  - when: everything_else
    do:
      - set: { count: "{{ (vars.count or 0) + 1 }}" }
      - say: Message {{ vars.count }}
`;

async function setUp(main = MAIN) {
  const setting = await testWorkspace({ 'contexts/main.yaml': main });
  const send = async (body) => {
    const messages = [];
    for await (const message of messagesOf(await setting.api('POST', '/bots/demo/simulate', body)))
      messages.push(message);
    return messages;
  };
  return { ...setting, send };
}

const textsOf = ({ turn }) => turn.replies.map(({ text }) => text);
const hello = { event: { text: 'hello' } };

it('keeps nothing: a chat goes on, or rewinds, from the state that it is sent', async () => {
  const { send } = await setUp();
  const [first] = await send(hello);
  expect(textsOf((await send({ ...hello, state: first.state }))[0])).toEqual(['Message 2']);
  expect(textsOf((await send({ ...hello, state: first.state }))[0])).toEqual(['Message 2']);
  expect(textsOf((await send(hello))[0])).toEqual(['Message 1']);
});

it('streams early output before the turn', async () => {
  const { send } = await setUp();
  const [early, last] = await send({ event: { text: 'slow' } });
  expect(early).toEqual({ type: 'reply', reply: { type: 'text', text: 'One moment.' } });
  expect(textsOf(last)).toEqual(['One moment.', 'Done.']);
});

it('sets the clock', async () => {
  const { send } = await setUp();
  const [last] = await send({ event: { text: 'year' }, now: '2031-06-01T12:00:00Z' });
  expect(textsOf(last)[0]).toContain('2031');
});

it('applies an edit to the next message, and answers with the last good bot when one breaks', async () => {
  const { send, runtime } = await setUp();
  writeFiles(runtime.dir, { 'contexts/main.yaml': MAIN.replace('Message', 'Turn') });
  expect(await send(hello)).toMatchObject([{ stale: false, turn: { replies: [{ text: 'Turn 1' }] } }]);
  writeFiles(runtime.dir, { 'contexts/main.yaml': 'blocks: [' });
  expect(await send(hello)).toMatchObject([{ stale: true, turn: { replies: [{ text: 'Turn 1' }] } }]);
});

it('refuses a bad event, and a bot that has never loaded', async () => {
  const { api } = await setUp('blocks: [');
  expect((await api('POST', '/bots/demo/simulate', { event: {} })).status).toBe(400);
  expect((await api('POST', '/bots/demo/simulate', hello)).status).toBe(422);
});

it('aborts the turn when the client goes away', async () => {
  const { app } = await setUp();
  const server = await listen(app, '127.0.0.1', [0]);
  onTestFinished(server.close);
  let signal: AbortSignal;
  vi.mocked(takeTurn).mockImplementationOnce(async (_runtime, _state, _event, options) => {
    signal = options.signal;
    options.emit({ type: 'typing' });
    await once(signal, 'abort');
    throw signal.reason;
  });

  const client = new AbortController();
  const response = await fetch(`${server.url}/api/v1/bots/demo/simulate`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(hello),
    signal: client.signal,
  });
  expect((await messagesOf(response).next()).value).toEqual({ type: 'typing' });
  expect(signal.aborted).toBe(false);
  client.abort();
  await eventually(() => expect(signal.aborted).toBe(true));
});
