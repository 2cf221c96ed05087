import { startLocalSite } from '../server/services/knowledge/sites/test-support/local-site';
import { expectAccessible } from './harness/accessibility';
import { botMessages, chatLog, say } from './harness/studio-page';
import { expectState } from './support/knowledge-page';
import { expect, MOCK_MODELS, test } from './support/mock-provider';

const RESET = 'Open Settings. Choose Security. Press Reset, and follow the link that we email you.';
const CELLS = [
  ['How do I reset my password?', RESET],
  ['How do I cancel my order?', 'Press Cancel under My orders.'],
  ['How do I track my order?', 'Use the number in your receipt.'],
  ['When is the shop open?', 'From nine to five.'],
  ['Where can I park?', 'In the yard.'],
  ['Do you sell gift cards?', 'Yes, from £10.'],
  ['Which cards do you accept?', 'Visa and Mastercard.'],
  ['Can I bring my dog?', 'Dogs are welcome.'],
  ['Do you repair tents?', 'Yes, within a week.'],
  ['Is there a student discount?', 'Students get 10% off.'],
].map((row) => row.join('\t'));

test('a blank bot answers from a pasted FAQ, from its edits and from a site', async ({
  page,
  folder,
  request,
  mockProvider,
}) => {
  const site = await startLocalSite();
  const providers = { mock: { kind: 'compatible', url: mockProvider.url } };
  folder.write({ '.repartee/operator.json': JSON.stringify({ allowed_addresses: [site.host], providers }) });
  const button = (name, within = page) => within.getByRole('button', { name, exact: true });
  const reply = botMessages(page).last();
  await folder.addBot('shop');
  await page.goto('/bots/shop/knowledge');
  await button('Start with an FAQ').click();
  await button('Paste from a spreadsheet').click();
  await page.getByLabel('Cells or text').fill(CELLS.join('\n'));
  await button('Add 10 pairs').click();
  await button('Connect it').click();

  await say(page, 'I forgot my password, how can I reset it');
  await expect(reply).toContainText(RESET);
  await say(page, 'my order');
  await expect(reply).toContainText('Did you mean');
  await button('How do I track my order?', chatLog(page)).click();
  await expect(reply).toContainText('Use the number in your receipt.');
  await say(page, 'Who won the cup final in Madrid?');
  await expect(reply).toContainText('I have not been taught that');

  const parking = page.getByRole('article', { name: 'Where can I park?' });
  await button('Edit', parking).click();
  await parking.getByLabel('Answer').fill('On the roof.');
  await page.reload();
  const table = 'shop/knowledge/faq/documents/faq.csv';
  folder.write({ [table]: folder.read(table).replace('In the yard.', 'In the street.') });
  await expect(parking.getByRole('status')).toContainText('In the street.');
  await expectAccessible(page);
  await button('Keep mine').click();
  await expect(button('Edit', parking)).toBeVisible();
  await say(page, 'Where can I park?');
  await expect(reply).toContainText('On the roof.');
  await button('Correct this answer').last().click();
  await expect(page.getByRole('dialog')).toContainText('The bot took it for “Where can I park?”');
  await page.keyboard.press('Escape');
  const buffer = Buffer.from('question,answer\nWhere can I park?,Nowhere.\nIs there a lift?,By the stairs.');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'faq.csv', mimeType: 'text/csv', buffer });
  await button('Merge pairs').click();
  await expect.poll(() => folder.read(table)).toMatch(/On the roof.*By the stairs/s);

  await page.getByRole('tab', { name: 'Documents' }).click();
  await button('Whole site').click();
  await page.getByLabel('Address or sitemap').fill(site.url);
  await button('Find pages').click();
  await button('Add 3 pages').click();
  await expectState(page, 'returns.html');
  await say(page, 'Can unworn boots be returned?');
  await chatLog(page)
    .getByRole('button', { name: /Returns/ })
    .last()
    .click();
  const opening = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Open the page' }).click();
  await expect((await opening).getByRole('main')).toContainText('within 30 days');
  await site.close();

  expect((await folder.cli(['publish', 'shop'])).code).toBe(0);
  for (const text of ['my order', 'Any vacancies?'])
    await request.post('/api/v1/chat/shop', { data: { text } });
  await page.goto('/bots/shop/insights');
  await button('Answer', page.getByRole('listitem').filter({ hasText: 'my order' })).click();
  await button('Add as a wording', page.getByRole('listitem').filter({ hasText: 'track' })).click();
  await button('Any vacancies?').click();
  await button('Add an answer').click();
  await page.getByLabel('A new answer').fill('Not this year.');
  await button('Add as a new pair').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(folder.read(table)).toContain('in your receipt.,my order');
  expect(folder.read(table)).toContain('Any vacancies?,Not this year.');

  folder.write({ 'shop/bot.yaml': folder.read('shop/bot.yaml') + MOCK_MODELS });
  await page.goto('/bots/shop/knowledge/faq/search');
  await page.getByLabel('Skip the answering model').check();
  await page.getByRole('textbox', { name: 'Question' }).fill('How long do parcels to the islands take?');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('five working days');
  expect(mockProvider.requests).toEqual([]);
});
