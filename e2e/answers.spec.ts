import { botMessages, say } from './harness/studio-page';
import { expect, test } from './harness/test';

test('a question is answered from the handbook, and the trace leads to the passage', async ({
  page,
  folder,
}) => {
  await folder.addBot('shop', { example: 'corner-shop' });
  await page.goto('/bots/shop');
  await say(page, 'can I send back boots I wore once?');
  await expect(botMessages(page).last()).toContainText('only worn indoors');
  await page
    .getByRole('button', { name: /^Why this reply/ })
    .last()
    .click();
  const trace = page.getByRole('region', { name: 'Why this reply' });
  await expect(trace).toContainText('Found');
  await trace.getByRole('button', { name: /returns\.md.*cited/ }).click();
  await expect(page.locator('mark').first()).toBeVisible();
  await expect(page.getByRole('main')).toContainText('prepaid label');
});
