import { expect, it } from 'vitest';
import { turnCounts } from '../../../insights/turn-counts';
import { mockModels } from '../../../models/test-support/mock-models';
import { indexOf } from '../../../retrieval/test-support/indexes';
import { factsOf } from '../../facts';
import { chatWith, when } from '../../test-support/chat';
import { searchedFor } from '../../trace-facts';

const indexes = {
  hours: indexOf({ 'hours.md': 'The shop opens at nine.' }, {}, 'hours'),
  returns: indexOf({ 'returns.md': 'Boots can be returned within 30 days.' }, {}, 'returns'),
  empty: indexOf({}, {}, 'empty'),
};

function assistantWith(options, chat, files = {}) {
  const models = chat && mockModels({ chat });
  const emitted = [];
  const http = async () => ({ status: 200, contentType: 'text/plain', body: 'Done' });
  const ports = {
    models,
    http,
    knowledge: async (name) => indexes[name],
    emit: (each) => emitted.push(each),
  };
  const main = [when('everything_else', { assistant: { index: ['hours', 'returns'], ...options } })];
  return { ...chatWith({ main, ...files }, { ports }), emitted, asked: models?.requests.chat };
}

it('streams a cited answer, and remembers the chat for a follow-up', async () => {
  const chat = assistantWith({ system: 'Be brief.' }, ({ messages }) =>
    messages[0].content.startsWith('Rewrite') ? 'When does the shop open?' : 'Within **30 days** [1].',
  );
  const { replies } = await chat.turn('Can boots be returned?');
  expect(replies).toMatchObject([
    { citations: [{ sources: [{ index: 'returns', document: 'returns.md' }] }] },
  ]);
  expect(replies[0].html).toContain('<strong>30 days</strong>');
  expect(chat.emitted.filter(({ type }) => type === 'delta').length).toBeGreaterThan(1);
  await chat.turn('And when does it open?');
  const [system, earlier, , last] = chat.asked.at(-1).messages.map(({ content }) => content);
  expect(system).toMatch(/^Be brief\..*do not know/s);
  expect(system).not.toContain('Plan:');
  expect(earlier).toBe('Can boots be returned?');
  expect(last).toMatch(/\[1\] .*opens at nine.*And when does it open\?$/s);
});

it('is not told to keep to documents while it has none', async () => {
  const chat = assistantWith({ system: 'Be brief.', index: ['empty'] }, ['Hello.']);
  await chat.turn('Hi');
  expect(chat.asked[0].messages.map(({ content }) => content)).toEqual(['Be brief.', 'Hi']);
});

it('takes a prompt of rules for instructions, and lets one place the passages itself', async () => {
  const files = { 'prompts/p/1.0.0.md': 'Use these: {{ context }}' };
  const chat = assistantWith({ prompt: 'p' }, ['At nine [1].'], files);
  const { replies } = await chat.turn('When does the shop open?');
  expect(chat.asked[0].messages).toMatchObject([
    { role: 'system', content: expect.stringMatching(/^Use these: \[1\].*opens at nine/s) },
    { role: 'user', content: 'When does the shop open?' },
  ]);
  expect(replies[0].citations).toHaveLength(1);
});

it('asks before a tool with effects, and still cites afterwards', async () => {
  const files = { 'tools/book.yaml': { kind: 'http', url: 'https://a.example', confirm: 'Book it?' } };
  const answers = [{ toolCalls: [{ id: 'c', name: 'book', arguments: {} }] }, 'Booked for nine [1].'];
  const chat = assistantWith({ tools: ['book'] }, answers, files);
  expect((await chat.turn('Book me in for when the shop opens')).replies[0].text).toBe('Book it?');
  expect((await chat.turn('Yes')).replies).toMatchObject([{ text: 'Booked for nine.', citations: [{}] }]);
});

it('quotes its documents with no model, and with neither says what to add', async () => {
  const chat = assistantWith({ into: 'said', say: true, on_answer: [{ say: 'Again: {{ vars.said }}' }] });
  expect((await chat.turn('When does the shop open?')).replies).toMatchObject([
    { text: 'The shop opens at nine.', citations: [{}] },
    { text: 'Again: The shop opens at nine.' },
  ]);
  expect((await assistantWith({ index: [] }).turn('Hi')).error.code).toBe('no_model');
});

it.each([
  ['When does the shop open?', ['At nine [1].'], 'found_in_context'],
  ['When does the shop open?', ['The shop opens at nine.'], 'found_in_context'],
  ['Does the shop sell pasta?', ['Sorry, I do not know.'], 'not_found_in_context'],
  ['Thanks!', ['You are welcome.'], 'small_talk'],
  ['Where is my order?', [{ toolCalls: [{ id: 'c', name: 'find', arguments: {} }] }, 'On its way.'], null],
])('counts "%s", answered with %j, as %s', async (text, answers, answer) => {
  const files = {
    'tools/find.yaml': { kind: 'http', url: 'https://a.example' },
    'prompts/p/1.0.0.md': 'Help.',
  };
  const chat = assistantWith({ prompt: 'p', tools: ['find'] }, answers, files);
  const before = chat.state;
  const turn = await chat.turn(text);
  const missed = answer === 'not_found_in_context';
  expect(factsOf({ event: { text }, before, now: '2027-03-01', turn })).toMatchObject({ answer, missed });
  expect(turn.trace.map(searchedFor).find(Boolean)).toBe(answer ? text : undefined);
  const unanswered = { measure: 'prompt_unanswered', key: 'p@1.0.0', amount: Number(missed) };
  expect(turnCounts(turn, false)).toContainEqual(unanswered);
});
