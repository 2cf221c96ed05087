import { makeZip } from '../server/services/knowledge/documents/test-support/make-office';
import { entity, intent, parameter } from '../shared/import/test-support/dialogflow-files';
import { botMessages, say } from './harness/studio-page';
import { expect, test } from './harness/test';
import { FlowPage } from './support/flow-page';

const HOOK = 'https://hooks.example/orders';
const files = {
  'agent.json': { displayName: 'Tea room', language: 'en', webhook: { url: HOOK, available: true } },
  ...entity('size', [['large', 'big'], ['small']]),
  ...intent('Welcome', ['hello'], 'Welcome to the tea room!', { events: ['WELCOME'] }),
  ...intent('Order', ['I want tea', 'a [big|size] tea please'], 'Milk in your $size tea?', {
    out: { order: 2 },
    parameters: [parameter('size', 'size', 'Which size?')],
  }),
  ...intent('Order - yes', ['yes'], 'One #order.size tea with milk.', {
    contexts: ['order'],
    webhookUsed: true,
  }),
};

test('a Dialogflow zip that is dropped on Home becomes a bot that chats', async ({ page }) => {
  const entries = Object.entries(files).map(([path, data]) => [path, JSON.stringify(data)]);
  await page.goto('/');
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'agent.zip'));
      return transfer;
    },
    [...makeZip(Object.fromEntries(entries))],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  const dialog = page.getByRole('dialog', { name: 'Import Tea room' });
  await expect(dialog).toContainText('3 intents');
  await expect(dialog.getByRole('checkbox', { name: HOOK })).not.toBeChecked();
  await dialog.getByRole('button', { name: 'Import bot' }).click();

  await expect(new FlowPage(page).card('Order')).toContainText('Which size?');
  await expect(botMessages(page).last()).toContainText('Welcome to the tea room!');
  for (const [message, answer] of [
    ['I want tea', 'Which size?'],
    ['big', 'Milk in your large tea?'],
    ['yes', 'One large tea with milk.'],
  ]) {
    await say(page, message);
    await expect(botMessages(page).last()).toContainText(answer);
  }
});
