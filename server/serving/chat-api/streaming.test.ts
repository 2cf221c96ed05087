import { expect, it, onTestFinished } from 'vitest';
import { startMockServer } from '../../base/outbound/test-support/mock-server';
import { listen } from '../../core/http/listen';
import { chatChunk } from '../../services/models/test-support/mock-provider';
import { writeInPieces } from '../../services/models/test-support/ports';
import { eventually } from '../../test-support/eventually';
import { describeStorage } from '../../test-support/storage';
import { messagesOf, writeFiles } from '../../test-support/workspace';
import { all, gate, liveBot } from '../queue/test-support/chatting';

const WRITER = {
  'contexts/main.yaml':
    'blocks: [{ when: any_text, do: [{ say: Wait. }, { generate: "{{ text }}" }, { say: Bye. }] }]',
};

const INTERVIEW = {
  'contexts/main.yaml': `blocks: [{ when: everything_else, do: [{ ask: name }] }]
contexts:
  name:
    on_enter: [{ say: Your name? }]
    blocks:
      - when: any_text
        do: [{ set: { name: "{{ text }}" } }, { generate: "Greet {{ text }}" }, { ask: /main/city }]
  city:
    on_enter: [{ say: Your city? }]
    blocks: [{ when: any_text, do: [{ say: "{{ vars.name }} of {{ text }}" }] }]
`,
};

const texts = ({ replies }) => replies.map(({ text }) => text);

async function readWords(stream, words: string) {
  for (let written = ''; written !== words; ) {
    const { value } = await stream.next();
    if (value.type === 'delta') written += value.text;
  }
}

it('streams text exactly when the provider splits its characters', async () => {
  const WORDS = 'Ёж 猫 🦊';
  const model = await startMockServer((_request, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    const body = [...WORDS].map((content) => chatChunk({ content })).join('') + chatChunk({}, 'stop');
    return writeInPieces(response, `${body}data: [DONE]\n\n`, () => 1);
  });
  onTestFinished(() => model.close());
  const { stream, read, workspace } = await liveBot(WRITER);
  const providers = { mock: { kind: 'compatible', url: model.url } };
  writeFiles(workspace.stateDir, { 'operator.json': JSON.stringify({ providers }) });

  const messages = await all(await stream({ text: 'hi' }));
  expect(messages.map(({ type }) => type).join(' ')).toMatch(
    /^accepted reply typing (delta )+reply reply done$/,
  );
  const of = (wanted) => messages.filter(({ type }) => type === wanted);
  expect(
    of('delta')
      .map(({ text }) => text)
      .join(''),
  ).toBe(WORDS);
  const [done] = of('done');
  expect(texts(done)).toEqual(['Wait.', WORDS, 'Bye.']);
  const html = of('delta').reduce((sofar, { html_patch: { keep, add } }) => sofar.slice(0, keep) + add, '');
  expect(done.replies.map((reply) => reply.html)).toEqual([undefined, html, undefined]);
  expect(of('reply').map(({ reply }) => reply)).toEqual(done.replies);
  expect((await read(messages[0].conversation)).entries[0].replies).toEqual(done.replies);
});

it('finishes a turn whose connection drops, and shows its message as pending meanwhile', async () => {
  const model = gate();
  const { stream, start, read, provider } = await liveBot(WRITER, undefined, () => ({
    text: 'one two',
    until: model.opened,
  }));
  const { conversation } = await start();
  const connection = new AbortController();
  const response = await stream({ conversation, text: 'hi', id: 'm1' }, connection.signal);
  await eventually(() => expect(provider.requests).toHaveLength(1));
  connection.abort();
  await response.body.cancel();

  expect(await read(conversation)).toMatchObject({
    entries: [],
    pending: [{ position: 1, message: { id: 'm1', text: 'hi' } }],
  });
  const retry = all(await stream({ conversation, text: 'hi', id: 'm1' }));
  model.open();
  expect((await retry).map(({ type, reply }) => reply?.text ?? type)).toEqual([
    'accepted',
    'Wait.',
    'one two',
    'Bye.',
    'done',
  ]);
  expect(await read(conversation)).toMatchObject({ entries: [{ position: 1 }], pending: [] });
  expect(provider.requests).toHaveLength(1);
  expect((await stream({ conversation: 'gone', text: 'hi' })).status).toBe(404);
});

describeStorage('two servers', (open) => {
  it('stop a reply from either: the provider is hung up on, what came is kept, and the next turn works', async () => {
    const { stream, start, send, read, another, provider } = await liveBot(WRITER, open, ({ last }) =>
      last === 'go on' ? { text: 'one two three', until: new Promise(() => {}) } : 'Done.',
    );
    const { conversation } = await start();
    const messages = messagesOf(await stream({ conversation, text: 'go on' }));
    await readWords(messages, 'one two three');
    const queued = send({ conversation, text: 'be brief' });
    expect((await another().post(conversation, '/stop')).status).toBe(204);

    expect(await provider.requests[0].hungUp).toBe(true);
    const kept = [
      { type: 'text', text: 'Wait.' },
      { type: 'text', text: 'one two three', html: '<p>one two three</p>', stopped: true },
    ];
    let last = {};
    for await (last of messages);
    expect(last).toMatchObject({ type: 'done', replies: kept });
    expect(texts(await queued)).toEqual(['Wait.', 'Done.', 'Bye.']);
    expect((await read(conversation)).entries[0]).toMatchObject({ replies: kept, stopped: true });
  });

  it.each(['the same', 'another'])(
    'hold a second answer, sent to %s server, until the slow first is done',
    async (which) => {
      const model = gate();
      const here = await liveBot(INTERVIEW, open, () => model.opened.then(() => 'Hello.'));
      const there = which === 'another' ? here.another() : here;
      const { conversation } = await here.send({ text: 'hi' });
      const name = here.send({ conversation, text: 'Ada' });
      await eventually(() => expect(here.provider.requests).toHaveLength(1));
      const city = there.send({ conversation, text: 'Lima' });
      await eventually(async () => expect((await here.read(conversation)).pending).toHaveLength(2));
      model.open();

      expect(texts(await name)).toEqual(['Hello.', 'Your city?']);
      expect(texts(await city)).toEqual(['Ada of Lima']);
    },
  );
});

it('gives the same headers over a socket as in the process', async () => {
  const { app } = await liveBot({ 'bot.yaml': 'web: { origins: ["*"] }' });
  const server = await listen(app, '127.0.0.1', [0]);
  onTestFinished(() => server.close(0));
  const request = {
    method: 'POST',
    body: '{"text":"Ёж"}',
    headers: { origin: 'https://a.example', 'x-request-id': 'r1' },
  };
  const direct = await fetch(`${server.url}/api/v1/chat/demo`, request);
  const inProcess = await app.request('/api/v1/chat/demo', request);
  expect(Object.fromEntries(direct.headers)).toMatchObject(Object.fromEntries(inProcess.headers));
  expect(direct.headers.get('access-control-allow-origin')).toBe('https://a.example');
  expect(texts(await direct.json())).toEqual(['Ёж']);
});
