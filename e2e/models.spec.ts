import type { Page } from '@playwright/test';
import { startMockServer } from '../server/base/outbound/test-support/mock-server';
import { serveShop } from '../server/services/models/tools/test-support/mcp-over-http';
import { expectAccessible } from './harness/accessibility';
import { botMessages, chatLog, expectSaved, say } from './harness/studio-page';
import { expect, MOCK_MODELS, test } from './support/mock-provider';

const KEY = 'sk-mock-0123456789abcdef';
const WITH_MODELS = `format: 1\nname: Shop\n${MOCK_MODELS}`;

const main = (actions: string) => ({
  'contexts/main.yaml': `blocks:\n  - when: everything_else\n    do: ${actions}\n`,
});

async function openTrace(page: Page) {
  await chatLog(page)
    .getByRole('button', { name: /^Why this reply/ })
    .last()
    .click();
  return chatLog(page).getByRole('region', { name: 'Why this reply' }).last();
}

function gate() {
  let open = () => {};
  const until = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { until, open };
}

async function choose(page: Page, select: ReturnType<Page['locator']>, option: RegExp | string) {
  await select.click();
  await page.getByRole('option', { name: option }).click();
}

test('an agent on a new provider picks between two indexes, and streams a cited answer', async ({
  page,
  folder,
  mockProvider,
  studio,
}) => {
  const tool = (index: string, description: string) =>
    `kind: knowledge\nindex: ${index}\ndescription: ${description}\n`;
  await folder.addBot('shop', {
    files: {
      ...main('[{ agent: [returns, delivery] }]'),
      'knowledge/returns/index.yaml': '',
      'knowledge/returns/documents/returns.md':
        '# Returns\n\nBoots can be returned within 30 days if they were only worn indoors.\n',
      'knowledge/delivery/index.yaml': '',
      'knowledge/delivery/documents/delivery.md': '# Delivery\n\nParcels to Norway take five working days.\n',
      'tools/returns.yaml': tool('returns', 'Sending things back.'),
      'tools/delivery.yaml': tool('delivery', 'Parcels and shipping.'),
    },
  });
  const { until, open } = gate();
  mockProvider.answer = ({ messages, last }) => {
    if (messages.at(-1)?.role === 'tool') return { text: `${last.split('\n').at(-1)} [1]`, until };
    return {
      text: 'Plan: look it up.',
      calls: { [/parcel/i.test(last) ? 'delivery' : 'returns']: { query: last } },
    };
  };

  await page.goto('/bots/shop/flow');
  await say(page, 'Hello');
  await expect(chatLog(page).getByRole('alert')).toContainText('needs a language model');
  await chatLog(page).getByRole('button', { name: 'Open Settings' }).click();

  await page.getByRole('button', { name: 'Add a provider' }).click();
  const dialog = page.getByRole('dialog');
  await choose(page, dialog.getByLabel('Kind'), /OpenAI-compatible/);
  await dialog.getByLabel('Address').fill(mockProvider.url);
  await dialog.getByLabel('API key').fill(KEY);
  await dialog.getByRole('button', { name: 'Test' }).click();
  await expect(dialog.getByRole('status')).toContainText('mock-large, mock-small');
  await choose(page, dialog.getByLabel('Default model for this bot'), 'mock-large');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByLabel('Per million tokens in').fill('2');
  await page.getByLabel('Per million tokens out').fill('8');

  await say(page, 'How long does a parcel to Norway take?');
  await expect(botMessages(page).last()).toContainText('Parcels to Norway take five working days.');
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  open();
  await expect(
    chatLog(page)
      .getByRole('button', { name: /delivery\.md|Delivery/ })
      .last(),
  ).toBeVisible();
  await expect(chatLog(page)).not.toContainText('[1]');

  const trace = await openTrace(page);
  await expect(trace).toContainText('2 calls · 200 + 40 tokens · $0.00072');
  await trace.getByRole('button', { name: /Plan: look it up.*delivery.*1 passage/ }).click();
  await expect(dialog.getByRole('group', { name: 'Call of delivery' })).toContainText('five working days');
  await expect(dialog.getByRole('region', { name: 'Step 1' })).toContainText(
    'How long does a parcel to Norway take?',
  );
  await expectAccessible(page);
  await dialog.getByRole('switch', { name: /Keep raw chunks/ }).click();
  await page.keyboard.press('Escape');

  await say(page, 'Can boots be returned?');
  await expect(
    chatLog(page)
      .getByRole('button', { name: /returns\.md|Returns/ })
      .last(),
  ).toBeVisible();
  await (await openTrace(page)).getByRole('button', { name: 'Messages' }).click();
  await dialog.getByText(/\d+ raw chunks/).click();
  await expect(dialog).toContainText('"delta":{"content":"Boots"}');

  expect(mockProvider.requests.at(-1)?.headers.authorization).toBe(`Bearer ${KEY}`);
  const kept = await page.evaluate(() => document.documentElement.outerHTML + JSON.stringify(localStorage));
  expect(kept + folder.read('shop/bot.yaml') + studio.log).not.toContain(KEY);
});

test('a type made in the field editor is extracted after feedback, and a failing provider gets an apology', async ({
  page,
  folder,
  provider,
}) => {
  await folder.addBot('shop', {
    files: { 'bot.yaml': WITH_MODELS, ...main('[extract, { say: "{{ vars.seats }} seats" }]') },
  });
  await page.goto('/bots/shop/flow?file=contexts/main.yaml&path=blocks/0');
  await page.getByRole('button', { name: 'Add field' }).click();
  await page.keyboard.type('seats');
  await choose(page, page.getByRole('group', { name: 'Field seats' }).getByLabel('Type'), 'Whole number');
  await expectSaved(page);

  const { until, open } = gate();
  provider.answer = ({ last }) => ({
    text: last.includes('must be of type') ? '{"seats": 2}' : 'I think it is {"seats": "a pair"} or so',
    until,
  });
  await say(page, 'A pair of seats, please');
  await expect(chatLog(page).locator('[data-draft]')).toContainText('I think');
  open();
  await expect(botMessages(page).last()).toHaveText('2 seats');
  expect(provider.requests[0]?.json.messages[0].content).toContain('{"seats": "integer"}');
  const attempts = (await openTrace(page)).getByRole('list', { name: 'Attempts' }).getByRole('listitem');
  await expect(attempts).toHaveText([/^Prompt1\/2/, /^#1The JSON does not fit/, /^#2passed1\/1 · 2.18/]);
  await expectAccessible(page);

  provider.answer = () => ({ status: 401, text: 'No credit' });
  await say(page, 'Three');
  await expect(botMessages(page).last()).toHaveText(/^Sorry/);
  await expect(chatLog(page).getByRole('alert')).toContainText('mock answered 401: No credit');
});

test('a tool is written by a model, tried, and run for an agent after a yes', async ({
  page,
  folder,
  provider,
}) => {
  await folder.addBot('shop', { files: { 'bot.yaml': WITH_MODELS, ...main('[{ agent: [twice] }]') } });
  await page.goto('/bots/shop/tools');
  await page.getByRole('button', { name: 'Create a tool' }).click();
  await page.getByRole('menuitem', { name: /^Script/ }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('twice');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Add field' }).click();
  await page.keyboard.type('n');
  await choose(page, page.getByRole('group', { name: 'Field n' }).getByLabel('Type'), /^Number/);
  await page.getByLabel('Ask the visitor first').fill('Double {{ args.n }}?');

  provider.answer = ({ last }) =>
    `\`\`\`js\nreturn args.n ${last.includes('Expected 6') ? '*' : '+'} 2;\n\`\`\``;
  await page.getByRole('button', { name: 'Write this script for me' }).click();
  await page.getByLabel('What should it do?').fill('Double n');
  await page.getByLabel('Tests, if you like').fill('assertEqual(run({ args: { n: 3 } }), 6);');
  await page.getByRole('button', { name: 'Write it' }).click();
  await expect(page.getByRole('dialog')).toContainText('It passed your tests after 2 rounds');
  await page.getByRole('button', { name: 'Use this script' }).click();

  await page.getByLabel('n', { exact: true }).fill('21');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('group', { name: 'Call of twice' })).toContainText('Result42');
  await expectAccessible(page);

  provider.answer = ({ messages, last }) =>
    messages.at(-1)?.role === 'tool' ? `It is ${last}.` : { calls: { twice: { n: 4 } } };
  await say(page, 'Twice four?');
  await expect(botMessages(page).last()).toHaveText('Double 4?');
  await chatLog(page).getByRole('button', { name: 'Yes', exact: true }).click();
  await expect(botMessages(page).last()).toHaveText('It is 8.');
});

test('an MCP server is added in Settings, and its tools are tried', async ({ page, folder }) => {
  const mcp = await startMockServer(serveShop);
  await folder.addBot('shop');
  await page.goto('/bots/shop/settings/mcp');
  await page.getByRole('button', { name: 'Add a server' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('depot');
  await page.getByRole('dialog').getByLabel('Address').fill(`${mcp.url}/mcp`);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Test depot' }).click();
  await expect(page.getByRole('listitem', { name: 'depot' })).toContainText('It offers 3 tools');

  await page.getByRole('link', { name: 'Tools' }).click();
  await page.getByRole('button', { name: 'New tool' }).click();
  await page.getByRole('menuitem', { name: /^MCP server/ }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('shop');
  await page.keyboard.press('Enter');
  await page.getByLabel('item', { exact: true }).fill('tea');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('group', { name: 'Call of shop_stock' })).toContainText('12 left');
  await mcp.close();
});

// Ollama is looked for at the mock, never at its usual port.
const withOllama = test.extend({
  serverEnv: ({ mockProvider }, use) => use({ REPARTEE_OLLAMA_URL: `http://${mockProvider.host}` }),
});

withOllama(
  'Settings find Ollama only when asked, allow an address, and label scripted answers',
  async ({ page, folder, mockProvider }) => {
    await folder.addBot('shop', {
      files: main(`[{ http: { url: "${mockProvider.url}/models", secret: shop } }, generate]`),
    });
    await page.goto('/bots/shop/settings/providers');
    await expect(page.getByText('No providers yet')).toBeVisible();
    expect(mockProvider.requests).toEqual([]);
    await page.getByRole('button', { name: 'Look for Ollama' }).click();
    await page.getByRole('button', { name: 'Add it' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('listitem', { name: 'ollama' })).toContainText(mockProvider.host);

    await page.getByRole('link', { name: 'Models' }).click();
    await page.getByRole('button', { name: 'Add a model' }).click();
    await choose(page, page.getByLabel('Provider'), 'scripted');

    await say(page, 'hello');
    await chatLog(page).getByRole('button', { name: 'Open Settings' }).last().click();
    await page.getByRole('button', { name: 'Add a secret' }).click();
    await page.getByRole('dialog').getByLabel('Name').fill('shop');
    await page.getByLabel('Value').fill(KEY);
    await page.getByLabel('May be sent to').fill(mockProvider.url);
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('listitem', { name: 'shop' })).toBeVisible();

    await say(page, 'hello');
    await expect(chatLog(page).getByRole('alert').last()).toContainText('is a loopback address');
    await chatLog(page).getByRole('button', { name: 'Open Settings' }).last().click();
    await page.getByLabel('Address to allow').fill(mockProvider.url);
    await page.getByRole('button', { name: 'Allow', exact: true }).click();
    await expect(page.getByRole('list', { name: 'Allowed addresses' })).toHaveText(mockProvider.host);

    await say(page, 'hello');
    await expect(botMessages(page).last()).toHaveText('This answer is scripted. No model wrote it.');
    await expect(chatLog(page).getByText('Scripted', { exact: true })).toBeVisible();
    expect(mockProvider.requests.at(-1)?.headers.authorization).toBe(`Bearer ${KEY}`);
  },
);

test('the built sandbox ends a script that QuickJS cannot interrupt, and goes on', async ({ folder }) => {
  const stuck =
    '{ script: { code: "text.repeat(1e6).indexOf(text.repeat(5e5) + 0)", timeout_ms: 500, on_error: [{ say: "{{ error.code }}" }] } }';
  await folder.addBot('shop', { files: main(`[${stuck}, { script: { code: "return 6 * 7", into: n } }]`) });
  const { json } = await folder.cli(['chat', 'shop', '--json'], { input: '{"text":"go"}\n' });
  expect(json).toMatchObject([{ replies: [{ text: 'script_timeout' }], vars: { n: 42 } }]);
});

test('Test in Settings and doctor say what works on a provider, and what to change', async ({
  page,
  folder,
  provider,
}) => {
  await folder.addBot('shop', { files: { 'bot.yaml': WITH_MODELS } });
  provider.answer = ({ model, last, tools }) => {
    if (tools && model === 'mock-small') return { status: 400, text: 'mock-small does not support tools' };
    if (tools) return /^\d+$/.test(last) ? `It is ${last}.` : { calls: { locker_code: { locker: 12 } } };
    return last.includes('Ada') ? '{"name": "Ada", "age": 36}' : 'One two three.';
  };
  await page.goto('/bots/shop/settings/providers');
  await page.getByRole('button', { name: 'Test mock' }).click();
  const trialOf = (model: string) => page.getByRole('region', { name: `Trial of ${model}` });
  await expect(trialOf('mock-large').getByRole('img', { name: 'Works' })).toHaveCount(3);
  await expect(trialOf('mock-small')).toContainText('Agents need a model that can call tools');
  await page.getByLabel('Try a model').fill('mock-embed');
  await page.getByRole('button', { name: 'Try it' }).click();
  await expect(trialOf('mock-embed')).toContainText('A vector of 64 numbers');
  await expectAccessible(page);

  const { code, stdout } = await folder.cli(['doctor']);
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /mock-large, on mock\n +ok +Streaming.*mock-small, on mock.*failed +Tools.*Agents need/s,
  );
});
