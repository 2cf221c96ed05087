import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type SeenRequest, sendJson, startMockServer } from '../../../base/outbound/test-support/mock-server';
import { chatRules } from './strict/rules';

export interface MockReply {
  text?: string;
  /** Arguments by the tool's name. */
  calls?: Record<string, unknown>;
  /** The pause before each word. */
  wordMs?: number;
  /** The stream stays open after its words until this resolves, so that a test can see it unfinished. */
  until?: Promise<unknown>;
  /** Fails with this status. */
  status?: number;
  /** In place of the usual reason for ending. */
  finish?: 'length' | 'content_filter';
}

interface MockRequest {
  model: string;
  messages: { role: string; content: string }[];
  tools?: { function: { name: string } }[];
  prompt?: string;
  /** The last message's text, or the raw prompt. */
  last: string;
}

export type Answer = (request: MockRequest) => string | MockReply | Promise<string | MockReply>;

const DIMENSIONS = 64;
const wordsOf = (text: string) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Texts that share words get like vectors. */
function vectorOf(text: string): number[] {
  const vector = new Array(DIMENSIONS).fill(0.01);
  for (const word of wordsOf(text))
    vector[[...word].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % DIMENSIONS, 7)] += 1;
  return vector;
}

export const event = (data: unknown): string => `data: ${JSON.stringify(data)}\n\n`;
export const chatChunk = (delta: object, finish: string | null = null): string =>
  event({ choices: [{ index: 0, delta, finish_reason: finish }] });

export async function streamReply(response: ServerResponse, reply: MockReply, isRaw = false): Promise<void> {
  const chunk = (text: string, finish: string | null = null) =>
    isRaw
      ? event({ choices: [{ index: 0, text, finish_reason: finish }] })
      : chatChunk({ content: text }, finish);
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const word of reply.text?.match(/\s*\S+/g) ?? []) {
    if (reply.wordMs) await sleep(reply.wordMs);
    if (response.destroyed) return;
    response.write(chunk(word));
  }
  await reply.until;
  const calls = Object.entries(reply.calls ?? {}).map(([name, args], index) => ({
    index,
    id: `call_${index}`,
    type: 'function',
    function: { name, arguments: JSON.stringify(args) },
  }));
  if (calls.length > 0) response.write(chatChunk({ tool_calls: calls }));
  response.write(chunk('', reply.finish ?? (calls.length > 0 ? 'tool_calls' : 'stop')));
  response.end(
    `${event({ choices: [], usage: { prompt_tokens: 100, completion_tokens: 20, total_tokens: 120 } })}data: [DONE]\n\n`,
  );
}

/** A local server that speaks OpenAI's protocol, Cohere's for reranking and Ollama's list of models. Set `answer` to change what it says. */
export async function startMockProvider(answer: Answer = () => 'Hello.') {
  async function handle({ path, json }: SeenRequest, response: ServerResponse): Promise<void> {
    if (path.endsWith('/models'))
      return sendJson(response, { data: [{ id: 'mock-large' }, { id: 'mock-small' }] });
    if (path === '/api/tags') return sendJson(response, { models: [{ name: 'mock:1b' }] });
    if (path.endsWith('/embeddings')) {
      const data = json.input.map((text, index) => ({ index, embedding: vectorOf(text) }));
      return sendJson(response, { data, usage: { prompt_tokens: data.length } });
    }
    if (path.endsWith('/rerank')) {
      const asked = wordsOf(json.query);
      const share = (text) => asked.filter((word) => wordsOf(text).includes(word)).length / asked.length;
      return sendJson(response, {
        results: json.documents.map((text, index) => ({ index, relevance_score: share(text) })),
      });
    }
    const refusal = json.messages && chatRules.map((rule) => rule(json)).find(Boolean);
    if (refusal) return sendJson(response, { error: { message: refusal } }, 400);
    const given = await provider.answer({ ...json, last: json.prompt ?? json.messages.at(-1).content });
    const reply = typeof given === 'string' ? { text: given } : given;
    if (reply.status)
      return sendJson(response, { error: { message: reply.text ?? 'The mock failed.' } }, reply.status);
    await streamReply(response, reply, json.prompt !== undefined);
  }
  const server = await startMockServer(handle);
  const provider = { ...server, url: `${server.url}/v1`, answer };
  return provider;
}
