import { expect, type Page } from '@playwright/test';
import { startMockServer } from '../../server/base/outbound/test-support/mock-server';
import { test as base } from '../harness/test';

const HOSTILE_CSS = `
html { font-size: 40px; --size: 200px; --icon: 200px }
body { transform: scale(1); height: 200px; overflow: hidden; background: white }
body > :not(main), body > :not(main)::before, div, button, textarea, dialog {
  display: none !important; color: red !important; font: italic 60px serif !important;
  text-transform: uppercase !important; opacity: 0.1 !important; content: "x" !important;
}`;

interface Site {
  url: string;
  /** Sets the script tag of its one page. */
  embed(tag: string): void;
}

/** Somebody's site on another origin, with styles that fight the widget and a policy that allows only what it must. */
export const test = base.extend<{ site: Site }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    let tag = '';
    const server = await startMockServer(({ path }, response) => {
      if (path === '/site.css')
        return response.writeHead(200, { 'content-type': 'text/css' }).end(HOSTILE_CSS);
      const bots = /src="(http:..[^/]+)/.exec(tag)?.[1];
      response.writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy': `default-src 'none'; style-src 'self'; img-src data:; media-src https://example.com; script-src ${bots}; connect-src ${bots}; require-trusted-types-for 'script'`,
      });
      response.end(
        `<!doctype html><html lang="en"><title>A site</title><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><link rel="stylesheet" href="/site.css"><main>A site</main>${tag}`,
      );
    });
    await use({
      url: server.url,
      embed(given) {
        tag = given;
      },
    });
    await server.close();
  },
});

export function widgetOn(page: Page) {
  const root = page.locator('repartee-widget');
  const log = root.getByRole('log', { name: 'Messages' });
  const box = root.getByRole('textbox', { name: 'Write a message' });
  const button = (name: string | RegExp) => root.getByRole('button', { name, exact: true });
  const replies = log.locator('[data-from=bot]');
  async function say(text: string) {
    await box.fill(text);
    await box.press('Enter');
  }
  return {
    ...{ root, log, box, button, replies, say },
    panel: root.getByRole('dialog'),
    launcher: button('Chat with us'),
    sent: log.locator('[data-from=person]'),
    async ask(text: string, answer: string | RegExp) {
      await say(text);
      await expect(replies.last()).toHaveText(answer);
    },
  };
}
