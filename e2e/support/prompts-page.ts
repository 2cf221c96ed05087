import type { Page } from '@playwright/test';

export async function pick(page: Page, button: string | RegExp, item: string | RegExp) {
  await page.getByRole('button', { name: button }).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

export async function saveVersion(page: Page, version: string) {
  await pick(page, /^Actions for draft$/, `Save as ${version}`);
  await page.getByRole('button', { name: 'Save version' }).click();
}
