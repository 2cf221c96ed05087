import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createKey } from '../../services/access/keys';
import { rollBack, unpublish } from '../../services/releases/store';
import { eventually } from '../../test-support/eventually';
import { describeStorage } from '../../test-support/storage';
import { chatQueueOf } from '../queue/chat-queue';
import { liveBot } from '../queue/test-support/chatting';
import { startTimers } from './poller';

const HOUR = 3_600_000;
const files = {
  'contexts/main.yaml': `blocks:
  - when: { keyword: go }
    do: [{ say: Later }, { scheduled: { time: 1 h, tag: nudge } }, { start_sequence: tips }, { say: Now }]
  - when: { keyword: help }
    do: [{ handoff: { timeout_minutes: 600, on_timeout: [{ say: Nobody }] } }]
  - when: { postback: shipped }
    do: [{ say: "Shipped {{ params.order }}" }]
sequences:
  tips:
    - { after: 2 h, do: [{ set: { n: "{{ (vars.n or 0) + 1 }}" } }, { say: "Tip {{ vars.n }}" }] }
    - { after: 3 h, do: [{ say: Last }] }
`,
  'replies/main/hello.yaml': '- say: Hello {{ name }}\n',
  'replies/main/broken.yaml': '- say: "{{ 1 / 0 }}"\n',
};

async function timedBot(open?) {
  const bot = await liveBot(files, open);
  const { key } = await createKey(bot.db, 'demo', 'shop');
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
  const post = async (path, body, { app } = bot) =>
    (
      await app.request(`/api/v1/bots/demo/messages${path}`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      })
    ).json();
  const said = async (conversation) =>
    (await bot.read(conversation)).entries.flatMap(({ replies }) => replies.map(({ text }) => text));
  return {
    ...bot,
    headers,
    push: (body, server?) => post('', body, server),
    cancel: (body) => post('/cancel', body),
    said,
  };
}

function poll({ workspace }) {
  const timers = startTimers(workspace, 10);
  onTestFinished(() => timers.close());
  return timers;
}

function skip(ms: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
}

describeStorage('timers', (open, kind) => {
  it('fire once with three servers, and across a restart', async () => {
    const bot = await timedBot(open);
    const chats = await Promise.all(
      Array.from({ length: 12 }, async () => (await bot.send({ text: 'go' })).conversation),
    );
    const everything = () => Promise.all(chats.map(bot.said));
    // In one thread, a connection that waits for SQLite's lock would hold up the one that has it.
    const servers = [1, 2, 3].map(() => (kind === 'sqlite' ? bot : bot.another()));
    const pollers = servers.map(poll);
    skip(2.5 * HOUR);
    await eventually(async () =>
      expect(await everything()).toEqual(chats.map(() => ['Now', 'Later', 'Tip 1'])),
    );

    await Promise.all(pollers.map((poller) => poller.close()));
    await Promise.all(servers.map(({ workspace }) => chatQueueOf(workspace).close()));
    skip(HOUR);
    poll(bot.another());
    await eventually(async () =>
      expect(await everything()).toEqual(chats.map(() => ['Now', 'Later', 'Tip 1', 'Last'])),
    );
    expect(await bot.db.selectFrom('chats').select('due').distinct().execute()).toEqual([{ due: null }]);
  });

  it('send once for each id, to the conversation in which the person wrote last', async () => {
    const bot = await timedBot(open);
    const talk = async () => (await bot.send({ text: 'hi', user: 'ada' }, bot.headers)).conversation;
    const old = await talk();
    skip(1000);
    const latest = await talk();
    const message = { person: 'ada', text: 'Your {{ order }} is ready', id: 'order-7' };
    const [first, second] = await Promise.all([
      bot.push(message),
      bot.push(message, kind === 'sqlite' ? bot : bot.another()),
    ]);
    expect(first).toEqual({
      id: 'order-7',
      status: 'sent',
      channel: 'web',
      replies: [{ type: 'text', text: message.text }],
    });
    expect(second).toEqual(first);
    skip(1000);
    const newer = await talk();
    expect(await bot.push(message)).toEqual(first);
    expect(await Promise.all([old, latest, newer].map(bot.said))).toEqual([[], [message.text], []]);
  });
});

describe('proactive sends', () => {
  it('run a script or a payload, now or later, and can be cancelled', async () => {
    const bot = await timedBot();
    const { conversation } = await bot.send({ text: 'hi' });
    await bot.push({ conversation, script: 'main/hello', with: { name: 'Ada' } });
    const later = await bot.push({ conversation, payload: 'shipped:{"order":7}', time: '5 min' });
    expect(later).toMatchObject({ status: 'scheduled', replies: [] });
    expect(Date.parse(later.time) - Date.now()).toBeGreaterThan(240_000);
    await bot.push({ conversation, text: 'Never', time: 60, tag: 'offer' });
    expect(await bot.cancel({ conversation, tag: 'offer' })).toEqual({ cancelled: true });
    expect(await bot.cancel({ conversation, tag: 'offer' })).toEqual({ cancelled: false });
    poll(bot);
    skip(6 * 60_000);
    await eventually(async () => expect(await bot.said(conversation)).toEqual(['Hello Ada', 'Shipped 7']));
    expect((await bot.read(conversation)).entries.filter(({ message }) => message)).toHaveLength(1);
  });

  it('name the cause of a failure, and send no apology', async () => {
    const bot = await timedBot();
    const { conversation } = await bot.send({ text: 'hi' });
    const codeOf = async (body) => (await bot.push(body)).error.code;
    expect(await codeOf({ person: 'nobody', text: 'x' })).toBe('person_not_found');
    expect(await codeOf({ conversation: 'made up', text: 'x' })).toBe('conversation_not_found');
    expect(await codeOf({ conversation, text: 'x', payload: 'y' })).toBe('invalid_request');
    expect(await codeOf({ conversation, script: 'main/none' })).toBe('unknown_script');
    expect(await codeOf({ conversation, text: 'x', time: 'soon' })).toBe('invalid_time');
    expect(await bot.push({ conversation, script: 'main/broken' })).toMatchObject({ status: 'failed' });
    expect(await bot.said(conversation)).toEqual([]);
  });

  it('wait for the end of a hand-over, and for an unpublished bot to come back', async () => {
    const bot = await timedBot();
    const { conversation } = await bot.send({ text: 'help' });
    expect((await bot.push({ conversation, text: 'Held' })).status).toBe('scheduled');
    await unpublish(bot.workspace, 'demo', 'Ada');
    skip(11 * HOUR);
    await poll(bot).close();
    await rollBack(bot.workspace, 'demo', 'Ada', 1);
    poll(bot);
    await eventually(async () => expect(await bot.said(conversation)).toEqual(['Nobody', 'Held']));
  });

  it('show in the studio, which can cancel them', async () => {
    const bot = await timedBot();
    await bot.send({ text: 'go' });
    const { id } = await bot.db.selectFrom('chats').select('id').executeTakeFirstOrThrow();
    const path = `/bots/demo/inbox/${id}/pending`;
    const pending = async () => (await (await bot.api('GET', path)).json()).pending;
    expect(await pending()).toMatchObject([
      { id: '#1', label: 'nudge', text: 'Later' },
      { sequence: 'main/tips', label: 'tips' },
    ]);
    await bot.api('POST', `${path}/cancel`, { sequence: 'main/tips' });
    expect(await pending()).toHaveLength(1);
    await bot.api('POST', `${path}/cancel`, { id: '#1' });
    expect(await pending()).toEqual([]);
  });
});
