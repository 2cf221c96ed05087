import { readFileSync } from 'node:fs';
import { sendJson, startMockServer } from '../server/base/outbound/test-support/mock-server';
import { expectAccessible } from './harness/accessibility';
import { expect, test } from './harness/test';
import { FlowPage } from './support/flow-page';
import { widgetOn } from './support/widget-page';

const MOST_CLICKS = 60;
/** Choosing a file in the system's dialog, and confirming it. */
const CLICKS_FOR_A_FILE = 2;

const bookings = [];
const service = await startMockServer(({ json }, response) => {
  bookings.push(json);
  if (json.name === 'Nobody Home') response.writeHead(503).end();
  else sendJson(response, { id: bookings.length });
});
test.use({ serverEnv: { REPARTEE_ALLOW: service.host } });
test.afterAll(service.close);

const file = (name, mimeType, text) => ({ name, mimeType, buffer: Buffer.from(text) });
const menu = file('menu.csv', 'text/csv', 'Dish,Price\nRisotto,14\nGnocchi,12\nTiramisù,7\n');
const terrace = file(
  'terrace.svg',
  'image/svg+xml',
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><rect width="4" height="2" fill="teal"/></svg>',
);

test('the restaurant is built from blank within 60 clicks, and serves real visitors', async ({
  page,
  context,
  studio,
}) => {
  test.slow();
  // The page counts for itself, so no helper can click unseen. A drag is one click.
  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page.addInitScript(`addEventListener('pointerdown', () => countClick(), true)`);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const flow = new FlowPage(page);
  const press = (name, scope = page) => scope.getByRole('button', { name, exact: true }).click();
  const start = flow.card('When the chat opens');
  const booking = flow.card('Book a table');

  async function upload(button, chosen) {
    const choosing = page.waitForEvent('filechooser');
    await button.click();
    await (await choosing).setFiles(chosen);
    clicks += CLICKS_FOR_A_FILE;
  }

  async function nextCard(from, line, step) {
    await press('Fit');
    await flow.handle(from, line).click();
    await flow.pick(step);
  }

  await test.step('a welcome with three buttons', async () => {
    await page.goto('/');
    await press('New bot');
    await page.getByLabel('Name').fill('Trattoria');
    await press('Create bot');
    await start.getByText('Hello! How can I help?').click();
    await flow.editor.fill('Welcome to the Trattoria!');
    await flow.addStep('When the chat opens', 'Buttons');
    await flow.type('Book a table', 'See the menu', 'Talk to us', '');
    await expect(start.getByRole('listitem')).toHaveCount(4);
  });

  await test.step('a form of five fields, with a read-back and a web call', async () => {
    const { x, y, width } = await start.boundingBox();
    await flow.drag(flow.handle('When the chat opens', 'Book a table'), { x: x + width + 90, y: y - 120 });
    await flow.pick('Form');
    await flow.type(
      'How many people?',
      'Which day?',
      'At what time?',
      'Under what name?',
      'Your phone number?',
      '',
    );
    await press('Read back', booking);
    await press('people', booking);
    await flow.inspector.getByLabel('At most', { exact: true }).click();
    await page.keyboard.type('12');
    await press('time', booking);
    await flow.inspector.getByLabel('Earliest', { exact: true }).click();
    await flow.inspector.getByLabel('Earliest', { exact: true }).fill('12:00');
    await expect(booking).toContainText(/1–12 people.+future day.+from 12:00.+name.+phone.+read back/);
    await expectAccessible(page);

    await flow.addStep('Book a table', 'Call a web service');
    await expect(flow.inspector.getByLabel('URL')).toBeFocused();
    await expect(flow.inspector.getByLabel("Send the form's answers")).toBeChecked();
    await page.keyboard.insertText(`${service.url}/bookings`);
    await press('Close the inspector');
    await nextCard('Book a table', 'if it fails', 'Message');
    await flow.type('I could not book that. Please ring us.');
    await flow.addStep('Book a table', 'Message');
    await flow.editor.pressSequentially('Booked! See you, ');
    await press('Insert a variable');
    await page
      .getByRole('option', { name: /\bname\b/ })
      .first()
      .click();
    await page.keyboard.press('Enter');
    await expect(booking.getByTitle('{{ vars.name }}')).toHaveText('name');
  });

  await test.step('cards from a table, a picture from disk, and a hand-over', async () => {
    await nextCard('When the chat opens', 'See the menu', 'Cards from a table');
    await upload(flow.inspector.getByText('Drop a table here, or choose a file'), menu);
    await expect(flow.card('See the menu')).toContainText('RisottoGnocchiTiramisù');
    await flow.addStep('See the menu', 'Image');
    await upload(flow.inspector.getByRole('button', { name: 'Upload', exact: true }).last(), terrace);
    await expect(flow.card('See the menu').locator('img')).toBeVisible();
    await press('Close the inspector');
    await nextCard('When the chat opens', 'Talk to us', 'Hand over to a person');
    await flow.type('One moment, please.');
    await press('Tidy up');
    await expect(page.getByRole('banner')).toContainText('No problems');
  });

  await test.step('a second language, and online', async () => {
    await page.getByRole('navigation', { name: 'Screens' }).getByRole('link', { name: 'Language' }).click();
    await page.getByRole('tab', { name: 'Translations' }).click();
    await press('French');
    const cells = page.getByRole('textbox', { name: / in French$/ });
    await expect(cells.first()).toBeFocused();
    for (const cell of await cells.all()) {
      const source = (await cell.getAttribute('aria-label')).replace(/ in French$/, '');
      await expect(cell).toBeFocused();
      await page.keyboard.insertText(
        source.startsWith('Welcome') ? 'Bienvenue à la Trattoria !' : `[fr] ${source}`,
      );
      await page.keyboard.press('Enter');
    }
    await press('Publish');
    await press('Publish', page.getByRole('dialog'));
  });
  test.info().annotations.push({ type: 'clicks', description: `${clicks}` });
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS);

  const opening = context.waitForEvent('page');
  await press('Open the chat page');
  const chatPage = await opening;
  const chat = widgetOn(chatPage);
  await chat.button('See the menu').click();
  await expect(chat.log).toContainText('Gnocchi');
  await expect(chat.log.locator('img[src*="terrace"]')).toBeVisible();
  await chat.button('Book a table').click();
  await chat.ask('4 of us on 19 March 2040 at 8', 'Under what name?');
  await studio.restart();
  await chat.ask("I'm Ana Ruiz", 'Your phone number?');
  await chat.ask('+44 1632 960123', /People: 4.+Name: Ana Ruiz/s);
  await chat.ask('no, make it 5 people', /People: 5/);
  await chat.ask('yes', 'Booked! See you, Ana Ruiz');
  expect(bookings).toMatchObject([{ people: 5, day: '2040-03-19', time: '20:00', name: 'Ana Ruiz' }]);

  await test.step('the visitor chooses French, and the cards follow', async () => {
    await press('Menu', chatPage);
    await press('Français', chatPage);
    await press('Menu', chatPage);
    await press('Nouvelle discussion', chatPage);
    await chat.button('[fr] See the menu').click();
    await expect(chat.log).toContainText('[fr] Gnocchi');
  });

  await press('Done');
  await page.getByRole('link', { name: 'Results' }).click();
  const row = page.getByRole('table', { name: 'Results of book_a_table' }).getByRole('row').nth(1);
  await expect(row).toContainText(/Completed5Mar 19, 2040.+Ana Ruiz/);
  const download = page.waitForEvent('download');
  await press('Export');
  await page.getByRole('menuitem', { name: 'As CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('5,2040-03-19,20:00,Ana Ruiz');

  await test.step('in French, a booking that fails is not confirmed', async () => {
    let conversation: string | undefined;
    const send = async (event) => {
      const data = { ...event, conversation, locale: 'fr' };
      const answer = await (await page.request.post('/api/v1/chat/trattoria', { data })).json();
      conversation = answer.conversation;
      return answer.replies.map(({ text }) => text);
    };
    expect(await send({ open: true })).toEqual(['Bienvenue à la Trattoria !']);
    for (const text of ['[fr] Book a table', '2', '19 mars 2040', '20h', 'Nobody Home', '+44 1632 960124'])
      await send({ text });
    expect(await send({ text: 'oui' })).toEqual(['[fr] I could not book that. Please ring us.']);
  });
});
