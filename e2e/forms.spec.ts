import { actionKinds, readAction } from '../shared/bot/actions/table';
import { hookLabel, rowsOfContext } from '../shared/bot/graph/rows';
import { loadBot } from '../shared/bot/load';
import { hookNames } from '../shared/bot/schema/context';
import { triggerKinds } from '../shared/bot/triggers';
import { seedKind } from '../web/kit/forms/seed';
import { expectAccessible } from './harness/accessibility';
import { botMessages, expectSaved, say } from './harness/studio-page';
import { expect, test } from './harness/test';
import { FlowPage } from './support/flow-page';

const EMPTY_BLOCK = { 'contexts/main.yaml': 'blocks:\n  - when: any_text\n' };

async function openBlock(page, folder, files = {}) {
  await folder.addBot('demo', { files: { ...EMPTY_BLOCK, ...files } });
  const flow = new FlowPage(page);
  await flow.open('demo');
  await flow.row('main', 'any text').click();
  return flow;
}

/** The saved main context, which must load. */
async function savedMain(page, folder) {
  await expectSaved(page);
  const files = ['bot.yaml', 'contexts/main.yaml'].map((file) => [file, folder.read(`demo/${file}`)]);
  const { draft, problems } = loadBot(new Map(files));
  expect(problems).toEqual([]);
  return draft.contexts.get('main');
}

/** Changes the first field of a form, whatever its control is. Gives false if there is none. */
async function editFirstField(flow, form) {
  // A field that is still loading may turn out to be the first.
  await expect(form.locator('[aria-busy=true]')).toHaveCount(0);
  const control = form
    .locator(
      'textarea, input:not([aria-hidden]), [role=combobox]:not([aria-label^=Kind]), button:text("Add"):not([role=status] *)',
    )
    .first();
  if ((await control.count()) === 0) return false;
  if (await control.evaluate((element) => element.matches('input, textarea'))) {
    await control.fill('7');
    await control.blur();
    return true;
  }
  await control.click();
  const options = flow.page.getByRole('option');
  const search = flow.page.getByRole('dialog').getByRole('combobox');
  if (await search.count()) await search.fill((await control.innerText()).includes('step') ? 'Halt' : 'main');
  if (await options.count()) await options.last().click();
  return true;
}

/** Completes the dialog of a new question that has its name already. */
async function wordQuestion(page, text) {
  await page.getByRole('dialog').getByLabel('The bot asks').fill(text);
  await page.keyboard.press('Enter');
}

// Each of these takes over those after it, so they are added in this order.
const ANSWERS = ['assistant', 'answer_from', 'did_you_mean'];
const PARTS = 3;
for (let part = 0; part < PARTS; part++) {
  const kinds = Object.entries(actionKinds)
    .filter((_, index) => index % PARTS === part)
    .sort(([a], [b]) => ANSWERS.indexOf(a) - ANSWERS.indexOf(b));
  const hasOptions = ({ schema }) => Object.keys(schema.shape).length > 0;

  test(`every action can be added and edited, and none breaks the file (${part + 1} of ${PARTS})`, async ({
    page,
    folder,
  }) => {
    const flow = await openBlock(page, folder);
    for (const [name, kind] of kinds) {
      const action = await flow.addAction(kind.label);
      expect(await editFirstField(flow, action), name).toBe(hasOptions(kind));
      if (name === 'ask') await wordQuestion(page, 'Well?');
    }
    const { actions } = (await savedMain(page, folder)).blocks[0];
    expect(actions.map((action) => readAction(action)?.kind)).toEqual(kinds.map(([name]) => name));
    for (const [index, [name, kind]] of kinds.entries()) {
      if (hasOptions(kind)) expect(actions[index]).not.toEqual(seedKind(name, kind));
    }
    await expectAccessible(page);
  });
}

test('every kind of block and hook can be added and edited', async ({ page, folder }) => {
  await folder.addBot('demo', { files: { 'contexts/main.yaml': '' } });
  const flow = new FlowPage(page);
  await flow.open('demo');
  for (const label of [
    ...Object.values(triggerKinds).map((kind) => kind.label),
    ...hookNames.map(hookLabel),
  ]) {
    await flow.addBlock('main', label);
    await editFirstField(flow, flow.inspector.getByRole('group', { name: 'When' }));
    await flow.inspector.getByRole('button', { name: 'Message', exact: true }).click();
    await page.keyboard.insertText(label);
  }
  const main = await savedMain(page, folder);
  const rows = rowsOfContext(main);
  expect(rows).toHaveLength(Object.keys(triggerKinds).length + hookNames.length);
  expect(rows.map(({ actions }) => actions)).toEqual(rows.map(({ label }) => [{ say: label }]));
  expect(Object.fromEntries(rows.flatMap(({ trigger, title }) => (title ? [[trigger, title]] : [])))).toEqual(
    {
      membership: 'drop',
      recurring_notification: 'removed',
      postback: '7',
      command: '7',
      regular_expression: '7',
      keyword: '7',
      intent: '7',
      entity: 'main',
    },
  );
});

test('typing keeps the focus, completes variables, types values and holds back what is not valid', async ({
  page,
  folder,
}) => {
  const flow = await openBlock(page, folder);
  await flow.addAction('Set a variable', 'basket_size');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1.50');
  await page.keyboard.press('Backspace');
  await flow.addAction('Message', 'You have: "{{ bask');
  await expect(page.getByRole('option').first()).toHaveText(/^vars.basket_size/);
  await page.keyboard.press('Enter');
  await page.keyboard.type('" # items');
  const typing = await flow.addAction('Typing');
  await page.keyboard.type('25');
  await page.keyboard.type('0');
  await expect(typing).toContainText('Not saved. Use a number from 0 up to 30.');

  expect((await savedMain(page, folder)).blocks[0].actions).toEqual([
    { set: { basket_size: 1.5 } },
    { say: 'You have: "{{ vars.basket_size }}" # items' },
    { typing: 25 },
  ]);
  await flow.addAction('Message', '{{ 1 +');
  await expect(flow.inspector.getByRole('textbox', { name: 'Text' }).last()).toHaveAttribute(
    'aria-invalid',
    'true',
  );
});

test('actions are reordered by keyboard, and dragged into a condition with their comments', async ({
  page,
  folder,
}) => {
  const main =
    'blocks:\n  - when: any_text\n    do:\n      - say: One # first\n      - halt\n      - if: { test: text }\n';
  const flow = await openBlock(page, folder, { 'contexts/main.yaml': main });
  await flow.inspector.getByRole('button', { name: 'Reorder Halt' }).press('ArrowDown');
  await expect(flow.inspector.getByRole('button', { name: 'Reorder Halt' })).toBeFocused();
  await flow.inspector
    .getByRole('button', { name: 'Reorder Message' })
    .dragTo(flow.inspector.getByRole('button', { name: 'Add a step to Otherwise' }));
  expect((await savedMain(page, folder)).blocks[0].actions).toEqual([
    { if: { test: 'text', else: [{ say: 'One' }] } },
    'halt',
  ]);
  expect(folder.read('demo/contexts/main.yaml')).toContain('# first');
});

test('pickers make the question, block and script that they name', async ({ page, folder }) => {
  const flow = await openBlock(page, folder);
  const buttons = await flow.addAction('Buttons', 'Shall we?');
  await buttons.getByRole('textbox', { name: 'Title' }).fill('Sign up');
  await buttons.getByRole('button', { name: /^Leads to/ }).click();
  await flow.pick('New block for "sign_up"', 'sign up');

  await flow.fit();
  await flow.row('main', 'postback sign_up').click();
  await (await flow.addAction('Go on to a card')).getByRole('combobox').click();
  await flow.pick('Create reply script "thanks"', 'thanks');
  await (await flow.addAction('Ask in a sub-context')).getByRole('combobox').click();
  await flow.pick('Create question "email"', 'email');
  await wordQuestion(page, 'Your address?');
  await expect(flow.card('main/email')).toContainText('question');
  await flow.fit();
  await flow.select('Thanks');
  await flow.addAction('Message', 'Thank you.');

  await say(page, 'hello');
  await page.getByRole('log').getByRole('button', { name: 'Sign up' }).click();
  await expect(botMessages(page)).toContainText(['Shall we?', 'Thank you.', 'Your address?']);

  await flow.fit();
  await flow.row('main/email', 'any text').click();
  await flow.inspector.getByRole('combobox', { name: 'Kind of block' }).click();
  await flow.pick('Matches a pattern');
  await flow.inspector.getByRole('textbox', { name: 'Pattern', exact: true }).fill('(\\S+)@\\S+');
  await flow.inspector.getByLabel('Try the pattern').fill('I am ada@example.com');
  await expect(flow.inspector.getByRole('definition')).toHaveText(['ada@example.com', 'ada']);
});

test('a story is built with its examples, a required entity, a step and an answer', async ({
  page,
  folder,
}) => {
  await folder.addBot('demo');
  const flow = new FlowPage(page);
  await flow.open('demo');
  await flow.createCard('Story', 'book');
  for (const example of ['book a table', 'reserve a table please', 'I want to book']) {
    await flow.inspector.getByLabel('Things that people might say').fill(example);
    await page.keyboard.press('Enter');
  }
  await flow.addBlock('book', 'Required entity', 'number');
  await flow.inspector.getByRole('textbox', { name: 'Text' }).fill('For how many?');
  await flow.addBlock('book', 'Step');
  await flow.addBlock('book', 'Preconditions');
  await flow.addAction('Message', 'Let me see.');
  await flow.row('book', 'answer').click();
  await flow.addAction('Message', 'A table for {{ entities.number }}.');
  await expect(flow.card('book').getByRole('listitem')).toHaveText([
    /^When the visitor means/,
    /^first/,
    /^needs number/,
    /^step step/,
    /^answer/,
  ]);

  await say(page, 'book a table');
  await expect(botMessages(page)).toHaveText(['Hello! How can I help?', 'Let me see.', 'For how many?']);
  await expect(flow.row('book', 'needs number')).toContainText('matched last');
  await say(page, '4');
  await expect(botMessages(page).last()).toHaveText('A table for 4.');
});
