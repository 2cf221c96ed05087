import { FIRST_SCREEN_BYTES, meterScripts, openFlow } from './harness/script-meter';
import { expect, test } from './harness/test';

test('Flow and the simulator open within the budget, and the checker starts at the first edit', async ({
  page,
  folder,
}) => {
  await folder.addBot('shop', { example: 'corner-shop', files: { 'contexts/lost.yaml': 'blocks: []\n' } });
  const fetched = meterScripts(page);
  await openFlow(page, '/bots/shop');
  const warning = page.getByRole('button', { name: '1 warning' });
  await expect(warning).toBeVisible();
  const opening = await fetched();
  expect(opening).toBeLessThan(FIRST_SCREEN_BYTES);

  // By keyboard, as the pointer would fetch the editor of cards' texts.
  await page.getByRole('button', { name: 'More', exact: true }).press('Enter');
  await page.getByRole('combobox', { name: 'Find a card to add' }).press('Enter');
  const dialog = page.getByRole('dialog', { name: 'New context' });
  await dialog.getByRole('textbox').fill('unreached');
  expect(await fetched()).toBe(opening);
  expect(page.workers()).toEqual([]);

  await dialog.getByRole('textbox').press('Enter');
  await expect(page.getByRole('button', { name: '2 warnings' })).toBeVisible();
  expect(page.workers()).toHaveLength(1);

  const edge = page.getByRole('separator', { name: 'Resize simulator' });
  const width = async () =>
    (await page.getByRole('complementary', { name: 'Simulator' }).boundingBox()).width;
  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(780, 400);
  await page.mouse.up();
  await edge.press('ArrowRight');
  await expect.poll(width).toBe(1440 - 780 - 32);
  await page.reload();
  await expect.poll(width).toBe(1440 - 780 - 32);
});
