import { expectAccessible } from './harness/accessibility';
import { FIRST_SCREEN_BYTES, meterScripts } from './harness/script-meter';
import { expectSaved } from './harness/studio-page';
import { expect, test } from './harness/test';

const demo = {
  'demo/bot.yaml': 'format: 1\nname: Demo # shown in the top bar\n',
  'demo/contexts/main.yaml': 'blocks:\n  - when: everything_else\n    do:\n      - change_to: orders\n',
  'demo/contexts/orders.yaml': '',
  'demo/notes.md': 'First line\nThe café opens at nine.\n',
};

test('bots are created, duplicated, exported, deleted and imported', async ({ page, folder }) => {
  const act = async (bot: string, action: string) => {
    await page.getByRole('button', { name: `Actions for ${bot}`, exact: true }).click();
    await page.getByRole('menuitem', { name: action }).click();
  };
  const cards = page.getByRole('main').getByRole('listitem').getByRole('heading');
  const fetched = meterScripts(page);
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Make your first bot' })).toBeVisible();
  expect(await fetched()).toBeLessThan(FIRST_SCREEN_BYTES);

  await page.getByRole('button', { name: 'New bot' }).click();
  await page.getByLabel('Name').fill('Café <b>');
  await page.getByRole('radio', { name: 'Corner shop' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Create bot' }).click();
  await page.getByRole('banner').getByRole('button', { name: 'Café <b>' }).click();
  await page.getByRole('menuitem', { name: 'All bots' }).click();

  await act('Café <b>', 'Duplicate');
  await page.getByLabel('Name').fill('Twin');
  await page.keyboard.press('Enter');
  await expect(cards).toHaveCount(2);
  expect(folder.has('twin/datasets')).toBe(true);
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await act('Twin', 'Export as a zip');
  await (await download).saveAs(folder.path('twin.zip'));
  await act('Twin', 'Delete');
  await page.getByRole('button', { name: 'Delete bot' }).click();
  await expect(cards).toHaveText(['Café <b>']);
  expect(folder.has('twin')).toBe(false);

  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.locator('input[type=file]').first().setInputFiles(folder.path('twin.zip'));
  await expect(cards.filter({ hasText: 'Twin' })).toBeVisible();
});

test('the keyboard finds text, lists shortcuts, and creates, deletes and restores a file', async ({
  page,
  folder,
}) => {
  folder.write(demo);
  await page.goto('/bots/demo/files');
  await expectSaved(page);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Undo');
  await page.keyboard.press('Escape');

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Search or run a command' }).fill('CAFE opens');
  await expect(page.getByRole('option')).toHaveText([/The café opens at nine/, /Search conversations/]);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/files\?file=notes.md&line=2$/);

  await page.getByRole('button', { name: 'New file' }).click();
  await page.getByLabel('Path').fill('../outside.yaml');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cannot start or end with a dot');
  await page.getByLabel('Path').fill('drafts/idea.md');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Actions for drafts/idea.md' }).click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByLabel('Path').fill('plan.md');
  await page.keyboard.press('Enter');
  await expectSaved(page);
  expect([folder.has('demo/drafts/idea.md'), folder.has('demo/plan.md')]).toEqual([false, true]);

  await page.getByRole('link', { name: 'orders.yaml' }).click();
  await page.getByRole('button', { name: 'Actions for contexts/orders.yaml' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(page.getByRole('dialog')).toContainText('contexts/main.yaml, line 4');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => folder.has('demo/contexts/orders.yaml')).toBe(false);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => folder.has('demo/contexts/orders.yaml')).toBe(true);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect.poll(() => folder.has('demo/contexts/orders.yaml')).toBe(false);

  const simulator = page.getByRole('complementary', { name: 'Simulator' });
  await page.getByRole('separator', { name: 'Resize simulator' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Show the simulator', pressed: false })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+.');
  await expect.poll(async () => (await simulator.boundingBox()).width).toBeGreaterThan(300);
  await page.keyboard.press('ControlOrMeta+.');
  await page.getByRole('button', { name: 'Theme' }).click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await page.reload();
  await expectSaved(page);
  await expect(simulator).toBeHidden();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('a table saved by a spreadsheet is imported and edited as a grid', async ({ page, folder }) => {
  folder.write(demo);
  await page.goto('/bots/demo/tables');
  await page.getByRole('button', { name: 'Import or paste a table' }).click();
  const buffer = Buffer.from('Price list\r\n\r\nname;price\r\ncafé crème;3,50\r\nthé;2\r\n', 'latin1');
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles({ name: 'menu.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: 'Import 2 rows' }).click();

  await page.getByRole('button', { name: 'Add a row' }).click();
  await expect(page.getByLabel('name, row 3')).toBeFocused();
  await page.keyboard.type('iced "tea"');
  await page.getByRole('button', { name: 'Delete row 2' }).click();
  await expectSaved(page);
  expect(folder.read('demo/datasets/menu.csv')).toBe('name,price\ncafé crème,"3,50"\n"iced ""tea""",\n');

  await page.getByLabel('price, row 2').fill('n/a');
  await expect(page.getByLabel('price, row 2')).toHaveAttribute('aria-invalid', 'true');
  await page.getByRole('button', { name: 'Kind of price: Number, decimal comma' }).click();
  await page.getByRole('menuitemradio', { name: 'Text' }).click();
  await expect(page.getByRole('button', { name: 'Kind of price: Text' })).toBeVisible();
  await expectSaved(page);
  expect(folder.read('demo/datasets/menu.columns.yaml')).toBe('price: text\n');
  await expectAccessible(page);
});

test('settings are edited in a form and undone from another screen, whatever the folder is called', async ({
  page,
  folder,
}) => {
  const id = 'Café 50% #1';
  folder.write({ [`${id}/bot.yaml`]: demo['demo/bot.yaml'], [`${id}/contexts/main.yaml`]: '' });
  await page.goto('/');
  await page.getByRole('link', { name: 'Demo' }).click();
  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByRole('link', { name: 'Bot', exact: true }).click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Front desk');
  await expect(page.getByRole('banner')).toContainText('Front desk');
  await expect
    .poll(() => folder.read(`${id}/bot.yaml`))
    .toBe('format: 1\nname: Front desk # shown in the top bar\n');

  await page.getByRole('link', { name: 'Files' }).click();
  await page.getByRole('link', { name: 'main.yaml' }).click();
  await expect(page.getByRole('heading', { name: 'contexts/main.yaml' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => folder.read(`${id}/bot.yaml`)).toBe(demo['demo/bot.yaml']);
});
