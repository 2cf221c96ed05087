import { expect, test } from 'vitest';
import { readPlainReply } from './plain-reply';
import { chatChunk, event } from './test-support/mock-provider';

const words =
  chatChunk({ role: 'assistant', content: 'Good', refusal: null }) + chatChunk({ content: ' day' });
const end = chatChunk({}, 'stop');

test('reads text that ended properly, with its usage', () => {
  const usage = event({ choices: [], usage: { prompt_tokens: 3, completion_tokens: 2 } });
  expect(readPlainReply(`${words}${end}${usage}data: [DONE]\n\n`)).toMatchObject({
    text: 'Good day',
    usage: { input: 3, output: 2 },
  });
});

test.each([
  ['no end', words],
  ['a last event that is cut', words + end.slice(0, -1)],
  ['a cut answer', words + chatChunk({}, 'length')],
  ['an error', words + event({ error: { message: 'No' }, choices: [] }) + end],
  ['reasoning', chatChunk({ reasoning_content: 'Hm' }) + words + end],
  ['a refusal', chatChunk({ refusal: 'No' }) + end],
  ['content in parts', chatChunk({ content: [{ type: 'text', text: 'Hi' }] }) + end],
  ['another protocol', event({ type: 'message_start' })],
])('leaves a reply with %s to the SDK', (_, body) => {
  expect(readPlainReply(body)).toBeUndefined();
});
