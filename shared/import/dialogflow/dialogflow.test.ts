import { describe, expect, it } from 'vitest';
import { entity, intent, parameter } from '../test-support/dialogflow-files';
import { imported } from '../test-support/imported';
import { trained } from '../test-support/trained';

const agent = (more = {}) => ({ 'agent.json': { language: 'en', defaultTimezone: 'Europe/Paris', ...more } });
const basics = {
  ...agent(),
  ...intent('Default Welcome Intent', ['hi', 'hello'], 'Welcome!', { events: ['WELCOME'] }),
  ...intent('Default Fallback Intent', ['order a taxi'], 'Pardon?', { fallbackIntent: true }),
  ...intent('hours', ['when are you open', 'opening hours'], 'Nine to five.'),
};
const YES = ['yes', 'sure', 'of course', 'do it', 'okay'];

describe('contexts', () => {
  const bot = trained({
    ...basics,
    ...intent('tea', ['I want tea', 'tea please'], 'With milk?', { out: { 'Tea-followup': 2 } }),
    ...intent('tea - yes', [...YES, 'with milk'], 'Milk it is.', { contexts: ['tea-followup'] }),
    ...intent('tea - no', ['no', 'no thanks'], 'Black, then.', {
      contexts: ['tea-followup'],
      out: { 'tea-followup': 0 },
    }),
    ...intent('cake', ['I want cake', 'cake please'], 'With cream?', { out: { 'cake-followup': 2 } }),
    ...intent('cake - yes', YES, 'Cream it is.', { contexts: ['cake-followup'] }),
    ...intent('cake - fallback', [], 'Cream, yes or no?', {
      contexts: ['cake-followup'],
      fallbackIntent: true,
    }),
    ...intent('both', ['the bill'], 'Tea and cake.', { contexts: ['tea-followup', 'cake-followup'] }),
    ...intent('bye', ['goodbye'], 'Bye.', { endInteraction: true }),
    ...intent('off', ['secret menu'], 'Hidden.', { priority: -1 }),
    ...intent('a', ['help me'], 'Normal.'),
    ...intent('b', ['help me'], 'High.', { priority: 750000 }),
    ...intent('sign up', ['sign me up'], 'Your name?', { out: { name: 1 } }),
    ...intent(
      'name',
      ['[Ana|sys.person|person]', 'my name is [Bob|sys.person|person]'],
      'Your age, $person?',
      {
        contexts: ['name'],
        out: { age: 1, user: 9 },
        parameters: [parameter('person', 'sys.person')],
      },
    ),
    ...intent('age', ['[30|sys.number|age]'], '#user.person is $age.', {
      contexts: ['age'],
      parameters: [parameter('age', 'sys.number')],
    }),
  });

  it.each([
    ['the welcome and the fallback', [{ open: true }, 'order a taxi'], ['Welcome!', 'Pardon?']],
    ['a follow-up outside its context', ['yes', 'with milk'], ['Pardon?', 'Pardon?']],
    [
      'the same yes under two parents',
      ['I want tea', 'yes', 'I want cake', 'yes'],
      ['Milk it is.', 'With cream?', 'Cream it is.'],
    ],
    ['the latest of two open contexts', ['I want cake', 'I want tea', 'sure, do it'], ['Milk it is.']],
    ['the last turn of a lifespan', ['I want tea', 'opening hours', 'yes'], ['Milk it is.']],
    ['the turn after it', ['I want tea', 'blorp', 'opening hours', 'yes'], ['Pardon?']],
    ['a lifespan of 0', ['I want tea', 'no', 'yes'], ['Black, then.', 'Pardon?']],
    ['twenty idle minutes', ['I want tea', { wait: 1300 }, 'yes'], ['Pardon?']],
    ['a follow-up fallback', ['I want cake', 'blorp', 'blorp', 'blorp'], ['Cream, yes or no?', 'Pardon?']],
    [
      'two input contexts',
      ['I want tea', 'the bill', 'I want tea', 'I want cake', 'the bill'],
      ['Pardon?', 'With milk?', 'With cream?', 'Tea and cake.'],
    ],
    ['the end of the conversation', ['I want tea', 'goodbye', 'yes'], ['Pardon?']],
    ['priorities', ['secret menu', 'help me'], ['Pardon?', 'High.']],
    ['bare values', ['sign me up', 'Priyanka', '57'], ['Your age, Priyanka?', 'Priyanka is 57.']],
  ])('keeps to %s', async (_, messages, last) => {
    expect((await bot.talk(messages)).slice(-last.length)).toEqual(last);
  });

  it('lists what can never answer, and has no other problems', () => {
    expect(bot.problems).toMatchObject([{ code: 'unconnected_card', file: 'replies/a.yaml' }]);
    expect(bot.report.left_out.map(({ where }) => where)).toEqual(['Intent "off"', 'Intent "a"']);
  });
});

describe('parameters', () => {
  const bot = trained({
    ...basics,
    ...entity('size', [
      ['large', 'big'],
      ['small', 'little'],
    ]),
    ...entity('topping', [['ham'], ['olives'], ['egg']]),
    ...entity('code', [['^[A-Z]{2}\\d{3}$'], ['(?=x)']], { isRegexp: true }),
    ...entity('drink', [['cola'], ['juice']]),
    ...entity('cup', [['@size:size @drink:kind'], ['@drink:kind']], { isEnum: true }),
    ...intent(
      'order',
      ['order a pizza', 'a [big|size] pizza with [ham|topping] and [egg|topping]'],
      '$size ($size.original) with $topping, $count for $$5.',
      {
        out: { order: 2 },
        parameters: [
          parameter('size', 'size', 'Which size?'),
          parameter('topping', 'topping', 'With what?', { isList: true }),
          parameter('count', 'sys.number', undefined, { defaultValue: '1' }),
        ],
      },
    ),
    ...intent('again', ['the same again'], 'Another $size, #order.size.original. #pizza {{ 1 }}', {
      contexts: ['order'],
      parameters: [parameter('size', 'size', 'Size?', { value: '#order.size' })],
    }),
    ...intent(
      'book',
      ['book a table', 'book a table [tomorrow|sys.date|date] at [7 pm|sys.time|time]'],
      '$date, $time.',
      {
        parameters: [parameter('date', 'sys.date', 'Day?'), parameter('time', 'sys.time', 'Time?')],
      },
    ),
    ...intent(
      'track',
      ['track my parcel', 'track parcel [AB123|code]'],
      ['Where is it?', 'Tracking $code.'],
      { parameters: [parameter('code', 'code')] },
    ),
    ...intent('pour', ['pour me a [large cola|cup]', 'pour some [juice|cup]'], '$cup: $cup.kind.', {
      parameters: [parameter('cup', 'cup', 'Which drink?')],
    }),
    ...intent(
      'fly',
      [
        'fly from [Rome|sys.geo-city|from] to [Oslo|sys.geo-city|to]',
        'fly to [Bern|sys.geo-city|to]',
        'a flight from [Paris|sys.geo-city|from]',
      ],
      '$from > $to',
      {
        parameters: [parameter('from', 'sys.geo-city', 'From?'), parameter('to', 'sys.geo-city', 'To?')],
      },
    ),
  });

  it.each([
    [['a little pizza with ham and olives'], ['small (little) with ham and olives, 1 for $5.']],
    [
      ['order a pizza', 'opening hours', 'big', 'egg and ham'],
      [
        'Which size?',
        'Nine to five., Which size?',
        'With what?',
        expect.stringMatching(/^large .* with (egg and ham|ham and egg), 1/),
      ],
    ],
    [
      ['a big pizza with egg', 'the same again', 'order a pizza'],
      ['Another large, big. #pizza {{ 1 }}', 'Which size?'],
    ],
    [['book a table on 5 March at 8 pm'], ['Mar 5, 2027, 20:00.']],
    [
      ['book a table at 8 pm', 'tomorrow'],
      ['Day?', 'Mar 2, 2027, 20:00.'],
    ],
    [
      ['track parcel XY987', 'track my parcel'],
      ['Tracking XY987.', 'Where is it?'],
    ],
    [
      ['pour me a little juice', 'pour me a drink', 'cola'],
      ['small juice: juice.', 'Which drink?', 'cola: cola.'],
    ],
    [
      ['fly to Rome', 'Lyon'],
      ['From?', 'Lyon > Rome'],
    ],
  ])('answers %j', async (messages, last) => {
    expect((await bot.talk(messages)).slice(-last.length)).toEqual(last);
  });

  it('lists a pattern that cannot be run', () => {
    expect(bot.problems).toEqual([]);
    expect(bot.report.left_out.map(({ what }) => what).filter((what) => !what.includes('.original'))).toEqual(
      ['The pattern (?=x)'],
    );
  });
});

describe('responses', () => {
  const french = (speech) => ({ type: 0, lang: 'fr', speech });
  const on = (platform, message) => ({ platform, lang: 'en', ...message });
  const bot = trained({
    ...basics,
    ...agent({ supportedLanguages: ['fr'] }),
    ...intent('thanks', ['thank you'], ['Welcome.', 'Any time.'], {
      french: ['merci'],
      messages: [french('De rien.')],
    }),
    ...intent('price', ['how much'], 'Ten.', { french: ['combien'], messages: [french('Dix.')] }),
    ...intent('where', ['your address'], 'Here.', {
      french: ['votre adresse'],
      messages: [french('Ici.'), french('Venez !')],
    }),
    ...intent('menu', ['the menu'], 'Our menu.', {
      messages: [
        on('facebook', {
          type: 1,
          title: 'Soup',
          imageUrl: 'https://example.com/a.png',
          buttons: [
            { text: 'When?', postback: 'opening hours' },
            { text: 'See', postback: 'https://example.com' },
          ],
        }),
        on('facebook', { type: 2, title: 'More?', replies: ['how much'] }),
        on('telegram', { type: 0, speech: 'Menu on Telegram.' }),
        { type: 4, lang: 'en', payload: { own: 1 } },
      ],
    }),
  });

  it('speaks every language', async () => {
    const asked = ['merci', 'combien', 'votre adresse'].map((text) => ({ text, locale: 'fr-FR' }));
    expect(await bot.talk(asked)).toEqual(['De rien.', 'Dix.', 'Ici., Venez !']);
    expect(await bot.talk(['thank you', 'your address'], { random: () => 0.9 })).toEqual([
      'Any time.',
      'Here.',
    ]);
  });

  it("shows a platform's cards and buttons, and marks a payload that it cannot", async () => {
    const chat = bot.chat();
    const { replies } = await chat.turn('the menu');
    expect(replies.map(({ type }) => type)).toEqual(['text', 'carousel', 'quick_replies']);
    const [when, see] = replies[1].cards[0].buttons;
    expect(see).toEqual({ title: 'See', url: 'https://example.com' });
    expect(await chat.send({ payload: when.payload })).toBe('Nine to five. @main');
    expect(await chat.send({ text: 'the menu', channel: 'telegram' })).toBe('Menu on Telegram. @main');
    expect(bot.problems.map(({ code }) => code).sort()).toEqual(['gap', 'missing_translation']);
  });
});

describe('fulfilment', () => {
  const URL = 'https://hooks.example/agent';
  const files = {
    ...basics,
    ...agent({
      webhook: {
        url: URL,
        username: 'ana',
        password: 'hunter2',
        headers: { 'X-Shop': 'sesame' },
        available: true,
      },
    }),
    ...intent('weather', ['weather [tomorrow|sys.date|date]'], 'No forecast.', {
      webhookUsed: true,
      out: { weather: 2 },
      parameters: [parameter('date', 'sys.date'), parameter('geo-city', 'sys.geo-city')],
    }),
    ...intent('more', ['tell me more'], 'Wind: #storm.wind.', { contexts: ['storm'] }),
    ...intent('alarm', [], 'Level #ALARM.level!', { events: ['ALARM'] }),
    ...intent('loop', [], '', { events: ['LOOP'], webhookUsed: true }),
  };
  const bot = trained(files, { confirmed: true });
  function mock(answer, status = 200) {
    const requests = [];
    const http = async (request) => {
      requests.push({ ...request, body: JSON.parse(request.body) });
      return { status, contentType: 'application/json', body: JSON.stringify(answer) };
    };
    return { requests, http };
  }

  it('sends nothing until the address is confirmed, and copies no key', async () => {
    const { requests, http } = mock({});
    const unconfirmed = trained(files);
    expect(await unconfirmed.talk(['weather tomorrow'], { http })).toEqual(['No forecast.']);
    expect(requests).toEqual([]);
    expect(unconfirmed.problems.map(({ code }) => code)).toEqual(['unconfirmed_address']);
    expect(JSON.stringify([...unconfirmed.files, unconfirmed.report])).not.toMatch(/hunter2|sesame/);
  });

  it("sends Dialogflow's request", async () => {
    const { requests, http } = mock({ fulfillmentText: 'Sunny {{ 1 }}.' });
    expect(await bot.talk(['weather tomorrow'], { http })).toEqual(['Sunny {{ 1 }}.']);
    const [{ body, ...request }] = requests;
    expect(request).toMatchObject({
      method: 'POST',
      url: URL,
      secret: { name: 'webhook', header: 'Authorization' },
    });
    expect(body.queryResult).toMatchObject({
      queryText: 'weather tomorrow',
      parameters: { date: '2027-03-02T12:00:00+01:00', 'geo-city': '' },
      fulfillmentText: 'No forecast.',
      intent: { displayName: 'weather' },
      outputContexts: [
        {
          name: `${body.session}/contexts/weather`,
          lifespanCount: 2,
          parameters: { 'date.original': 'tomorrow' },
        },
      ],
      languageCode: 'en',
    });
  });

  it.each([
    [
      {
        fulfillmentMessages: [
          { text: { text: ['A'] } },
          { quickReplies: { title: 'B', quickReplies: ['C'] } },
        ],
      },
      'A, B',
    ],
    [{ fulfillment_text: 'Snake.' }, 'Snake.'],
    [
      {
        payload: {
          google: { richResponse: { items: [{ simpleResponse: { textToSpeech: '<speak>Said.</speak>' } }] } },
        },
      },
      'Said.',
    ],
    [
      { fulfillmentText: 'Ignored.', followupEventInput: { name: 'ALARM', parameters: { level: 3 } } },
      'Level 3!',
    ],
    [{ followupEventInput: { name: 'LOOP' } }, "Sorry, I can't do that step at the moment."],
    [{}, 'No forecast.'],
    ['<html>', 'No forecast.'],
  ])('takes the answer %j', async (answer, said) => {
    expect(await bot.talk(['weather tomorrow'], mock(answer))).toEqual([said]);
  });

  it('takes contexts from it, and falls back when it fails', async () => {
    const outputContexts = [
      { name: 'projects/p/agent/sessions/s/contexts/Storm', lifespanCount: 1, parameters: { wind: 9 } },
    ];
    const said = await bot.talk(
      ['weather tomorrow', 'tell me more', 'tell me more'],
      mock({ outputContexts }),
    );
    expect(said.slice(1)).toEqual(['Wind: 9.', 'Pardon?']);
    expect(await bot.talk(['weather tomorrow'], mock({ fulfillmentText: 'Oops' }, 500))).toEqual([
      'No forecast.',
    ]);
  });
});

it('reads an old export, whose phrases are in the intent', async () => {
  const old = {
    name: 'old',
    contexts: [],
    userSays: [{ data: [{ text: 'count @sys.number:n' }], isTemplate: true }],
    responses: [{ speech: '$n!', parameters: [parameter('n', 'sys.number')] }],
  };
  expect(await trained({ 'intents/old.json': old }).talk(['count 8'])).toEqual(['8!']);
});

it.each([
  [{ 'agent.json': { startFlow: 'a' }, 'intents/a/a.json': { displayName: 'a' } }, /Dialogflow CX/],
  [
    { ...basics, 'intents/hours.json': { responses: 3 } },
    /intents\/hours.json is a damaged Dialogflow file, at responses/,
  ],
  [{ ...basics, 'intents/lost_usersays_en.json': [] }, /intents\/lost.json is missing/],
])('names the cause of a refusal', (files, message) => {
  expect(() => imported(files)).toThrow(message);
});

it("lists session entities, and the visitor's own words for a prompted answer", () => {
  const { report } = imported({
    ...basics,
    ...entity('dish', []),
    ...intent('count', ['a table'], 'For $guests.original.', {
      parameters: [parameter('guests', 'sys.number', 'How many?')],
    }),
    'functions/index.js': 'response.json({ sessionEntityTypes })',
  });
  expect(report.left_out.map(({ what, where }) => `${what}: ${where}`)).toEqual([
    '$guests.original of an answer to its prompt: Intent "count"',
    'Session entities: functions/index.js',
    'Session entities: Entity "dish"',
  ]);
});

it.each([
  [0.7, 0.7],
  [0.2, 0.4],
])("turns the agent's threshold of %d into %d", (mlMinConfidence, threshold) => {
  const { bot } = imported({ ...basics, ...agent({ mlMinConfidence }) }).chat();
  expect(bot.settings.nlu.threshold).toBe(threshold);
});
