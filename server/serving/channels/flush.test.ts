import { messagingChannels } from '@repartee/shared/bot/platforms/table';
import { expect, it, onTestFinished } from 'vitest';
import { commitListeners } from '../../app/commit-listeners';
import { configureLog } from '../../base/log/log';
import { sendJson, startMockServer } from '../../base/outbound/test-support/mock-server';
import { describeStorage } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { gate } from '../queue/test-support/chatting';
import { connectedBot } from './test-support/connected';
import { phoneOf } from './test-support/phone';

/** A bot that says "Wait", and whose order is answered only once `finish` is called. */
async function ordering(channel, open = testWorkspace) {
  const held = gate();
  const keys = [];
  const shop = await startMockServer(async ({ headers }, response) => {
    keys.push(headers['idempotency-key']);
    await held.opened;
    sendJson(response, {});
  });
  onTestFinished(() => shop.close());
  const order = { http: { url: `${shop.url}/orders`, body: { at: '{{ now }}' } } };
  const blocks = [{ when: 'any_text', do: [{ say: 'Wait' }, 'flush', order, { say: 'Done' }] }];
  const bot = await connectedBot(channel, blocks, {
    open,
    variables: { REPARTEE_ALLOW: new URL(shop.url).host },
  });
  return { phone: phoneOf(channel, bot), finish: held.open, keys };
}

it.each(messagingChannels)('flush sends at once on %s', async (channel) => {
  const { phone, finish } = await ordering(channel);
  await phone.write('order');
  await phone.sees('Wait');
  finish();
  await phone.sees('Done');
  expect(phone.texts()).toEqual(['Wait', 'Done']);
});

describeStorage('a turn that is run again', (open) => {
  it('does not send what it flushed twice, and gives its request the same Idempotency-Key', async () => {
    const { phone, finish, keys } = await ordering('messenger', open);
    const before = configureLog({ level: 'error' });
    commitListeners.push(async () => {
      if (keys.length === 1) throw new Error('The first commit fails.');
    });
    onTestFinished(() => {
      commitListeners.pop();
      configureLog(before);
    });
    await phone.write('order');
    await phone.sees('Wait');
    finish();
    await phone.sees('Done');
    expect(phone.texts()).toEqual(['Wait', 'Done']);
    expect(keys).toEqual([expect.stringMatching(/^[\da-f-]{36}$/), keys[0]]);

    await phone.write('order');
    await expect.poll(() => phone.texts().length, { timeout: 10_000 }).toBe(4);
    expect(keys[2]).not.toBe(keys[0]);
  });
});
