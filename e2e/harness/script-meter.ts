import type { Page, Request } from '@playwright/test';

export const FIRST_SCREEN_BYTES = 450_000;

/** Gives a function that adds up, as sent, the scripts that the page and its workers have fetched from now on. */
export function meterScripts(page: Page): () => Promise<number> {
  const scripts: Request[] = [];
  page.context().on('request', (request) => /\.(js|wasm)$/.test(request.url()) && scripts.push(request));
  return async () => {
    let [bytes, counted] = [0, 0];
    // One script may ask for the next.
    do {
      for (const script of scripts.slice(counted)) {
        bytes += Number(await (await script.response())?.headerValue('content-length'));
        counted++;
      }
      await page.evaluate('new Promise((resolve) => requestIdleCallback(resolve, { timeout: 2000 }))');
    } while (counted < scripts.length);
    return bytes;
  };
}

/** Waits for the cards, the simulator and the count of problems. */
export async function openFlow(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.getByRole('article', { name: 'Context main' }).first().waitFor();
  await page.getByRole('complementary', { name: 'Simulator' }).getByRole('textbox').waitFor();
  await page
    .getByRole('banner')
    .getByRole('button', { name: /problem|warning|error/ })
    .first()
    .waitFor();
}
