import { expectAccessible } from './harness/accessibility';
import { expectSaved } from './harness/studio-page';
import { expect } from './harness/test';
import { test, widgetOn } from './support/widget-page';

const flow = (hours) => `
blocks:
  - when: { keyword: person }
    do: [{ handoff: { message: I will fetch someone. } }]
  - when: everything_else
    do: [{ say: We open at ${hours}. }]
`;

test('a bot is published, chats on another site, hands over and back, changes and is rolled back', async ({
  page,
  context,
  folder,
  site,
}) => {
  folder.write({ 'shop/bot.yaml': 'name: Shop # ours\n', 'shop/contexts/main.yaml': flow('nine') });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const visitorPage = await context.newPage();
  const visitor = widgetOn(visitorPage);

  async function publish(number) {
    await page.getByRole('banner').getByRole('button', { name: 'Publish', exact: true }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Publish', exact: true }).click();
    await expect(page.getByRole('dialog', { name: `Release ${number} is live` })).toBeVisible();
    await button('Done').click();
  }

  await test.step('the author designs the widget, and tries it before any publish', async () => {
    const preview = widgetOn(page);
    await page.goto('/bots/shop/deploy/widget');
    await page.getByRole('textbox', { name: 'Greeting' }).fill('Come in.');
    await button('Teal').click();
    await expect(preview.launcher).toHaveCSS('background-color', 'rgb(15, 118, 110)');
    await button('Pink').click();
    await preview.ask('hours?', 'We open at nine.');
    await expect(preview.replies.first()).toHaveText('Come in.');
    await expectAccessible(page);

    await page.getByRole('tab', { name: 'Install' }).click();
    await page.getByLabel('Sites that may show the chat').fill(site.url);
    await page.keyboard.press('Enter');
    await expectSaved(page);
    expect(folder.read('shop/bot.yaml')).toMatch(/^name: Shop # ours\nwidget:\n {2}greeting: Come in\./);
    site.embed(await page.getByRole('figure', { name: 'Script tag' }).innerText());
  });

  await test.step('it is published, and a visitor chats', async () => {
    await publish(1);
    await expect(page.getByText('Visitors see these settings, in release 1.')).toBeVisible();
    await visitorPage.goto(site.url);
    await visitor.launcher.click();
    await expect(visitor.launcher).toHaveCSS('background-color', 'rgb(190, 24, 93)');
    await visitor.ask('hours?', 'We open at nine.');
  });

  await test.step('a person takes over from the inbox, and hands back', async () => {
    await visitor.ask('person', 'I will fetch someone.');
    await expect(visitor.log).toContainText('Waiting for a person to join');
    await visitor.say('My boots leak');
    await page.getByRole('link', { name: /^Inbox/ }).click();
    await page.getByRole('navigation', { name: 'Conversations' }).getByRole('link').first().click();
    await expect(page.getByRole('log', { name: 'Conversation' })).toContainText('My boots leak');
    await page.getByRole('textbox', { name: 'Reply to the visitor' }).fill('Bring them <in>.');
    await page.keyboard.press('Enter');
    await expect(visitor.replies).toHaveText([/Come in/, /nine/, /fetch someone/, 'Bring them <in>.']);
    await expect(visitor.log).toContainText('A person has joined the chat');
    await page.getByRole('main').getByRole('button', { name: 'Hand back' }).click();
    await expect(visitor.log).toContainText('You are chatting with the bot again');
    await visitor.ask('hours?', 'We open at nine.');
  });

  /** The answer may read the same as the one before it, so they are counted. */
  async function expectHours(hours) {
    const before = await visitor.replies.count();
    await visitor.say('hours?');
    await expect(visitor.replies.nth(before)).toHaveText(`We open at ${hours}.`);
  }

  await test.step('a change reaches the same chat only once it is published', async () => {
    folder.write({ 'shop/contexts/main.yaml': flow('ten') });
    await page.goto('/bots/shop/deploy/widget');
    await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Late shop');
    await expect(page.getByText('Changes wait for a publish.')).toBeVisible();
    await expectSaved(page);
    await expectHours('nine');
    await publish(2);
    await expectHours('ten');
  });

  await test.step('and is rolled back', async () => {
    await page.getByRole('tab', { name: 'Releases' }).click();
    await page.getByRole('link', { name: 'Release 2' }).click();
    await button('Roll back to release 1').click();
    await expect(page.getByRole('link', { name: 'Release 1 Live' })).toBeVisible();
    await expectHours('nine');
  });
});
