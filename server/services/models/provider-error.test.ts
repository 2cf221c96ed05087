import { APICallError } from '@ai-sdk/provider';
import { describe, expect, it, onTestFinished } from 'vitest';
import { gate, liveBot } from '../../serving/queue/test-support/chatting';
import { asProviderError } from './provider-error';

const files = {
  'bot.yaml': 'models: { default: { provider: mock, model: any, retries: 0, timeout: 1 } }\n',
  'contexts/main.yaml': 'blocks: [{ when: everything_else, do: [{ generate: { history: 2 } }] }]\n',
};

const troubles = {
  'is down': (provider) => provider.close(),
  'answers 503': (provider) => Object.assign(provider, { answer: () => ({ status: 503 }) }),
  'is slow': (provider) => {
    const { open, opened } = gate();
    onTestFinished(open);
    provider.answer = () => ({ until: opened });
  },
  'refuses its key': (provider) => Object.assign(provider, { answer: () => ({ status: 401 }) }),
};

describe.each([
  ['is down', 502, 'unreachable'],
  ['answers 503', 502, 'provider_down'],
  ['is slow', 504, 'timeout'],
  ['refuses its key', 400, 'provider_key'],
])('a provider that %s', (trouble, status, code) => {
  it(`is a ${status} to the caller of the model, and an apology to an OpenAI client`, async () => {
    const { api, provider, db } = await liveBot(files);
    await troubles[trouble](provider);
    const tried = await api('POST', '/bots/demo/models/default/try', {});
    expect([tried.status, (await tried.json()).error.code]).toEqual([status, code]);

    const messages = [{ role: 'user', content: 'Hi' }];
    const completed = await api('POST', '/openai/chat/completions', { model: 'demo', messages });
    expect(completed.status).toBe(200);
    expect((await completed.json()).choices[0].message.content).toMatch(/^Sorry/);
    expect(await db.selectFrom('chat_entries').select('error').execute()).toEqual([{ error: code }]);
  });
});

it.each([
  [529, true, 'provider_down'],
  [500, false, 'provider_down'],
  [429, true, 'rate_limited'],
  [400, false, 'provider_refused'],
])(
  "takes the status %i and the advice to retry (%s) from the SDK's error",
  (statusCode, isRetryable, code) => {
    const error = new APICallError({
      message: 'No',
      url: '',
      requestBodyValues: {},
      statusCode,
      isRetryable,
    });
    expect(asProviderError('Mock', error)).toMatchObject({ code, shouldRepeat: isRetryable });
  },
);
