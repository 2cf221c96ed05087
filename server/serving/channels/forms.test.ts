import { messagingChannels } from '@repartee/shared/bot/platforms/table';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Pacer } from './pacer';
import { connectedBot } from './test-support/connected';
import { phoneOf } from './test-support/phone';

const towns = Array.from({ length: 14 }, (_, n) => `Town ${String.fromCharCode(65 + n)}`);
const form = {
  name: 'survey',
  fields: [
    { into: 'size', type: 'choice', ask: 'Size?', options: ['Small', 'Large'] },
    { into: 'extras', type: 'choice', ask: 'Extras?', options: ['Ham', 'Olives', 'Egg'], multiple: true },
    { into: 'town', type: 'choice', ask: 'Town?', options: towns },
    { into: 'score', type: 'rating', ask: 'Score?', min: 0, max: 10 },
    { into: 'cv', type: 'file', ask: 'CV?', accept: '.pdf' },
    { into: 'at', type: 'location', ask: 'Where?' },
  ],
  confirm: 'Send it?',
};

it.each(messagingChannels)('a form in the welcome is filled in on %s', async (channel) => {
  const bot = await connectedBot(channel, [
    { when: 'chat_opened', do: [{ form }, { say: 'Thanks' }] },
    { when: 'everything_else', do: [{ say: 'Sorry?' }] },
  ]);
  // A person reads before they answer, which Telegram's one message a second allows for.
  const book = vi.spyOn(Pacer.prototype, 'book').mockReturnValue(channel === 'telegram' ? 130 : 0);
  onTestFinished(() => book.mockRestore());
  const phone = phoneOf(channel, bot);
  // Telegram tells that this person speaks German, which a new bot does not.
  const steps = [
    [() => phone.open(), 'Size?'],
    [() => phone.press('Large'), 'Extras?'],
    [() => phone.press('Ham'), 'Ham'],
    [() => phone.press('Egg'), 'Egg'],
    [() => phone.press('Done'), 'Town?'],
    [() => (channel === 'telegram' ? phone.press('Town M') : phone.write('13')), 'Score?'],
    [() => (channel === 'whatsapp' ? phone.write('0') : phone.press('0')), 'CV?'],
    [() => phone.file(), 'Where?'],
    [() => phone.place({ latitude: 59.91, longitude: 10.75 }), 'Send it?'],
    [() => phone.press('Yes'), 'Thanks'],
  ];
  for (const [act, words] of steps) {
    await act();
    await phone.sees(words);
  }
  const run = await bot.db.selectFrom('form_runs').selectAll().executeTakeFirstOrThrow();
  expect(JSON.parse(run.answers).values).toMatchObject({
    ...{ size: 'Large', extras: ['Ham', 'Egg'], town: 'Town M', score: 0 },
    cv: { type: 'file', url: expect.any(String) },
    at: { latitude: 59.91, longitude: 10.75 },
  });
});
