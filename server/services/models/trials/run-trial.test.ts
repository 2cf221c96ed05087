import { expect, it } from 'vitest';
import { sendJson } from '../../../base/outbound/test-support/mock-server';
import { mockServer } from '../../../base/outbound/test-support/mocks';
import { testWorkspace } from '../../../test-support/workspace';
import { KEY } from '../test-support/ports';
import { capableModel, strictService } from '../test-support/strict/services';

async function trial(kind, url, body = {}) {
  const { api } = await testWorkspace();
  const request = { draft: { kind, url, key: KEY }, settings: { model: 'm-1' }, ...body };
  const { checks } = await (await api('POST', '/settings/providers/acme/trial', request)).json();
  return checks.map(({ check, status, message, advice }) => `${check} ${status}: ${advice ?? message}`);
}

it.each(['gemini', 'cohere', 'ollama'])('says that a capable model on %s works', async (kind) => {
  const { url } = await strictService(kind, capableModel);
  expect([...(await trial(kind, url)), ...(await trial(kind, url, { use: 'embed' }))]).toEqual([
    'Streaming ok: The reply arrives as it is written.',
    'Tools ok: It called a tool, and answered from the result.',
    'Typed output ok: It gave data that fits a type.',
    'Embeddings ok: A vector of 2 numbers.',
  ]);
});

it('says what to change for a weak model, and finds the way of asking for types that works', async () => {
  const { url } = await strictService('compatible', (asked) =>
    asked.tools.includes('give_result') ? capableModel(asked) : { text: 'Hmm.\n</think> No idea.' },
  );
  expect(await trial('compatible', url)).toEqual([
    'Streaming warning: Set starts_thinking on the model.',
    expect.stringMatching(/^Tools failed: Agents need/),
    'Typed output failed: Set structured to tool on the model, which worked.',
  ]);
});

it('points at the address when a server knows no such route', async () => {
  const mock = await mockServer((_, response) => sendJson(response, { error: 'Not found' }, 404));
  const [first] = await trial('compatible', mock.url);
  expect(first).toContain('often ends in /v1');
});

it('stops after a refusal, and does not quote the key', async () => {
  const mock = await mockServer((_, response) => sendJson(response, { error: `Bad key ${KEY}` }, 401));
  expect(await trial('openai', mock.url)).toEqual([
    'Streaming failed: acme answered 401: Bad key [secret] (Check its key in Settings.)',
    'Tools skipped: Not tried.',
    'Typed output skipped: Not tried.',
  ]);
  expect(mock.requests).toHaveLength(1);
});
