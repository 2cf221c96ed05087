import { makePdf } from '../server/services/knowledge/documents/test-support/make-pdf';
import { expect, test } from './harness/test';
import { clinicPdf } from './support/pdf';

const RECORDS =
  '{"_id":"a1","title":"Flu","text":"Flu jabs are free in October."}\n{"id":7,"text":"Dogs wait outside."}\n';

test('knowledge add, search, ask, eval and remove keep their contract', async ({ folder }) => {
  await folder.addBot('bot');
  folder.write({
    'in/clinic.pdf': clinicPdf.buffer,
    'in/deep/notes.jsonl': RECORDS,
    'in/photo.png': 'x',
    'broken/clinic.pdf': makePdf([[]]),
    'questions.csv': 'question,document\nAre flu jabs free?,a1\n',
    'other.yaml': 'chunk: { size: 60 }\n',
  });
  const run = (command: string, args: string[] = [], input = '') =>
    folder.cli(['knowledge', command, 'bot', 'desk', ...args, '--json'], { input });

  expect(await run('add', ['in'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('skipped photo.png'),
  });
  const spoilt = await run('add', ['broken/clinic.pdf', 'missing.txt']);
  expect(spoilt).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/missing.txt does not exist[\s\S]*clinic.pdf: .*scanned/),
  });

  const { json: found } = await run('search', ['--top', '2'], 'flu jabs\nbicycles\n');
  expect(found).toMatchObject([
    { hits: [{ document: 'a1', text: 'Flu jabs are free in October.', score: expect.any(Number) }, {}] },
    { hits: [{ document: 'clinic.pdf', page: 2 }, {}] },
  ]);
  expect((await run('ask', [], 'Do you take cheques?\nWho won the cup?\n')).json).toMatchObject([
    {
      status: 'found_in_context',
      answer: expect.stringContaining('no cheques'),
      citations: expect.any(Array),
    },
    { status: 'not_found_in_context', answer: expect.any(String), citations: [] },
  ]);
  expect((await run('eval', ['questions.csv', '--compare', 'other.yaml'])).json).toMatchObject([
    { summary: { mrr: 1 }, compared: { summary: { mrr: 1 } } },
  ]);

  expect(await run('remove', ['a1', 'clinic.pdf', 'nothing'])).toMatchObject({
    code: 1,
    json: [{ removed: ['a1', 'clinic.pdf'], unknown: ['nothing'] }],
  });
  expect((await run('list')).json).toMatchObject([{ files: [{ name: 'deep/notes.jsonl', documents: 1 }] }]);
  await run('remove', ['deep']);
  expect((await run('search', [], 'dogs\n')).json).toEqual([{ hits: [] }]);
});

test('knowledge extract prints the text or the cause, and takes an encoding', async ({ folder }) => {
  folder.write({ 'a.txt': Buffer.from('c4e0', 'hex'), 'scan.pdf': makePdf([[]]) });
  const extract = (...args: string[]) => folder.cli(['knowledge', 'extract', ...args, '--json']);
  expect(await extract('a.txt', '--encoding', 'windows-1251')).toMatchObject({
    code: 0,
    stderr: '',
    json: [{ text: 'Да' }],
  });
  expect(await extract('scan.pdf')).toMatchObject({ code: 1, json: [{ error: { code: 'no_text_layer' } }] });
});
