import { readFileSync } from 'node:fs';
import { triggerLabel } from '../web/kit/forms/actions/trigger-items';
import { expectAccessible } from './harness/accessibility';
import { botMessages, chatLog, say } from './harness/studio-page';
import { expect, test } from './harness/test';
import { FlowPage } from './support/flow-page';
import { addFiles, expectState } from './support/knowledge-page';
import { clinicPdf } from './support/pdf';
import { widgetOn } from './support/widget-page';

const tutorial = readFileSync(new URL('../docs/tutorial.md', import.meta.url), 'utf8');

/** A label that the test uses, which the tutorial must give in the same words. */
function label(words) {
  expect(tutorial).toContain(`**${words}**`);
  return words;
}

test('the tutorial leads from nothing to a published bot, which outlives a restart', async ({
  page,
  context,
  studio,
}) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const flow = new FlowPage(page);
  const dialog = page.getByRole('dialog');
  const guide = page.getByRole('region', { name: 'Getting started' });
  const press = (name, scope = page) => scope.getByRole('button', { name: label(name), exact: true }).click();
  const open = (screen) =>
    page
      .getByRole('navigation', { name: 'Screens' })
      .getByRole('link', { name: label(screen) })
      .click();

  async function expectReply(message, reply) {
    const before = await botMessages(page).count();
    await say(page, message);
    await expect(botMessages(page).nth(before)).toContainText(reply);
  }

  async function addIntent(name, examples) {
    label(triggerLabel('intent'));
    await flow.addBlock('main', 'Intent', name);
    for (const example of examples) {
      await flow.inspector.getByLabel(label('Things that people might say')).fill(example);
      await page.keyboard.press('Enter');
    }
  }

  await test.step('a first reply', async () => {
    await page.goto('/');
    await press('New bot');
    await page.getByLabel('Name').fill('Clinic desk');
    await press('Create bot');
    await expect(guide).toContainText('0 of 3 done');
    await flow.addBlock('main', 'Keyword', 'hello', 'hi');
    await expect(guide).toContainText('1 of 3 done');
    await press('Message', flow.inspector);
    await page.keyboard.insertText('Welcome to the clinic.');
    await expect(guide).toContainText('Send “hello”');
    await expectAccessible(page);
    await expectReply('hello', 'Welcome to the clinic.');
    await expect(guide).toContainText('3 of 3 done');
    await press('Dismiss the guide');
  });

  await test.step('a booking form', async () => {
    await addIntent('book', ['I want to book an appointment', 'can I see a doctor', 'make a booking']);
    await flow.handle('main', 'intent book').click();
    await flow.pick(label('Form'));
    await flow.type('What is your name?', 'Which day suits you?', 'At what time?', '');
    await press('Read back');
    await expect(flow.card('Book')).toContainText(label('future day'));
    await press('time', flow.card('Book'));
    await flow.inspector.getByLabel(label('Earliest'), { exact: true }).fill('09:00');
    await flow.inspector.getByLabel(label('Latest'), { exact: true }).fill('17:00');
    await flow.addStep('Book', label('Message'));
    await flow.type(/```text\n(.+)/.exec(tutorial)[1]);
    await expectReply('I need an appointment', 'What is your name?');
    await expectReply('Ada', 'Which day suits you?');
    await expect(page.getByRole('region', { name: 'Open form' })).toHaveText('Asking for day in book');
    await expectReply('tomorrow at 3', /Name: Ada.+Time: 3:00/s);
    await expectReply('no, make it 8 pm', 'the latest is 5:00');
    await say(page, 'cancel');
    await expect(botMessages(page).last()).toHaveText('All right, cancelled.');
  });

  await test.step('answers from a PDF', async () => {
    await press('Answer from documents');
    await expect(page).toHaveURL(/knowledge\/documents/);
    await addFiles(page, clinicPdf);
    await expectState(page, 'clinic.pdf', label('Ready'));
    await open('Flow');
    await expectReply('Where can patients park?', 'in the yard behind the building');
    await expect(
      chatLog(page)
        .getByRole('button', { name: /page 2/ })
        .last(),
    ).toBeVisible();
  });

  await test.step('a hand-over, and a test', async () => {
    await addIntent('person', ['I want to talk to a person', 'get me the receptionist', 'human please']);
    await flow.addAction(label('Hand over to a person'), 'One moment, I will fetch someone.');
    await press('Restart the chat');
    await expect(botMessages(page)).toHaveText(['Hello! How can I help?']);
    await expectReply('make a booking', 'What is your name?');
    await expectReply('Ada', 'Which day suits you?');
    await expectReply('tomorrow at 3', 'Is that right?');
    await expectReply('yes', /^Thanks, Ada\. See you on .+ at 3:00\sPM\./);
    await press('Save as test');
    await expect(page.getByRole('banner')).toContainText(label('1 of 1 test passes'));
  });

  const visitor = await test.step('online', async () => {
    await press('Publish');
    await press('Publish', dialog);
    const opening = context.waitForEvent('page');
    await press('Open the chat page');
    const chat = widgetOn(await opening);
    await chat.ask('can I speak to the receptionist', 'One moment, I will fetch someone.');
    await press('Done');
    await open('Inbox');
    await page.getByRole('navigation', { name: 'Conversations' }).getByRole('link').click();
    await page.getByRole('textbox', { name: 'Reply to the visitor' }).fill('Front desk here.');
    await page.keyboard.press('Enter');
    await expect(chat.replies.last()).toHaveText('Front desk here.');
    await press('Hand back', page.getByRole('main'));
    await expect(chat.log).toContainText('You are chatting with the bot again');
    return chat;
  });

  await test.step('after a restart, the bot is whole, and the guide stays away until it is asked for', async () => {
    await studio.restart();
    await visitor.ask('Where can patients park?', /in the yard behind the building/);
    await page.goto('/');
    await page.getByRole('link', { name: /Clinic desk/ }).click();
    await expect(flow.card('Book')).toContainText('09:00–17:00');
    await expectReply('hi', 'Welcome to the clinic.');
    await expect(guide).toBeHidden();
    await page.keyboard.press('ControlOrMeta+k');
    await flow.pick('Show the getting started guide');
    await expect(guide).toContainText('0 of 3 done');
  });
});
