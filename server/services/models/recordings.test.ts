import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithData } from '@repartee/shared/test-support/public-data';
import { expect, it } from 'vitest';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { hello, KEY, operatorWith, portFor, writeInPieces } from './test-support/ports';
import { createWebSearch } from './web-search';

const PROTOCOLS = {
  'openai-chat': { kinds: ['openai', 'compatible'], base: '/v1' },
  'openai-responses': { kinds: ['openai_responses'], base: '/v1' },
  'openai-embeddings': { kinds: ['openai', 'compatible'], base: '/v1' },
  anthropic: { kinds: ['anthropic'], base: '/v1' },
  cohere: { kinds: ['cohere'], base: '/v2' },
  ollama: { kinds: ['ollama'], base: '' },
  tavily: { kinds: ['tavily'], base: '' },
};

/** Seeded sizes, cut short so that every character of several bytes is split. */
function arbitrarySizes(seed) {
  return (bytes, start) => {
    seed = (seed * 48271) % 2147483647;
    const size = 1 + (seed % Math.max(40, Math.floor(bytes.length / 60)));
    const wide = bytes.subarray(start, start + size).findIndex((byte) => byte >= 0x80);
    return wide < 0 ? size : wide + 1;
  };
}

function framed(file, text) {
  if (!file.endsWith('.jsonl')) return text;
  const lines = text.split('\n').filter(Boolean);
  return lines.map((line) => `event: ${JSON.parse(line).type}\ndata: ${line}\n\n`).join('');
}

async function checkChat(models, expected) {
  let streamed = '';
  const result = await models.chat(hello, { onText: (delta) => (streamed += delta) });
  // One model sends its reasoning as ordinary content, up to a closing tag.
  const [thought, text] = expected.text.includes('</think>')
    ? expected.text.split('</think>')
    : ['', expected.text];
  expect(result.text).toBe(thought ? text.trimStart() : text);
  expect(streamed).toBe(result.text);
  expect(result.reasoning).toBe(expected.reasoning || thought.trim());
  expect(result.toolCalls).toEqual(expected.toolCalls);
  expect(result.finish).toBe(expected.toolCalls.length > 0 ? 'tool_calls' : 'stop');
  expect(result.plan ?? '').toBe(expected.toolPlan ?? '');
  const { input = null, output = null, billedInput = input, billedOutput = output } = expected.usage ?? {};
  expect(result.receipt.usage).toEqual({ input, output });
  expect(result.receipt.cost).toBe(expected.usage && (billedInput * 3 + billedOutput * 15) / 1e6);
  const cited = result.citations.map(({ start, end, documentIds }) => [
    result.text.slice(start, end),
    documentIds,
  ]);
  expect(cited).toEqual((expected.citations ?? []).map(({ text, sourceIds }) => [text, sourceIds]));
}

async function checkEmbeddings(models, expected) {
  const texts = Array.from({ length: expected.vectors }, (_, index) => `text ${index}`);
  const { vectors, receipt } = await models.embed({ model: 'default', texts, purpose: 'document' });
  expect(vectors.map(({ length }) => length)).toEqual(texts.map(() => expected.dimensions));
  expect(vectors.map((vector) => vector.slice(0, 3))).toEqual(expected.firstValues);
  expect(receipt.usage.input).toBe(expected.usage.input);
}

async function check(kind, url, expected) {
  const starts_thinking = expected.text?.includes('</think>');
  const models = portFor(kind, url, { price: { input: 3, output: 15 }, starts_thinking });
  if (expected.error) return expect(models.chat(hello)).rejects.toThrow(expected.error.message);
  if (expected.vectors) return checkEmbeddings(models, expected);
  if (expected.ranking) {
    const { ranking } = await models.rerank({
      model: 'default',
      query: 'q',
      documents: [...'abcde'],
      topN: 3,
    });
    return expect(ranking).toEqual(expected.ranking);
  }
  if (expected.results) {
    const results = await createWebSearch(operatorWith({ providers: { web: { kind, url, key: KEY } } }))(
      expected,
    );
    expect(results.every(({ text }) => text.length > 0)).toBe(true);
    return expect(results).toMatchObject(expected.results);
  }
  return checkChat(models, expected);
}

describeWithData('recorded replies, split at arbitrary bytes', 'streams', (folder) => {
  const recordings = Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')));

  it.each(recordings)('%s', async (file, expected) => {
    const body = framed(file, readFileSync(join(folder, file), 'utf8'));
    const sizes = arbitrarySizes(body.length);
    const mock = await mockServer((_, response) => {
      const type =
        expected.contentType ?? (file.endsWith('.json') ? 'application/json' : 'text/event-stream');
      return writeInPieces(response.writeHead(expected.status, { 'content-type': type }), body, sizes);
    });
    const { kinds, base } = PROTOCOLS[file.split('/')[0]];
    for (const kind of kinds) await check(kind, mock.url + base, expected);
    expect(mock.requests.map(({ path }) => path)).toEqual(kinds.map(() => expected.endpoint));
  });
});
