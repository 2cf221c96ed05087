import { renameSync } from 'node:fs';
import { expectAccessible } from './harness/accessibility';
import { expect, test } from './harness/test';

const flow = (greeting: string): string =>
  `blocks:\n  - when: everything_else\n    do:\n      - say: ${greeting}\n`;

const shop = {
  'shop/bot.yaml': 'name: Shop\n',
  'shop/contexts/main.yaml': flow('Welcome to the shop'),
  'shop/tests/greets.yaml': 'name: Greets\nsteps: [{ text: hello, expect: { contains: Welcome } }]\n',
};

async function replyAt(url: string): Promise<string> {
  const response = await fetch(`${url}/api/v1/chat/shop`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text: 'hello' }),
  });
  const { replies, error } = await response.json();
  return error?.code ?? replies[0].text;
}

test('an author publishes, overrides a failing test, compares, rolls back and goes offline', async ({
  page,
  folder,
  studio,
}) => {
  folder.write(shop);
  const dialog = page.getByRole('dialog');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await page.goto('/bots/shop/deploy');
  await button('Publish the first release').click();
  await dialog.getByLabel('Note').fill('Opening day');
  await expect(dialog).toContainText('1 of 1 test passed');
  // Held back, so that there is time to cancel.
  await page.route('**/releases', (route) => route.request().method() === 'POST' || route.fallback());
  await dialog.getByRole('button', { name: 'Publish' }).click();
  await expect(dialog.getByRole('progressbar')).toBeVisible();
  await button('Cancel').click();
  await expect(dialog.getByLabel('Note')).toHaveValue('Opening day');
  await page.unroute('**/releases');
  await dialog.getByRole('button', { name: 'Publish' }).click();
  await expect(dialog.getByRole('button', { name: 'Open the chat page' })).toBeVisible();
  await button('Done').click();
  await expect(button('Published')).toBeVisible();

  folder.write({ 'shop/contexts/main.yaml': flow('Hurry to the shop') });
  await button('Publish').click();
  expect(await replyAt(studio.url)).toBe('Welcome to the shop');
  await expect(button('Publish anyway')).toBeDisabled();
  await dialog.getByLabel('Reason to publish anyway').fill('The sale starts now');
  await expect(dialog).toContainText('Changed the message from “Welcome to the shop” to “Hurry to the shop”');
  await dialog.getByRole('button', { name: 'contexts/main.yaml changed' }).click();
  await expect(dialog.locator('.char-insert').first()).toBeAttached();
  await expectAccessible(page);
  await button('Publish anyway').click();
  await button('Done').click();
  expect(await replyAt(studio.url)).toBe('Hurry to the shop');

  await page.getByRole('link', { name: 'Release 2' }).click();
  await expect(page.getByRole('status').filter({ hasText: 'with 1 failing test' })).toContainText('The sale');
  await expect(page.getByRole('list', { name: 'Flow' })).toContainText('contexts/main.yaml');
  await expectAccessible(page);
  await button('Roll back to release 1').click();
  await expect(page.getByRole('link', { name: 'Release 1 Live' })).toBeVisible();
  expect(await replyAt(studio.url)).toBe('Welcome to the shop');

  await page.goto('/bots/shop/tests/compare');
  await expect(page.getByLabel('Version on the left')).toHaveText('Release 1 (live)');
  await page.getByLabel('Message both').fill('hello');
  await button('Send to both').click();
  await expect(page.locator('[data-side] mark')).toHaveText(['Welcome', 'Hurry']);

  await page.goto('/bots/shop/deploy');
  await button('Actions for release 1').click();
  await page.getByRole('menuitem', { name: 'Take the bot offline' }).click();
  await button('Take offline').click();
  await page.getByRole('link', { name: 'History' }).click();
  await expect(page.getByRole('row')).toContainText([
    'Live',
    'Nothing',
    'Release 1',
    'Release 2',
    'Release 1',
  ]);
  expect(await replyAt(studio.url)).toBe('bot_not_published');
});

test('a bot published on its own is served from the folder above, and follows later commands', async ({
  folder,
  serve,
}) => {
  // As the first command leaves it, when there is no state folder above the bot.
  folder.write({ ...shop, 'shop/.repartee/.gitignore': '*' });
  const first = await folder.cli(['publish', 'shop', '--note', 'Opening day']);
  expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining('Release 1 of shop is live.') });
  const { url } = await serve();
  expect(await replyAt(url)).toBe('Welcome to the shop');

  folder.write({ 'shop/contexts/main.yaml': flow('Hurry') });
  const refused = await folder.cli(['publish', 'shop']);
  expect(refused).toMatchObject({ code: 1, stdout: expect.stringContaining('greets.yaml:2: Greets') });
  expect(refused.stderr).toContain('Nothing was published: 1 failing test.');
  const forced = await folder.cli(['publish', 'shop', '--override', 'A sale', '--json']);
  expect(JSON.parse(forced.stdout)).toMatchObject({ release: 2, override: 'A sale' });
  expect(await replyAt(url)).toBe('Hurry');

  // With no folder of that name, the database alone knows the bot.
  renameSync(folder.path('shop'), folder.path('store'));
  expect((await folder.cli(['rollback', 'shop', 'last'])).code).toBe(2);
  expect(JSON.parse((await folder.cli(['rollback', 'shop', '--json'])).stdout)).toEqual({ live: 1 });
  expect(await replyAt(url)).toBe('Welcome to the shop');
  await folder.cli(['unpublish', 'shop']);
  expect(await replyAt(url)).toBe('bot_not_published');
  expect((await folder.cli(['releases', 'shop'])).stdout).toMatch(
    /failing test\): A sale.+Opening day.+offline/s,
  );
});
