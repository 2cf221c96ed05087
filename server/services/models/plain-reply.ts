import { isRecord } from '@repartee/shared/json';
import type { Fetch } from '../../base/outbound/client';
import { MAX_REPLY_LENGTH, type Streamed } from './read-stream';

// The SDK passes a reply through a dozen web streams, which cost more than all the rest of a call. When nobody reads
// along, the commonest reply is read here in one piece. Anything else, every fault included, is left to the SDK.

const isCount = (value: unknown): value is number => typeof value === 'number' && value > 0;

function dataOf(event: string): unknown {
  try {
    return event.startsWith('data: ') ? JSON.parse(event.slice('data: '.length)) : undefined;
  } catch {
    return undefined;
  }
}

/** The reply in a stream of OpenAI's chat protocol, if it is nothing but text that ended properly. */
export function readPlainReply(body: string): Streamed | undefined {
  const usage: Streamed['usage'] = { input: null, output: null };
  let text = '';
  let hasEnded = false;
  const events = body.split('\n\n');
  if (events.pop() !== '') return undefined;
  for (const event of events) {
    if (event === 'data: [DONE]') continue;
    const chunk = dataOf(event);
    if (!isRecord(chunk) || 'error' in chunk || !Array.isArray(chunk.choices)) return undefined;
    if (chunk.usage != null) {
      const { prompt_tokens: input, completion_tokens: output } = isRecord(chunk.usage) ? chunk.usage : {};
      if (!isCount(input) || !isCount(output)) return undefined;
      Object.assign(usage, { input, output });
    }
    const [choice] = chunk.choices;
    if (choice === undefined) continue;
    if (!isRecord(choice) || !isRecord(choice.delta) || (choice.finish_reason ?? 'stop') !== 'stop')
      return undefined;
    const { role: _role, content, ...others } = choice.delta;
    if (typeof (content ?? '') !== 'string' || Object.values(others).some((value) => value !== null))
      return undefined;
    text += content ?? '';
    hasEnded ||= choice.finish_reason === 'stop';
  }
  if (!hasEnded || text.length > MAX_REPLY_LENGTH) return undefined;
  return { text, reasoning: '', toolCalls: [], finish: 'stop', usage, blocks: [], chunks: [] };
}

/** Lets `call` make its request as always. A plain reply is the result at once, and `call` then never hears of it. */
export function preferringPlain(fetch: Fetch, call: (fetch: Fetch) => Promise<Streamed>): Promise<Streamed> {
  return new Promise((resolve, reject) => {
    call(async (url, init) => {
      const response = await fetch(url, init);
      const body = await response.text();
      const plain = readPlainReply(body);
      if (!plain) return new Response(response.body && body, response);
      resolve(plain);
      return new Promise<never>(() => {});
    }).then(resolve, reject);
  });
}
