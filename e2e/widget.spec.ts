import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { startMockServer } from '../server/base/outbound/test-support/mock-server';
import { chatChunk, streamReply } from '../server/services/models/test-support/mock-provider';
import { expectAccessible } from './harness/accessibility';
import { expect } from './harness/test';
import { typeWithInputMethod } from './support/input-method';
import { test, widgetOn } from './support/widget-page';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h2v1H0z" fill="tan"/></svg>')}`;

const settings = (origin) => `
name: Corner shop
web: { origins: ["${origin}"], citations: passages }
menu: { items: [{ title: Remind me, payload: remind }] }
widget:
  accent: "#facc15"
  theme: auto
  greeting: Welcome in.
  starters: [{ title: Show me, payload: show }]
  translations: { ar: { greeting: أهلا, words: { placeholder: اكتب } } }
`;

const MAIN = `
blocks:
  - when: { postback: show }
    do:
      - markdown: "**Bold** [safe](https://example.com/) [unsafe](javascript:alert(1)) <img src=x>\\n\\n1. one\\n2. two"
      - html: <b>Strong</b> <script>alert(1)</script>
      - typing: 0.1
      - image: { url: "${PICTURE}", caption: Boots }
      - video: https://example.com/boots.mp4
      - link: { url: "https://example.com/sale", title: The sale, subtitle: Until Friday }
      - document: https://example.com/terms.pdf
      - location: { latitude: 59.9, longitude: 10.7, name: Our door }
      - contact: { name: The desk, phone: +44 20 7946 0000 }
      - list: { text: Sizes, sections: [{ title: Boots, rows: [{ title: Small, description: Up to 38 }] }] }
      - carousel: { cards: [{ title: Hat, image: "${PICTURE}", buttons: [{ title: Buy }] }, { title: Cap }] }
      - buttons: { text: More?, options: [{ title: Hours }] }
      - quick_replies: { text: Quick, options: [{ title: Never mind }] }
      - contact_request: Your number?
      - location_request: Where are you?
  - when: location
    do: [{ say: "At {{ match.latitude }}" }]
  - when: { postback: remind }
    do: [{ say: Here I am again. }, { scheduled: { time: 0.5, interrupt: true } }, { say: I will. }]
  - when: { regular_expression: return }
    do: [{ answer_from: handbook }]
  - when: any_text
    do: [{ set: { count: "{{ (vars.count or 0) + 1 }}" } }, { say: "{{ vars.count }}: {{ text }} {{ user.first_name }}" }]
`;

async function publish(folder, files) {
  folder.write(files);
  expect(await folder.cli(['publish', 'demo'])).toMatchObject({ code: 0 });
}

function signed(claims, secret) {
  const parts = [{ alg: 'HS256', typ: 'JWT' }, claims];
  const body = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
  return `${body}.${createHmac('sha256', secret).update(body).digest('base64url')}`;
}

const tagFor = (server) => `<script src="${server.url}/widget.js" data-bot="demo" defer></script>`;

test('the widget shows every reply on a hostile page, and resumes in any tab', async ({
  page,
  context,
  folder,
  site,
  studio,
  request,
  expectedErrors,
}) => {
  expect(gzipSync(await (await request.get('/widget.js')).body()).length).toBeLessThanOrEqual(30_000);
  await publish(folder, {
    'demo/bot.yaml': settings(site.url),
    'demo/contexts/main.yaml': MAIN,
    'demo/knowledge/handbook/index.yaml': '{}',
    'demo/knowledge/handbook/documents/returns.md': 'You can return boots within 30 days. Keep the receipt.',
  });
  site.embed(tagFor(studio));
  const { launcher, panel, log, box, button, replies, sent, ask } = widgetOn(page);

  await test.step('it opens by keyboard, in its own style, and starts nothing', async () => {
    const posts = [];
    page.on('request', (one) => one.method() === 'POST' && posts.push(one.url()));
    await page.goto(site.url);
    await launcher.press('Enter');
    await expect(box).toBeFocused();
    await expect(replies).toHaveText(['Welcome in.']);
    await expect(replies).toHaveCSS('font-size', '14.5px');
    await expect(replies).toHaveCSS('text-transform', 'none');
    const { y, height } = await launcher.boundingBox();
    expect(y + height).toBe(page.viewportSize().height - 20);
    expect(posts).toEqual([]);
  });

  await test.step('every kind of reply', async () => {
    await button('Show me').click();
    await expect(replies.last()).toHaveText('Where are you?');
    await expect(replies.nth(1)).toHaveText('Bold safe unsafe <img src=x>onetwo');
    await expect(replies.nth(2)).toHaveText('Strong <script>alert(1)</script>');
    expect(await log.getByRole('link').evaluateAll((links) => links.map((link) => link.href))).toEqual([
      'https://example.com/',
      'https://example.com/sale',
      'https://example.com/sale',
      'https://example.com/terms.pdf',
      'https://www.openstreetmap.org/?mlat=59.9&mlon=10.7',
      'tel:+442079460000',
    ]);
    for (const name of [/^Small/, 'Buy', 'Hours', 'Never mind']) await expect(button(name)).toBeVisible();
    await expectAccessible(page);
    await context.grantPermissions(['geolocation']);
    await context.setGeolocation({ latitude: 12.5, longitude: 3 });
    await button('Share my location').click();
    await expect(replies.last()).toHaveText('At 12.5');
    await expect(button('Never mind')).toBeHidden();
  });

  await test.step('the Enter of an input method sends nothing', async () => {
    await box.focus();
    await typeWithInputMethod(page, box);
    await expect(box).toHaveValue('桜\n2');
    await box.press('Enter');
    await expect(replies.last()).toHaveText('1: 桜 2');
  });

  await test.step('a citation opens its passage, and a thumb outlives a reload', async () => {
    await ask('Can I return boots?', /within 30 days/);
    await button('Source 1: returns.md').first().click();
    await expect(log.getByRole('figure')).toContainText('You can return boots');
    await expect(button('Helpful')).toHaveCSS('width', '28px');
    const stored = page.waitForResponse('**/rating');
    await button('Helpful').click();
    await stored;
    await box.fill('half a thought');
    await page.reload();
    await expect(sent).toHaveText([/Show me/, /Location/, /桜/, /Can I return/]);
    await expect(button('Helpful')).toHaveAttribute('aria-pressed', 'true');
    await expect(box).toHaveValue('half a thought');
  });

  await test.step('a later message is counted while the panel is closed', async () => {
    await button('Menu').click();
    await page.route('**/chat/demo', async (route) => {
      await expect(panel).toBeHidden();
      await route.continue();
    });
    await button('Remind me').click();
    await page.keyboard.press('Escape');
    await expect(launcher).toBeFocused();
    await expect(launcher).toHaveAccessibleDescription('Unread messages: 2');
    await page.unrouteAll({ behavior: 'wait' });
  });

  await test.step('another tab has the same chat, and the same new one', async () => {
    const other = widgetOn(await context.newPage());
    await other.root.page().goto(site.url);
    await other.root.page().evaluate(() => window.Repartee.send('from the page'));
    await expect(other.replies.last()).toHaveText('2: from the page');
    await expect(launcher).toHaveAccessibleDescription('');
    await launcher.click();
    await button('Menu').click();
    await button('Start a new chat').click();
    await ask('<b>again', '1: <b>again');
    await expect(other.replies).toHaveText(['Welcome in.', '1: <b>again']);
  });

  await test.step('a signed user has a chat of their own, which signing out removes', async () => {
    const made = await request.post('/api/v1/bots/demo/signing-secret', { data: {} });
    const claims = { sub: 'ada', first_name: 'Ada', exp: Math.floor(Date.now() / 1000) + 600 };
    const token = signed(claims, (await made.json()).signing.secret);
    await page.evaluate((user) => window.Repartee.setUser(user), token);
    await ask('who', '1: who Ada');
    await page.evaluate(() => window.Repartee.setUser(null));
    await expect(replies).toHaveText(['Welcome in.', '1: <b>again']);
    expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('#ada');
  });

  await test.step('a site that is not listed is told the remedy', async () => {
    expectedErrors.push(/status of 403/, /^Repartee: /);
    const told = page.waitForEvent('console', (message) => message.text().startsWith('Repartee: '));
    await page.goto(site.url.replace('127.0.0.1', 'localhost'));
    expect((await told).text()).toMatch(/http:\/\/localhost:\d+.*origins.*publish/);
    await expect(launcher).toBeHidden();
  });

  await test.step("the chat page speaks the visitor's language", async () => {
    await page.addInitScript(() => Object.defineProperty(navigator, 'language', { value: 'ar-EG' }));
    await page.goto('/chat/demo');
    await expect(page.getByRole('textbox', { name: 'اكتب' })).toHaveCSS('direction', 'rtl');
    await page.getByRole('textbox').fill('مرحبا');
    await page.keyboard.press('Enter');
    await expect(replies).toHaveText(['أهلا', '1: مرحبا']);
  });
});

test('on a phone, a reply streams and stops, and a message outlasts the server', async ({
  page,
  folder,
  site,
  serve,
  expectedErrors,
}) => {
  const WORDS = 'Ёж 猫 🦊';
  const model = await startMockServer(async ({ json }, response) => {
    const asked = json.messages.at(-1).content;
    if (asked !== 'go on') return streamReply(response, { text: `Done: ${asked}` });
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const byte of Buffer.from(chatChunk({ content: WORDS }))) {
      response.write(Buffer.of(byte));
      await sleep(1);
    }
  });
  try {
    await publish(folder, {
      '.repartee/operator.json': JSON.stringify({
        providers: { mock: { kind: 'compatible', url: model.url } },
      }),
      'demo/bot.yaml': `web: { origins: ["${site.url}"] }\nmodels: { default: { provider: mock, model: any } }`,
      'demo/contexts/main.yaml': 'blocks: [{ when: any_text, do: [{ generate: "{{ text }}" }] }]',
    });
    const server = await serve();
    site.embed(tagFor(server));
    const { launcher, panel, log, box, button, replies, root, say, ask } = widgetOn(page);
    await page.setViewportSize({ width: 375, height: 667 });
    await page.goto(site.url);
    await launcher.click();
    expect(await panel.boundingBox()).toEqual({ x: 0, y: 0, width: 375, height: 667 });
    await expect(box).toHaveCSS('font-size', '16px');

    await test.step('it keeps above an on-screen keyboard', async () => {
      await page.evaluate(() => {
        Object.defineProperty(visualViewport, 'height', { value: 360 });
        visualViewport.dispatchEvent(new Event('resize'));
      });
      await expect(panel).toHaveCSS('height', '360px');
    });

    await test.step('streamed text is shown exactly, and Stop keeps it', async () => {
      await ask('go on', WORDS);
      await expect(replies).toHaveAttribute('aria-hidden', 'true');
      await button('Stop').click();
      expect(await model.requests[0].hungUp).toBe(true);
      await expect(log.getByText('Stopped')).toBeVisible();
      await page.reload();
      await expect(replies).toHaveText([WORDS]);
      await expect(log.getByText('Stopped')).toBeVisible();
    });

    await test.step('a message whose answer is lost is applied once', async () => {
      expectedErrors.push(/net::ERR_/);
      await page.route('**/chat/demo', (route) => route.fetch().then(() => route.abort()), { times: 1 });
      await page.route('**/transcript*', (route) => route.abort());
      await server.stop('SIGKILL');
      await expect(root.getByRole('status')).toHaveText('Reconnecting…');
      await server.start();
      await ask('once', 'Done: once');
      await page.unrouteAll();
      expect(model.requests).toHaveLength(2);
    });

    await test.step('a message written while the server is down goes when it is back', async () => {
      await server.stop('SIGKILL');
      await say('later');
      await expect(log.getByText('Not sent.')).toBeVisible();
      await server.start();
      await page.evaluate(() => dispatchEvent(new Event('online')));
      await expect(replies).toHaveText([WORDS, 'Done: once', 'Done: later']);
      await expect(root.getByRole('status')).toBeEmpty();
    });

    await test.step('it works with storage blocked', async () => {
      await page.addInitScript(() => {
        for (const area of ['localStorage', 'sessionStorage'])
          Object.defineProperty(window, area, { get: () => structuredClone(Symbol()) });
      });
      await page.reload();
      await launcher.click();
      await ask('still', 'Done: still');
    });
  } finally {
    await model.close();
  }
});

test("a model's Markdown is formatted while it streams, and keeps its citations", async ({
  page,
  folder,
}) => {
  let finish = () => {};
  const until = new Promise<void>((resolve) => {
    finish = resolve;
  });
  const text =
    'You can return boots within **30 days** [1].\n\n- Keep the *receipt* [1].\n- See [the form](https://example.com/form).\n\n| Item | Days |\n|---|---|\n| Boots | 30 |\n\nAsk for **Ada';
  const model = await startMockServer((_, response) => streamReply(response, { text, until, wordMs: 5 }));
  await publish(folder, {
    '.repartee/operator.json': JSON.stringify({
      providers: { mock: { kind: 'compatible', url: model.url } },
    }),
    'demo/bot.yaml': 'web: { citations: passages }\nmodels: { default: { provider: mock, model: any } }',
    'demo/contexts/main.yaml':
      'blocks: [{ when: any_text, do: [{ answer_from: { index: handbook, prompt: help } }] }]',
    'demo/prompts/help/1.0.0.md': '<system>Answer from the passages.</system>\n<user>{{ question }}</user>',
    'demo/knowledge/handbook/index.yaml': '{}',
    'demo/knowledge/handbook/documents/returns.md': 'You can return boots within 30 days. Keep the receipt.',
  });
  const { log, box, button } = widgetOn(page);
  try {
    await page.goto('/chat/demo');
    await box.fill('Can I return boots?');
    await box.press('Enter');
    await expect(log.locator('.partial strong')).toHaveText(['30 days', 'Ada']);
    finish();
    await expect(log.getByRole('listitem')).toHaveText(['Keep the receipt.1', 'See the form.']);
    await button('Source 1: returns.md').first().click();
    await expect(log.getByRole('figure')).toContainText(/within 30 days\.\s+Keep the receipt/);
  } finally {
    await model.close();
  }
});
