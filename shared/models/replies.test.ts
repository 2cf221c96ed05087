import { describe, expect, it } from 'vitest';
import { chatWith, when } from '../dialogue/test-support/chat';
import { splitThought } from './agent/thoughts';
import { takeMarks } from './citation-marks';
import { fixCode } from './code-fixer';
import { parseLooseJson } from './loose-json';
import { askForData } from './structured';
import { mockModels } from './test-support/mock-models';
import { splitThinking, withoutThinking } from './thinking';

const messages = [{ role: 'user', content: 'I am Pat' }];
const schema = { type: 'object', properties: { name: { type: 'string' }, zip_code: { type: 'string' } } };
const botWith = (action, models) =>
  chatWith({ main: [when('everything_else', action)] }, { ports: { models } });

describe('data from a model', () => {
  async function read(reply) {
    const { value, attempts } = await askForData(mockModels({ chat: [reply, '{"name": "again"}'] }), {
      messages,
      schema,
    });
    return attempts.length > 2 ? 'asked again' : value;
  }

  it.each([
    ["{'name': 'Pat O'Neil'}", { name: "Pat O'Neil" }],
    ["{'name': 'Rock 'n' Roll', 'zip_code': '5\" {x}'}", { name: "Rock 'n' Roll", zip_code: '5" {x}' }],
    ["{'name': 'l\\'été\\n'}", { name: "l'été\n" }],
    ['{"Name": "Pat", "zipCode": "00420"}', { name: 'Pat', zip_code: '00420' }],
    ['```json\n{"name": "Pat"}\n```\nSo: {"name": "Pat"} [1]', { name: 'Pat' }],
    ['{"name": 1} Sorry: {"name": "Pat"}', { name: 'Pat' }],
    ['{}', {}],
  ])('is read exactly from %s', async (reply, value) => expect(await read(reply)).toEqual(value));

  it.each([
    '{"name": "Patricia"} Sorry, I mean {"name": "Pat"}',
    '```json\n{"name": "Pam"}\n```\nCorrection: {"name": ["Pat"]}',
    '{"full_name": "Pat"}',
    '{"person": {"name": "Pat"}}',
    "{'name': 'Pat', the baker'}",
    'I cannot find a name.',
  ])('is asked for again after %s', async (reply) => expect(await read(reply)).toBe('asked again'));

  it('never has a value that repair made up', () => {
    expect(parseLooseJson('{"order": 7, "amount": ')).toBeUndefined();
    expect(parseLooseJson('{"amount": 1,200}')).toBeUndefined();
  });

  it.each([
    { text: 'No.', finish: 'filtered' },
    "I'm sorry, but I can’t help with that.",
    'Lo siento, no puedo ayudarte.',
  ])('is asked for once when the model refuses with %j', async (refusal) => {
    const models = mockModels({ chat: () => refusal });
    const { error } = await botWith({ extract: { schema } }, models).turn('I am Pat');
    expect(error.message).toContain('refused');
    expect(models.requests.chat).toHaveLength(1);
  });
});

describe('a reply that is not whole', () => {
  it.each([{ generate: {} }, { agent: { tools: [] } }])('is flagged by %j', async (action) => {
    for (const finish of ['length', 'filtered']) {
      const { replies } = await botWith(action, mockModels({ chat: [{ text: 'It is', finish }] })).turn(
        'Well?',
      );
      expect(replies).toEqual([{ type: 'text', text: 'It is', html: '<p>It is</p>', cut: finish }]);
    }
  });

  it('is not run as code', async () => {
    const models = mockModels({ chat: [{ text: '```js\nreturn 12', finish: 'length' }] });
    const { feedback } = await fixCode(models, expect.unreachable, { messages, inputs: {}, rounds: 1 });
    expect(feedback).toContain('cut off');
  });
});

describe('numbers in brackets', () => {
  const passages = ['For the desk, hit [2].', 'Other.'];

  it.each([
    'Press [1] for sales. Sizes [10, 12] are in stock.',
    'For sales, press [1].',
    'Choose [1] or [2].',
    'We stock sizes [1, 2].',
    'In stock: [1, 2]',
    'It comes in lengths [2, 12].',
    '[1] Sales\n[2] Support',
    'For the desk, hit [2].',
    'According to [1], it is open.',
    'Drücken Sie die [1].',
    '销售请按[1]。',
    'Use grid[1][2] here.',
  ])('stay in %s', (text) => expect(takeMarks(text, passages)).toEqual({ text, marks: [] }));

  it.each([
    ['Press [1] for sales [2].', 'Press [1] for sales.'],
    ['Tea is up [1] and rum is down. [1, 2] So buy.', 'Tea is up and rum is down. So buy.'],
    ['- **Five days** [1][2]\n- Free [2]', '- **Five days**\n- Free'],
    ['需要五天[1]。', '需要五天。'],
  ])('are citations in %s', (marked, text) => expect(takeMarks(marked, passages).text).toBe(text));
});

describe("an agent's last reply", () => {
  it.each(['Plan: Premium', 'Plan: Premium\nPrice: 20 euros', 'Plan: Basic. I can upgrade you.\n\nShall I?'])(
    'is whole when it starts %j',
    (answer) => expect(splitThought(answer)).toEqual({ thought: '', answer }),
  );

  it.each([
    'Plan: no tools are needed.\n\nHello',
    'Plan: greet them.\nHello',
    'Plan: x\nAnswer: Hello',
    'Reflection: enough.\nHello',
  ])('loses the thought in %j', (reply) => expect(splitThought(reply).answer).toBe('Hello'));
});

it.each([
  '<thinking>hmm</thinking>Hello',
  ' <Thought>a > b</Thought>\n\nHello',
  '[THINK]hmm[/THINK]Hello',
  '<think></think>\n<reasoning>hmm</reasoning> Hello',
])('keeps the reasoning in %j from the visitor', (reply) => {
  let shown = '';
  [...reply].forEach(withoutThinking((delta) => (shown += delta)));
  expect([shown, splitThinking(reply).text]).toEqual(['Hello', 'Hello']);
});
