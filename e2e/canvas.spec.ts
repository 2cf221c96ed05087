import { readYaml } from '../shared/bot/yaml/source';
import { expectAccessible } from './harness/accessibility';
import { botMessages, expectSaved, say, typeInEditor } from './harness/studio-page';
import { expect, test } from './harness/test';
import { FlowPage, middleOf } from './support/flow-page';

const goesTo = (route) => `blocks:\n  - when: any_text\n    do:\n      - change_to: ${route}\n`;

test('a bot is built and connected by dragging, and lights up as it is chatted with', async ({
  page,
  folder,
}) => {
  await folder.addBot('demo');
  const flow = new FlowPage(page);
  await flow.open('demo');

  await flow.createCard('Context', 'opening hours');
  await flow.addBlock('opening_hours', 'On entering');
  await flow.addAction('Message', 'Which day?');
  await flow.addBlock('main', 'Keyword', 'hours', 'open');
  await flow.connect('main', 'keyword hours, open', 'opening_hours');
  await expect(flow.edge('go to', 'main', 'opening_hours')).toBeAttached();
  await expect(flow.card('main').getByRole('listitem')).toHaveText([
    'When the visitor…',
    'types hours, open',
    /^says anything else/,
  ]);

  await say(page, 'Open');
  await expect(botMessages(page)).toHaveText(['Hello! How can I help?', 'Which day?']);
  await expect(flow.card('opening_hours').getByText('here', { exact: true })).toBeVisible();
  await expect(flow.row('main', 'keyword')).toContainText('matched last');

  await test.step('a drop on the bare canvas makes the next card, whose steps are edited there', async () => {
    await flow.press('Escape');
    await flow.fit();
    const { x, y } = await middleOf(flow.canvas);
    await flow.drag(flow.handle('main', 'everything else'), { x, y: y + 280 });
    await flow.pick('Buttons');
    await flow.type('What now?', 'Start again', 'Spare', '');
    await expect(flow.edge('run', 'main', 'Anything else')).toBeAttached();
    await flow.card('Anything else').locator('[data-title]').click();
    await flow.type('Help');
    await flow.select('Help');
    await flow.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Alt+ArrowUp');
    await expect(flow.card('Help').getByRole('listitem')).toContainText([
      'What now?',
      'Spare',
      'Start again',
    ]);
    await flow.press('Delete', 'Escape');
    await flow.connect('Help', 'Start again', 'When the chat opens');
    await expect(flow.edge('Start again', 'Help', 'Welcome')).toBeAttached();
    await expectSaved(page);
    expect(readYaml(folder.read('demo/replies/anything_else.yaml')).data).toEqual({
      title: 'Help',
      do: [{ buttons: { text: 'What now?', options: [{ title: 'Start again', reply: 'main/welcome' }] } }],
    });
  });

  await test.step('an edge changes its kind, is deleted, and comes back with undo', async () => {
    await flow.fit();
    const { x, y } = await middleOf(flow.handle('main', 'keyword'));
    await page.mouse.click(x + 14, y);
    await page.getByRole('radio', { name: 'Pass to' }).click();
    await expect(flow.edge('pass to', 'main', 'opening_hours')).toBeAttached();
    await page.keyboard.press('Delete');
    await expect(flow.edge('pass to', 'main', 'opening_hours')).not.toBeAttached();
    await expectSaved(page);
    expect(folder.read('demo/contexts/main.yaml')).not.toMatch(/_to: opening_hours/);
    await flow.press('ControlOrMeta+z', 'ControlOrMeta+z');
    await expect(flow.edge('go to', 'main', 'opening_hours')).toBeAttached();
  });

  await test.step('a rename follows everywhere, and a deletion says what refers to it', async () => {
    await flow.select('opening_hours');
    await flow.inspector.getByLabel('Name').fill('hours');
    await page.keyboard.press('Enter');
    await expect(flow.edge('go to', 'main', 'hours')).toBeAttached();
    await page.reload();
    await expect(flow.inspector.getByLabel('Name')).toHaveValue('hours');
    await flow.press('Delete');
    await expect(page.getByRole('dialog', { name: 'Delete hours?' })).toContainText('main: change_to');
    await page.getByRole('button', { name: 'Delete', exact: true }).click();
    await expect(flow.card('hours')).toHaveCount(0);
    await expectSaved(page);
    expect((await folder.cli(['check', 'demo', '--json'])).json).toEqual([{ problems: [] }]);
  });
});

test('copies get new names and keep their inner connections, also in another bot', async ({
  page,
  context,
  folder,
}) => {
  const chain = {
    'contexts/a.yaml': goesTo('b'),
    'contexts/b.yaml': goesTo('c'),
    'contexts/c.yaml': 'blocks: []\n',
  };
  await Promise.all([folder.addBot('demo', { files: chain }), folder.addBot('other')]);
  const flow = new FlowPage(page);
  await flow.open('demo');
  await flow.select('a');
  await flow.fit();
  await page.keyboard.down('Shift');
  for (const name of ['b', 'c']) await flow.select(name);
  await page.keyboard.up('Shift');
  await expect(page.getByText('3 cards selected')).toBeVisible();
  await flow.press('ControlOrMeta+c', 'ControlOrMeta+v', 'ControlOrMeta+v');

  await flow.fit();
  await flow.row('b_2', 'any text').click();
  await flow.addAction('Message', 'Only here');
  await expectSaved(page);
  expect(folder.read('demo/contexts/b_2.yaml')).toBe(`${goesTo('c_2')}      - say: Only here\n`);
  expect(folder.read('demo/contexts/a_2.yaml')).toBe(goesTo('b_2'));
  expect(folder.read('demo/contexts/a_3.yaml')).toBe(goesTo('b_3'));
  expect(folder.read('demo/contexts/b_3.yaml')).toBe(goesTo('c_3'));
  for (const [file, text] of Object.entries(chain)) expect(folder.read(`demo/${file}`)).toBe(text);

  const other = new FlowPage(await context.newPage());
  await other.open('other');
  await other.press('ControlOrMeta+v');
  await expect(other.edge('go to', 'a', 'b')).toBeAttached();
  await expect(other.edge('go to', 'b', 'c')).toBeAttached();

  await test.step('a block is cut from one card and pasted into another', async () => {
    await other.fit();
    await other.row('b', 'any text').click();
    await other.press('ControlOrMeta+x');
    await other.fit();
    await other.select('main');
    await other.press('ControlOrMeta+v');
    await expect(other.edge('go to', 'main', 'c')).toBeAttached();
    await expect(other.card('b').getByRole('listitem')).toHaveCount(0);
  });
});

test('two contexts that enter each other are warned about on their cards', async ({ page, folder }) => {
  const files = {
    'contexts/tick.yaml': 'on_enter:\n  - say: tick\n  - change_to: tock\n',
    'contexts/tock.yaml': 'on_enter:\n  - say: tock\n',
    'layout.json': '<<<<<<< not JSON',
  };
  await folder.addBot('demo', { files });
  const flow = new FlowPage(page);
  await flow.open('demo');
  await flow.connect('tock', 'on entering', 'tick');
  for (const name of ['tick', 'tock'])
    await expect(flow.row(name, 'on entering')).toContainText('without end');
  await flow.row('tock', 'on entering').locator('[data-problem]').click();
  await expect(flow.inspector.getByRole('group', { name: 'Go to a context' })).toContainText(
    'tick → tock → tick',
  );
  await flow.press('ControlOrMeta+z');
  await expect(flow.card('tick')).not.toContainText('without end');
});

test('the YAML tab is live both ways, and a broken file keeps its card', async ({ page, folder }) => {
  await folder.addBot('demo', {
    files: { 'contexts/main.yaml': '# Mine\nblocks:\n  - when: any_text\n    do:\n      - say: Hi # kept\n' },
  });
  const flow = new FlowPage(page);
  await flow.open('demo');
  await flow.row('main', 'any text').click();
  await flow.inspector.getByRole('textbox', { name: 'Text' }).fill('Hello');
  await flow.inspector.getByRole('tab', { name: 'YAML' }).click();
  await expect(flow.inspector).toContainText('say: Hello # kept');

  await typeInEditor(page, 'contexts/main.yaml', 'on_exit: [halt]');
  await expect(flow.row('main', 'on leaving')).toContainText('Halt');
  await typeInEditor(page, 'contexts/main.yaml', ' oops');
  await expect(flow.card('main')).toContainText('Line 6: This is not valid YAML');
  await expect(flow.row('main', 'any text')).toBeVisible();

  await expectSaved(page);
  await flow.open('demo');
  await expect(flow.card('main')).toContainText('Line 6: This is not valid YAML');
  folder.write({ 'demo/contexts/main.yaml': 'blocks: [{ when: any_number, do: [{ say: Mended }] }]\n' });
  await expect(flow.row('main', 'any number')).toContainText('Mended');
});

test('cards are found, moved, reordered and tidied by keyboard and pointer', async ({ page, folder }) => {
  const main = 'blocks:\n  - when: { keyword: a }\n    do: [{ change_to: far }]\n  - when: { keyword: b }\n';
  await folder.addBot('demo', {
    files: { 'contexts/main.yaml': main, 'contexts/far.yaml': 'on_enter: [{ say: A needle }]\n' },
  });
  const flow = new FlowPage(page);
  const heading = flow.inspector.getByRole('heading').first();
  const positions = async () => {
    await expectSaved(page);
    return JSON.parse(folder.read('demo/layout.json'));
  };
  await flow.open('demo');

  await flow.press('ArrowDown', 'ArrowDown', 'Alt+ArrowDown');
  await expect(flow.card('main').getByRole('listitem')).toContainText([/^types b/, /^types a/]);
  expect(folder.has('demo/layout.json')).toBe(false);
  await flow.press('ArrowRight');
  await expect(heading).toHaveText('Context far');
  await flow.press('Enter');
  await expect(flow.inspector.getByLabel('Name')).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+ArrowDown');
  const nudged = await positions();

  await flow.fit();
  const header = flow.card('far').locator('[data-header]');
  const { x, y } = await middleOf(header);
  await flow.drag(header, { x, y: y + 200 });
  const dragged = await positions();
  expect(dragged['contexts/far'].y).toBeGreaterThan(nudged['contexts/far'].y + 100);
  expect(dragged['contexts/main']).toEqual(nudged['contexts/main']);
  await page.getByRole('button', { name: 'Tidy up' }).click();
  await expect.poll(async () => (await positions())['contexts/far'].y).toBeLessThan(100);

  await flow.fit();
  const area = await flow.canvas.boundingBox();
  await page.keyboard.down('Shift');
  await page.mouse.move(area.x + 10, area.y + 60);
  await page.mouse.down();
  await page.mouse.move(area.x + area.width - 60, area.y + area.height - 140, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await expect(page.getByText('2 cards selected')).toBeVisible();

  await flow.press('Escape', 'ControlOrMeta+f');
  await flow.pick('On entering', 'needle');
  await expect(heading).toHaveText('Hook in far');
  await expect(page).toHaveURL(/flow\?file=contexts\/far.yaml&path=on_enter$/);
});

test('the example is accessible at 1280 by 720, with a form open', async ({ page, folder }) => {
  await folder.addBot('shop', { example: 'corner-shop' });
  await page.setViewportSize({ width: 1280, height: 720 });
  const flow = new FlowPage(page);
  await flow.open('shop');
  await flow.row('main', 'greeting').click();
  await expect(flow.inspector.getByRole('group', { name: 'Set a variable' })).toBeVisible();
  await expect(flow.row('main', 'greeting')).toBeInViewport({ ratio: 0.9 });
  await expectAccessible(page);
  await flow.inspector.getByRole('button', { name: 'Add a step', exact: true }).click();
  await expectAccessible(page);
});

test('menus copy an action, move a block, move a context and change the start', async ({
  page,
  context,
  folder,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await folder.addBot('demo', {
    files: { 'contexts/a.yaml': goesTo('b'), 'contexts/b.yaml': 'blocks: []\n' },
  });
  const flow = new FlowPage(page);
  const choose = async (menu, item) => {
    await flow.inspector.getByRole('button', { name: `Options for ${menu}` }).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await flow.open('demo');

  await flow.row('a', 'any text').click();
  await choose('Go to a context', 'Copy');
  await flow.fit();
  await flow.row('main', 'everything else').click();
  await flow.inspector.getByRole('button', { name: 'Add a step', exact: true }).click();
  await flow.pick('Paste');
  await expect(flow.edge('go to', 'main', 'b')).toBeAttached();

  await flow.inspector.getByText('More options').last().click();
  await flow.inspector.getByRole('combobox', { name: 'In context' }).click();
  await flow.pick('a');
  await expect(flow.card('a').getByRole('listitem')).toHaveCount(3);

  await flow.fit();
  await flow.select('b');
  await flow.inspector.getByRole('combobox', { name: 'Inside' }).click();
  await flow.pick('main');
  await expect(flow.edge('go to', 'a', 'main/b')).toHaveCount(2);
  await choose('this context', 'Start conversations here');
  await expect(flow.card('main/b')).toContainText('start');
  await choose('this context', 'Duplicate');
  await expect(flow.card('main/b_2')).toBeVisible();
});

test('the toolbar adds cards and answers, and a new name for an answer reaches the texts that read it', async ({
  page,
  folder,
}) => {
  await folder.addBot('demo', { files: { 'knowledge/faq/index.yaml': '{}\n' } });
  const flow = new FlowPage(page);
  const press = (name) => page.getByRole('toolbar').getByRole('button', { name, exact: true }).click();
  await flow.open('demo');
  await press('Form');
  await flow.type('Which day?', '');
  await expect(flow.card('Form')).toContainText('not connected');
  await flow.addStep('Form', 'Message');
  await flow.type('Until {{ vars.day }}.');
  await flow.card('Form').getByRole('button', { name: 'future day', exact: true }).click();
  await flow.inspector.getByText('More options').first().click();
  await flow.inspector.getByLabel('Store in').fill('arrival');
  await page.keyboard.press('Enter');
  await expect(flow.row('Form', 'Until')).toHaveText('Until arrival.');

  await press('Answer from documents');
  await expect(flow.row('main', 'everything else')).toContainText('Answer from faq');
  await say(page, 'Do you sell boats?');
  await expect(botMessages(page)).toHaveText([
    'Hello! How can I help?',
    'Sorry, I have not been taught that yet.',
  ]);
  await press('Assistant');
  await expect(flow.inspector.getByRole('group', { name: 'Assistant', exact: true })).toBeVisible();
});
