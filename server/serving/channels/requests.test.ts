import { fitReplies } from '@repartee/shared/channels/fit';
import { anyReplies } from '@repartee/shared/channels/test-support/any-replies';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { messengerRequest } from './messenger/write';
import { Pacer } from './pacer';
import { telegramRequest } from './telegram/write';
import { messengerMessage, telegramMethods, whatsappMessage } from './test-support/platform-rules';
import { whatsappRequest } from './whatsapp/write';

const address = { person: '42', last: 'wamid.1' };

const requests = {
  telegram(message) {
    const [method, body] = telegramRequest(message, address);
    return [telegramMethods[method], body];
  },
  messenger: (message) => [messengerMessage, messengerRequest(message, address)],
  whatsapp: (message) => [whatsappMessage, whatsappRequest(message, address, 'mark')],
};

it.each(Object.keys(requests))("keeps to %s's documented rules, whatever the replies", (channel) => {
  fc.assert(
    fc.property(anyReplies, (replies) => {
      for (const message of fitReplies(replies, channel).replies.flatMap(({ messages }) => messages)) {
        const [rule, body] = requests[channel](message);
        expect(
          rule.safeParse(JSON.parse(JSON.stringify(body))).error?.message,
          JSON.stringify(body),
        ).toBeUndefined();
      }
    }),
    { seed: 9, numRuns: 300 },
  );
});

it('lets a burst through, then keeps to the rate, and recovers', () => {
  let now = 0;
  const pacer = new Pacer(() => now);
  const book = (key = 'a') => pacer.book(key, { every: 1000, burst: 3 });
  expect([book(), book(), book(), book(), book(), book('b')]).toEqual([0, 0, 0, 1000, 2000, 0]);
  now = 4000;
  expect([book(), book(), book()]).toEqual([0, 0, 1000]);
  pacer.hold('all', 500);
  expect(pacer.book('all', { every: 10, burst: 1 })).toBe(500);
});
