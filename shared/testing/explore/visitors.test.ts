import { describe, expect, it } from 'vitest';
import { chatWith, when } from '../../dialogue/test-support/chat';
import { phrasebooks } from './phrasebook';
import { summaryOf } from './report';
import { sendVisitors } from './visitors';

const understand = async () => ({ intent: null, confidence: 0, ranking: [], entities: [] });
const pardon = when('everything_else', 'Pardon?');
const go = (...steps) => when({ keyword: 'go' }, ...steps);
const visit = (files, maxTurns?) =>
  sendVisitors({ bot: chatWith(files).bot, ports: { understand } }, maxTurns);
const told = ({ findings }) => findings.map(({ kind, message }) => `${kind}: ${message}`);
const asking = (question, ...blocks) => ({
  main: { blocks: [go({ ask: 'it' }), pardon], contexts: { it: { on_enter: [{ say: question }], blocks } } },
});
const keep = when('any_text', { set: { answer: '{{ text }}' } }, 'Thanks', 'exit_answer');
const cancel = when({ keyword: 'cancel' }, 'Fine', 'exit_answer');
const shoes = { 'datasets/shoes.csv': 'size,name\n40,Fell\n' };
const sized = (...steps) =>
  when('any_number', { lookup: { table: 'shoes', where: { size: '{{ match }}' } } }, ...steps);
const listed = { each: { in: 'vars.rows', do: [{ say: '{{ item.name }}' }] } };

const types = 'people date time name email phone url duration money rating number yes_no text location file';
const everyType = [
  ...types.split(' ').map((type, at) => ({ into: `v${at}`, type, ask: `${at}?` })),
  { into: 'colour', type: 'choice', ask: 'C?', options: ['Magenta', 'Indigo'] },
  { into: 'extras', type: 'choice', ask: 'E?', options: ['Tapas', 'Sushi'], multiple: true },
];
const longForm = go({ form: { fields: everyType, confirm: 'OK?' } }, 'Done');

describe('a good bot', () => {
  it.each(Object.keys(phrasebooks))(
    'gets every kind of visitor through a form of every type in %s',
    async (language) => {
      const report = await visit({ 'bot.yaml': { language }, main: [longForm, pardon] });
      expect([told(report), report.gaps]).toEqual([[], []]);
      expect(Object.keys(report.visitors)).toHaveLength(10);
      expect(summaryOf(report)).toMatch(/got through$/);
    },
    60_000,
  );

  it.each([
    ['an ask that invites a question', asking('What is your question?', cancel, keep)],
    [
      'a list with a word for no rows',
      { main: [sized({ if: { test: 'vars.rows', else: [{ say: 'None' }] } }, listed), pardon], ...shoes },
    ],
    ['a hand-over that says nothing', { main: [go({ handoff: {} }), pardon] }],
    [
      'a question that comes round again',
      {
        main: [go({ reply: 'quiz' }), pardon],
        'replies/quiz.yaml': [
          { question: { into: 'n', type: 'number', ask: 'Guess?' } },
          { say: 'No' },
          { reply: 'quiz' },
        ],
      },
    ],
    [
      'an answer that is changed afterwards',
      {
        main: [
          go(
            { question: { into: 'n', type: 'number', ask: 'N?' } },
            { set: { n: '{{ vars.n * 2 }}' } },
            'Done',
          ),
          pardon,
        ],
      },
    ],
  ])('raises no alarm with %s', async (_, files) => expect(told(await visit(files))).toEqual([]));
});

describe('a fault', () => {
  it.each([
    ['no fallback', { main: [go('Hi')] }, ['no_reply: .* nothing answers']],
    [
      'a button to nowhere',
      {
        main: [
          go({ buttons: { text: 'A', options: [{ title: 'Go', payload: 'lost' }] } }),
          when('any_text', 'Eh?'),
        ],
      },
      ['no_reply: .*presses “Go”'],
    ],
    [
      'an empty lookup',
      { main: [sized(listed), pardon], ...shoes },
      ['no_reply: .* no row of shoes .* says nothing'],
    ],
    [
      'a list that never comes',
      { main: [sized('We have:', listed), pardon], ...shoes },
      ['no_reply: .* announces'],
    ],
    [
      'an ask that keeps anything',
      asking('Your name?', keep),
      ['wrong_value: .*“who owns', 'wrong_value: .*“cancel”'],
    ],
    [
      'an ask with no way out',
      asking('Code?', when('any_number', 'Thanks', 'exit_answer'), pardon),
      ['no_way_out: '],
    ],
    [
      'an offer that takes anything',
      asking('Shall I book it?', when('any_text', 'Booked', 'exit_answer')),
      ['no_for_yes: .*“no”'],
    ],
    [
      'a pattern that finds a yes in a no',
      asking(
        'Ready?',
        when({ regular_expression: 'yes|ok' }, 'Booked', 'exit_answer'),
        when('everything_else', 'Fine', 'exit_answer'),
      ),
      ['no_for_yes: .*not ok'],
    ],
    [
      'a menu that only shows itself',
      {
        main: [
          when('everything_else', {
            buttons: { text: 'Menu', options: [{ title: 'Book', payload: 'book' }] },
          }),
        ],
      },
      ['loop: .*“Book”'],
    ],
    [
      'a cancel that asks again',
      {
        main: [go({ reply: 'age' }), pardon],
        'replies/age.yaml': [
          { question: { into: 'n', type: 'number', ask: 'Age?', on_cancel: [{ reply: 'age' }] } },
          { say: 'Thanks' },
        ],
      },
      ['no_way_out: '],
    ],
    [
      'a failed web call that says nothing',
      {
        main: [
          go(
            { http: { url: 'https://example.com', on_error: [{ set: { failed: true } }] } },
            { if: { test: 'vars.failed', else: [{ say: 'Sent' }] } },
          ),
          pardon,
        ],
      },
      ['no_reply: The web call was made to fail'],
    ],
    [
      'a keyword that takes an answer',
      {
        main: [
          go({ question: { into: 'day', type: 'date', ask: 'Day?' } }, 'Done'),
          when({ keyword: 'tomorrow, please' }, 'Sunny'),
          pardon,
        ],
      },
      ['answer_taken: '],
    ],
    ['a step that fails', { main: [go({ reply: 'missing' }), pardon] }, ['crash: ']],
  ])('is found once in %s', async (_, files, patterns) => {
    expect(told(await visit(files))).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
  });
});

describe('what was not tried', () => {
  it.each([
    [
      'condition',
      { main: [go({ if: { test: 'not user.vip', else: [{ say: 'Welcome back' }] } }, 'Hi'), pardon] },
    ],
    [
      'web_call',
      {
        main: [go({ http: 'https://example.com' }, { each: { in: 'vars.response.items', do: [] } }), pardon],
      },
    ],
    ['model', { main: [when('everything_else', { generate: {} })] }],
    ['answer', { main: [go({ question: { into: 'code', ask: 'Code?', pattern: '^Z{9}$' } }), pardon] }],
    [
      'language',
      {
        'bot.yaml': { language: 'pl' },
        main: [go({ form: { fields: everyType.slice(0, 3) } }, 'Done'), pardon],
      },
    ],
  ])('is told, with the reason %s', async (reason, files) => {
    const report = await visit(files);
    expect([told(report), report.gaps.map((gap) => gap.reason)]).toEqual([[], [reason]]);
    expect(summaryOf(report)).toMatch(/could not try everything$/);
  });

  it('includes the limit of turns', async () => {
    const report = await visit({ main: [longForm, pardon] }, 20);
    expect(report).toMatchObject({ turns: 20, gaps: [{ reason: 'limit' }] });
  });
});

it('gives each tested web call an answer with its own fields, and so leaves nothing untried', async () => {
  const call = (url, into, response_fields) => ({ http: { url, into, response_fields } });
  const test = 'vars.slots.days[0].free > 0 and vars.booking.number';
  const report = await visit({
    main: [
      go(
        call('https://example.com/a', 'slots', { days: 'list', 'days[0].free': 'number' }),
        call('https://example.com/a/{{ text }}/book', 'booking', { number: 'text' }),
        // biome-ignore lint/suspicious/noThenProperty: the format's own key, and never a function
        { if: { test, then: [{ say: 'Booked' }] } },
      ),
      pardon,
    ],
  });
  expect([told(report), report.gaps]).toEqual([[], []]);
});
