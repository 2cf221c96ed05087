import { readFileSync } from 'node:fs';
import { expectAccessible } from './harness/accessibility';
import { botMessages, expectSaved, say } from './harness/studio-page';
import { expect, test } from './harness/test';

const examples = `intents:
  greeting: [hello, hi, good morning, hi there, howdy]
  order:
    - where is my order
    - track my parcel
    - has my order shipped
    - track my parcel
    - hello
`;

async function name(page, text, action) {
  await page.getByRole('dialog').getByRole('textbox').fill(text);
  await page.getByRole('dialog').getByRole('button', { name: action }).click();
}

async function enter(box, text) {
  await box.fill(text);
  await box.press('Enter');
}

test('teaches an intent and an entity, and keeps a mark after an emoji through export and import', async ({
  page,
  folder,
}) => {
  await folder.addBot('trips');
  await page.goto('/bots/trips/language');
  await page.getByRole('button', { name: 'Create an intent' }).click();
  await name(page, 'travel', 'Create');
  await enter(
    page.getByRole('textbox', { name: 'New example' }),
    '🙂 to Oslo\nbook a trip\nI want to travel',
  );

  await page.getByRole('textbox', { name: 'Example 1' }).focus();
  await page.keyboard.press('End');
  await page.keyboard.press('ControlOrMeta+Shift+ArrowLeft');
  await enter(page.getByRole('combobox', { name: 'Entity type and role' }), 'city:destination');
  await expect(page.getByRole('list', { name: 'Examples of travel' }).locator('mark')).toHaveText('Oslo');
  await page.keyboard.press('Home');
  await page.keyboard.type('off ');
  await expect.poll(() => folder.read('trips/nlu/en.yaml')).toContain('off 🙂 to [Oslo](city:destination)');

  await page.getByRole('tab', { name: 'Entities' }).click();
  await enter(page.getByRole('textbox', { name: 'New value' }), 'Bergen, Bjørgvin');
  await page.getByRole('button', { name: 'Add a pattern' }).click();
  await page.getByRole('textbox', { name: 'Pattern 1' }).fill('(a');
  await expect(page.getByRole('alert')).toContainText('not valid');
  await page.getByRole('button', { name: 'Delete pattern 1' }).click();
  await page.getByRole('textbox', { name: 'Try a message' }).fill('🙂 a trip to bjorgvin');
  await expect(page.getByRole('status', { name: 'Verdict' })).toHaveText('travel');
  await expect(page.getByRole('list', { name: 'Entities found' })).toHaveText('city:destinationBergen');
  await expect(page.getByRole('region', { name: 'Try it' }).locator('mark')).toHaveText('bjorgvin');
  await expectAccessible(page);
  await page.getByRole('slider', { name: 'Threshold' }).press('End');
  await expect(page.getByRole('status', { name: 'Verdict' })).toHaveText('No intent');

  await page.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Rasa YAML' }).click(),
  ]);
  folder.write({ 'out.yml': readFileSync(await download.path()) });
  await folder.addBot('copy');
  await folder.cli(['nlu', 'import', 'copy', 'out.yml']);
  const { json } = await folder.cli(['nlu', 'parse', 'copy', '--json'], { input: '🙂 to Oslo\n' });
  expect(json[0].entities).toEqual([{ type: 'city', role: 'destination', value: 'Oslo', start: 6, end: 10 }]);
});

test('teaches a missed message, and mends what the quality report finds', async ({ page, folder }) => {
  const main =
    'blocks:\n  - { when: { intent: order }, do: [{ say: On its way. }] }\n  - { when: everything_else, do: [{ say: Pardon? }] }\n';
  await folder.addBot('shop', { files: { 'nlu/en.yaml': examples, 'contexts/main.yaml': main } });
  await page.goto('/bots/shop/language/to-teach');
  await say(page, 'nothing came today');
  await expect(botMessages(page).last()).toContainText('Pardon?');
  await enter(page.getByRole('combobox', { name: 'Teach as' }), 'order');
  await expect(page.getByText('Nothing to teach')).toBeVisible();
  await say(page, 'nothing came today');
  await expect(botMessages(page).last()).toContainText('On its way.');

  await page.getByRole('tab', { name: 'Quality' }).click();
  await page.getByRole('button', { name: 'Measure quality' }).click();
  await page.getByRole('button', { name: /of order taken for greeting/ }).click();
  await expect(page.getByRole('table', { name: 'Mistakes' })).toContainText('hello');
  await expectAccessible(page);
  const repeats = page.getByRole('table', { name: 'Repeated and contradictory examples' });
  await repeats.getByRole('button', { name: 'greeting' }).click();
  await repeats.getByRole('button', { name: 'order' }).click();
  await expect(repeats).toBeHidden();
  await expectSaved(page);
  expect(folder.read('shop/nlu/en.yaml').match(/hello|track my parcel/g)).toEqual([
    'hello',
    'track my parcel',
  ]);
});

test('imports a legacy CSV', async ({ page, folder }) => {
  await folder.addBot('shop');
  await page.goto('/bots/shop/language');
  const upload = async (buffer) => {
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await page
      .getByRole('dialog')
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  };
  await upload(Buffer.from('Phrases\n\nText;Intent\na caf\xe9 please;drink\n;drink\n', 'latin1'));
  await expect(page.getByRole('dialog')).toContainText(
    /Adds 1 intent, 1 example.*a café please.*windows-1252.*no text: line 5/,
  );
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await expect(page.getByRole('textbox', { name: 'Example 1' })).toHaveValue('a café please');
});

test('translates a bot in the grid, chats in French, and sees a reworded text go stale', async ({
  page,
  folder,
}) => {
  const main = (hello) => `blocks:
  - when: chat_opened
    do: [{ buttons: { text: ${hello}, options: [{ title: Hours, payload: hours }] } }]
  - when: { postback: hours }
    do: [{ say: "Open on {{ channel }}" }, { say: '{{ label("bye") }}' }]
  - when: everything_else
    do: [{ say: Sorry }]
`;
  await folder.addBot('shop', {
    files: { 'contexts/main.yaml': main('Hello there'), 'labels/en.yaml': 'bye: Goodbye\n' },
  });
  await page.goto('/bots/shop/language/translations');
  const header = page.getByRole('columnheader', { name: 'French' });
  await page.getByRole('button', { name: 'French' }).click();
  await expect(header).toContainText('5 missing');
  await page.keyboard.type('Bonjour à vous\n');
  await expect(page.getByRole('textbox', { name: 'Hours in French' })).toBeFocused();
  await page.locator(':focus').evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Horaires\r\nOuvert sur le canal-\r\n');
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(header).toContainText('1 faulty');
  await page.getByRole('button', { name: '{{ channel }}' }).click();
  const buffer = Buffer.from('source;fr;ref\nSorry;Désolé;\nGoodbye;Au revoir;label:bye\n', 'latin1');
  await page.locator('input[type=file]').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await expect(header).toContainText('complete');

  await page.getByRole('button', { name: 'Locale: en' }).click();
  await page.getByRole('menuitemradio', { name: 'fr' }).click();
  await expect(botMessages(page)).toContainText(['Bonjour à vous']);
  await expectSaved(page);
  folder.write({ 'shop/contexts/main.yaml': main('Hello friend') });
  await expect(header).toContainText('1 stale');
  await expect(botMessages(page)).toContainText(['Hello friend']);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Still right' }).click();
  await expect(botMessages(page)).toContainText(['Bonjour à vous']);
  await say(page, 'horaires');
  await expect(botMessages(page)).toContainText(['Ouvert sur le canal-web', 'Au revoir']);
});

test('nlu import, parse, eval and export', async ({ folder }) => {
  await folder.addBot('bot');
  folder.write({
    'a.csv': 'text,intent\nhello,greeting\nhi,greeting\nwhere is my order,order\ntrack my order,order\n',
    'b.csv': 'a,b\n1,2\n',
  });
  const refused = await folder.cli(['nlu', 'import', 'bot', 'a.csv', 'b.csv']);
  expect([refused.code, refused.stderr, folder.has('bot/nlu')]).toEqual([
    1,
    expect.stringContaining('b.csv needs a header'),
    false,
  ]);
  expect((await folder.cli(['nlu', 'import', 'bot', 'a.csv'])).stdout).toBe(
    'Added 2 intents, 4 examples to nlu/en.yaml.\n',
  );

  const input = 'hey there\n\n  bake bread tomorrow\n';
  const { json } = await folder.cli(['nlu', 'parse', 'bot', '--json', '--now', '2027-03-01T09:00Z'], {
    input,
  });
  expect(json.map(({ intent }) => intent)).toEqual(['greeting', null, null]);
  expect(json[2].entities).toEqual([
    { type: 'datetime', role: 'datetime', value: '2027-03-02', start: 13, end: 21 },
  ]);
  expect((await folder.cli(['nlu', 'eval', 'bot', '--test', 'a.csv', '--json'])).json).toMatchObject([
    { total: 4, accuracy: 1 },
  ]);
  expect((await folder.cli(['nlu', 'export', 'bot', '--format', 'rasa'])).stdout).toContain(
    '- intent: order\n  examples: |\n    - where is my order\n',
  );
});
