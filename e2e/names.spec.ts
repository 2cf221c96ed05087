import { expectAccessible } from './harness/accessibility';
import { expectSaved } from './harness/studio-page';
import { expect, test } from './harness/test';

const MAIN = `blocks:
  - when: any_number
    do:
      - set: { age: "{{ match[0] }}", age_group: adult }
      - say: Your age is {{ vars.age }}, {{ vars.age_grup }}.
      - answer_from: faq
  - { when: everything_else, do: [{ say: Pardon? }] }
`;

test('a problem is fixed with a click, and a rename follows everywhere and is undone as one', async ({
  page,
  folder,
}) => {
  await folder.addBot('demo', { files: { 'contexts/main.yaml': MAIN, 'knowledge/faq/index.yaml': '{}\n' } });
  await page.goto('/bots/demo/flow');
  const main = () => folder.read('demo/contexts/main.yaml');

  await page.getByRole('button', { name: '1 warning' }).first().click();
  await page.getByRole('button', { name: 'Use age_group' }).click();
  await expect(page.getByRole('button', { name: 'No problems' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expectSaved(page);
  const before = main();

  const dialog = page.getByRole('dialog', { name: 'Find uses and rename' });
  const rename = async (name: string, newName: string) => {
    await dialog.getByRole('button', { name, exact: true }).click();
    await dialog.getByRole('textbox', { name: 'Name', exact: true }).fill(newName);
    await dialog.getByRole('button', { name: 'Rename', exact: true }).click();
    await expect(dialog.getByRole('button', { name: newName, exact: true })).toBeVisible();
  };
  await page.getByRole('button', { name: 'Find uses and rename' }).click();
  await rename('age', 'years');
  await expect(dialog.getByRole('list', { name: 'Uses' }).getByRole('listitem')).toHaveText([
    /Sets years/,
    /Your age is \{\{ vars\.years/,
  ]);
  await expectAccessible(page);
  await rename('faq', 'handbook');
  await expect.poll(main).toContain('answer_from: handbook');
  await dialog.getByRole('button', { name: 'Close' }).click();

  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect.poll(main).toContain('answer_from: faq');
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect.poll(main).toBe(before);
  expect(folder.read('demo/knowledge/faq/index.yaml')).toBe('{}\n');
});
