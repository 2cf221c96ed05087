import { ReparteeError } from '@repartee/shared/errors';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { Chat } from './chat';
import { isAnswer, rowsOf, unreadCount } from './chat-state';

function storage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('localStorage', storage());
  vi.stubGlobal('sessionStorage', storage());
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Echoes each message, after failing with each of `failures` in turn. */
function echo(failures = []) {
  const [requests, starts] = [[], []];
  const backend = {
    async start(request) {
      starts.push(request);
      return { conversation: `c${starts.length}`, person: request.person ? undefined : 'p' };
    },
    async *send(request) {
      const position = requests.push(request);
      const code = failures.shift();
      if (code) throw new ReparteeError(code, code);
      yield { type: 'accepted', position };
      yield { type: 'done', position, status: 'bot', replies: [{ type: 'text', text: `${request.text}!` }] };
    },
    rate: () => Promise.reject(new ReparteeError('offline', '')),
  };
  const open = () => {
    const chat = new Chat({ backend, storageKey: 'key' });
    onTestFinished(() => chat.close());
    return chat;
  };
  return { open, requests, starts };
}

const shown = (chat) => rowsOf(chat.state).map((row) => row.failure ?? row.replies[0]?.text);
const settle = () => vi.runAllTimersAsync();

it('sends again under the same id while the server is away, and keeps the order', async () => {
  const { open, requests } = echo(['offline', 'server_unavailable']);
  const chat = open();
  chat.send({ text: 'a' });
  chat.send({ text: 'b' });
  await settle();
  expect(requests.map(({ text }) => text)).toEqual(['a', 'a', 'a', 'b']);
  expect(new Set(requests.map(({ id }) => id)).size).toBe(2);
  expect(shown(chat)).toEqual(['a!', 'b!']);
});

it('leaves a refused message for the visitor to send again', async () => {
  const chat = echo(['rate_limited']).open();
  chat.send({ text: 'a' });
  chat.send({ text: 'b' });
  await settle();
  expect(shown(chat)).toEqual(['b!', 'rate_limited']);
  chat.retry(chat.state.outbox[0].message.id);
  await settle();
  expect(shown(chat)).toEqual(['b!', 'a!']);
});

it('sends after a reload what had not gone before it, once', async () => {
  const { open, requests } = echo(['offline']);
  const before = open();
  before.send({ text: 'a' });
  await vi.advanceTimersByTimeAsync(1);
  before.close();
  open();
  await settle();
  open();
  await settle();
  expect(requests).toHaveLength(2);
  expect(requests[1]).toEqual(requests[0]);
});

it('starts afresh, as the same person, when the server no longer has the conversation', async () => {
  const { open, requests, starts } = echo([undefined, 'conversation_not_found']);
  const chat = open();
  chat.send({ text: 'a' });
  await settle();
  chat.send({ text: 'b' });
  await settle();
  expect(shown(chat)).toEqual(['b!']);
  expect(requests.map(({ conversation }) => conversation)).toEqual(['c1', 'c1', 'c2']);
  expect(starts.map(({ person }) => person)).toEqual([undefined, 'p']);
});

it('does not bring back the unsent messages of a chat that was left', async () => {
  const { open, requests } = echo(['rate_limited']);
  const chat = open();
  chat.send({ text: 'a' });
  await settle();
  chat.restart();
  open();
  await settle();
  expect(requests).toHaveLength(1);
});

it.each([
  ['blocked', undefined],
  ['full', { getItem: () => null, setItem: () => structuredClone(Symbol()) }],
  ['damaged', { getItem: () => '{', setItem() {} }],
])('keeps one conversation when storage is %s', async (_, area) => {
  vi.stubGlobal('localStorage', area);
  const { open, starts } = echo();
  const chat = open();
  for (const text of ['a', 'b']) {
    chat.send({ text });
    await settle();
    chat.sync();
  }
  expect(shown(chat)).toEqual(['a!', 'b!']);
  expect(starts).toHaveLength(1);
});

it('counts unread replies, and takes back a rating that was not stored', async () => {
  const chat = echo().open();
  chat.send({ text: 'a' });
  await settle();
  expect(unreadCount(chat.state)).toBe(1);
  chat.markRead();
  expect(unreadCount(chat.state)).toBe(0);
  chat.rate(1, 'up');
  expect(chat.state.entries[0].rating).toBe('up');
  await settle();
  expect(chat.state.entries[0].rating).toBeUndefined();
});

it('asks for the welcome once in each conversation', async () => {
  const { open, requests } = echo();
  const chat = open();
  for (const act of [() => chat.open(), () => chat.open(), () => chat.restart(), () => chat.open()]) {
    act();
    await vi.advanceTimersByTimeAsync(0);
  }
  expect(requests).toMatchObject([
    { open: true, conversation: 'c1' },
    { open: true, conversation: 'c2' },
  ]);
});

it.each([
  [{ type: 'text', html: '<p>No source.</p>' }, true],
  [{ type: 'text', citations: [] }, true],
  [{ type: 'text' }, false],
  [{ type: 'markdown', html: '<p>Scripted.</p>' }, false],
])('%j stays rateable: %s', (reply, stays) => expect(isAnswer({ replies: [reply] })).toBe(stays));
