import { describe, expect, it } from 'vitest';
import type { IndexSettingsInput } from '../bot/schema/knowledge-index';
import { type MockAnswer, mockModels } from '../models/test-support/mock-models';
import { measureSupport } from './answer/support';
import { ask } from './ask';
import { warningsOf } from './result';
import { summarise } from './summarise';
import { groundedReply } from './test-support/grounded';
import { indexOf } from './test-support/indexes';
import { readHandbook } from './test-support/sets';

const RULE = 'Boots can be returned within 30 days.';
const POLICY = {
  id: 'returns.pdf',
  text: `Welcome to our shop.\n\n${RULE} Refunds take a week.`,
  pages: [0, 22],
};

describe('a quoted answer', () => {
  const answerFrom = async (text: string, question: string) =>
    (await ask([indexOf({ text }, { answer: { sentences: 1 } })], question)).answer;

  it('cites the sentence, its place and its page', async () => {
    const { status, answer, citations } = await ask([indexOf([POLICY])], 'Can I send back boots?');
    expect([status, answer]).toEqual(['found_in_context', RULE]);
    const source = {
      index: 'handbook',
      document: 'returns.pdf',
      page: 2,
      passage: RULE,
      start: 22,
      end: 22 + RULE.length,
    };
    expect(citations).toEqual([{ start: 0, end: RULE.length, text: RULE, sources: [source] }]);
  });

  it('always shows exactly what it cites', async () => {
    const { documents, queries } = readHandbook('outdoor-shop');
    const index = indexOf(documents);
    for (const { text } of queries) {
      const { answer, citations } = await ask([index], text);
      expect(answer).not.toBe('');
      for (const {
        start,
        end,
        sources: [source],
      } of citations)
        expect(answer.slice(start, end)).toBe(documents[0].text.slice(source.start, source.end));
    }
  });

  it("says so when the documents do not answer, in the person's language or the author's words", async () => {
    const question = 'What is the capital of Peru?';
    expect(await ask([indexOf([POLICY])], question, { locale: 'es-MX' })).toMatchObject({
      status: 'not_found_in_context',
      answer: expect.stringContaining('No he encontrado'),
      citations: [],
    });
    expect((await ask([indexOf({}, { answer: { not_found: 'Ask at the desk.' } })], question)).answer).toBe(
      'Ask at the desk.',
    );
  });

  it('follows the threshold', async () => {
    const statusAt = async (threshold?: number) =>
      (await ask([indexOf([POLICY], { rerank: { threshold } })], 'Who invented rubber boots in Finland?'))
        .status;
    expect([await statusAt(), await statusAt(0)]).toEqual(['not_found_in_context', 'found_in_context']);
  });

  it.each([
    [
      'a heading',
      '## Parking\n\nUse the yard behind us.\n\n## Dogs\n\nThey may come in.',
      'parking',
      'Use the yard behind us.',
    ],
    [
      'a bare heading',
      'Parking\n\nUse the yard behind us.\n\nDogs\n\nThey may come in.',
      'dogs?',
      'They may come in.',
    ],
    [
      'a question',
      'Q: Is there a trial?\nA: Yes, for 14 days.\n\nQ: Who are you?\nA: A shop.',
      'Is there a trial?',
      'Yes, for 14 days.',
    ],
    [
      'a table',
      'Item: Tent; Price: £90\nItem: Stove; Price: £30',
      'price of a stove',
      'Item: Stove; Price: £30',
    ],
    [
      'a wrapped line',
      'Tents are sent out\nwithin two days. We like maps.',
      'tents',
      'Tents are sent out\nwithin two days.',
    ],
    [
      'a list',
      'These sizes are stocked:\n\n- Small\n- Large\n\nAsk us.',
      'Which sizes are stocked?',
      'These sizes are stocked:\n- Small\n- Large',
    ],
    ['Chinese', '本店每天九点开门。退货需要在三十天内办理。', '退货要几天？', '退货需要在三十天内办理。'],
  ])('reads %s', async (_, text, question, expected) => {
    expect(await answerFrom(text, question)).toBe(expected);
  });
});

describe('context', () => {
  const text = ['Alpha', 'Bravo', 'Charlie', 'Delta', 'Echo']
    .map((name) => `${name} is a word for a letter.`)
    .join('\n\n');
  const passages = async (question: string, context = {}) => {
    const index = indexOf(
      { before: 'Zulu is another.', text },
      { chunk: { size: 40 }, vectors: { method: 'none' }, context },
    );
    return (await ask([index], question)).passages.map((passage) => passage.text.match(/[A-Z]/g)?.join(''));
  };

  it('adds neighbours from the same document, and merges what meets', async () => {
    expect(await passages('charlie')).toEqual(['BCD']);
    expect(await passages('alpha')).toEqual(['AB']);
    expect(await passages('alpha echo')).toEqual(['AB', 'DE']);
    expect(await passages('bravo delta', { before: 0 })).toEqual(['BCDE']);
  });

  it('spends its budget on hits before neighbours, and cuts a hit that is too long', async () => {
    const long = indexOf(
      { a: 'Boots are sturdy. '.repeat(40), b: 'Boots are brown. '.repeat(40) },
      { context: { tokens: 20 } },
    );
    expect((await ask([long], 'boots')).passages.map((passage) => passage.text.length)).toEqual([
      expect.toSatisfy((length) => length <= 80),
    ]);
    expect(await passages('alpha echo', { tokens: 25 })).toEqual(['AB', 'E']);
  });
});

describe("a model's answer", () => {
  const GOOD = groundedReply({ answer: 'You have 30 days to return boots. Enjoy!', quote: RULE });
  const asked = (chat: MockAnswer[], answer: IndexSettingsInput['answer'] = {}, ports = {}) =>
    ask([indexOf([POLICY], { answer })], 'Can I return boots?', {
      ports: { models: mockModels({ chat }), ...ports },
    });

  it('cites the quoted sentence for each sentence that it supports', async () => {
    expect(await asked([GOOD])).toMatchObject({
      method: 'model',
      status: 'found_in_context',
      confidence: 0.9,
      citations: [
        {
          text: 'You have 30 days to return boots.',
          sources: [{ document: 'returns.pdf', page: 2, start: 22 }],
        },
      ],
      support: [{ score: 1 }, { score: 0, sources: [] }],
    });
  });

  it.each([
    ['fails', [new Error('The provider is down.')], 'is down'],
    [
      'keeps inventing quotes',
      Array(9).fill(groundedReply({ answer: 'Any time.', quote: 'Any time.' })),
      'broke its rules',
    ],
  ])('gives way to a quote when the model %s', async (_, chat, reason) => {
    const result = await asked(chat);
    expect([result.method, result.answer]).toEqual(['extractive', RULE]);
    expect(warningsOf(result)).toEqual([expect.stringContaining(reason)]);
  });

  it('is refined from the same passages, unless that loses its support', async () => {
    const refined = await asked([GOOD, 'Return them within 30 days [1]. Refunds take a week. [1]'], {
      refine: 'passages',
    });
    expect(refined.answer).toBe('Return them within 30 days. Refunds take a week.');
    expect(refined.citations.map(({ sources }) => sources[0].passage)).toEqual([
      RULE,
      'Refunds take a week.',
    ]);
    expect((await asked([GOOD, 'Penguins!'], { refine: 'passages' })).answer).toContain('30 days');
  });

  it('is refined from the web, which a refused question never reaches', async () => {
    const queries: string[] = [];
    const searchWeb = async ({ query }) => {
      queries.push(query);
      return [{ title: 'Law', url: 'https://law.example/a', text: 'The law gives 14 days.', score: 1 }];
    };
    const { citations } = await asked(
      [GOOD, 'By law you have 14 days [2].'],
      { refine: 'web' },
      { searchWeb },
    );
    expect(citations[0].sources).toEqual([
      {
        document: 'https://law.example/a',
        url: 'https://law.example/a',
        title: 'Law',
        passage: 'The law gives 14 days.',
      },
    ]);
    await asked([groundedReply({ status: 'out_of_scope' })], { refine: 'web' }, { searchWeb });
    expect(queries).toHaveLength(1);
  });
});

describe('a script', () => {
  const scripted = (sandbox) =>
    ask([indexOf([POLICY], { answer: { script: 'code' } })], 'return boots', { ports: { sandbox } });

  it('changes the answer, and the citations move with it', async () => {
    const result = await scripted(async ({ globals }) => ({
      outcome: 'success',
      logs: [],
      value: `Sure. ${globals.answer}`,
    }));
    expect(result).toMatchObject({ answer: `Sure. ${RULE}`, citations: [{ start: 6, text: RULE }] });
  });

  it('fails the answer when it fails', async () => {
    await expect(
      scripted(async () => ({ outcome: 'run_error', logs: [], message: 'x is not defined', line: 2 })),
    ).rejects.toThrow('answer.script failed at line 2: x is not defined');
  });
});

it('scores each word of sentences and code by exact or trigram match', () => {
  const answer = 'The refunding takes 3000 moons.\n```js\nrefund(order)\n```';
  const [sentence, code] = measureSupport(answer, ['The order of the day.', 'A refund takes 300 days.'], {
    word: 0.5,
    source: 0.25,
  });
  expect(sentence.words.map(({ start, end, supported }) => [answer.slice(start, end), supported])).toEqual([
    ['The', true],
    ['refunding', true],
    ['takes', true],
    ['3000', false],
    ['moons', false],
  ]);
  expect(sentence).toMatchObject({ score: 0.5, sources: [{ passage: 1, score: 0.5 }] });
  expect(code).toMatchObject({ kind: 'code', score: 1, sources: [{ passage: 0 }, { passage: 1 }] });
});

describe('a summary', () => {
  const {
    documents: [handbook],
  } = readHandbook('staff');

  it("quotes sentences in the document's order, with no model", async () => {
    const { answer, citations } = await summarise(indexOf([handbook]), handbook, { sentences: 3 });
    const starts = citations.map(({ sources }) => sources[0].start);
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));
    expect(answer.match(/\.( |$)/g)).toHaveLength(3);
  });

  it('condenses a long document in parts', async () => {
    const models = mockModels({
      chat: ({ messages }) => (messages[1].content.startsWith('Part.') ? 'Whole.' : 'Part.'),
    });
    const long = { ...handbook, text: handbook.text.repeat(10) };
    expect((await summarise(indexOf([handbook]), long, { ports: { models } })).answer).toBe('Whole.');
    expect(models.requests.chat).toHaveLength(3);
  });
});
