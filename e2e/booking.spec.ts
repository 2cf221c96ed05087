import { readFileSync } from 'node:fs';
import { expectAccessible } from './harness/accessibility';
import { expect, test } from './harness/test';
import { FlowPage } from './support/flow-page';
import { widgetOn } from './support/widget-page';

test('a booking form is built in the studio, survives a real visitor and a restart, and reaches Results', async ({
  page,
  context,
  studio,
}) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  const flow = new FlowPage(page);
  const press = (name, scope = page) => scope.getByRole('button', { name, exact: true }).click();

  await page.goto('/');
  await press('New bot');
  await page.getByLabel('Name').fill('Bistro');
  await press('Create bot');
  await flow.addBlock('main', 'Pattern');
  await flow.inspector.getByRole('textbox', { name: 'Pattern', exact: true }).fill('vegan');
  await flow.addAction('Say', 'Half of our menu is vegan.');
  await flow.row('main', 'chat opened').click();
  const buttons = await flow.addAction('Buttons', 'Hungry?');
  await buttons.getByRole('textbox', { name: 'Title' }).fill('Book a table');
  await buttons.getByText('Leads to…').click();
  await flow.pick('New form', '');

  await flow.writeQuestion('For how many?', 'A number of people');
  await flow.inspector.getByLabel('At most', { exact: true }).fill('12');
  await flow.addAction('Ask a question');
  await flow.writeQuestion('Which day?', 'A day');
  await flow.inspector.getByRole('switch', { name: 'Read the answers back' }).click();
  await press('Add a question');
  await flow.writeQuestion('At what time?', 'A time of day');
  await flow.inspector.getByLabel('Earliest', { exact: true }).fill('12:00');
  await press('Add a question');
  await flow.writeQuestion('Under what name?', "A person's name");
  await press('Add a question');
  await flow.writeQuestion('Which seats?', 'A choice');
  await flow.inspector.getByRole('combobox', { name: 'Options' }).pressSequentially('Inside\nTerrace\n');
  await flow.inspector.getByRole('button', { name: 'Reorder Question 5' }).press('ArrowUp');
  await expectAccessible(page);
  await flow.addAction('Say', 'Booked.');
  await expect(flow.row('main', 'book_a_table')).toContainText('Ask for people, day, time, seats and name');
  await expect(page.getByRole('banner')).toContainText('No problems');

  await press('Publish');
  await press('Publish', page.getByRole('dialog'));
  const opening = context.waitForEvent('page');
  await press('Open the chat page');
  const chat = widgetOn(await opening);
  await chat.button('Book a table').click();
  await chat.ask('4 of us on 19 March 2040 at 8', 'Which seats?');
  await chat.say('do you have vegan options?');
  await expect(chat.replies).toContainText(['Which seats?', 'Half of our menu is vegan.', 'Which seats?']);
  await chat.ask('the terrace', 'Under what name?');
  await studio.restart();
  await chat.ask("I'm Ana Ruiz", /People: 4.+Seats: Terrace.+Name: Ana Ruiz/s);
  await chat.ask('no, make it 5 people', /People: 5/);
  await chat.ask('yes', 'Booked.');

  await press('Done');
  await press('See results');
  const row = page.getByRole('table', { name: 'Results of book_a_table' }).getByRole('row').nth(1);
  const cells = [/./, 'Completed', '5', 'Mar 19, 2040', /8:00|20:00/, 'Terrace', 'Ana Ruiz'];
  await expect(row.getByRole('cell')).toHaveText(cells);
  const download = page.waitForEvent('download');
  await press('Export');
  await page.getByRole('menuitem', { name: 'As CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(
    '5,2040-03-19,20:00,Terrace,Ana Ruiz',
  );
});
