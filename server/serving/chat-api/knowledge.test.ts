import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSmallFaq } from '@repartee/shared/retrieval/test-support/sets';
import { describeWithData } from '@repartee/shared/test-support/public-data';
import { expect, it } from 'vitest';
import { liveBot } from '../queue/test-support/chatting';

const botWith = (name: string, document: string | Uint8Array) =>
  liveBot({
    'bot.yaml': 'name: Shop\n',
    'contexts/main.yaml': 'blocks: [{ when: everything_else, do: [{ answer_from: help }] }]',
    [`knowledge/help/documents/${name}`]: document,
  });

it('answers from documents that have no index.yaml, and the check knows their index', async () => {
  const { send, runtime } = await botWith('hours.md', '# Hours\n\nThe shop opens at nine.\n');
  expect(runtime.problems).toEqual([]);
  expect((await send({ text: 'When does the shop open?' })).replies[0].text).toContain('opens at nine');
});

it('offers buttons under "Did you mean", and answers a click with that pair', async () => {
  const { send } = await botWith('faq.md', readSmallFaq('shop').text);
  const { conversation, replies } = await send({ text: 'my order' });
  expect(replies).toMatchObject([{ type: 'buttons', text: 'Did you mean:' }]);
  const { payload } = replies[0].options.find(({ title }) => title === 'How can I track my order?');
  expect((await send({ conversation, payload })).replies[0].text).toContain('Use the link in the email');
});

describeWithData('a table in a PDF', 'documents', (folder) => {
  it('answers with the whole row that is named', { timeout: 60_000 }, async () => {
    const { send } = await botWith('warn.pdf', readFileSync(join(folder, 'tables-warn-report.pdf')));
    const { replies } = await send({ text: 'How many employees did American Management Services lay off?' });
    expect(replies[0].text).toMatch(/American Management Services.*\b56\b/);
  });
});
