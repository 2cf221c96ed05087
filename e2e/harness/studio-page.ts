import { expect, type Locator, type Page } from '@playwright/test';

export function chatLog(page: Page): Locator {
  return page.getByRole('log', { name: 'Chat' });
}

/** The bot's bubbles, oldest first. */
export function botMessages(page: Page): Locator {
  return chatLog(page).locator('[data-from=bot]');
}

export function messageBox(page: Page): Locator {
  return page.getByRole('textbox', { name: 'Message the bot' });
}

export async function say(page: Page, text: string): Promise<void> {
  await messageBox(page).fill(text);
  await messageBox(page).press('Enter');
}

export function saveState(page: Page): Locator {
  return page.getByRole('status', { name: 'Save state' });
}

export async function expectSaved(page: Page): Promise<void> {
  await expect(saveState(page)).toHaveText('Saved');
}

/** Types into the Monaco editor with this label, after pressing `keys` to place the cursor. */
export async function typeInEditor(
  page: Page,
  label: string | RegExp,
  text: string,
  keys = ['ControlOrMeta+End'],
): Promise<void> {
  await page.getByRole('textbox', { name: label }).focus();
  for (const key of keys) await page.keyboard.press(key);
  await page.keyboard.insertText(text);
}
