import { makeXlsx } from '../server/services/knowledge/documents/test-support/make-office';
import { expectAccessible } from './harness/accessibility';
import { expectSaved, typeInEditor } from './harness/studio-page';
import { expect, MOCK_MODELS, test } from './support/mock-provider';
import { pick, saveVersion } from './support/prompts-page';

const helpDesk = {
  'bot.yaml': `format: 1\nname: Desk\n${MOCK_MODELS}`,
  'contexts/main.yaml': 'blocks:\n  - when: everything_else\n    do:\n      - generate: { prompt: help }\n',
  'prompts/help/1.0.0.md': '<system>\nBe vague.\n</system>\n<user>{{ question }}</user>',
  'prompts/help/eval.yaml': 'dataset: questions\n',
  'datasets/questions.csv': 'question,expected\nWhen do you open?,nine\n=When do you close?,five\n',
};

test('a prompt is written in the playground, saved twice and compared, with no model', async ({
  page,
  folder,
}) => {
  await folder.addBot('blank');
  await page.goto('/bots/blank/prompts');
  await page.getByRole('button', { name: 'New prompt' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('tea');
  await page.getByRole('button', { name: 'Create' }).click();

  await typeInEditor(page, 'tea draft', 'Reply like {"a":{"b":1}} about {{topic}}', ['ControlOrMeta+a']);
  await page.getByRole('textbox', { name: 'topic' }).fill('tea');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByText('a run shows only what would be sent')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Rendered messages' })).toContainText(
    'Reply like {"a":{"b":1}} about tea',
  );
  await saveVersion(page, '1.0.0');

  await typeInEditor(page, 'tea draft', '\n{% if topic %}Briefly.');
  await expect(page.getByRole('status', { name: 'Problem in the prompt' }).last()).toContainText(
    'Line 2: {% if %} is never closed',
  );
  await typeInEditor(page, 'tea draft', '{% endif %}');
  await expectAccessible(page);
  await saveVersion(page, '1.1.0');

  await page.getByRole('tab', { name: 'Compare' }).click();
  await pick(page, /^Right side/, '1.1.0');
  await expect(page.getByRole('button', { name: 'Left side: 1.0.0' })).toBeVisible();
  await expect(page.locator('.modified .line-insert').first()).toBeAttached();
  await page.getByRole('tab', { name: 'Playground' }).click();
  await pick(page, /^Data set/, 'Type in a new one');
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('button', { name: 'Add a row' }).click();
  await page.getByRole('textbox', { name: 'topic, row 1' }).fill('coffee');
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Run the data set' }).click();
  await expect(page.getByText('A model would add answers')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Results' })).toContainText('Briefly.');
});

test('cancelling a run keeps the answers so far', async ({ page, folder, provider }) => {
  provider.answer = ({ last }) =>
    last.includes('open') ? 'At nine.' : { text: 'Let me think about that at length', wordMs: 1500 };
  await folder.addBot('desk', { files: helpDesk });
  await page.goto('/bots/desk/prompts/help');
  await page.getByRole('button', { name: 'Run the data set' }).click();
  await expect(page.getByRole('table', { name: 'Results' })).toContainText(/At nine\..*Let/s);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.reload();
  await expect(page.getByText('with 1 of 2 done')).toBeVisible();
});

test('the wizard writes a grounded prompt, and imported files name what changed', async ({
  page,
  folder,
}) => {
  await folder.addBot('blank');
  await page.goto('/bots/blank/prompts');
  await page.getByRole('button', { name: 'Grounded answer' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('advice');
  await page.getByRole('button', { name: /Internal advisers/ }).click();
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByLabel('Covered topics').fill('Pensions');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('tab', { name: 'Preview' }).click();
  await expect(page.getByRole('list', { name: 'Rendered messages' })).toContainText(
    /Check the scope.*- Pensions.*Write formally/s,
  );

  await pick(page, /^New$/, 'Import');
  const file = { name: 'price.txt', mimeType: 'text/plain', buffer: Buffer.from('It costs {price:.2f}.') };
  await page.getByRole('dialog').locator('input[type=file]:not([webkitdirectory])').setInputFiles(file);
  await expect(page.getByText('older braces style')).toBeVisible();
  await page.getByRole('button', { name: 'Import 1 version' }).click();
  await page.getByRole('textbox', { name: 'price', exact: true }).fill('3');
  await page.getByRole('tab', { name: 'Preview' }).click();
  await expect(page.getByRole('list', { name: 'Rendered messages' })).toContainText('It costs 3.00.');
  await expectSaved(page);
  expect(folder.read('blank/prompts/price/1.0.0.md')).toContain('legacy: true');
});

test('a spreadsheet and a negated check score a run, and a label splits visitors', async ({
  page,
  folder,
  provider,
}) => {
  provider.answer = ({ last }) => last;
  const sorry = ['1.1.0', 'draft', 'draft-b', 'draft-c'].map((id) => [
    `prompts/help/${id}.md`,
    `{{ question }} Sorry, ${id}.`,
  ]);
  const files = { ...helpDesk, ...Object.fromEntries(sorry), 'prompts/help/draft-d.md': '{{ question }}' };
  await folder.addBot('desk', { files });
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('/bots/desk/prompts/help');
  await pick(page, /^Data set/, 'Import a file');
  const buffer = Buffer.from(makeXlsx({ Rows: [['Question'], ['Is it late?']] }));
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles({ name: 'late.xlsx', mimeType: 'application/zip', buffer });
  await page.getByRole('button', { name: 'Import 1 row' }).click();

  await page.getByRole('button', { name: 'Checks' }).click();
  await page.getByRole('button', { name: 'Add a check' }).click();
  await page.getByRole('checkbox', { name: 'Must not' }).check();
  await page.getByRole('textbox', { name: 'Check 1: value' }).fill('sorry');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  const run = page.getByRole('button', { name: 'Run the data set' });
  await run.click();
  await expect(page.getByText('draft D mends 1 row and breaks none (could be chance)')).toBeVisible();

  await pick(page, /^Data set/, 'Paste from a spreadsheet');
  await page
    .getByLabel('Cells')
    .fill(['expected\tquestion', ...[...'abcdefg'].map((id) => `yes\tIs ${id} open?`)].join('\n'));
  await page.getByRole('button', { name: 'Add 7 rows' }).click();
  await run.click();
  await expect(
    page.getByText(/mends 8 rows and breaks none \(unlikely to be chance\).*5 of 40 from the cache/),
  ).toBeVisible();
  const winner = page.getByRole('columnheader', { name: /draft D/ });
  await expect(winner).toBeInViewport({ ratio: 0.99 });
  await expectAccessible(page);

  await expect(
    page.getByRole('row', { name: /Is c open\?/ }).getByRole('cell', { name: 'yes', exact: true }),
  ).toBeInViewport();
  await page.getByRole('button', { name: 'Is it late? passes' }).click();
  await page.getByRole('button', { name: 'Wrong' }).click();
  await expect(page.getByRole('button', { name: 'Wrong' })).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Checks for row 2' }).click();
  await page.getByRole('button', { name: 'Add a check' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await run.click();
  await expect(winner).toContainText('6 of 8 pass');
  await page.getByRole('checkbox', { name: 'Differences only' }).check();
  await page.getByRole('checkbox', { name: 'Failures only' }).check();
  await expect(page.getByRole('table', { name: 'Results' }).getByRole('rowheader')).toHaveCount(6);
  await page.getByRole('button', { name: 'Runs' }).click();
  await page.getByRole('menuitem', { name: /^late/ }).first().click();
  await expect(page.getByText('draft D mends no row and breaks 1 (could be chance)')).toBeVisible();

  await page.getByRole('tab', { name: 'History' }).click();
  await page.getByRole('button', { name: 'Move or split default' }).click();
  await page.getByRole('button', { name: 'Send some visitors' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('table', { name: 'Labels' })).toContainText('1.1.0 for 90%, 1.0.0 for 10%');

  await pick(page, 'Actions for help', 'Export');
  await expect(page.getByRole('dialog')).toContainText('no place for the labels default');
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download 2 files' }).click();
  expect((await downloading).suggestedFilename()).toBe('desk-prompts.zip');
});
