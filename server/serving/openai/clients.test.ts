import { expect, it } from 'vitest';
import { served } from './test-support/served';

/** A prompt with the frame of Open WebUI's: a task, the JSON that it wants, and the chat. */
const task = (format) =>
  `### Task:\nDo this for the chat.\n### Output:\n${format}\n### Chat History:\n<chat_history>\nUSER: buy a table\nASSISTANT: {"tags": 1}\n</chat_history>`;

it("answers Open WebUI's own prompts with no turn, however long they are", async () => {
  const { ask, db } = await served({ settings: 'limits: { message_length: 20 }\n' });
  const answers = { title: 'buy a table', tags: ['General'], follow_ups: [], queries: [] };
  for (const [key, value] of Object.entries(answers))
    expect(JSON.parse(await ask([task(`JSON format: { "${key}": ... }`)]))).toEqual({ [key]: value });
  expect(await ask([task('Only the title.')])).toBe('buy a table');
  expect(await db.selectFrom('chats').select('id').execute()).toEqual([]);
});

it("gives the bot a visitor's question that only looks like such a prompt", async () => {
  const { ask } = await served();
  for (const text of [
    'What is {"title": 1}?',
    '### Task:\nAnswer.\n<context>{"title": "Terms"}</context>\nWhen?',
  ])
    expect(await ask([text])).toMatch(/^First/);
});

const photo = (megabytes) =>
  `data:image/jpeg;base64,${Buffer.concat([Buffer.from('ffd8ff', 'hex'), Buffer.alloc(megabytes * 1e6)]).toString('base64')}`;

it('takes a photo of 3.3 MB, shows it to the model, and goes on from a history that has it', async () => {
  const { ask, provider, db } = await served({
    blocks: [{ when: 'everything_else', do: [{ generate: {} }] }],
  });
  const url = photo(3.3);
  const content = [
    { type: 'text', text: 'What is this?' },
    { type: 'image_url', image_url: { url } },
  ];
  await ask([content, await ask([content]), 'Thanks']);
  expect(provider.requests[0].json.messages.at(-1).content[1].image_url.url === url).toBe(true);
  const [{ applied, state }, ...others] = await db.selectFrom('chats').selectAll().execute();
  expect([applied, state.length < 2000, others]).toEqual([2, true, []]);
});

it('fills in a form that the welcome starts', async () => {
  const fields = [
    { into: 'size', type: 'choice', ask: 'Size?', options: ['Small', 'Large'] },
    { into: 'extras', type: 'choice', ask: 'Extras?', options: ['Ham', 'Olives', 'Egg'], multiple: true },
    { into: 'drinks', type: 'choice', ask: 'Drinks?', options: ['Tea', 'Milk', 'Juice'], multiple: true },
    { into: 'score', type: 'rating', ask: 'Score?', optional: true },
    { into: 'cv', type: 'file', ask: 'CV?', accept: '.pdf', max_mb: 1 },
    { into: 'at', type: 'location', ask: 'Where?' },
  ];
  const blocks = [
    {
      when: 'chat_opened',
      do: [{ form: { name: 'survey', fields, confirm: 'Send it?' } }, { say: 'Thanks' }],
    },
  ];
  const { ask, db, app } = await served({ blocks });
  const file = (filename, text) => [
    { type: 'file', file: { filename, file_data: `data:application/pdf;base64,${btoa(text)}` } },
  ];
  const said = [];
  for (const [message, words] of [
    ['hello', 'Size?\n\n1. Small\n2. Large'],
    ['2', 'Extras?'],
    ['1', '✓ Ham'],
    ['Egg', '4. Done'],
    ['4', 'Drinks?'],
    ['1, 3', 'Score?'],
    ['4', 'CV?'],
    [file('cv.exe', 'MZ'), '.pdf'],
    [file('cv.pdf', '%PDF-1.7'), 'Where?'],
    ['59.91, 10.75', 'Send it?'],
    ['1', 'Thanks'],
  ]) {
    said.push(message, await ask([...said, message]));
    expect(said.at(-1)).toContain(words);
  }
  const runs = await db.selectFrom('form_runs').select('answers').execute();
  const values = runs.map(({ answers }) => JSON.parse(answers).values);
  expect(values).toMatchObject([
    { size: 'Large', extras: ['Ham', 'Egg'], drinks: ['Tea', 'Juice'], score: 4, at: { latitude: 59.91 } },
  ]);
  expect(await (await app.request(values[0].cv.url)).text()).toBe('%PDF-1.7');
  const tooLarge = ask([...said.slice(0, 14), file('cv.pdf', `%PDF-${' '.repeat(2 ** 20)}`)]);
  await expect(tooLarge).rejects.toMatchObject({ status: 413 });
});
