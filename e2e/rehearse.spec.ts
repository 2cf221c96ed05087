import { expectAccessible } from './harness/accessibility';
import { botMessages, chatLog, expectSaved, messageBox, say } from './harness/studio-page';
import { FlowPage } from './support/flow-page';
import { expect, MOCK_MODELS, test } from './support/mock-provider';

const MAIN = `blocks:
  - when: { keyword: hi }
    do:
      - set: { visits: "{{ vars.visits + 1 }}" }
      - say: Hello, visit {{ vars.visits }}.
  - when: { keyword: hours }
    do:
      - say: We open at nine.
  - when: { keyword: complain }
    do:
      - change_to: desk
`;
const files = {
  'bot.yaml': 'name: Shop\nvars: { visits: 0 }\n',
  'contexts/main.yaml': MAIN,
  'contexts/desk.yaml': 'on_enter: [{ say: Go on. }]\nblocks: [{ when: any_text, do: [{ say: I see. }] }]\n',
};

async function chat(page, ...messages: string[]) {
  for (const message of messages) {
    const before = await botMessages(page).count();
    await say(page, message);
    await expect(botMessages(page)).toHaveCount(before + 1);
  }
}

const button = (page, name: string) => page.getByRole('button', { name, exact: true });

test('a chat saved as a test fails at the right turn when the bot breaks, and passes after undo', async ({
  page,
  folder,
}) => {
  await folder.addBot('shop', { files });
  const flow = new FlowPage(page);
  await flow.open('shop');
  await chat(page, 'hi', 'hours');
  await button(page, 'Save as test').click();
  await expect(button(page, '1 of 1 test passes')).toBeVisible();

  await button(page, 'Coverage').click();
  await expect(button(page, 'Coverage 2 of 4 blocks')).toBeVisible();
  await expect(flow.row('main', 'complain')).toContainText('untested');
  await expect(flow.row('main', 'hours')).not.toContainText('untested');

  await flow.row('main', 'hours').getByRole('button').click();
  await flow.addAction('Message', 'Or never.');
  await button(page, '0 of 1 test passes').click();
  await expect(page.getByRole('alert').filter({ hasText: 'Fails at turn 2' })).toBeVisible();
  const turn = page.getByRole('listitem', { name: 'Turn 2' });
  await expect(turn.locator('mark')).toHaveText('Or never.');
  await expectAccessible(page);
  await turn.getByRole('button', { name: 'Open in the simulator' }).click();
  await expect(botMessages(page).last()).toHaveText('Or never.');

  await button(page, 'Accept the new result').click();
  await expect(button(page, '1 of 1 test passes')).toBeVisible();
  expect(folder.read('shop/tests/hi-hours.yaml')).toContain('Or never.');
  await button(page, 'Undo').click();
  await expect(button(page, '0 of 1 test passes')).toBeVisible();

  while (folder.read('shop/contexts/main.yaml') !== MAIN) {
    await button(page, 'Undo').click();
    await expectSaved(page);
  }
  await expect(button(page, '1 of 1 test passes')).toBeVisible();
});

test('a chat is rewound and branched, replayed after an edit, and compared with a pinned copy', async ({
  page,
  folder,
}) => {
  await folder.addBot('shop', { files });
  await page.goto('/bots/shop/tests/compare');
  await button(page, 'Pin the draft').click();
  await expect(page.getByRole('combobox', { name: 'Version on the left' })).toContainText('Pinned');

  await chat(page, 'hi', 'hi');
  await button(page, 'Rewind to here').nth(1).click();
  await expect(messageBox(page)).toHaveValue('hi');
  await expect(page.getByRole('region', { name: 'State' })).toContainText('visits 1');
  await chat(page, 'hours');
  await button(page, '1 other branch').click();
  await page.getByRole('menuitem').click();
  await expect(botMessages(page)).toHaveText(['Hello, visit 1.', 'Hello, visit 2.']);

  folder.write({ 'shop/contexts/main.yaml': MAIN.replace('nine', 'ten') });
  await page.getByLabel('Message both').fill('hours');
  await button(page, 'Send to both').click();
  await expect(page.getByRole('log', { name: 'Both chats' }).locator('mark')).toHaveText(['nine', 'ten']);

  await page.getByRole('link', { name: 'Replay' }).click();
  const conversations = page.getByRole('list', { name: 'Conversations' }).getByRole('listitem');
  await expect(conversations).toHaveText([/differs at turn 2.*hi → hours.*nine.*ten/, /same.*hi → hi/]);
  await conversations.first().getByRole('button', { name: 'Open in the simulator' }).click();
  await expect(chatLog(page)).toContainText('We open at ten.');
});

test('a difficult visitor finds a fault, which opens as a chat and fails as a test until it is mended', async ({
  page,
  folder,
}) => {
  const main = `${MAIN}  - { when: everything_else, do: [{ say: Pardon? }] }\n`;
  await folder.addBot('shop', { files: { ...files, 'contexts/main.yaml': main } });
  await page.goto('/bots/shop/tests');
  await button(page, 'Explore for tests').click();
  const faults = page.getByRole('list', { name: 'Faults' }).getByRole('listitem');
  await expect(faults).toHaveText([/No way out.*says “cancel” and is kept in desk/]);
  await expect(button(page, 'Difficult visitors found 1 fault')).toBeVisible();

  await button(page, 'Publish').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Open in the simulator' }).click();
  await expect(chatLog(page)).toContainText(/complain.*Go on.*cancel.*I see/s);
  await button(page, 'Make it a test').click();
  await expect(button(page, '0 of 1 test passes')).toBeVisible();
  await expectSaved(page);

  const leave = '{ when: { keyword: cancel }, do: [{ say: Bye. }, exit_context] }, { when: any_text';
  folder.write({ 'shop/contexts/desk.yaml': files['contexts/desk.yaml'].replace('{ when: any_text', leave) });
  await expect(button(page, '1 of 1 test passes')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText(/No problems\d+ difficult visitors got through/);
  await button(page, 'Propose tests').click();
  await button(page, 'Add all').click();
  await expect(page.getByRole('banner')).toContainText(/([2-9]) of \1 tests pass/);
});

test('a simulated visitor chats and is judged', async ({ page, folder, provider }) => {
  await folder.addBot('shop', { files: { ...files, 'bot.yaml': files['bot.yaml'] + MOCK_MODELS } });
  provider.answer = ({ messages }) => {
    const seen = JSON.stringify(messages);
    const done = seen.includes('nine');
    return JSON.stringify(
      seen.includes('You judge') ? { reason: 'It said nine.', met: done } : { done, message: 'hours' },
    );
  };
  await page.goto('/bots/shop/tests/visitor');
  await page.getByLabel('Goal').fill('Learn when the shop opens');
  await button(page, 'Send the visitor').click();
  await expect(page.getByText('The goal was met')).toBeVisible();
  await expect(page.getByRole('log', { name: 'The visit' })).toContainText('We open at nine.');
  await button(page, 'Save the visit as a test').click();
  await expect(button(page, '1 of 1 test passes')).toBeVisible();
});

test("a model's turn outlasts a new prompt: it is recorded again, and its expectations are edited", async ({
  page,
  folder,
  provider,
}) => {
  const generating = (system: string) =>
    `blocks: [{ when: any_text, do: [{ generate: { system: ${system} } }] }]`;
  await folder.addBot('shop', {
    files: { 'bot.yaml': `name: Shop\n${MOCK_MODELS}`, 'contexts/main.yaml': generating('Greet') },
  });
  provider.answer = ({ messages }) => (messages[0].content === 'Greet' ? 'Good day!' : 'Good evening!');
  await page.goto('/bots/shop/tests');
  await chat(page, 'hi');
  await button(page, 'Save as test').click();
  await expect(button(page, '1 of 1 test passes')).toBeVisible();

  folder.write({ 'shop/contexts/main.yaml': generating('Greet late') });
  await button(page, '0 of 1 test passes').click();
  await button(page, 'Record all again').click();
  await button(page, 'Record').click();
  await expect(page.getByRole('dialog').locator('mark')).toHaveText(['day', 'evening']);
  await expect(button(page, 'Accept 0 tests')).toBeDisabled();
  await page.getByRole('dialog').getByRole('checkbox').check();
  await button(page, 'Accept 1 test').click();
  await expect(button(page, '1 of 1 test passes')).toBeVisible();

  await button(page, 'Edit what turn 1 should do').click();
  await button(page, 'Add a check').click();
  await page.getByRole('textbox', { name: 'Check 1: value' }).fill('morning');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(page.getByRole('listitem', { name: 'Turn 1' })).toContainText('does not mention “morning”');
});

test('the command records once, replays with no provider, and names a stale recording', async ({
  folder,
  provider,
}) => {
  const generating = (prompt: string) => `blocks: [{ when: any_text, do: [{ generate: ${prompt} }] }]`;
  await folder.addBot('shop', {
    files: {
      'bot.yaml': `name: Shop\n${MOCK_MODELS}`,
      'contexts/main.yaml': generating('Greet'),
      'tests/greets.yaml': 'steps:\n  - text: hi\n    expect: { contains: good day }\n',
    },
  });
  provider.answer = () => 'Good day!';
  expect((await folder.cli(['test', 'shop', '--record'])).code).toBe(0);

  folder.write({ '.repartee/operator.json': '{}' });
  expect((await folder.cli(['test', 'shop', '--record'])).code).toBe(1);
  const replayed = await folder.cli(['test', 'shop', '--json']);
  expect(replayed.json[0]).toMatchObject({ passed: 1, failed: 0, coverage: { covered: 1, total: 1 } });

  folder.write({
    'shop/contexts/main.yaml': generating('Scold'),
    'shop/tests/empty.yaml': 'steps: [{ text: hi }]',
  });
  const stale = await folder.cli(['test', 'shop', '--junit', 'out/report.xml']);
  expect(stale.code).toBe(1);
  expect(stale.stdout).toMatch(/greets.yaml:2: turn 1\s+The recording is stale/);
  expect(folder.read('out/report.xml')).toContain('tests="2" failures="1" errors="1"');
  expect(provider.requests).toHaveLength(1);
});
