import { expect, it, onTestFinished } from 'vitest';
import { startMockServer } from '../../base/outbound/test-support/mock-server';
import { chatChunk, streamReply } from './test-support/mock-provider';
import { hello, portFor } from './test-support/ports';

it('gives the author the text of a repeated call apart from that of the try that broke off', async () => {
  const drafts = [];
  let breakOff: () => void;
  const server = await startMockServer((_, response) => {
    if (breakOff) return streamReply(response, { text: 'Whole' });
    breakOff = () => response.destroy();
    response
      .writeHead(200, { 'content-type': 'text/event-stream' })
      .write(chatChunk({ content: 'Half a word' }));
  });
  onTestFinished(() => server.close());
  const onDraft = (draft) => drafts.push(draft) === 1 && breakOff();
  await portFor('compatible', server.url, { retries: 1 }, { onDraft }).chat(hello);
  const latest = drafts.filter(({ call }) => call === drafts.at(-1).call);
  expect(latest.map(({ text }) => text).join('')).toBe('Whole');
});
