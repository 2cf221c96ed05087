import { describe, expect, it } from 'vitest';
import { mockModels } from '../../models/test-support/mock-models';
import { ask } from '../ask';
import { chunkDocument } from '../chunk/chunk';
import { search } from '../search';
import { enrichedIndexOf, indexOf } from '../test-support/indexes';
import { readHandbook, readSmallFaq } from '../test-support/sets';

const { text: FAQ } = readSmallFaq('shop');
const MANUAL = `## Pairing the remote

The remote works by Bluetooth.

1. Point it at the TV.
2. Hold Return. Wait three seconds.

The light blinks meanwhile.

3. Let go.

## Flickering picture

A flickering picture comes from a loose cable.

## What is a safe room?

It is a hardened shelter.

## Batteries

The batteries last two years. They are in the box.`;
const BIKES = `## Fell

The Fell bike weighs 11 kg. Its warranty is two years.

## Moor

The Moor bike weighs 14 kg. Its warranty is five years.`;
const answerFrom = async (documents, question, options = {}) =>
  (await ask([indexOf(documents)], question, options)).answer;

describe('an FAQ', () => {
  it('answers a rewording with one whole answer, beside other documents', async () => {
    const index = indexOf({ FAQ, MANUAL });
    expect(await ask([index], 'I want to return an item')).toMatchObject({
      answer:
        'Within 30 days:\n\n1. Print the label from your account.\n2. Pack the item.\n3. Take it to a post office.',
      pair: { document: 'FAQ', question: 'How do I return an item?' },
    });
    expect((await ask([index], 'How long do the batteries last?')).answer).toBe(
      'The batteries last two years.',
    );
  });

  it('offers questions when unsure, and none for a question about something else', async () => {
    const index = indexOf({ FAQ });
    const { status, suggestions } = await ask([index], 'my order');
    expect([status, suggestions]).toEqual([
      'not_found_in_context',
      expect.arrayContaining(['How can I track my order?']),
    ]);
    expect((await ask([index], 'Who painted Guernica?')).suggestions).toEqual([]);
  });

  it('takes a word for what it means and not for a longer one, and offers a narrower question', async () => {
    const index = indexOf({ text: readSmallFaq('restaurant').text });
    const { pair, suggestions } = await ask([index], 'where can I leave my car');
    expect(pair ? [pair.question] : suggestions).toEqual(['Is there parking nearby?']);
    for (const message of ['menu', 'Do you have a menu?']) {
      expect(await ask([index], message)).toMatchObject({
        status: 'not_found_in_context',
        suggestions: ["Do you have a children's menu?"],
      });
    }
  });

  it('learns the abbreviations that its answers spell out', async () => {
    const text = `${FAQ}\n## Is COD possible?\n\nIn town.\n\n## What is extra?\n\nCash on delivery (COD) is, in Oslo (UK).`;
    expect(indexOf({ text }).store.pairs.abbreviations).toEqual([['cash', 'cod']]);
  });

  it('tells one question under two headings apart, and keeps to the tags', async () => {
    const text = '# Tents\n\nQ: Is it heavy?\nA: No.\n\n# Stoves\n\nQ: Is it heavy?\nA: Yes.';
    expect((await ask([indexOf({ text })], 'Is it heavy?')).suggestions).toEqual([
      'Tents › Is it heavy?',
      'Stoves › Is it heavy?',
    ]);
    expect(await answerFrom({ text }, 'Stoves › Is it heavy?')).toBe('Yes.');
    const filter = { tags: ['gold'], match: 'any' } as const;
    expect(await ask([indexOf({ FAQ })], 'Do you ship abroad?', { filter })).toMatchObject({
      citations: [],
      suggestions: [],
    });
  });

  it('finds a pair by meaning when there is an embedding model', async () => {
    const models = {
      ...mockModels({}),
      embed: async ({ texts }) => ({
        vectors: texts.map((text) => (/^(Do you ship abroad|Peru)/.test(text) ? [1, 0] : [0, 1])),
      }),
    };
    const index = await enrichedIndexOf(
      { FAQ },
      { vectors: { method: 'provider', model: 'e' }, answer: { method: 'extractive' } },
      { models },
    );
    expect((await ask([index], 'Peru?', { ports: { models } })).pair?.question).toBe('Do you ship abroad?');
  });

  it('is not reworded by a model under quote_pairs', async () => {
    const ports = { models: mockModels({ chat: [] }) };
    const result = await ask([indexOf({ FAQ }, { answer: { quote_pairs: true } })], 'Do you ship abroad?', {
      ports,
    });
    expect([result.method, ports.models.requests.chat]).toEqual(['extractive', []]);
  });
});

describe('pairs beside a handbook', () => {
  const faq = `Q: Are dogs allowed?\nA: Yes, two a pitch.\n\nQ: How do I cancel my booking?\nA: Email us.\n
Q: Can I charge my electric car?\nA: Not on site.\n\nQ: What are your opening hours?\nA: From 9 to 18.`;
  const handbook = `## Prices per night\n\nItem: Tent; Rate: £14\nItem: Electric hook-up; Rate: £5\n\nAugust is dearer.\n
## Booking\n\nRing us and leave a deposit.\n\n## Eating out\n\nThe pub serves food. River permits cost £8.`;
  const index = indexOf({ faq, handbook });

  it.each([
    'how much is electric',
    'are cats allowed?',
    'is the pub dog friendly',
    'is 2 hours enough?',
    'yes',
    'no',
  ])('gives no pair for %j', async (message) => {
    const history = [{ role: 'user' as const, content: 'What are your opening hours?' }];
    expect((await ask([index], message)).pair).toBeUndefined();
    expect((await ask([index], message, { history })).pair).toBeUndefined();
  });

  it.each([
    ['how do I book?', /^Ring us/],
    ['prices', /Tent.*Electric/s],
    ['how much does it cost', /Tent.*Electric/s],
  ])('gives the section that %j names', async (message, expected) => {
    expect((await ask([index], message)).answer).toMatch(expected);
  });
});

describe('a small FAQ', () => {
  const index = indexOf({ text: readSmallFaq('campsite').text });

  it.each([
    ['what time can we arrive', 'What time is check-in?'],
    ['are pets welcome', 'Are dogs allowed?'],
    ['are cats allowed?', undefined],
    ['I want to book', undefined],
    ['whats your phone number', undefined],
  ])('takes %j for %j', async (message, question) => {
    expect((await ask([index], message)).pair?.question).toBe(question);
  });

  it('offers both questions that a message holds', async () => {
    expect((await ask([index], 'what time does the shop open')).suggestions).toEqual(
      expect.arrayContaining(['When are you open?', 'Is there a shop?']),
    );
  });
});

describe('a price list', () => {
  const text = `## Prices\n\nItem: Tent; Low season: £14; High season: £20\nItem: Dog; Low season: £1; High season: £2\n
High season is July and August.\n\n## Wifi\n\nThe wifi reaches every field.\n
## Contact\n\nPhone: 01632 960123\n\n## Groups\n\nGroups must phone first.`;
  const after = (content: string, question: string) =>
    answerFrom({ text }, question, { history: [{ role: 'user', content }] });

  it.each([
    ['how much is a dog', 'and in August?', /^Item: Dog.*\nHigh season is July/],
    ['how much is a dog', 'and a tent?', /^Item: Tent[^\n]*$/],
    ['how much is a dog', 'how much is a caravan', /^I couldn't/],
    ['is there wifi', 'how much is it', /^I couldn't/],
    ['how much is a dog', 'whats your phone number', /^Phone: 01632/],
  ])('after %j answers %j', async (before, question, expected) => {
    expect(await after(before, question)).toMatch(expected);
  });
});

it.each([
  ['a compound by its parts', 'Batteriewechsel', /neue Zellen/],
  ['a part of a compound', 'Wie groß ist die Reichweite?', /30 Metern/],
  ['a verb that is split', 'Wie setze ich das Gerät zurück?', /drei Tasten/],
  ['a synonym', 'Wie lange gilt die Garantie?', /24 Monate/],
  ['no price where there is none', 'Was kostet das Thermostat?', /nichts gefunden/],
])('finds in German %s', async (_, question, expected) => {
  expect(await answerFrom(readHandbook('heater').documents, question)).toMatch(expected);
});

it.each([
  ['its steps to a how-to', MANUAL, 'How do I pair the remote?', /1\. Point.*three seconds.*3\. Let go\.$/s],
  [
    'the setting that is named, and not its words apart',
    '## Care\n\nThe power saves energy in auto.\n\n## Night\n\nAuto Power saves energy.',
    'Is there Auto Power?',
    /^Auto Power saves/,
  ],
  ['what follows a heading', MANUAL, 'What is a safe room?', /^It is a hardened shelter\.$/],
  [
    'what follows a question in running text',
    'Storms come. What is a safe room? It is a shelter.',
    'What is a safe room?',
    /^It is a shelter\.$/,
  ],
  ['a remedy from a manual that never says fix', MANUAL, 'How do I fix the flickering?', /loose cable/],
  [
    'a whole row',
    'Company: Acme, Inc.; No. Of: 56; City: Rome\nCompany: Bolt; No. Of: 7; City: Oslo',
    'How many at Acme?',
    /^Company: Acme, Inc\.; No\. Of: 56; City: Rome$/,
  ],
  [
    'the named row and not a footnote',
    'Company: Acme Works; No. Of: 56; Kind: Layoff\n\nLay-offs of employees were cancelled.',
    'How many employees did Acme Works lay off?',
    /^Company: Acme Works; No\. Of: 56; Kind: Layoff$/,
  ],
  [
    'C# and not C',
    'The C course costs $10.\nThe C++ course costs $20.\nThe C# course costs $30.',
    'How much is the C# course?',
    /^The C# course costs \$30\.$/,
  ],
  [
    'C and not C++',
    'The C++ course costs $20. The C course costs $10. The C# course costs $30.',
    'How much is the C course?',
    /^The C course costs \$10\.$/,
  ],
])('gives %s', async (_, text, question, expected) => {
  expect(await answerFrom({ text }, question)).toMatch(expected);
});

it.each([
  ['hellooo there!', 'small_talk'],
  ['Vielen Dank', 'small_talk'],
  ['hello, who painted Guernica?', 'not_found_in_context'],
])('reads %j as %s', async (message, status) => {
  expect((await ask([indexOf({ MANUAL })], message)).status).toBe(status);
});

describe('a follow-up', () => {
  const after = (bike: string) => [
    { role: 'user' as const, content: `How much does the ${bike} bike weigh?` },
  ];

  it.each([BIKES, BIKES.replace(/## \w+\n\n/g, '')])('keeps its subject by rule', async (text) => {
    expect(await answerFrom({ text }, 'And what is its warranty?', { history: after('Moor') })).toMatch(
      /five years/,
    );
    expect(await answerFrom({ text }, 'And what is its warranty?', { history: after('Fell') })).toMatch(
      /two years/,
    );
    expect(await answerFrom({ text }, 'And the Fell bike?', { history: after('Moor') })).toMatch(/11 kg/);
  });

  it('is taken alone under rephrase: none', async () => {
    const index = indexOf({ BIKES }, { rephrase: { method: 'none' } });
    expect((await search([index], 'And its warranty?', { history: after('Moor') })).earlier).toEqual([]);
  });

  it('is rewritten by a model, unless a recording of the first release is replayed', async () => {
    const questionWith = async (extra) => {
      const mock = mockModels({ chat: ['What is the warranty of the Moor bike?'] });
      const models = { ...mock, describe: (name) => ({ ...mock.describe(name), scripted: false }) };
      return (
        await search([indexOf({ BIKES })], 'And its warranty?', {
          history: after('Moor'),
          ports: { models, ...extra },
        })
      ).question;
    };
    expect(await questionWith({})).toBe('What is the warranty of the Moor bike?');
    expect(await questionWith({ asFirstRelease: true })).toBe('And its warranty?');
  });
});

it('overlaps chunks of text that has no spaces', () => {
  const { chunk } = indexOf({}, { chunk: { size: 100, overlap: 30 } }).settings;
  const [first, second] = chunkDocument({ id: 'a', text: '本'.repeat(300) }, chunk);
  expect(first.end - second.start).toBe(30);
});
