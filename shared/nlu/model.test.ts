import { readFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { describe, expect, it } from 'vitest';
import { DEFAULT_THRESHOLD, nluFileSchema } from '../bot/schema/nlu';
import { readTable } from '../files/table';
import { describeWithData } from '../test-support/public-data';
import { builtInReader } from './built-ins/reader';
import { BACKGROUND_TEXTS } from './intents/meaning';
import { trainModel, understand } from './model';
import { trialsOf } from './quality/evaluate';
import { scoreTrials } from './quality/report';

const clock = { now: new Date('2027-03-01T10:00:00Z'), timeZone: 'UTC' };
const corpus = (file, locale = 'en') => ({ locale, ...nluFileSchema.parse(file) });

async function taught(file, locale = 'en', options = {}) {
  const model = await trainModel(corpus(file, locale), options);
  const readBuiltIns = await builtInReader(locale);
  return (text, more = {}) =>
    understand(model, text, { threshold: DEFAULT_THRESHOLD, clock, readBuiltIns, ...more });
}

const greeting = ['hello', 'hi', 'good morning', 'hello there', 'howdy'];
const order = [
  'where is my order',
  'track my parcel',
  'has my order shipped',
  'when will my package arrive',
  'what is the status of my order',
];
const unrelated = [
  'what is the capital of France',
  'how do I bake bread',
  'who won the match',
  'asdfgh',
  '',
  '?!',
];

describe('intents', async () => {
  const read = await taught({ intents: { greeting, order } });

  it.each([
    ['hey there', 'greeting'],
    ['HELLOOO!! 👋', 'greeting'],
    ['helo', 'greeting'],
    ['can you track my order please', 'order'],
    ['wher is my ordr', 'order'],
    ['whère is my PARCEL 📦', 'order'],
  ])('finds "%s"', (text, intent) => {
    expect(read(text).intent).toBe(intent);
  });

  it('rejects unrelated messages, also with a single intent', async () => {
    const single = await taught({ intents: { order } });
    expect(single('where is my parcel').intent).toBe('order');
    expect(
      [...unrelated.map((text) => read(text)), ...unrelated.map((text) => single(text))].filter(
        ({ intent }) => intent,
      ),
    ).toEqual([]);
  });

  it('rejects what is like the oos examples, at any threshold, and never ranks oos', async () => {
    const withOos = await taught({
      intents: { order, oos: ['cancel my order', 'I want to cancel an order'] },
    });
    expect(read('please cancel my order').intent).toBe('order');
    expect(withOos('please cancel my order', { threshold: 0 })).toMatchObject({
      intent: null,
      ranking: [{ intent: 'order' }],
    });
  });

  it('is sure of a text that it was taught', async () => {
    const withOddOne = await taught({
      intents: { greeting: [...greeting, 'where is my order, my friend', '?'], order },
    });
    expect(withOddOne('Where is my order, my friend?')).toMatchObject({
      intent: 'greeting',
      confidence: expect.closeTo(1, 1),
    });
    expect(withOddOne('?').intent).toBe('greeting');
  });

  it.each([
    [
      'zh',
      ['今天天气怎么样', '明天会下雨吗', '查一下天气'],
      ['我的订单在哪里', '查询订单状态', '我的包裹什么时候到'],
      '帮我查询订单',
      '法国的首都是什么',
    ],
    [
      'ja',
      ['今日の天気はどうですか', '天気予報を教えて'],
      ['注文の状況を確認したい', '荷物はいつ届きますか'],
      '注文を確認',
      '猫が好きです',
    ],
    [
      'th',
      ['วันนี้อากาศเป็นอย่างไร', 'พยากรณ์อากาศ'],
      ['พัสดุของฉันอยู่ที่ไหน', 'ติดตามพัสดุ'],
      'ช่วยติดตามพัสดุหน่อย',
      'ชอบกินข้าวผัด',
    ],
  ])('reads %s, which has no spaces', async (locale, weather, parcel, similar, other) => {
    const inLocale = await taught({ intents: { weather, parcel } }, locale);
    expect([inLocale(similar).intent, inLocale(other).intent]).toEqual(['parcel', null]);
  });

  it('learns any date from the dates of the examples', async () => {
    const dated = await taught({ intents: { greeting, when: ['tomorrow', 'on Friday', 'at 6 pm'] } });
    expect(dated('March 5').intent).toBe('when');
  });

  it('trains to the same bytes each time', async () => {
    const file = corpus({ intents: { greeting, order: [...order, 'to [Lyon](city:to)'] } });
    expect(serialize(await trainModel(file)).equals(serialize(await trainModel(file)))).toBe(true);
  });

  it('finds by its embedding a text with no word in common', async () => {
    // All vectors share most of their length, as those of many real models do.
    const along = (axis) =>
      Float32Array.from({ length: 20 }, (_, at) => (at === 0 ? 3 : Number(at === axis)));
    const vectors = new Map([
      ...BACKGROUND_TEXTS.map((text, at) => [text, along(at + 5)]),
      ...greeting.map((text) => [text, along(1)]),
      ...order.map((text) => [text, along(2)]),
    ]);
    const embedded = await taught({ intents: { greeting, order } }, 'en', { vectors });
    const text = 'courier whereabouts';
    expect(
      [read(text), embedded(text, { vector: along(2) }), embedded(text, { vector: along(3) })].map(
        ({ intent }) => intent,
      ),
    ).toEqual([null, 'order', null]);
    expect(embedded('track my order').intent).toBe('order');
  });
});

describe('entities', async () => {
  const file = {
    intents: {
      search: [
        'a train to [Lyon](city:destination)',
        'I want to go to [Lille](city:destination)',
        'from [Paris](city:origin) to [Nice](city:destination)',
        'to [Paris](city:destination) from [Marseille](city:origin)',
        'leaving from [Lyon](city:origin) on [Friday](date:outward), back on [Monday](date:return)',
      ],
      greeting,
    },
    entities: {
      city: {
        values: {
          Lyon: ['Lyons'],
          Paris: [],
          Marseille: [],
          'Saint-Étienne': [],
          'New York': ['NYC'],
          York: [],
        },
      },
      booking: { patterns: ['[A-Z]{2}\\d{4}'] },
      size: { values: ['small', 'medium'], typos: false },
    },
  };
  const read = await taught(file);
  const found = (text, reader = read) =>
    reader(text)
      .entities.map(({ role, value }) => `${role}=${value}`)
      .join(' ');

  it.each([
    ['from paris to LYONS', 'origin=Paris destination=Lyon'],
    ['to nyc from saint etienne', 'destination=New York origin=Saint-Étienne'],
    ['a train to New York', 'destination=New York'],
    ['a train to Marseile', 'destination=Marseille'],
    ['from Grenoble to Annecy', 'origin=Grenoble destination=Annecy'],
    ['Paris', 'city=Paris'],
    ['spare parts, mediun', ''],
    ['is ab1234 medium, or XAB12345', 'booking=ab1234 size=medium'],
    ['leaving on Tuesday, back on Sunday', 'outward=2027-03-02 return=2027-03-07'],
    ['a train to Lyon at 6pm', expect.stringMatching(/^destination=Lyon \w+=2027-03-01T18:00:00\+00:00$/)],
  ])('reads "%s"', (text, entities) => {
    expect(found(text)).toEqual(entities);
  });

  it('finds no unlisted value of a closed type', async () => {
    const closed = await taught({ ...file, entities: { city: { ...file.entities.city, closed: true } } });
    expect(found('from Grenoble to Lyon', closed)).toBe('destination=Lyon');
  });

  it('finds entities with no intent, and with no examples', async () => {
    const bare = await taught({ entities: file.entities });
    expect(bare('3 for Lyon')).toMatchObject({
      intent: null,
      ranking: [],
      entities: [{ value: 3 }, { type: 'city', role: 'city' }],
    });
  });

  it('counts offsets in UTF-16 units', async () => {
    const emoji = await taught({ intents: { go: ['🙂 to [Oslo](city)'] } });
    expect(emoji('🙂 to Oslo').entities).toEqual([
      { type: 'city', role: 'city', value: 'Oslo', start: 6, end: 10 },
    ]);
  });

  it('finds listed values in text with no spaces', async () => {
    const chinese = await taught({ entities: { city: { values: { 北京: ['北平'], 上海: [] } } } }, 'zh');
    expect(found('从北平到上海的火车', chinese)).toBe('city=北京 city=上海');
  });
});

describe('learned values', async () => {
  const trips = await taught({
    intents: {
      search: [
        'to [Lille](city:destination)',
        'from [Paris](city:origin)',
        '[Nice](city:origin) to [Rome](city:destination)',
      ],
      greeting,
    },
  });
  const names = await taught({
    intents: {
      name: ['my name is [Ada](person)', 'I am [John Smith](person)', 'call me [Maria](person)'],
      greeting,
    },
  });
  const valuesOf = ({ entities }) => entities.map(({ value }) => value);

  it.each([
    ['I want to go to Lyon', ['Lyon']],
    ['i need to travel to lyon', ['lyon']],
    ['I hope to relocate to Lyon', ['Lyon']],
    ['I want to sleep', []],
    ['from Annecy to Saint-Malo.', ['Annecy', 'Saint-Malo']],
    ['to Lyon, not Marseille', ['Lyon']],
    ['what is the capital of Peru', []],
    ['who won the match from Peru?', []],
  ])('are not ordinary words, nor part of another question: %s', (text, values) => {
    expect(valuesOf(trips(text))).toEqual(values);
  });

  it.each([
    ["my name is Anne-Marie O'Neil", "Anne-Marie O'Neil"],
    ['my name is José García.', 'José García'],
    ['I am Jean-Luc D’Arcy, thanks!', 'Jean-Luc D’Arcy'],
    ['call me Will', 'Will'],
    ['my name is Ada Lovelace-King.', 'Ada Lovelace-King'],
  ])('take a name whole: %s', (text, name) => expect(valuesOf(names(text))).toEqual([name]));
});

const rowsOf = (path) => readTable(readFileSync(path, 'utf8'), path).rows;

async function scored(examples, test) {
  return scoreTrials(await trialsOf(await trainModel(corpus({}), { examples }), test), DEFAULT_THRESHOLD);
}

describeWithData('CLINC150 with 10 examples an intent', 'intents/clinc150', (folder) => {
  it('ranks four validation rows in five right, and rejects as many out of scope', async () => {
    const [train, inside, outside] = ['train_10', 'val', 'oos_val'].map((name) =>
      rowsOf(`${folder}/${name}.csv`).map((row) => ({ ...row, marks: [] })),
    );
    const { accuracy, atThreshold } = await scored(train, [
      ...inside.filter((_row, at) => at % 3 === 0),
      ...outside,
    ]);
    expect(accuracy).toBeGreaterThan(0.8);
    expect(atThreshold.rejected).toBeGreaterThan(0.75);
  }, 60_000);
});

describeWithData('SNIPS', 'slots/snips', (folder) => {
  it('tags most spans of unseen rows after 500 examples', async () => {
    const rows = rowsOf(`${folder}/train.jsonl`).map(({ text, intent, entities }) => ({
      text,
      intent,
      marks: entities.map(({ start, end, entity }) => ({ start, end, type: entity })),
    }));
    const { entities } = await scored(
      rows.filter((_row, at) => at % 27 === 0),
      rows.filter((_row, at) => at % 54 === 1),
    );
    expect(entities.overall.f1).toBeGreaterThan(0.72);
  }, 60_000);
});
