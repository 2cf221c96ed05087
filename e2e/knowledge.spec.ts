import type { Page } from '@playwright/test';
import { sendJson, startMockServer } from '../server/base/outbound/test-support/mock-server';
import { makeZip } from '../server/services/knowledge/documents/test-support/make-office';
import { makePdf } from '../server/services/knowledge/documents/test-support/make-pdf';
import { expectAccessible } from './harness/accessibility';
import { botMessages, chatLog, expectSaved, say } from './harness/studio-page';
import { addFiles, createIndex, expectState, fileRow, textFile } from './support/knowledge-page';
import { expect, MOCK_MODELS, test } from './support/mock-provider';
import { clinicPdf } from './support/pdf';

const ANSWERS = {
  'contexts/main.yaml': 'blocks:\n  - when: everything_else\n    do:\n      - answer_from: desk\n',
};
const CLINIC = {
  'knowledge/desk/index.yaml': '# Ours\n',
  'knowledge/desk/documents/clinic.pdf': clinicPdf.buffer,
};

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const textbox = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

test('documents go in, a bad one names its cause, and a citation opens its passage', async ({
  page,
  folder,
}) => {
  await folder.addBot('clinic', { files: ANSWERS });
  await page.goto('/bots/clinic/knowledge');
  await createIndex(page, 'desk');
  const zip = makeZip({ 'staff/rota.md': 'Ana works on <b>Mondays.', 'logo.png': 'x' });
  await addFiles(page, clinicPdf, textFile('scan.pdf', makePdf([[]])), textFile('more.zip', zip));
  await expectState(page, 'clinic.pdf');
  await expectState(page, 'staff/rota.md');
  await expect(fileRow(page, 'clinic.pdf')).toContainText('3 pages');
  await expect(fileRow(page, 'scan.pdf')).toContainText('scanned images');
  await expectAccessible(page);

  await say(page, 'Where can patients park?');
  await expect(botMessages(page).last()).toContainText('in the yard behind the building');
  await chatLog(page)
    .getByRole('button', { name: /clinic.pdf, page 2/ })
    .first()
    .click();
  await expect(page.locator('mark').first()).toContainText('Patients park for free');
  await button(page, 'Summarise').click();
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText('clinic is open');
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Chunks (3)' }).click();
  await expect(page.getByRole('list', { name: 'Chunks' }).getByRole('listitem').last()).toContainText(
    'page 3',
  );

  await button(page, 'All documents').click();
  await button(page, 'Actions for clinic.pdf').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button(page, 'Delete').click();
  await expect(fileRow(page, 'clinic.pdf')).toBeHidden();
  await say(page, 'Where can patients park?');
  await expect(botMessages(page).last()).toContainText("couldn't find");
});

test('pasted text, a web page, a folder and a file from outside are indexed, and an index is renamed', async ({
  page,
  folder,
}) => {
  const site = await startMockServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<nav>Menu</nav><p>Flu jabs are free.</p>'),
  );
  folder.write({
    '.repartee/operator.json': JSON.stringify({ allowed_addresses: [site.host] }),
    '.forms/leaflets/a/diet.txt': 'Eat well.',
  });
  await folder.addBot('clinic', { files: { ...ANSWERS, ...CLINIC } });
  await page.goto('/bots/clinic/knowledge');

  await button(page, 'Paste text').click();
  await textbox(page, 'Name').fill('Wi-Fi');
  await textbox(page, 'Text').fill('The network is called Guests.');
  await button(page, 'Add').click();
  await button(page, 'Web address').click();
  await textbox(page, 'Address').fill(`${site.url}/jabs`);
  await button(page, 'Add').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.locator('input[webkitdirectory]').setInputFiles(folder.path('.forms/leaflets'));
  folder.write({ 'clinic/knowledge/desk/documents/outside.txt': 'Dogs wait outside.' });
  for (const name of ['Wi-Fi.md', 'jabs.html', 'leaflets/a/diet.txt', 'outside.txt'])
    await expectState(page, name);
  await site.close();

  await button(page, 'Actions for the index desk').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('front');
  await button(page, 'Rename').click();
  await expect(page).toHaveURL(/knowledge\/front$/);
  expect(folder.read('clinic/contexts/main.yaml')).toContain('answer_from: front');
  await say(page, 'Are flu jabs free?');
  await expect(botMessages(page).last()).toContainText('Flu jabs are free.');
});

test('a guessed encoding is flagged, previewed and corrected', async ({ page, folder }) => {
  await folder.addBot('clinic', { files: CLINIC });
  await page.goto('/bots/clinic/knowledge');
  await addFiles(page, textFile('hello.csv', Buffer.from('c4e3bac3', 'hex')));
  await button(page, 'Check the encoding').click();
  const preview = page.getByRole('status', { name: 'Preview' });
  await expect(preview).toHaveText('你好');
  await page.getByRole('combobox', { name: 'Encoding' }).click();
  await page.getByRole('option', { name: 'Western European (Windows)' }).click();
  await expect(preview).toHaveText('ÄãºÃ');
  await button(page, 'Use this encoding').click();
  await expect(button(page, 'Check the encoding')).toBeHidden();
  await page.getByRole('link', { name: 'hello.csv' }).click();
  await expect(page.getByRole('region', { name: 'Text of the document' })).toHaveText('ÄãºÃ');
});

test('the playground shows each stage, sets the threshold, and chunks are previewed first', async ({
  page,
  folder,
}) => {
  await folder.addBot('clinic', { files: CLINIC });
  await page.goto('/bots/clinic/knowledge/desk/search');
  await textbox(page, 'Question').fill('What does a missed appointment cost?');
  await button(page, 'Ask').click();
  await expect(page.locator('[data-support=exact]').first()).toContainText('30 euros');
  await button(page, 'Mark as borderline').first().click();
  await expect(page.getByRole('button', { name: /^Set to (1|0\.\d)/ })).toBeEnabled();
  await expectAccessible(page);
  await page.getByRole('button', { name: /^keywords bm25.* ms$/i }).click();
  await expect(page.getByRole('list', { name: 'Found by keywords' })).toContainText('clinic.pdf, page 3');
  await page.getByRole('button', { name: /^Set to/ }).click();
  await expect
    .poll(() => folder.read('clinic/knowledge/desk/index.yaml'))
    .toMatch(/# Ours[\s\S]*threshold: (1|0\.\d)/);

  await page.getByRole('tab', { name: 'Pipeline' }).click();
  await textbox(page, 'Size').fill('70');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText(/\d chunks, from 3/);
  await expectAccessible(page);
  expect(folder.read('clinic/knowledge/desk/index.yaml')).not.toContain('size');
  await button(page, 'Apply').click();
  await page.getByRole('button', { name: /^Rerank/ }).click();
  await textbox(page, 'Passages kept').fill('2');
  await expectSaved(page);
  expect(folder.read('clinic/knowledge/desk/index.yaml')).toMatch(/top_n: 2[\s\S]*size: 70/);
  await page.getByRole('tab', { name: 'Documents' }).click();
  await expect(page.getByText(/1 file ready · [4-9] chunks/)).toBeVisible();
});

test('questions are typed, imported and written by a model, then judged under two settings', async ({
  page,
  folder,
  provider,
}) => {
  await folder.addBot('clinic', {
    files: { ...CLINIC, 'knowledge/desk/index.yaml': 'answer: { method: extractive }\n' },
  });
  folder.write({ 'clinic/bot.yaml': folder.read('clinic/bot.yaml') + MOCK_MODELS });
  const marks = { relevance: 5, completeness: 4, clarity: 5, consistency: 5, helpfulness: 4, final: 4 };
  provider.answer = ({ messages }) =>
    JSON.stringify(
      JSON.stringify(messages).includes('Judge a')
        ? { reason: 'It is right.', ...marks }
        : { question: 'Where do bicycles go?', answer: 'In the rack.', quote: 'Bicycles go in the rack' },
    );
  await page.goto('/bots/clinic/knowledge/desk/evaluate');

  await button(page, 'Add a question').click();
  await textbox(page, 'Question').fill('Do you take cheques?');
  await textbox(page, 'Source passage').fill('We take cards and bank transfers');
  await button(page, 'Save').click();
  await page
    .locator('input[type=file]')
    .setInputFiles(textFile('more.csv', 'Question;Unanswerable\nWho won the cup?;yes\n'));
  await button(page, 'Write with a model').click();
  await page.getByRole('spinbutton', { name: 'How many' }).fill('1');
  await button(page, 'Write').click();
  await expect(page.getByRole('row', { name: /bicycles/ })).toContainText('model-labelled');
  await page.getByRole('checkbox', { name: 'Reviewed: Where do bicycles go?' }).click();
  await expectAccessible(page);

  await button(page, 'Measure').click();
  await button(page, 'Compare with other settings').click();
  await textbox(page, 'Size').fill('70');
  await button(page, 'Compare').click();
  await page.getByRole('combobox', { name: 'Judging model' }).click();
  await page.getByRole('option', { name: 'Judge: default' }).click();
  await button(page, 'Run both').click();
  await expect(page.getByText('marked 4 of 5')).toHaveCount(6);
  await expect(page.getByText('Hit rate in the top 10').locator('..')).toContainText('100%Current100%Other');
  await expect(page.getByText('Run just now')).toBeVisible();
  await page.reload();
  await expect(page.getByText('rightly declined', { exact: true })).toHaveCount(2);
  await expectAccessible(page);
  await button(page, 'Use these').click();
  await expect.poll(() => folder.read('clinic/knowledge/desk/index.yaml')).toContain('size: 70');
  expect(folder.read('clinic/knowledge/desk/questions/main.yaml')).toMatch(
    /model_labelled: true\s+reviewed: true/,
  );
});

test('a model that never answers holds up no other file, and its jobs can be cancelled and resume after a crash', async ({
  page,
  folder,
  studio,
}) => {
  let isSilent = true;
  const model = await startMockServer(({ json }, response) => {
    if (isSilent && !json.input.join().includes('Quick')) return;
    sendJson(response, { data: json.input.map((_, index) => ({ index, embedding: [1, 2, 3] })) });
  });
  folder.write({
    '.repartee/operator.json': JSON.stringify({
      providers: { mock: { kind: 'compatible', url: model.url } },
    }),
  });
  await folder.addBot('clinic', {
    files: { 'knowledge/desk/index.yaml': 'vectors: { method: provider, model: small }\n' },
  });
  folder.write({ 'clinic/bot.yaml': folder.read('clinic/bot.yaml') + MOCK_MODELS });
  await page.goto('/bots/clinic/knowledge');
  await addFiles(
    page,
    textFile('one.txt', 'First line.'),
    textFile('two.txt', 'Second line.'),
    textFile('three.txt', 'Quick line.'),
  );
  await expectState(page, 'three.txt');
  await expectState(page, 'one.txt', 'With the model');
  await button(page, 'Cancel two.txt').click();
  await expectState(page, 'two.txt', 'Cancelled');
  await expect.poll(() => model.requests.find(({ body }) => body.includes('Second'))?.hungUp).toBe(true);

  await studio.stop('SIGKILL');
  isSilent = false;
  await studio.start();
  await expectState(page, 'one.txt');
  await expectState(page, 'two.txt', 'Cancelled');
  await button(page, 'Retry two.txt').click();
  await expectState(page, 'two.txt');
  expect(model.requests.filter(({ body }) => body.includes('Quick'))).toHaveLength(1);
  await model.close();
});
