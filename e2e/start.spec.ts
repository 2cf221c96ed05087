import { botMessages, say } from './harness/studio-page';
import { expect, test } from './harness/test';
import { widgetOn } from './support/widget-page';

const MAIN = `blocks:
  - when: chat_opened
    do: [{ say: Welcome in. }, { change_to: shop }]
  - when: { intent: track }
    do: [{ say: It is on its way. }]
  - when: everything_else
    do: [did_you_mean]
`;
const files = {
  'bot.yaml':
    'nlu: { threshold: 1 }\nwidget: { greeting: Old greeting, starters: [{ title: Opening hours }] }\n',
  'contexts/main.yaml': MAIN,
  'contexts/shop.yaml': 'blocks: [{ when: { keyword: bye }, do: [exit_context] }]\n',
  'nlu/en.yaml': 'intents:\n  track: [where is my parcel, track my order]\n  bye: [goodbye, see you]\n',
};

test('the simulator and the widget open with the welcome, and one click mends a silent context', async ({
  page,
  folder,
}) => {
  await folder.addBot('demo', { files });
  await page.goto('/bots/demo');
  await expect(botMessages(page)).toHaveText(['Welcome in.']);
  await page.getByRole('button', { name: 'Restart the chat' }).click();
  await expect(botMessages(page)).toHaveText(['Welcome in.']);

  await page
    .getByRole('banner')
    .getByRole('button', { name: /1 (problem|warning)/ })
    .click();
  await page.getByRole('button', { name: 'Fall back to the start context' }).click();
  await expect(page.getByRole('banner')).toContainText(/No problems|Checks pass/);
  await page.keyboard.press('Escape');
  await say(page, 'track a parcel');
  await page.getByRole('button', { name: 'Where is my parcel', exact: true }).click();
  await expect(botMessages(page).last()).toHaveText('It is on its way.');

  expect((await folder.cli(['publish', 'demo'])).code).toBe(0);
  await page.goto('/chat/demo');
  const chat = widgetOn(page);
  await expect(chat.replies).toHaveText(['Welcome in.']);
  await expect(chat.button('Opening hours')).toBeVisible();
  await page.reload();
  await expect(chat.replies).toHaveText(['Welcome in.']);
  await chat.say('track a parcel');
  await chat.button('Where is my parcel').click();
  await expect(chat.replies.last()).toHaveText('It is on its way.');
});
