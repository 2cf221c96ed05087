import { expect, it, onTestFinished } from 'vitest';
import { startMockProvider } from '../../services/models/test-support/mock-provider';
import { eventually } from '../../test-support/eventually';
import { writeFiles } from '../../test-support/workspace';
import { WITH_MODEL } from '../queue/test-support/chatting';
import { connectedBot } from './test-support/connected';
import { numberDelivery } from './test-support/mock-meta';
import { telegramMessage } from './test-support/mock-telegram';
import { phoneOf } from './test-support/phone';

const onText = (...actions) => [{ when: 'any_text', do: actions }];

it('shows a model a photo that came by polling, when the server has no address', async () => {
  const provider = await startMockProvider(() => ({ text: 'A cat' }));
  onTestFinished(() => provider.close());
  const blocks = [{ when: 'any_attachment', do: [{ generate: {} }] }];
  const bot = await connectedBot('telegram', blocks, {
    mode: 'polling',
    origin: '',
    files: { 'bot.yaml': WITH_MODEL },
  });
  const providers = { mock: { kind: 'compatible', url: provider.url } };
  writeFiles(bot.workspace.stateDir, { 'operator.json': JSON.stringify({ providers }) });
  bot.telegram.push(telegramMessage(1, { photo: [{ file_id: 'cat.jpg' }], caption: 'Who?' }));
  await phoneOf('telegram', bot).sees('A cat');
  expect(JSON.stringify(provider.requests[0].json)).toContain(`data:image/jpeg;base64,${btoa('bytes')}`);
  expect((await bot.events())[0].attachment.url).toMatch(/^\/api/);
});

it('sends a document that Telegram will not fetch as a link, whether or not its address tells', async () => {
  const addresses = ['https://shop.test/terms.docx', 'https://shop.test/get?type=docx'];
  const documents = addresses.map((url) => ({ document: { url, caption: 'Terms' } }));
  const bot = await connectedBot('telegram', onText(...documents));
  const phone = phoneOf('telegram', bot);
  await phone.write('hi');
  await eventually(() => expect(phone.texts()).toEqual(addresses.map((url) => `Terms\n\n${url}`)));
  expect((await bot.status()).last_error).toBeNull();
});

it('sends a WebP picture to WhatsApp as a link, and says why one that it could not tell has failed', async () => {
  const pictures = ['https://shop.test/a.webp', 'https://shop.test/get?type=webp'].map((image) => ({
    image,
  }));
  const bot = await connectedBot('whatsapp', onText(...pictures));
  const phone = phoneOf('whatsapp', bot);
  await phone.write('hi');
  await eventually(() => expect(bot.meta.failures).toHaveLength(1));
  await bot.deliver(numberDelivery({ statuses: bot.meta.failures }));
  expect(phone.texts()).toEqual(['https://shop.test/a.webp']);
  expect((await bot.status()).last_error.message).toContain('must be JPEG or PNG');
});

it('holds back the message after a picture on WhatsApp until the picture is delivered', async () => {
  const bot = await connectedBot(
    'whatsapp',
    onText({ image: 'https://shop.test/a.png' }, { say: 'Like it?' }),
  );
  const phone = phoneOf('whatsapp', bot);
  await phone.write('hi');
  await phone.sees('a.png');
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(phone.texts()).toHaveLength(1);
  const [{ biz_opaque_callback_data }] = bot.meta.sentTo('1');
  await bot.deliver(
    numberDelivery({ statuses: [{ id: 'x', status: 'delivered', biz_opaque_callback_data }] }),
  );
  await phone.sees('Like it?');
});
