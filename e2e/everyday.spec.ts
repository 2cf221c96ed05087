import { sendJson, startMockServer } from '../server/base/outbound/test-support/mock-server';
import { expectAccessible } from './harness/accessibility';
import { botMessages, chatLog, expectSaved, say } from './harness/studio-page';
import { expect, test } from './harness/test';

const service = await startMockServer(({ json }, response) =>
  sendJson(response, { booking: { id: 41, ...json } }),
);
test.use({ serverEnv: { REPARTEE_ALLOW: service.host } });
test.afterAll(service.close);

const main = `blocks:
  - when: { keyword: menu }
    do:
      - image: ""
      - carousel: { table: "" }
  - when: { keyword: book }
    do:
      - form: { fields: [{ into: party, type: people, ask: How many? }] }
      - http: ""
      - if: { test: "", then: [{ say: Large }], else: [{ say: Small }] }
`;
const drawing = (fill) =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><rect width="4" height="2" fill="${fill}"/></svg>`,
  );
const svg = (name, fill) => ({ name, mimeType: 'image/svg+xml', buffer: drawing(fill) });

test('a picture, cards from a table, a web call and a condition are made with no expression typed', async ({
  page,
  folder,
}) => {
  await folder.addBot('inn', { files: { 'contexts/main.yaml': main } });
  const group = (name) => page.getByRole('group', { name, exact: true }).first();
  const pick = (name) => page.getByRole('option', { name, exact: true }).click();
  const openBlock = async (words) => {
    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.type(words);
    await page.getByRole('option', { name: words }).first().click();
  };
  await page.goto('/bots/inn');
  await expectSaved(page);

  await openBlock('keyword menu');
  await group('Image').locator('input[type=file]').setInputFiles(svg('Our terrace.svg', 'teal'));
  await expect(page.getByAltText('Preview of media/Our-terrace.jpg')).toBeVisible();
  const cards = group('Carousel');
  await cards.getByLabel('Paste rows').fill('Dish\tPrice\tPhoto\nSoup\t4.50\tsoup.svg\nSteak\t24\t\n');
  await expect(cards.getByText('2 cards')).toBeVisible();
  await cards.getByLabel('Add 1 picture that the table names').setInputFiles(svg('Soup.svg', 'orange'));
  await expect(cards.getByRole('list', { name: 'First cards' }).locator('img')).toBeVisible();
  await cards.getByRole('button', { name: 'Add a rule' }).click();
  await pick('Price');
  await cards.getByLabel('Value').fill('10');
  await cards.getByLabel('Comparison').click();
  await pick('is less than');
  await expect(cards.getByText('1 card')).toBeVisible();
  await say(page, 'menu');
  await expect(chatLog(page)).toContainText('SoupPrice: 4.50');
  await expect(chatLog(page).locator('img')).toHaveCount(2);
  for (const picture of await chatLog(page).locator('img').all())
    await expect(picture).toHaveJSProperty('naturalWidth', 1024);
  await expectAccessible(page);

  await openBlock('keyword book');
  await page.getByLabel('URL').fill(service.url);
  await page.getByLabel("Send the form's answers").check();
  await page.getByRole('button', { name: 'Send a test request' }).click();
  await expect(page.getByRole('region', { name: 'Test request' })).toContainText('id41');
  await group('If').getByRole('button', { name: 'Add a rule' }).click();
  await pick('response › booking › party');
  await page.keyboard.type('6');
  await group('If').getByLabel('Comparison').click();
  await pick('is more than');
  await say(page, 'book');
  await say(page, '8');
  await expect(botMessages(page).last()).toHaveText('Large');
  expect(folder.read('inn/contexts/main.yaml')).toContain('vars.response.booking.party > 6');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Tables' }).click();
  await expect(page.getByLabel('Photo, row 1', { exact: true })).toHaveValue('media/Soup.jpg');
});
