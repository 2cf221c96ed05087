import { expect, it } from 'vitest';
import { missesOf } from '../../services/language/misses';
import { liveBot } from '../queue/test-support/chatting';

const ECHO = '  - when: any_text\n    do: [{ say: "{{ text }}" }]\n';
const WELCOME =
  '  - when: chat_opened\n    do: [{ buttons: { text: Welcome, options: [{ title: Go, payload: go }] } }]\n';

async function botWith(blocks, files = {}) {
  const live = await liveBot({ 'contexts/main.yaml': `blocks:\n${blocks}`, ...files });
  const get = async (path) => (await live.api('GET', `/bots/demo/${path}`)).json();
  const counts = async () => {
    const { conversations = 0, messages = 0 } = (await get('insights')).totals;
    return { conversations, messages, listed: (await get('inbox')).conversations.length };
  };
  return { ...live, get, counts };
}

it('welcomes once, and counts the conversation only when the visitor writes', async () => {
  const { send, read, call, counts } = await botWith(WELCOME + ECHO);
  expect(await (await call('GET', '')).json()).toMatchObject({ welcome: true });
  const { conversation, replies } = await send({ open: true });
  expect(replies).toMatchObject([{ text: 'Welcome' }]);
  expect((await send({ conversation, open: true })).replies).toEqual([]);
  expect((await read(conversation)).entries).toMatchObject([{ message: { open: true }, replies }]);
  expect(await counts()).toEqual({ conversations: 0, messages: 0, listed: 0 });

  expect(await send({ conversation, payload: 'go' })).not.toHaveProperty('error');
  expect(await counts()).toEqual({ conversations: 1, messages: 1, listed: 1 });
});

it('stores nothing for a bot with no welcome, and gives a conversation to go on with', async () => {
  const { send, db, counts } = await botWith(ECHO);
  const { conversation, replies } = await send({ open: true });
  expect(replies).toEqual([]);
  expect(await db.selectFrom('chat_entries').selectAll().execute()).toEqual([]);
  expect(await counts()).toEqual({ conversations: 0, messages: 0, listed: 0 });
  expect((await send({ conversation, text: 'hi' })).replies).toMatchObject([{ text: 'hi' }]);
});

it('files a message under the intent that its sender chose', async () => {
  const blocks =
    '  - { when: { intent: track }, do: [{ say: Tracking }] }\n  - { when: everything_else, do: [did_you_mean] }\n';
  const { send, get, workspace } = await botWith(blocks, {
    'bot.yaml': 'nlu: { threshold: 1 }',
    'nlu/en.yaml': 'intents:\n  track: [where is my parcel, track my order]\n  bye: [goodbye, see you]',
  });
  const { conversation, replies } = await send({ text: 'track a parcel' });
  const [{ title, payload }] = replies[0].options;
  expect(title).toBe('Where is my parcel');
  expect((await send({ conversation, payload })).replies).toMatchObject([{ text: 'Tracking' }]);
  await missesOf(workspace).close();
  expect((await get('language/to-teach')).messages).toMatchObject([
    { text: 'track a parcel', intent: 'track', times: 1 },
  ]);
});
