import { expect, it, onTestFinished } from 'vitest';
import { registry } from '../../core/operations/metrics';
import { createKey } from '../../services/access/keys';
import { rollBack, unpublish } from '../../services/releases/store';
import { eventually } from '../../test-support/eventually';
import { describeStorage } from '../../test-support/storage';
import { chatQueueOf } from '../queue/chat-queue';
import { startTimers } from '../timers/poller';
import { connectedBot, echo, startMoreWorkers } from './test-support/connected';
import { pageDelivery, pageMessage } from './test-support/mock-meta';
import { TELEGRAM_TOKEN, telegramMessage } from './test-support/mock-telegram';

const texts = (meta, person) => meta.sentTo(person).map(({ message }) => message.text);
const say = (person, ...words) => pageDelivery(...words.map((text) => pageMessage(person, text)));

describeStorage('the outbox', (open) => {
  it('outlasts its process, and two others send each message once, in order', async () => {
    const { deliver, meta, workers, workspace, events, status } = await connectedBot('messenger', echo, {
      open,
    });
    await workers.close();
    const people = Array.from({ length: 10 }, (_, n) => String(n));
    await Promise.all(people.map((person) => deliver(say(person, 'a', 'b', 'c'))));
    await events();
    expect([(await status()).pending, meta.called('messages')]).toEqual([30, []]);

    startMoreWorkers(workspace);
    startMoreWorkers(workspace);
    await eventually(async () => expect((await status()).pending).toBe(0));
    expect(people.map((person) => texts(meta, person).join(''))).toEqual(people.map(() => 'abc'));
  });

  it('goes on past a message that cannot be sent, shows it, and sends it on a retry', async () => {
    const { deliver, meta, ask, status } = await connectedBot('messenger', echo, { open });
    meta.lapsed.add('1');
    await deliver(say('1', 'late'));
    await eventually(async () => expect(await status()).toMatchObject({ status: 'connected', failed: 1 }));
    meta.lapsed.clear();
    await deliver(say('1', 'next'));
    await eventually(() => expect(texts(meta, '1')).toEqual(['next']));
    expect((await ask('GET', '/deliveries?channel=messenger')).deliveries).toMatchObject([
      {
        name: 'Ada Byron',
        position: 1,
        status: 'failed',
        error: expect.stringContaining('More than 24 hours'),
      },
    ]);
    expect(await ask('POST', '/deliveries/retry', {})).toEqual({ retried: 1 });
    await eventually(() => expect(texts(meta, '1')).toEqual(['next', 'late']));
    expect(await registry.metrics()).toMatch(
      /repartee_deliveries_total\{channel="messenger",outcome="failed"\} \d/,
    );
  });
});

it("backs off by Meta's error code, whatever the HTTP status, and keeps the order", async () => {
  const { deliver, meta } = await connectedBot('messenger', echo);
  let refusedAt: number | undefined;
  meta.refuse = () => {
    if (refusedAt) return undefined;
    refusedAt = performance.now();
    return { code: 613, message: 'Calls to this api have exceeded the rate limit.' };
  };
  await deliver(say('1', 'a', 'b'));
  await eventually(() => expect(texts(meta, '1')).toEqual(['a', 'b']));
  expect(meta.called('messages')[0].time - refusedAt).toBeGreaterThan(990);
});

it("waits for Telegram's retry_after in that chat alone, and paces a long answer", async () => {
  const five = [{ when: { keyword: 'five' }, do: [...'12345'].map((say) => ({ say })) }];
  const { deliver, telegram } = await connectedBot('telegram', [...five, ...echo]);
  let refusedAt: number | undefined;
  telegram.refuse = (_method, { chat_id }) => {
    if (refusedAt || chat_id !== 1) return undefined;
    refusedAt = performance.now();
    return { error_code: 429, description: 'Too Many Requests', parameters: { retry_after: 2 } };
  };
  await deliver(telegramMessage(1, 'a'));
  await deliver(telegramMessage(2, 'five'));
  // The mock counts a flood in one chat as a broken rule, which fails the test.
  await eventually(() => expect([telegram.sentTo(1).length, telegram.sentTo(2).length]).toEqual([1, 5]));
  expect(telegram.sentTo(1)[0].time - refusedAt).toBeGreaterThan(1990);
  expect(telegram.sentTo(2)[0].time).toBeLessThan(telegram.sentTo(1)[0].time);
});

it('says when the token stops working, never quotes it, and follows a group that moved', async () => {
  const { deliver, telegram, status, db } = await connectedBot('telegram', echo);
  const refusals = {
    1: { error_code: 403, description: `Forbidden: bot was blocked by the user (/bot${TELEGRAM_TOKEN})` },
    2: { error_code: 401, description: 'Unauthorized' },
    '-3': { error_code: 400, description: 'upgraded', parameters: { migrate_to_chat_id: -1003 } },
  };
  telegram.refuse = (_method, { chat_id }) => refusals[chat_id];
  await deliver(telegramMessage(1, 'a'));
  await eventually(async () =>
    expect(await status()).toMatchObject({
      status: 'connected',
      last_error: { message: expect.stringContaining('/bot[secret]') },
    }),
  );
  await deliver(telegramMessage(2, 'a'));
  await eventually(async () => expect(await status()).toMatchObject({ status: 'failing', failed: 2 }));
  expect(JSON.stringify(await db.selectFrom('channel_outbox').selectAll().execute())).not.toContain(
    TELEGRAM_TOKEN,
  );
  await deliver(telegramMessage(3, { text: 'a', chat: { id: -3, type: 'group' } }));
  await eventually(async () =>
    expect([telegram.sentTo(-1003).length, (await status()).status]).toEqual([1, 'connected']),
  );
});

it("carries a person's reply from the inbox, to where the visitor last wrote", async () => {
  const { deliver, meta, workspace, events } = await connectedBot('messenger', []);
  await deliver(say('1', 'Anyone?'));
  await events();
  await chatQueueOf(workspace).converse(
    { bot: 'demo', channel: 'messenger', key: '1', mustExist: true },
    { kind: 'reply', by: 'Bo', text: 'Here!' },
  );
  await eventually(() =>
    expect(meta.sentTo('1')).toMatchObject([{ messaging_type: 'RESPONSE', message: { text: 'Here!' } }]),
  );
});

it('carries a scheduled message and a proactive send to the person on the platform', async () => {
  const later = [{ say: 'Later' }, { scheduled: { time: 0.05, interrupt: true } }, { say: 'Now' }];
  const { deliver, telegram, workspace, api, db } = await connectedBot('telegram', [
    { when: 'any_text', do: later },
  ]);
  const timers = startTimers(workspace, 20);
  onTestFinished(() => timers.close());
  const sent = () => telegram.sentTo(1).map(({ body }) => body.text);
  await deliver(telegramMessage(1, 'remind me'));
  await eventually(() => expect(sent()).toEqual(['Now', 'Later']));

  const headers = { authorization: `Bearer ${(await createKey(db, 'demo', 'site')).key}` };
  await api('POST', '/bots/demo/messages', { person: 'telegram:1', text: 'Shipped' }, { headers });
  await eventually(() => expect(sent()).toEqual(['Now', 'Later', 'Shipped']));
});

it('sends what is meant for a person to them, and never to a group in which they wrote', async () => {
  const { deliver, telegram, events, api, db } = await connectedBot('telegram', echo);
  const headers = { authorization: `Bearer ${(await createKey(db, 'demo', 'site')).key}` };
  const push = () =>
    api('POST', '/bots/demo/messages', { person: 'telegram:1', text: 'Private' }, { headers });
  const writeInGroup = async () => {
    await deliver(telegramMessage(1, { text: 'all', chat: { id: -5, type: 'group' } }));
    await events();
  };
  await writeInGroup();
  expect((await push()).status).toBe(404);
  await deliver(telegramMessage(1, 'alone'));
  await writeInGroup();
  await push();
  await eventually(() =>
    expect(telegram.sentTo(1).map(({ body }) => body.text)).toEqual(['alone', 'Private']),
  );
});

it('keeps what is written to an offline bot, with no answer, and refuses a reply to it', async () => {
  const { deliver, meta, events, ask, workspace } = await connectedBot('messenger', echo);
  await unpublish(workspace, 'demo', 'Ada');
  expect(await deliver(say('1', 'anyone?'))).toBe(200);
  expect(await events()).toMatchObject([{ text: 'anyone?' }]);
  const [{ id }] = (await ask('GET', '/inbox')).conversations;
  const reply = () => ask('POST', `/inbox/${id}/reply`, { text: 'Yes', id: 'once' });
  expect((await reply()).error.code).toBe('bot_not_published');

  await rollBack(workspace, 'demo', 'Ada');
  expect(await reply()).toMatchObject({ status: 'human' });
  await eventually(() => expect(texts(meta, '1')).toEqual(['Yes']));
});
