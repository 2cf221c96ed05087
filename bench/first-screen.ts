import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { Folder } from '../e2e/harness/folder';
import { FIRST_SCREEN_BYTES, meterScripts, openFlow } from '../e2e/harness/script-meter';
import { StudioServer } from '../e2e/harness/studio-server';
import { findChromium } from '../scripts/steps/chromium.js';
import { atMost } from './support/targets';
import { rounded } from './support/timing';

execFileSync(process.execPath, ['scripts/build.js']);
const folder = new Folder();
for (const id of ['shop', 'unplaced']) await folder.addBot(id, { example: 'corner-shop' });
rmSync(folder.path('unplaced/layout.json'));
const studio = new StudioServer(folder.dir, {});
await studio.start();
const browser = await chromium.launch({ executablePath: findChromium() });

/** With an empty cache. */
async function kilobytes(visit: (page: Page) => Promise<unknown>): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const fetched = meterScripts(page);
  await visit(page);
  const bytes = await fetched();
  await page.close();
  return bytes / 1000;
}

try {
  const home = await kilobytes(async (page) => {
    await page.goto(studio.url);
    await page.getByRole('button', { name: 'New bot' }).waitFor();
  });
  const flow = await kilobytes((page) => openFlow(page, `${studio.url}/bots/shop`));
  const unplaced = await kilobytes((page) => openFlow(page, `${studio.url}/bots/unplaced`));
  const edited = await kilobytes(async (page) => {
    await openFlow(page, `${studio.url}/bots/shop`);
    await Promise.all([page.waitForEvent('worker'), page.getByRole('button', { name: 'Tidy up' }).click()]);
  });
  const widget = await fetch(`${studio.url}/widget.js`);
  console.table({
    'Flow, with no layout.json, KB': rounded(unplaced),
    'Flow, after the first edit, KB': rounded(edited),
  });
  atMost(FIRST_SCREEN_BYTES / 1000, 'the list of bots, KB', home);
  atMost(FIRST_SCREEN_BYTES / 1000, 'Flow with the simulator, KB', flow);
  atMost(30, 'the widget, KB', Number(widget.headers.get('content-length') ?? Number.NaN) / 1000);
} finally {
  await browser.close();
  await studio.stop();
  folder.remove();
}
