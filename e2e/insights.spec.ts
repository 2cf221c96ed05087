import { expectAccessible } from './harness/accessibility';
import { expect, test } from './harness/test';
import { FlowPage } from './support/flow-page';

test("visitors' chats become figures, lead to the inbox, and are drawn on the canvas", async ({
  page,
  folder,
  request,
}) => {
  await folder.addBot('shop', { example: 'corner-shop' });
  await page.goto('/bots/shop/insights');
  await expect(page.getByRole('heading', { name: 'No visitors in this period' })).toBeVisible();

  expect((await folder.cli(['publish', 'shop'])).code).toBe(0);
  const chat = async (...events) => {
    let conversation: string | undefined;
    for (const event of events)
      ({ conversation } = await (
        await request.post('/api/v1/chat/shop', { data: { conversation, ...event } })
      ).json());
    return conversation;
  };
  await chat({ text: 'hello' }, { text: 'where is my order' });
  await chat({ text: 'hello' }, { text: 'How long does delivery take?' });
  const rated = await chat({ text: 'Is there a llama farm on Mars?' });
  await request.post('/api/v1/chat/shop/rating', {
    headers: { 'Repartee-Conversation': rated },
    data: { position: 1, rating: 'down' },
  });

  await page.getByRole('radio', { name: '30 days' }).click();
  await expect(page.getByRole('radio', { name: 'Conversations 3 5 messages' })).toBeChecked();
  await expect(page.getByRole('radio', { name: 'Thumbs up 0% 0 up, 1 down' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Intents' }).getByRole('listitem').first()).toHaveText(
    'greeting 2',
  );
  await page.getByRole('radio', { name: /^Missed 20%/ }).click();
  await expect(page.getByRole('button', { name: 'Published' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('list', { name: 'Missed over time' }).getByRole('listitem')).toHaveCount(30);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Is there a llama farm on Mars?' }).click();
  await expect(page).toHaveURL(/\/inbox\/.+\?turn=1$/);
  await page.goBack();

  await page.getByRole('button', { name: 'Show on the canvas' }).click();
  const flow = new FlowPage(page);
  await expect(flow.row('main', 'greeting')).toContainText('2 turns');
  await expect(flow.row('main', 'thanks')).toContainText('0 turns');
  await expect(
    page.locator('.react-flow__edges').getByLabel('go to from main to orders').getByText('1'),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Coverage' }).click();
  await expect(flow.row('main', 'greeting')).not.toContainText('2 turns');
});
