import { createHmac } from 'node:crypto';
import { defaultLimits } from '@repartee/shared/bot/schema/limits';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { liveBot } from '../../serving/queue/test-support/chatting';
import { describeStorage } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { createKey } from './keys';
import { Rates } from './rates';
import { outcomeOf } from './test-support/people';

const GREETER = {
  'contexts/main.yaml': 'blocks: [{ when: any_text, do: [{ say: "{{ user.id }} {{ user.first_name }}" }] }]',
};
const hello = { text: 'hello' };
const bearer = (key: string) => ({ authorization: `Bearer ${key}` });
const inSeconds = (seconds: number) => Math.floor(Date.now() / 1000) + seconds;

/** By the standard, and not by the library that checks it. */
function sign(claims: object, secret: string, alg = 'HS256'): string {
  const body = [{ alg, typ: 'JWT' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${body}.${alg === 'none' ? '' : createHmac('sha256', secret).update(body).digest('base64url')}`;
}

describeStorage('credentials', (open) => {
  it('an API key is shown once, stored hashed, and revoked at once on every server', async () => {
    const { api, db, another } = await liveBot(
      { ...GREETER, 'bot.yaml': 'web: { require_key: true }' },
      open,
    );
    const other = another();
    const chat = (headers) => outcomeOf(other.call('POST', '', hello, headers));
    const { id, key } = await (await api('POST', '/bots/demo/keys', { name: 'Shop' })).json();
    expect(await outcomeOf(api('POST', '/bots/demo/keys', { name: 'Shop' }))).toBe('409 key_exists');
    expect(JSON.stringify(await db.selectFrom('api_keys').selectAll().execute())).not.toContain(
      key.slice(4, -4),
    );

    expect(await chat({})).toBe('401 key_required');
    expect(await chat(bearer('sk-other'))).toBe('401 key_required');
    expect(await chat(bearer((await createKey(db, 'other', 'Shop')).key))).toBe('403 key_forbidden');
    expect(
      (await other.send({ ...hello, user: { id: '7', first_name: 'Ada' } }, bearer(key))).replies[0].text,
    ).toBe('7 Ada');
    expect((await (await api('GET', '/bots/demo/keys')).json()).keys).toEqual([
      { id, name: 'Shop', ending: key.slice(-4), created: expect.any(String), last_used: expect.any(String) },
    ]);
    await api('DELETE', `/bots/demo/keys/${id}`);
    expect(await chat(bearer(key))).toBe('401 invalid_key');
  });

  it('a replaced signing secret works for a day, or not at all', async () => {
    const { api, call } = await liveBot(GREETER, open);
    const rotate = async (keep_old) =>
      (await (await api('POST', '/bots/demo/signing-secret', { keep_old })).json()).signing.secret;
    const chat = (secret) =>
      outcomeOf(call('POST', '', { ...hello, user: sign({ sub: '7', exp: inSeconds(60) }, secret) }));
    expect(await chat('')).toBe('401 user_unauthorized');
    const [first, second, third] = [await rotate(true), await rotate(false), await rotate(true)];
    expect([await chat(first), await chat(second), await chat(third)]).toEqual([
      '401 user_unauthorized',
      '200',
      '200',
    ]);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 3_600_000 });
    onTestFinished(() => void vi.useRealTimers());
    expect(await chat(second)).toBe('401 user_unauthorized');
    await rotate(false);
    expect(await chat(third)).toBe('401 user_unauthorized');
  });
});

it('takes a user only if it is signed, in date and names a person', async () => {
  const { api, send } = await liveBot(GREETER);
  const { secret } = (await (await api('POST', '/bots/demo/signing-secret', {})).json()).signing;
  const claims = { sub: 7, id: 'someone else', first_name: 'Åda', exp: inSeconds(60) };
  const refusal = async (user) => (await send({ ...hello, user })).error.message;
  expect((await send({ ...hello, user: sign(claims, secret) })).replies[0].text).toBe('7 Åda');
  expect(await refusal('7')).toMatch(/must be signed/);
  expect(await refusal({ id: '7' })).toMatch(/must be signed/);
  expect(await refusal(sign(claims, 'another secret'))).toMatch(/not signed/);
  expect(await refusal(sign(claims, secret, 'none'))).toMatch(/not signed/);
  expect(await refusal(sign({ ...claims, exp: inSeconds(-1) }, secret))).toMatch(/expired/);
  expect(await refusal(sign({ ...claims, exp: undefined }, secret))).toMatch(/needs an "exp"/);
  expect(await refusal(sign({ ...claims, exp: Date.now() }, secret))).toMatch(/in seconds/);
  expect(await refusal(sign({ ...claims, nbf: inSeconds(30) }, secret))).toMatch(/not valid yet/);
  expect(await refusal(sign({ ...claims, sub: '' }, secret))).toMatch(/no "sub"/);
});

describe('limits on visitors', () => {
  const freezeRates = () => {
    const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
    onTestFinished(() => now.mockRestore());
  };

  it('count each conversation, address and key apart, and say when to come back', async () => {
    const limits = 'limits: { per_conversation: 2, per_address: 4, per_key: 1 }\nweb: { origins: ["*"] }';
    const behindProxy = (files) => testWorkspace(files, { REPARTEE_TRUST_PROXY: '1' });
    const { call, start, db } = await liveBot({ ...GREETER, 'bot.yaml': limits }, behindProxy);
    freezeRates();
    const { conversation } = await start();
    const chat = (address, body = {}, headers = {}) =>
      call('POST', '', { ...hello, ...body }, { 'x-forwarded-for': address, ...headers });
    for (const _ of [1, 2]) expect((await chat('192.0.2.1', { conversation })).status).toBe(200);
    const refused = await chat('192.0.2.2', { conversation }, { origin: 'https://shop.example' });
    expect(refused.headers.get('retry-after')).toBe('30');
    expect(refused.headers.get('access-control-allow-origin')).toBe('https://shop.example');
    expect(await outcomeOf(refused)).toBe('429 rate_limited');

    for (const _ of [3, 4]) expect((await chat('192.0.2.1')).status).toBe(200);
    expect((await chat('192.0.2.99, 192.0.2.1')).status).toBe(429);
    expect((await chat('192.0.2.2')).status).toBe(200);

    const key = bearer((await createKey(db, 'demo', 'Shop')).key);
    expect([(await chat('192.0.2.1', {}, key)).status, (await chat('192.0.2.3', {}, key)).status]).toEqual([
      200, 429,
    ]);
  });

  it('by default spare a load test from this machine, but not a proxy on it', async () => {
    const { call, start } = await liveBot(GREETER);
    freezeRates();
    const refusedOf = async (headers) => {
      const body = { ...hello, conversation: (await start()).conversation };
      const calls = Array.from({ length: defaultLimits.per_conversation + 2 }, () =>
        call('POST', '', body, headers),
      );
      return (await Promise.all(calls)).filter(({ status }) => status !== 200).map(({ status }) => status);
    };
    expect(await refusedOf({})).toEqual([]);
    expect(await refusedOf({ 'x-forwarded-for': '192.0.2.1' })).toEqual([429, 429]);
  });

  it('refuse a long message, and a large body before it is read', async () => {
    const { call, app } = await liveBot({ ...GREETER, 'bot.yaml': 'limits: { message_length: 3 }' });
    expect(await outcomeOf(call('POST', '', { text: '🦊🦊🦊' }))).toBe('200');
    expect(await outcomeOf(call('POST', '', { text: 'four' }))).toBe('413 message_too_large');
    const endless = {
      method: 'POST',
      body: new ReadableStream(),
      duplex: 'half',
      headers: { 'content-length': '1000000' },
    };
    expect(await outcomeOf(app.request('/api/v1/chat/demo', endless))).toBe('413 request_too_large');
  });
});

describe('rates', () => {
  it.each([1, 7, 600])('allow a burst of %i, and then refill evenly', (perMinute) => {
    const rates = new Rates();
    const waits = Array.from({ length: perMinute + 2 }, () => rates.take('a', perMinute, 0.1));
    const step = Math.round(60_000 / perMinute);
    expect(waits).toEqual([...Array(perMinute).fill(0), step, step]);
    expect([rates.take('a', perMinute, step + 0.1), rates.take('a', perMinute, step + 0.1) > 0]).toEqual([
      0,
      true,
    ]);
  });

  it('hold a bounded number of subjects, and keep hold of a busy one', () => {
    const rates = new Rates();
    let granted = 0;
    for (let n = 0; n < 250_000; n++) {
      rates.take(String(n), 1, 0);
      if (n % 1000 === 0 && rates.take('busy', 1, 0) === 0) granted++;
    }
    expect(granted).toBe(1);
    expect(rates.size).toBeLessThanOrEqual(100_000);
  });
});
