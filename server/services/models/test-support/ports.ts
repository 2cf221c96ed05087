import { join } from 'node:path';
import { setImmediate as nextTick } from 'node:timers/promises';
import { botOf } from '@repartee/shared/test-support/bots';
import { createOperator } from '../../../core/workspace/settings/operator';
import { temporaryFolder } from '../../../test-support/workspace';
import { createModelPort } from '../model-port';

export const KEY = 'sk-test-0123456789abcdef';
export const hello = { messages: [{ role: 'user', content: 'Hello' }] };

export function operatorWith(stored = {}, env = {}) {
  const file = join(temporaryFolder({ 'operator.json': JSON.stringify(stored) }), 'operator.json');
  return createOperator({ read: () => file, write: () => file }, env);
}

/** A port whose default model is served by `url` in the protocol `kind`. */
export function portFor(kind, url, settings = {}, options = {}) {
  const operator = operatorWith({ providers: { acme: { kind, url, key: KEY } } });
  const models = { default: { provider: 'acme', model: 'm-1', retries: 0, ...settings } };
  return createModelPort(operator, botOf({ 'bot.yaml': { models } }), options);
}

/** Writes pieces whose sizes `size` gives, letting the client read between them. */
export async function writeInPieces(response, body, size) {
  const bytes = Buffer.from(body);
  response.socket.setNoDelay(true);
  for (let start = 0; start < bytes.length && !response.destroyed; ) {
    const end = start + size(bytes, start);
    await new Promise((done) => response.write(bytes.subarray(start, end), done));
    await nextTick();
    start = end;
  }
  response.end();
}
