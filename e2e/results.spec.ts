import { readFileSync } from 'node:fs';
import { expectAccessible } from './harness/accessibility';
import { expect, test } from './harness/test';
import { widgetOn } from './support/widget-page';

const MAIN = `
blocks:
  - when: { keyword: repair }
    do:
      - form:
          name: repair
          fields:
            - { into: day, type: date, ask: Which day?, min: "2040-01-01" }
            - { into: parts, type: choice, ask: What is broken?, multiple: true, options: [Brakes, Chain, Lights] }
            - { into: phone, type: phone, ask: Your number? }
            - { into: receipt, type: file, ask: Your receipt?, accept: .pdf }
      - say: See you then.
`;

const file = (name: string, text: string) => ({
  name,
  mimeType: 'application/pdf',
  buffer: Buffer.from(text),
});

test('a picked day and an uploaded file reach Results', async ({ page, folder, expectedErrors }) => {
  expectedErrors.push(/status of 400/);
  folder.write({ 'demo/bot.yaml': 'format: 1\n', 'demo/contexts/main.yaml': MAIN });
  expect(await folder.cli(['publish', 'demo'])).toMatchObject({ code: 0 });
  await page.goto('/chat/demo');
  const { root, say, button, box, replies } = widgetOn(page);

  await say('repair');
  await root.getByLabel('Which day?').fill('2040-03-19');
  await button('Choose').click();
  for (const name of ['Brakes', 'Lights']) await root.getByRole('checkbox', { name }).check();
  await expectAccessible(page);
  await button('Done').click();
  await expect(box).toHaveAttribute('inputmode', 'tel');
  await say('+44 20 7946 0000');
  for (const text of ['no PDF', '%PDF-1.7']) {
    const chooser = page.waitForEvent('filechooser');
    await button('Choose a file').click();
    await (await chooser).setFiles(file('receipt.pdf', text));
    if (text === 'no PDF')
      await expect(root.getByRole('alert')).toHaveText('This kind of file cannot be sent.');
  }
  await expect(replies.last()).toHaveText('See you then.');

  await page.goto('/bots/demo/results');
  const row = page.getByRole('table', { name: 'Results of repair' }).getByRole('row').nth(1);
  const cells = [/./, 'Completed', 'Mar 19, 2040', 'Brakes, Lights', '+442079460000', 'receipt.pdf'];
  await expect(row.getByRole('cell')).toHaveText(cells);
  await expectAccessible(page, 'main');
  const download = page.waitForEvent('download');
  await row.getByRole('link', { name: 'receipt.pdf' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('%PDF-1.7');
  await row.getByRole('link', { name: 'open the conversation' }).click();
  await expect(page.getByRole('main').getByText('Sent receipt.pdf')).toBeVisible();

  const { rows } = JSON.parse((await folder.cli(['results', 'demo', '--json'])).stdout);
  expect(rows).toMatchObject([{ form: 'repair', status: 'completed', values: { day: '2040-03-19' } }]);
  expect((await folder.cli(['results', 'demo', 'repair', '--csv'])).stdout).toContain(
    `2040-03-19,"Brakes, Lights",'+442079460000,`,
  );
});
