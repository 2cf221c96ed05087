import { expectAccessible } from './harness/accessibility';
import { botMessages, expectSaved, messageBox, say, typeInEditor } from './harness/studio-page';
import { expect, test } from './support/mock-provider';
import { pick } from './support/prompts-page';
import { widgetOn } from './support/widget-page';

const HANDBOOK =
  '# Returns\n\nOnly unused boots can be returned, within 30 days.\n\n# Hours\n\nThe shop opens at nine.\n';
const WORN = 'Can I return boots that I wore once?';
const ORDER = 'Where is my order?';
const BAD = 'Of course! Send them back any time.';

test('an assistant is made, gives a bad answer, is mended in the playground, and ships with its model', async ({
  page,
  context,
  folder,
  provider,
  studio,
}) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const column = (title) => page.getByRole('region', { name: `Column ${title}`, exact: true });
  const visitorPage = await context.newPage();
  const visitor = widgetOn(visitorPage);
  let finish = () => {};
  const until = new Promise<void>((resolve) => {
    finish = resolve;
  });
  // Only the second draft, with the small model, keeps to the handbook.
  provider.answer = ({ model, messages, last }) => {
    if (last.endsWith(`Message:\n${ORDER}`)) return { calls: { find_order: {} } };
    if (messages.at(-1)?.role === 'tool') return `Your order has ${last}.`;
    if (!last.startsWith('Passages:')) return last.split('\n').at(-1) ?? '';
    if (last.endsWith('open?')) return { text: 'We open at **nine** [1].', until };
    const isStrict = messages[0]?.content.includes('handbook alone') && model === 'mock-small';
    return isStrict ? 'No: boots must be **unused** [1].' : BAD;
  };

  async function publish(number) {
    await page.getByRole('dialog').getByRole('button', { name: 'Publish', exact: true }).click();
    await expect(page.getByRole('dialog', { name: `Release ${number} is live` })).toBeVisible();
    await button('Done').click();
  }

  await test.step('a cited answer streams from an uploaded file within 12 clicks of Home', async () => {
    let clicks = 0;
    await page.exposeFunction('countClick', () => clicks++);
    await page.addInitScript("addEventListener('pointerdown', () => countClick(), true)");
    await page.goto('/');
    await button('New bot').first().click();
    await page.getByRole('radio', { name: /^Assistant/ }).click();
    await button('Create bot').click();
    await expect(button('Assistant')).toBeVisible();
    await page.getByRole('main').getByText('using documents').click();
    await button('Add a model').click();
    await page.getByRole('option', { name: 'mock-large' }).click();
    const choosing = page.waitForEvent('filechooser');
    await page.getByText('Upload files').click();
    await (await choosing).setFiles({
      name: 'handbook.md',
      mimeType: 'text/markdown',
      buffer: Buffer.from(HANDBOOK),
    });
    // The file and "Open", in the system's own dialog.
    clicks += 2;
    await expect(page.getByRole('status').getByText('handbook.md')).toBeVisible();
    await messageBox(page).click();
    await say(page, 'When do you open?');
    await expect(botMessages(page).last().locator('strong')).toHaveText('nine');
    await expect(page.getByRole('list', { name: 'Sources' })).toBeHidden();
    finish();
    await expect(page.getByRole('list', { name: 'Sources' })).toContainText(/handbook|Returns|Hours/);
    expect(clicks).toBeLessThanOrEqual(12);
    await expect(page.getByRole('region', { name: 'Getting started' })).toContainText('3 of 3 done');
    await expectAccessible(page);
  });

  await test.step('it is published, and a visitor turns an answer down', async () => {
    await expectSaved(page);
    const small = 'models:\n  small: { provider: mock, model: mock-small, price: { input: 1, output: 2 } }\n';
    const flow = 'assistant/contexts/main.yaml';
    folder.write({
      'assistant/bot.yaml': folder.read('assistant/bot.yaml').replace('models:\n', small),
      'assistant/tools/find_order.yaml': `kind: script\ndescription: Finds the order.\ncode: return 'shipped'\n`,
      [flow]: folder.read(flow).replace(/( +)index:/, '$1tools: [find_order]\n$1index:'),
    });
    await page.getByRole('banner').getByRole('button', { name: 'Publish', exact: true }).click();
    await publish(1);
    await visitorPage.goto(`${studio.url}/chat/assistant`);
    await visitor.ask('When do you open?', /We open at nine/);
    await visitor.ask(WORN, BAD);
    await visitor.ask(ORDER, 'Your order has shipped.');
    await visitor.button('Not helpful').nth(1).click();
    await expect(visitor.button('Not helpful')).toHaveCount(3);
    await expect(visitor.button('Not helpful').nth(1)).toHaveAttribute('aria-pressed', 'true');
    await visitor.button('Source 1: handbook.md').first().click();
    await expect(visitor.log.locator('mark')).toHaveText('The shop opens at nine.');
  });

  await test.step('the turn opens in the playground, where two drafts answer it', async () => {
    await page.goto('/bots/assistant/inbox?rating=down');
    await page.getByRole('navigation', { name: 'Conversations' }).getByRole('link').first().click();
    await page
      .getByRole('log', { name: 'Conversation' })
      .getByRole('button', { name: 'More about this turn' })
      .nth(-2)
      .click();
    await page.getByRole('menuitem', { name: 'Open in the playground' }).click();
    await expect(page.getByRole('textbox', { name: 'question' })).toHaveValue(WORN);
    await expect(button('3 earlier messages')).toBeVisible();
    await expect(column('1.0.0').getByText('live')).toBeVisible();

    const secondLine = ['ControlOrMeta+Home', 'ArrowDown', 'Home'];
    await pick(page, 'Add a column', 'Another draft');
    await typeInEditor(page, /^assistant draft$/, 'Be kind. ', secondLine);
    await pick(page, /^Model of draft B/, 'small');
    await page.getByRole('button', { name: 'Parameters of draft B' }).click();
    await page.getByLabel('Temperature').fill('0.2');
    await page.keyboard.press('Escape');
    await typeInEditor(page, 'assistant draft B', 'Answer from the handbook alone. ', secondLine);
    await page.keyboard.press('ControlOrMeta+Enter');
    for (const title of ['1.0.0', 'draft']) await expect(column(title)).toContainText(BAD);
    await expect(column('draft B').getByRole('group', { name: 'Answer' })).toContainText(
      /\$0\.00014.*must be unused/s,
    );

    await pick(page, /^Version of assistant in the chat/, 'draft B');
    await say(page, WORN);
    await expect(botMessages(page).last()).toContainText('must be unused');
  });

  await test.step('the data set is run through the assistant, and the winner is promoted', async () => {
    await button('Keep as a row').click();
    await page.getByRole('dialog').getByLabel('expected').fill('unused');
    await button('Add the row').click();
    await pick(page, /^Data set/, 'Paste from a spreadsheet');
    await page.getByLabel('Cells').fill(`question\tchecks\n${ORDER}\tcalls_tool: find_order`);
    await button('Add 1 row').click();
    await button('Run the data set').click();
    await expect(page.getByRole('columnheader', { name: /^1\.0\.0/ })).toContainText('1 of 2');
    await expect(page.getByRole('columnheader', { name: /^draft B/ })).toContainText('2 of 2');
    await expect(page.getByText('from the inbox, thumbs down')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Promote with its model' }).click();
    await expect(page.getByRole('dialog')).toContainText('stay on release 1');
    await button('Promote and publish').click();
    await publish(2);
    await page.getByRole('tab', { name: 'History' }).click();
    await expect(page.getByRole('list', { name: 'Versions' }).getByRole('listitem').first()).toContainText(
      /1\.1\.0.*live.*2 of 2.*small/s,
    );
  });

  await test.step('the widget and an application both get it', async () => {
    await visitor.ask(WORN, /must be unused/);
    expect(provider.requests.at(-1)?.json).toMatchObject({ model: 'mock-small', temperature: 0.2 });
    const key = (await folder.cli(['keys', 'create', 'assistant', 'App'])).stdout.trim();
    const url = `${studio.url}/api/v1/published/assistant/prompts/assistant`;
    const answer = await (await fetch(url, { headers: { authorization: `Bearer ${key}` } })).json();
    expect(answer).toMatchObject({ version: '1.1.0', model: 'small', temperature: 0.2 });
    expect(answer.template).toContain('Answer from the handbook alone.');
  });
});

test('the toolbar adds an assistant to a bot, and opens its form', async ({ page, folder }) => {
  await folder.addBot('plain', {
    files: { 'contexts/main.yaml': 'blocks: [{ when: chat_opened, do: [{ say: Hi }] }]' },
  });
  await page.goto('/bots/plain');
  await page.getByRole('button', { name: 'Assistant', exact: true }).click();
  await expect(page.getByText('Upload files')).toBeVisible();
  await expect.poll(() => folder.read('plain/contexts/main.yaml')).toMatch(/everything_else.*assistant:/s);
});
