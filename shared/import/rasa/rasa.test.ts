import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { choicesOf } from '../../bot/reply';
import { runSuite } from '../../testing/suite';
import { imported } from '../test-support/imported';
import { trained } from '../test-support/trained';
import { readCondition } from './conditions';

/** Each name as a response that says it, so that a reply shows which one was chosen. */
const saying = (names) =>
  Object.fromEntries(names.split(' ').map((name) => [`utter_${name}`, [{ text: name }]]));

/** Steps from words: `*intent`, `@checkpoint`, a form's or custom action's name, or a response's. */
const steps = (...items) =>
  items.flatMap((item) =>
    typeof item !== 'string'
      ? item
      : item.split(' ').map((word) => {
          if (word[0] === '*') return { intent: word.slice(1) };
          if (word[0] === '@') return { checkpoint: word.slice(1) };
          return { action: /^action_|_form$/.test(word) ? word : `utter_${word}` };
        }),
  );
const story = (...items) => ({ story: 'a story', steps: steps(...items) });
const rule = (...items) => ({ rule: 'a rule', steps: steps(...items) });
const slot = (name, value) => ({ slot_was_set: [{ [name]: value }] });
const loop = (name) => ({ active_loop: name });
const fromEntity = (entity, more = {}) => ({
  type: 'text',
  mappings: [{ type: 'from_entity', entity }],
  ...more,
});

function project(domain, data, others = {}, options = {}) {
  const files = { 'domain.yml': stringify(domain), 'data/all.yml': stringify(data), ...others };
  const made = imported(files, options);
  expect(made.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return made;
}

/** The bot's words at each turn. */
async function talk(chat, ...events) {
  const said = [];
  for (const event of events) said.push((await chat.send(event)).replace(/ ?@main$/, ''));
  return said;
}

const testsOf = async (made) => {
  const { bot } = made.chat();
  const ports = { understand: async () => ({ intent: null, confidence: 0, ranking: [], entities: [] }) };
  const { tests } = await runSuite({ bot, ports });
  return tests.map(({ name, status, failure }) =>
    status === 'passed' ? status : `${name}: ${failure?.message}`,
  );
};

describe('stories and rules', () => {
  const made = () =>
    project(
      {
        intents: ['affirm', 'deny', 'inform'],
        entities: ['size', 'city'],
        slots: { size: fromEntity('size', { type: 'categorical', values: ['S', 'L'] }) },
        responses: saying(
          'sure ordered cancelled kept hours which small large rate thanks sorry default first hi town bye',
        ),
      },
      {
        rules: [
          rule('*hours hours'),
          rule('*nlu_fallback default'),
          { ...rule('*greet first'), conversation_start: true },
          rule('*greet hi'),
          rule('kept bye'),
        ],
        stories: [
          story('*order sure *affirm ordered @done'),
          story('*cancel sure *affirm cancelled @done'),
          story({ or: steps('*order *cancel') }, 'sure *deny kept'),
          story('@done rate *affirm thanks'),
          story('@done rate *deny sorry'),
          story('*shirt which', { intent: 'inform', entities: [{ size: 'S' }] }, 'small'),
          story('*shirt which *inform', slot('size', 'L'), 'large'),
          story({ intent: 'hours_in', entities: ['city'] }, 'town'),
          story('*hours_in which'),
        ],
      },
    );

  it.each([
    ['/order /affirm /affirm', 'sure|ordered, rate|thanks'],
    ['/cancel /affirm /deny', 'sure|cancelled, rate|sorry'],
    ['/cancel /deny', 'sure|kept, bye'],
    ['/affirm /order /affirm /affirm /affirm', 'default|sure|ordered, rate|thanks|default'],
    ['/cancel what /affirm', 'sure|default|cancelled, rate'],
    ['/cancel /hours what /affirm', 'sure|hours|default|default'],
    ['/order /cancel /affirm', 'sure|sure|cancelled, rate'],
    ['/shirt /inform{"size":"S"} /shirt /inform{"size":"l"}', 'which|small|which|large'],
    ['/shirt /inform{"size":"XXL"}', 'which|default'],
    ['/hours_in{"city":"Lyon"} /hours_in', 'town|which'],
    ['/greet /greet', 'first|hi'],
    ['/order /restart /affirm', 'sure||default'],
  ])('answers %s by its place', async (messages, replies) => {
    expect((await talk(made().chat(), ...messages.split(' '))).join('|')).toBe(replies);
  });

  it('follows a loop of checkpoints', async () => {
    const stories = [story('*quiz @ask'), story('@ask q *wrong again @ask'), story('@ask q *right done')];
    const chat = project({ responses: saying('q again done') }, { stories }).chat();
    expect(await talk(chat, '/quiz', '/wrong', '/wrong', '/right')).toEqual([
      'q',
      'again, q',
      'again, q',
      'done',
    ]);
  });
});

it('carries responses with their variants, conditions, channels, pictures and buttons', async () => {
  const made = project(
    {
      intents: ['pick'],
      slots: { 'first-name': fromEntity('who') },
      responses: {
        utter_hi: [
          {
            text: 'Hi {first-name}, {{ 7 * 7 }} {% x %} {other}',
            condition: [{ type: 'slot', name: 'first-name', value: 'Ana' }],
          },
          { text: 'Hello' },
          { text: 'Hey' },
          { text: 'Privet', channel: 'telegram' },
          { text: 'Yo', channel: 'slack' },
        ],
        utter_menu: [
          {
            text: 'Who?',
            image: 'https://example.com/a.png',
            buttons: [
              { title: 'Ana', payload: '/hi{{"who": "Ana"}}' },
              { title: 'Words', payload: 'how much is it' },
            ],
          },
        ],
        'utter_faq/price': [{ text: 'Ten' }],
      },
    },
    {
      nlu: [{ intent: 'faq/price', examples: '- how much is it\n' }],
      rules: [rule('*hi hi'), rule('*menu menu'), rule('*faq faq')],
    },
  );
  const understand = async (text) => ({
    intent: text === 'how much is it' ? 'faq/price' : null,
    confidence: 1,
    ranking: [],
    entities: [],
  });
  const chat = made.chat({ ports: { understand, random: () => 0.9 } });
  expect(await talk(chat, '/hi', { text: '/hi', channel: 'telegram' })).toEqual(['Hey', 'Privet']);
  const { replies } = await chat.turn({ text: '/menu', channel: 'web' });
  expect(replies.map(({ type }) => type)).toEqual(['buttons', 'image']);
  const [ana, words] = choicesOf(replies[0]);
  const greeting = 'Hi Ana, { 7 * 7 } {% x %} {other}';
  expect(await talk(chat, 'ana', { payload: ana.payload }, { payload: words.payload })).toEqual([
    greeting,
    greeting,
    'Ten',
  ]);
  expect(made.report.left_out.map(({ what }) => what)).toContain('The variant for slack');
});

describe('forms', () => {
  const inForm = [{ active_loop: 'trip_form' }];
  const domain = {
    intents: ['affirm', 'deny', 'inform'],
    slots: {
      from: { type: 'text', mappings: [{ type: 'from_entity', entity: 'city', role: 'from' }] },
      to: { type: 'text', mappings: [{ type: 'from_entity', entity: 'city', role: 'to' }] },
      email: { type: 'text', mappings: [{ type: 'from_text', conditions: inForm }] },
      meal: {
        type: 'bool',
        mappings: [true, false].map((value) => ({
          type: 'from_intent',
          intent: value ? 'affirm' : 'deny',
          value,
          conditions: inForm,
        })),
      },
      diet: { type: 'text', mappings: [{ type: 'from_text', conditions: inForm }] },
      code: { type: 'text', mappings: [{ type: 'custom' }] },
    },
    forms: { trip_form: { required_slots: ['from', 'to', 'email', 'meal'] } },
    responses: {
      ...saying('ask_from ask_to ask_email ask_meal ask_diet go_on stopped hours'),
      utter_booked: [{ text: '{from} to {to} for {email}' }],
      utter_code: [{ text: 'Code {code}, seat {seat}' }],
    },
  };
  const data = (...submit) => ({
    nlu: [
      {
        intent: 'book',
        examples:
          '- from [Lyon]{"entity": "city", "role": "from"} to [Oslo]{"entity": "city", "role": "to"}\n',
      },
    ],
    rules: [
      rule('*book trip_form', loop('trip_form')),
      rule('*hours hours'),
      { ...rule('trip_form', loop(null), ...submit), condition: inForm },
    ],
    stories: [
      story('*book trip_form', loop('trip_form'), '*stop go_on *affirm trip_form', loop(null), ...submit),
      story(
        '*book trip_form',
        loop('trip_form'),
        '*stop go_on *deny action_deactivate_loop',
        loop(null),
        'stopped',
      ),
    ],
  });
  const city = (role, value) => ({ type: 'city', role, value });
  const book = {
    text: 'a trip',
    nlu: { intent: 'book', entities: [city('to', 'Oslo'), city('from', 'Lyon')] },
  };

  it('fills by role, type and intent, and answers a rule in between', async () => {
    const chat = project(domain, data('booked')).chat();
    expect(await talk(chat, book, '/hours', 'it is a@example.com', '/deny')).toEqual([
      'ask_email',
      'hours, ask_email',
      'ask_meal',
      'Lyon to Oslo for a@example.com',
    ]);
    expect(chat.state.vars.meal).toBe(false);
  });

  it('lets a story ask its own question about stopping', async () => {
    const chat = project(domain, data('booked')).chat();
    const stop = { text: 'stop', nlu: { intent: 'stop' } };
    const no = { text: 'no', nlu: { intent: 'deny' } };
    expect(await talk(chat, book, stop, '/affirm', stop, no)).toEqual([
      'ask_email',
      'go_on',
      expect.stringMatching(/ask_email$/),
      'go_on',
      'stopped',
    ]);
    expect(chat.state.forms).toEqual([]);
  });

  const withServer = (answer, confirmed = true) => {
    const calls = [];
    const http = async ({ body }) => {
      calls.push(JSON.parse(body));
      const given = answer(calls.at(-1));
      return {
        status: given ? 200 : 500,
        contentType: 'application/json',
        body: JSON.stringify(given ?? {}),
      };
    };
    const actions = ['validate_trip_form', 'action_ask_meal', 'action_book', 'action_mail'];
    const made = project({ ...domain, actions }, data('action_book'), {}, { confirmed });
    return { calls, made, chat: made.chat({ ports: { http } }) };
  };
  const set = (name, value) => ({ event: 'slot', name, value });

  it('lets the action server refuse, change and request answers, ask, and follow up', async () => {
    const { chat, calls } = withServer(({ next_action: action, tracker: { slots } }) => {
      if (action === 'action_ask_meal')
        return { responses: [{ text: '{{ 1 }} meal?', buttons: [{ title: 'Sure', payload: '/affirm' }] }] };
      if (action === 'action_mail') return { responses: [{ response: 'utter_code', seat: 12 }] };
      if (action === 'action_book')
        return { events: [set('code', 'X1'), { event: 'followup', name: 'action_mail' }] };
      if (slots.email === 'a@example.com')
        return { events: [set('email', null)], responses: [{ text: 'Unknown' }] };
      if (slots.email === 'b@example.com') return { events: [set('email', 'B (staff)')] };
      return { events: slots.meal ? [set('requested_slot', slots.diet ? null : 'diet')] : [] };
    });
    expect(await talk(chat, book, 'a@example.com', 'b@example.com', 'sure', 'vegan')).toEqual([
      'ask_email',
      'Unknown, ask_email',
      '{{ 1 }} meal?',
      'ask_diet',
      'Code X1, seat 12',
    ]);
    expect(chat.state.vars).toMatchObject({ email: 'B (staff)', diet: 'vegan' });
    expect(new Set(calls.map(({ sender_id }) => sender_id)).size).toBe(1);
    expect(calls[1]).toMatchObject({
      domain: { forms: domain.forms },
      tracker: {
        active_loop: { name: 'trip_form' },
        slots: { requested_slot: 'email' },
        latest_message: { text: 'a@example.com' },
      },
    });
    expect(calls[1].tracker.events.slice(-2)).toMatchObject([
      { event: 'action' },
      set('email', 'a@example.com'),
    ]);
  });

  it('keeps no answer that a failing server could not check', async () => {
    const { chat } = withServer(({ tracker }) => (tracker.slots.email ? undefined : {}));
    expect((await talk(chat, book, 'a@example.com'))[1]).toMatch(/can't do that.*ask_email/);
    expect(chat.state.vars.email).toBeNull();
  });

  it('falls back when an action rejects the message', async () => {
    const http = async () => ({
      status: 400,
      contentType: 'application/json',
      body: '{"action_name": "action_a"}',
    });
    const made = project(
      { actions: ['action_a'], responses: saying('done default') },
      { rules: [rule('*a action_a done')] },
      {},
      { confirmed: true },
    );
    expect(await talk(made.chat({ ports: { http } }), '/a')).toEqual(['default']);
  });

  it('sends nothing until the address is confirmed, and claims nothing', async () => {
    const { chat, calls, made } = withServer(() => ({}), false);
    expect(await talk(chat, book, 'a@example.com', 'yes')).toEqual([
      'ask_email',
      'ask_meal',
      expect.stringMatching(/^Sorry, I can't/),
    ]);
    expect(calls).toEqual([]);
    expect(made.problems.map(({ code }) => code)).toEqual(['unconfirmed_address']);
  });

  it("reads Rasa 2's mappings, a split domain, and Chinese, and passes its test story", async () => {
    const made = imported({
      'bot/config.yml': 'language: zh\npipeline: []',
      'bot/domain/a.yml': stringify({
        intents: ['肯定'],
        forms: {
          订_form: { required_slots: { 要: [{ type: 'from_intent', intent: '肯定', value: '是' }] } },
        },
      }),
      'bot/domain/more/b.yml': stringify({
        responses: { utter_ask_要: [{ text: '要吗？' }], utter_好: [{ text: '好：{要}' }] },
      }),
      'bot/data/x/y/stories.yaml': stringify({
        stories: [story('*订 订_form', loop('订_form'), loop(null), '好')],
      }),
      'bot/tests/test_a.yml': stringify({
        stories: [
          story(
            { intent: '订', user: '我要订' },
            '订_form',
            loop('订_form'),
            { intent: '肯定', user: '行啊' },
            '订_form',
            loop(null),
            '好',
          ),
        ],
      }),
    });
    expect(made.files.get('tests/a_story.yaml')).toContain('好：');
    expect(await testsOf(made)).toEqual(['passed']);
  });
});

describe('a pizza shop', () => {
  const examples = (intent, ...texts) => ({ intent, examples: texts.map((text) => `- ${text}\n`).join('') });
  const made = trained({
    'domain.yml': stringify({
      entities: ['size'],
      slots: {
        size: fromEntity('size', { type: 'categorical', values: ['small', 'large'] }),
        address: { type: 'text', mappings: [{ type: 'from_text', conditions: [loop('pizza_form')] }] },
      },
      forms: { pizza_form: { required_slots: ['size', 'address'] } },
      actions: ['action_status', 'validate_pizza_form'],
      responses: {
        ...saying('ask_size ask_address sure cancelled default'),
        utter_done: [{ text: '{size} to {address}' }],
      },
    }),
    'data/all.yml': stringify({
      nlu: [
        examples('order', 'I want a pizza', 'order a [large](size) pizza', 'get me a [small](size) pizza'),
        examples('inform', '[small](size)', '[large](size)'),
        examples('cancel', 'cancel my order', 'cancel it'),
        examples('status', 'where is my order', 'order status'),
        examples('affirm', 'yes', 'yeah'),
      ],
      rules: [
        rule('*order pizza_form', loop('pizza_form')),
        { ...rule('pizza_form', loop(null), 'done'), condition: [loop('pizza_form')] },
        rule('*status action_status'),
      ],
      stories: [story('*cancel sure *affirm cancelled')],
    }),
    'tests/test_a.yml': stringify({ stories: [story('*cancel sure *status action_status')] }),
  });
  const sized = (intent, size) => ({ text: size, nlu: { intent, entities: { size } } });

  it.each([
    [['blorp', 'I want a pizza'], 'ask_size'],
    [[sized(null, 'large'), 'I want a pizza'], 'ask_size'],
    [[sized('inform', 'large'), 'I want a pizza'], 'ask_address'],
    [['order a large pizza', 'cancel', sized('inform', 'blorp'), 'I want a pizza'], 'ask_size'],
    [['get me a small pizza', '12 Large Street'], 'small to 12 Large Street'],
    [['get me a small pizza', 'large', '1 Elm Road'], 'large to 1 Elm Road'],
    [['get me a small pizza', 'no, make it large', '1 Elm Road'], 'large to 1 Elm Road'],
    [['cancel my order', 'where is my order', 'yes'], 'default'],
    [['what is the weather today'], 'default'],
  ])('ends %j with %s', async (messages, last) => expect((await made.talk(messages)).at(-1)).toBe(last));

  it('prefills no value that is not an option, though the form has a validator', async () => {
    const chat = made.chat();
    await chat.send('/inform');
    chat.state.vars.size = 'blorp';
    expect(await talk(chat, '/order')).toEqual(['ask_size']);
  });

  it('says what a form hides, and that a test is cut short', () => {
    expect(made.report.left_out.map(({ what }) => what)).toContain(
      'The answer to cancel while a form is open',
    );
    expect(made.files.get('tests/a_story.yaml')).toContain('name: a story (first part only)');
  });
});

describe('flows', () => {
  const made = () =>
    project(
      {
        slots: {
          amount: { type: 'float' },
          sure: { type: 'bool' },
          fee: { type: 'float' },
          pin: { type: 'text' },
        },
        responses: {
          ...saying('ask_amount ask_pin bad_pin rate welcome'),
          utter_too_much: [{ text: '{amount} is too much' }],
          utter_ask_sure: [{ text: 'Sure?', buttons: [{ title: 'Go', payload: '/SetSlots(sure=True)' }] }],
          utter_sent: [
            { text: '{{ amount }}{% if fee %} and {{ fee }}{% endif %}', metadata: { template: 'jinja' } },
          ],
        },
      },
      {
        flows: {
          send: {
            description: 'This flow lets users send their money. It is long.',
            steps: [
              {
                id: 'start',
                collect: 'amount',
                rejections: [{ if: 'slots.amount > 100', utter: 'utter_too_much' }],
              },
              {
                collect: 'sure',
                ask_before_filling: true,
                next: [
                  // biome-ignore lint/suspicious/noThenProperty: Rasa's own key
                  { if: 'not slots.sure', then: [{ set_slots: [{ amount: null }], next: 'start' }] },
                  { else: 'pay' },
                ],
              },
              { id: 'pay', call: 'check_pin' },
              { set_slots: [{ fee: 2 }] },
              { action: 'utter_sent' },
              { link: 'feedback' },
            ],
          },
          check_pin: {
            if: false,
            steps: [
              {
                collect: 'pin',
                rejections: [{ if: 'not (slots.pin matches "^\\d{4}$")', utter: 'utter_bad_pin' }],
              },
            ],
          },
          feedback: { if: false, steps: [{ action: 'utter_rate' }] },
          pattern_session_start: { steps: [{ action: 'utter_welcome' }] },
        },
      },
      {
        'e2e_tests/a.yml': stringify({
          test_cases: [
            {
              test_case: 'asks',
              steps: [
                {
                  user: 'pay Ana',
                  assertions: [{ flow_started: 'send' }, { bot_uttered: { utter_name: 'utter_ask_amount' } }],
                },
                { user: '5' },
                { utter: 'utter_ask_sure' },
              ],
            },
          ],
        }),
      },
    );

  it('asks, rejects, branches, calls and links, and starts afresh', async () => {
    expect(
      (
        await talk(
          made().chat(),
          { open: true },
          '/send',
          '500',
          '50',
          'no',
          '60',
          'go',
          '12',
          '1234',
          '/send',
        )
      ).join('|'),
    ).toBe(
      'welcome|ask_amount|500 is too much, ask_amount|Sure?|ask_amount|Sure?|ask_pin|bad_pin, ask_pin|60 and 2, rate|ask_amount',
    );
  });

  it('starts with no model, from examples or a menu, and keeps its test', async () => {
    const bot = made();
    expect(bot.files.get('nlu/en.yaml')).toMatch(/send my money/);
    expect(bot.report.needs.join()).toMatch(/With none, a flow starts only/);
    expect(
      (await talk(bot.chat(), { open: true }, 'hm', '/check_pin', '/SetSlots(fee=0)', 'Send')).at(-1),
    ).toBe('ask_amount');
    expect(await testsOf(bot)).toEqual(['passed']);
  });

  it.each([
    ["slots.a is 'x' or not slots.b", 'vars.a == "x" or not vars.b'],
    ['(slots.a is not null) AND slots.b.c>=2', '(vars.a != none) and vars.b.c >= 2'],
    ["{'a' 'b'} contains slots.a", 'vars.a in (["a", "b"] or [])'],
    ['slots.a is empty', 'not vars.a'],
    ['context.x = 1', undefined],
    ['slots.a matches "x"', undefined],
  ])('reads the condition %s', (source, expression) => expect(readCondition(source)).toBe(expression));
});

it.each([
  [{ 'domain.yml': 'intents: [a', 'data/nlu.yml': 'nlu: []' }, /domain.yml cannot be read/],
  [{ 'domain.yml': 'intents: [a]', 'data/nlu.md': '## intent:a\n- hi' }, /format of Rasa 1/],
  [{ 'nlu.yml': 'nlu: []' }, /whole folder/],
])('refuses with the cause: %#', (files, message) => expect(() => imported(files)).toThrow(message));

it('tells the action server of earlier intents and custom actions', async () => {
  const trackers = [];
  const http = async ({ body }) => {
    trackers.push(JSON.parse(body).tracker);
    return { status: 200, contentType: 'application/json', body: '{"responses": [{"text": "ok"}]}' };
  };
  const rules = [rule('*a action_a'), rule('*b action_b action_c')];
  const made = project({ actions: ['action_a', 'action_b', 'action_c'] }, { rules }, {}, { confirmed: true });
  await talk(made.chat({ ports: { http } }), '/a', '/b');
  const events = trackers[2].events.map(
    ({ name, parse_data, text }) => name ?? parse_data?.intent.name ?? text,
  );
  expect(events).toEqual(['action_listen', 'a', 'action_a', 'ok', 'action_listen', 'b', 'action_b']);
});

it('lists reminders, entity groups, the reset of a session and a key in the address', () => {
  const domain = {
    slots: { size: { type: 'text', mappings: [{ type: 'from_entity', entity: 'size', group: 2 }] } },
    session_config: { carry_over_slots_to_new_session: false },
    actions: ['action_a'],
  };
  const nlu = [{ intent: 'a', examples: '- a [big]{"entity": "size", "group": "1"} one' }];
  const { report } = project(
    domain,
    { nlu, rules: [rule('*a action_a')] },
    {
      'actions/actions.py': 'return [ReminderScheduled("ring", trigger_date_time=soon)]',
      'endpoints.yml': 'action_endpoint: {url: "https://example.com/a8f3k2m9x7q1w5e4r6t0y2u8/webhook"}',
    },
  );
  const listed = report.left_out.map(({ what }) => what).join('\n');
  for (const what of [
    'Reminders',
    'Groups left out',
    'entity group 2',
    'Emptying the slots',
    'key in the address',
  ])
    expect(listed).toContain(what);
});

it('says that a domain is empty', () => {
  const { report } = imported({ 'domain.yml': '', 'data/rules.yml': stringify({ rules: [rule('*a b')] }) });
  expect(report.left_out.map(({ where }) => where)).toContain('domain.yml');
});
