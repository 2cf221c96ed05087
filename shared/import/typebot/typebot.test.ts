import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { runScript } from '../../../server/services/models/tools/sandbox';
import { applyFix } from '../../authoring/edit/fix';
import { choicesOf } from '../../bot/reply';
import { mockModels } from '../../models/test-support/mock-models';
import { imported } from '../test-support/imported';

const say = (text, more = {}) => ({
  type: 'text',
  content: { richText: [{ type: 'p', children: [{ text }] }] },
  ...more,
});
const input = (kind, variableId, options = {}) => ({
  type: `${kind} input`,
  options: { variableId, ...options },
});
const set = (variableId, expressionToEvaluate, more = {}) => ({
  type: 'Set variable',
  options: { variableId, expressionToEvaluate, ...more },
});
const to = (group) => ({ outgoingEdgeId: group });
const comparison = (variableId, comparisonOperator, value) => ({
  comparisons: [{ variableId, comparisonOperator, value }],
});
const branch = (group, ...parts) => ({ ...to(group), content: comparison(...parts) });

/** An export in which a group's title, its id and the id of the edge to it are the same, as are a variable's name and id. */
function exportOf(groups, variables = [], more = {}) {
  const titles = Object.keys(groups);
  return {
    version: '6',
    name: 'Mine',
    events: [
      { type: 'start', ...to(titles[0]), graphCoordinates: { x: -400, y: 0 } },
      ...(more.events ?? []),
    ],
    groups: titles.map((title, index) => ({
      id: title,
      title,
      graphCoordinates: { x: index * 400, y: 0 },
      blocks: groups[title].map((block, at) => ({ id: `${title}.${at}`, ...block })),
    })),
    edges: titles.map((id) => ({ id, to: { groupId: id } })),
    variables: variables.map((name) => ({ id: name, name, isSessionVariable: true })),
  };
}

function bot(groups, variables, { confirmed, ports, ...more } = {}) {
  const result = imported({ 'bot.json': exportOf(groups, variables, more) }, { confirmed });
  expect(result.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const chat = result.chat({ ports: { sandbox: runScript, ...ports } });
  const send = async (event) => (await chat.send(event)).replace(/ ?@main$/, '');
  return { ...result, chat, send, open: () => send({ open: true }) };
}

describe('messages', () => {
  it('have the sites of their pictures named in the report', () => {
    const picture = (url) => ({ type: 'image', content: { url } });
    const { report } = bot({ A: [picture('https://a.example/1.gif'), picture('https://a.example/2.gif')] });
    expect(report.left_out.map(({ where }) => where)).toEqual(['a.example']);
  });

  it('keep foreign braces as text, and read variables of any name', async () => {
    const words = '{% raw %} {# x #} {{ 7 * 7 }} {{{Größe 1}}} {{名前}} {{2nd}} {{items}}';
    const names = ['Größe 1', '名前', '2nd', 'items'];
    const { open } = bot({ A: [...names.map((name, at) => set(name, `${at}`)), say(words)] }, names);
    expect(await open()).toBe('{% raw %} {# x #} {{ 7 * 7 }} {0} 1 2 3');
  });

  it('become Markdown only when they are formatted', async () => {
    const item = (text) => ({ type: 'li', children: [{ type: 'lic', children: [{ text }] }] });
    const link = (url) => ({ type: 'a', url, children: [{ text: 'here' }] });
    const richText = [
      {
        type: 'p',
        children: [
          { text: '2*3 ' },
          { text: '{{Na', bold: true },
          { text: 'me}} ', bold: true },
          link('https://a.example/x_(y)'),
          link('{{Page}}'),
        ],
      },
      { type: 'ol', children: [item('One'), item('Two')] },
    ];
    const { open } = bot(
      {
        A: [
          set('Name', 'Ana Ruiz'),
          set('Page', 'https://b.example/p?a=1&b=2'),
          { type: 'text', content: { richText } },
        ],
      },
      ['Name', 'Page'],
    );
    expect(await open()).toBe(
      '2\\*3 **Ana Ruiz** [here](https://a.example/x_%28y%29)[here](https://b.example/p?a=1&b=2)\n\n1. One\n2. Two',
    );
  });

  it('work out inline code, and link to what cannot be shown', async () => {
    const blocks = [
      set('N', '4'),
      say('Twice is {{={{N}} * 2=}}'),
      { type: 'video', content: { type: 'url', url: 'https://a.example/v.mp4' } },
      { type: 'video', content: { type: 'youtube', url: 'https://a.example/watch' } },
      { type: 'embed', content: { url: 'https://a.example/page' } },
      { type: 'Wait', options: { secondsToWaitFor: '2' } },
      { type: 'Redirect', options: { url: 'a.example' } },
    ];
    const { chat, report } = bot({ A: blocks }, ['N']);
    const { replies } = await chat.turn({ open: true });
    expect(replies.map(({ type }) => type)).toEqual(['text', 'video', 'link', 'link', 'typing', 'link']);
    expect([replies[0].text, replies[5].url]).toEqual(['Twice is 8', 'https://a.example']);
    expect(report.left_out.map(({ where }) => where)).toEqual([
      'Group "A", block 4 (video)',
      'Group "A", block 5 (embed)',
      'Group "A", block 7 (Redirect)',
      'a.example',
    ]);
  });
});

describe('inputs', () => {
  it.each([
    ['text', {}, [], 'no thanks, why?', 'no thanks, why?'],
    ['number', { min: 2, max: '9' }, ['12'], 'five', '5'],
    ['email', {}, ['ana'], 'ana@example.com', 'ana@example.com'],
    ['url', {}, ['nothing'], 'https://example.com/a', 'https://example.com/a'],
    ['phone number', { defaultCountryCode: 'FR' }, ['12'], '06 12 34 56 78', '+33612345678'],
    ['date', { min: '2027-03-05' }, ['2 March 2027'], '19 March 2027', 'Mar 19, 2027'],
    ['time', {}, [], '7:30 pm', '19:30'],
    ['rating', { buttonType: 'Icons', length: 5 }, ['0'], '5', '5'],
    [
      'file',
      {},
      ['here'],
      { attachment: { type: 'file', url: 'https://a.example/cv.pdf', name: 'cv.pdf' } },
      'https://a.example/cv.pdf',
    ],
  ])('a %s input is a question', async (kind, options, bad, good, shown) => {
    const { open, send } = bot({ A: [say('Well?'), input(kind, 'V', options), say('Got {{V}}')] }, ['V']);
    expect(await open()).toBe('Well?');
    for (const answer of bad) expect(await send(answer)).toMatch(/Well\?$/);
    expect(await send(good)).toBe(`Got ${shown}`);
  });

  it('asks for a range of dates in two questions', async () => {
    const { open, send } = bot({ A: [say('When?'), input('date', 'V', { isRange: true }), say('{{V}}')] }, [
      'V',
    ]);
    expect([await open(), await send('2 April'), await send('5 April')]).toEqual([
      'When?, From:',
      'To:',
      'Apr 2, 2027 - Apr 5, 2027',
    ]);
  });

  it('hides an option, stores its value, and takes one called Cancel', async () => {
    const items = [
      {
        content: 'Secret',
        displayCondition: { isEnabled: true, condition: comparison('V', 'Equal to', 'vip') },
      },
      { content: 'Cancel', value: 'c', ...to('B') },
      { content: 'Other' },
    ];
    const { chat, send } = bot(
      { A: [say('Pick'), { ...input('choice', 'P'), items }, say('Other way')], B: [say('B {{P}}')] },
      ['V', 'P'],
    );
    expect(choicesOf((await chat.turn({ open: true })).replies[0]).map(({ title }) => title)).toEqual([
      'Cancel',
      'Other',
    ]);
    expect(await send('Cancel')).toBe('B c');
  });

  it('routes each of many options to its own group', async () => {
    const titles = Array.from({ length: 60 }, (_, at) => `Town ${at}`);
    const items = titles.map((content) => ({ content, ...to(content) }));
    const { open, send } = bot({
      A: [say('Where?'), { ...input('choice'), items }],
      ...Object.fromEntries(titles.map((title) => [title, [say(`In ${title}`)]])),
    });
    await open();
    for (const title of ['Town 0', 'Town 29', 'Town 30', 'Town 59'])
      expect([await send(title), await send('again')]).toEqual([`In ${title}`, 'Where?']);
  });

  it('offers a list, pictures and cards', async () => {
    const pictures = [
      { title: 'Cat', pictureSrc: 'https://a.example/cat.png' },
      { pictureSrc: 'https://a.example/dog.png' },
    ];
    const cards = ['Basic', 'Pro'].map((title) => ({
      title,
      description: `The ${title} plan`,
      paths: [{ text: 'Buy', ...to('B') }],
    }));
    const blocks = [
      set('List', '["Red", "Blue"]'),
      input('choice', 'Colour', { dynamicVariableId: 'List', isMultipleChoice: true }),
      { ...input('picture choice', 'Pet'), items: pictures },
      input('picture choice', 'Again', {
        dynamicItems: { isEnabled: true, titlesVariableId: 'List', pictureSrcsVariableId: 'List' },
      }),
      {
        type: 'cards',
        items: cards,
        options: { saveResponseMapping: [{ field: 'Description', variableId: 'Plan' }] },
      },
    ];
    const { open, send, chat } = bot(
      { A: [say('Hi'), ...blocks], B: [say('{{Colour}}; {{Pet}}; {{Again}}; {{Plan}}')] },
      ['List', 'Colour', 'Pet', 'Again', 'Plan'],
    );
    expect(await open()).toBe('Hi');
    expect((await chat.turn('red and blue')).replies[0].cards.map(({ title }) => title)).toEqual([
      'Cat',
      '2',
    ]);
    expect((await chat.turn('Cat')).replies[0].cards.map(({ title }) => title)).toEqual(['Red', 'Blue']);
    await send('Blue');
    expect(await send('Pro: Buy')).toBe('Red, Blue; Cat; Blue; The Pro plan');
  });

  it('keeps all the answers as one result, and starts afresh after the end', async () => {
    const { chat, send } = bot(
      { Name: [say('Name?{{Mail}}'), input('text'), say('Mail?'), input('email', 'Mail'), say('Bye')] },
      ['Mail'],
    );
    expect(await send('hi')).toBe('Name?');
    const [first] = (await chat.turn('Ana')).forms;
    expect(first).toMatchObject({ form: 'answers', status: 'open', field: 'mail', values: { name: 'Ana' } });
    expect(await send('Is this safe?')).toBe("Sorry, I can't answer that., Mail?");
    expect((await chat.turn('a@example.com')).forms).toMatchObject([
      { id: first.id, status: 'completed', values: { name: 'Ana', mail: 'a@example.com' } },
    ]);
    expect(await send('hi')).toBe('Name?');
    expect((await chat.turn('Bo')).forms[0].id).not.toBe(first.id);
    expect((await chat.turn('cancel')).forms).toMatchObject([
      { status: 'cancelled', values: { name: 'Bo' } },
    ]);
  });
});

describe('logic', () => {
  it.each([
    ['Ana', 'Equal to', 'ana', false],
    ['5', 'Equal to', '5', true],
    ['"{% if"', 'Equal to', '{% if', true],
    ['true', 'Equal to', 'true', true],
    ['5', 'Not equal', '{{W}}', false],
    ['Big Cat', 'Contains', ' cat', true],
    ['', 'Contains', 'none', false],
    ['Big Cat', 'Does not contain', 'dog', true],
    ['["a", "b"]', 'Contains', 'b', true],
    ['"10"', 'Greater than', '9', true],
    ['abc', 'Greater than', '2', true],
    ['["a", "b"]', 'Less than', '3', true],
    ['', 'Less than', '3', false],
    ['5', 'Greater or equal to', '{{W}}', true],
    ['0', 'Is set', '', true],
    ['', 'Is empty', '', true],
    ['Hello', 'Starts with', 'he', true],
    ['Hello', 'Ends with', '', false],
    ['AB12', 'Matches regex', '/^ab\\d{2}$/i', true],
    ['AB12', 'Does not match regex', '(', true],
    ['5', undefined, '5', false],
  ])('%s, %s, %s is %s', async (value, operator, other, isTrue) => {
    const condition = { type: 'Condition', items: [branch('Yes', 'V', operator, other)] };
    const { open } = bot(
      { A: [set('V', value), set('W', '"5"'), condition, say('false')], Yes: [say('true')] },
      ['V', 'W'],
    );
    expect(await open()).toBe(String(isTrue));
  });

  it.each([
    ['{{N}} + 2 * 3', '10', false],
    ['Dear {{T}}', 'Dear 7', false],
    ['007', '007', false],
    ["'it'", 'it', false],
    ['{{T}} + 1', '8', true],
    ['{{N}} / 8', '0.5', true],
    ['const n = {{N}}\nreturn n > 3 ? "many" : "few"', 'many', true],
    ['Call (now) {{T}}', 'Call (now) 7', true],
  ])('sets a variable to %j', async (code, shown, isScript) => {
    const { open, files } = bot({ A: [set('N', '4'), set('T', '"7"'), set('V', code), say('{{V}}')] }, [
      'N',
      'T',
      'V',
    ]);
    expect([await open(), files.get('replies/a.yaml').includes('script:')]).toEqual([shown, isScript]);
  });

  it('appends, takes from and maps lists, and runs a script', async () => {
    const how = (name, type, more) => set(name, undefined, { type, ...more });
    const blocks = [
      ...['a', 'b', 'c'].map((item) => how('L', 'Append value(s)', { item })),
      how('L', 'Pop', { saveItemInVariableId: 'Last' }),
      set('M', '["x", "y"]'),
      set('Item', 'b'),
      how('Mapped', 'Map item with same index', {
        mapListItemParams: { baseItemVariableId: 'Item', baseListVariableId: 'L', targetListVariableId: 'M' },
      }),
      { type: 'Code', options: { content: 'setVariable("Team size", {{L}}.length)' } },
      how('Moment', 'Moment of the day'),
      how('Now', 'Now'),
      say('{{Last}} {{Mapped}} {{Team size}} {{Moment}} {{Now}}'),
    ];
    const { open } = bot({ A: blocks }, ['L', 'Last', 'M', 'Item', 'Mapped', 'Team size', 'Moment', 'Now']);
    expect(await open()).toBe('c y 2 morning 2027-03-01T09:00:00.000Z');
  });

  it.each([
    [100, 'A'],
    [0, 'B'],
  ])('splits visitors %i to the rest', async (aPercent, side) => {
    const split = { type: 'AB test', options: { aPercent }, items: [to('A'), to('B')] };
    expect(await bot({ Split: [split], A: [say('A')], B: [say('B')] }).open()).toBe(side);
  });

  it('comes back from a jump only at a Return, and from a command to its question', async () => {
    const groups = {
      A: [{ type: 'Jump', options: { groupId: 'Sub' } }, say('Back')],
      Sub: [
        say('Stay?'),
        input('text', 'V'),
        { type: 'Condition', items: [branch('End', 'V', 'Equal to', 'yes')] },
        { type: 'Return' },
      ],
      End: [say('End')],
      Help: [say('Helping')],
    };
    const { open, send } = bot(groups, ['V'], {
      events: [{ type: 'command', options: { command: 'help' }, ...to('Help') }],
    });
    expect([
      await open(),
      await send('/help'),
      await send('no'),
      await send('hi'),
      await send('yes'),
    ]).toEqual(['Stay?', 'Helping, Stay?', 'Back', 'Stay?', 'End']);
  });

  it('reads version 3, whose start is a block, and jumps into a group', async () => {
    const source = exportOf({
      Start: [{ type: 'start', label: 'Start', ...to('inner') }],
      A: [say('Skipped'), { type: 'text', content: { plainText: 'Old', richText: [] } }],
    });
    const edges = [{ id: 'inner', to: { groupId: 'A', blockId: 'A.1' } }];
    const { chat, files } = imported({ 'old.json': { ...source, version: '3', events: null, edges } });
    expect(await chat().send({ open: true })).toBe('Old @main');
    const layout = JSON.parse(files.get('layout.json'));
    expect(Object.keys(layout)).toEqual(['replies/a', 'replies/a_part_2', 'start']);
    expect(layout['replies/a_part_2'].y).toBeGreaterThan(layout['replies/a'].y + 100);
  });
});

describe('calls', () => {
  const webhook = {
    url: 'https://api.shop.example/orders/{{Name}}?api_key=abc123&v=2',
    headers: [{ key: 'Authorization', value: 'Bearer topsecret' }],
    body: '{"who": "Dear {{Name}}", "count": {{N}}, "password": "hunter2"}',
  };
  const responseVariableMapping = [
    { variableId: 'First', bodyPath: 'data.items[0].name' },
    { variableId: 'All', bodyPath: 'data.items.flatMap(item => item.name).join("+")' },
  ];
  const call = { type: 'Webhook', options: { webhook, isCustomBody: true, responseVariableMapping } };
  const shop = (confirmed) => {
    const requests = [];
    const http = async (request) => {
      requests.push(request);
      return {
        status: 200,
        contentType: 'application/json',
        body: '{"items": [{"name": "a"}, {"name": "b"}]}',
      };
    };
    const groups = {
      A: [set('N', '2'), input('text', 'Name'), call, say('Got {{First}} {{All}}')],
      B: [call],
    };
    return { ...bot(groups, ['N', 'Name', 'First', 'All'], { confirmed, ports: { http } }), requests };
  };

  it('sends data with a named secret, and maps the response', async () => {
    const { open, send, requests, files, report } = shop(true);
    await open();
    expect(await send('A "b"')).toBe('Got a a+b');
    expect(requests).toMatchObject([
      {
        method: 'POST',
        url: 'https://api.shop.example/orders/A%20%22b%22?v=2',
        body: '{"who":"Dear A \\"b\\"","count":2}',
        secret: { name: 'shop', prefix: 'Bearer ' },
      },
    ]);
    expect(JSON.stringify([[...files], report])).not.toMatch(/topsecret|abc123|hunter2/);
  });

  it('sends nothing to an address until it is confirmed, which one fix does', async () => {
    const { open, send, requests, problems, chat } = shop(false);
    await open();
    expect(await send('Ana')).toMatch(/^Sorry, I can't do that step/);
    expect(requests).toEqual([]);
    expect(problems.map(({ code }) => code)).toEqual([
      'unconfirmed_address',
      'unconnected_card',
      'unconfirmed_address',
    ]);
    expect(
      [...applyFix(chat.bot, problems[0].fix).values()].map((text) => text.includes('unconfirmed')),
    ).toEqual([false, false]);
  });

  it('chats with a model for as long as the visitor likes, with a state that stops growing', async () => {
    const messages = [{ role: 'system', content: 'Be {% brief %}' }, { role: 'Dialogue' }];
    const model = {
      type: 'anthropic',
      options: {
        action: 'Create Chat Message',
        model: 'claude',
        messages,
        responseMapping: [{ variableId: 'Answer' }],
      },
    };
    const models = mockModels({ chat: () => 'Sure.' });
    const groups = {
      Intro: [say('Hi', to('Ask'))],
      Ask: [{ ...input('text', 'Q'), ...to('Reply') }],
      Reply: [model, say('{{Answer}}', to('Ask'))],
    };
    const { open, send, chat, files } = bot(groups, ['Q', 'Answer'], { ports: { models } });
    await open();
    for (let round = 0; round < 60; round++) expect(await send('What is this?')).toBe('Sure.');
    expect(chat.state.forms[0].leftovers.length).toBeLessThan(5);
    expect(models.requests.chat[1].messages.map(({ content }) => content)).toEqual([
      'Be {% brief %}',
      '(The chat starts.)',
      'Hi',
      'What is this?',
      'Sure.',
      'What is this?',
    ]);
    expect(parse(files.get('bot.yaml')).models).toEqual({
      default: { provider: 'anthropic', model: 'claude' },
    });
  });

  it('extracts variables with a model', async () => {
    const options = {
      action: 'Generate variables',
      model: 'm',
      prompt: 'Ana is 30',
      variablesToExtract: [{ type: 'number', variableId: 'Age' }],
    };
    const { open } = bot({ A: [{ type: 'openai', options }, say('{{Age}}')] }, ['Age'], {
      ports: { models: mockModels({ chat: ['{"age": 30}'] }) },
    });
    expect(await open()).toBe('30');
  });
});

it('marks what cannot come over, tells the visitor, and never claims a payment', async () => {
  const blocks = [
    { type: 'Pixel' },
    { type: 'Code', options: { content: 'window.open("x"); const apiKey = "abcd1234efgh"' } },
    { type: 'Email', options: { subject: '{{ broken', credentialsId: 'c' } },
    say('Next'),
    { type: 'number input', options: { labels: 5 } },
    { type: 'payment input' },
    say('Paid'),
  ];
  const { open, problems, report, files } = bot({ A: blocks });
  const sorry = "Sorry, I can't do that step at the moment.";
  expect(await open()).toBe([sorry, 'Next', sorry, sorry].join(', '));
  expect(problems.map(({ code }) => code)).toEqual(Array(5).fill('gap'));
  expect(report.carried).toContainEqual({ what: 'block', count: 2, of: 7 });
  expect(report.left_out).toContainEqual({
    what: 'The Email block',
    where: 'Group "A", block 3 (Email)',
    why: expect.stringContaining('web call'),
  });
  expect(files.get('replies/a.yaml')).not.toContain('abcd1234efgh');
});
