import { setTimeout as sleep } from 'node:timers/promises';
import { startMockServer } from '../server/base/outbound/test-support/mock-server';
import { chatChunk, streamReply } from '../server/services/models/test-support/mock-provider';
import { botMessages, chatLog, say } from './harness/studio-page';
import { expect, test } from './harness/test';

const WORDS = 'Ёж 猫 🦊';

test('a streamed reply is exact, and Stop ends it upstream while keeping what came', async ({
  page,
  folder,
}) => {
  const model = await startMockServer(async ({ body }, response) => {
    if (body.includes('be brief')) return streamReply(response, { text: 'Done.' });
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    // A byte at a time, and then nothing: only the client can end this reply.
    for (const byte of Buffer.from(chatChunk({ content: WORDS }))) {
      response.write(Buffer.of(byte));
      await sleep(1);
    }
  });
  folder.write({
    '.repartee/operator.json': JSON.stringify({
      providers: { mock: { kind: 'compatible', url: model.url } },
    }),
    'demo/bot.yaml': 'format: 1\nmodels:\n  default: { provider: mock, model: any }\n',
    'demo/contexts/main.yaml':
      'blocks:\n  - when: any_text\n    do: [{ say: One moment. }, { generate: "{{ text }}" }]\n',
  });
  const stopped = chatLog(page).getByText('Stopped', { exact: true });
  const cutShort = ['One moment.', WORDS];

  try {
    await page.goto('/bots/demo/files');
    await say(page, 'go on for ever');
    await expect(botMessages(page)).toHaveText(cutShort);
    await page.getByRole('button', { name: 'Stop' }).click();
    await expect(stopped).toHaveCount(1);
    expect(await model.requests[0].hungUp).toBe(true);

    await say(page, 'go on until I reload');
    await expect(botMessages(page)).toHaveText([...cutShort, ...cutShort]);
    await page.reload();
    await expect(stopped).toHaveCount(2);
    expect(await model.requests[1].hungUp).toBe(true);

    await say(page, 'be brief');
    await expect(botMessages(page)).toHaveText([...cutShort, ...cutShort, 'One moment.', 'Done.']);
  } finally {
    await model.close();
  }
});
