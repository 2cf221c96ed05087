import { expect, test } from 'vitest';
import { checkBot } from '../../authoring/check';
import { guessCard } from '../../authoring/edit/table-card';
import { knownValues } from '../../authoring/names/known-values';
import { writePath } from '../../bot/conditions/rules';
import { typedTable } from '../../bot/typed-tables';
import { botOf } from '../../test-support/bots';
import { responseFieldsOf } from '../../tools/response-fields';
import { chatWith, when } from '../test-support/chat';

const MENU = 'Dish,Price,Margin,Since\nRisotto,"1.200",secret,01/02/2024\nGnocchi,"950",secret,25/02/2024\n';
const settings = { format: 1, name: 'Shop', numbers_in_text: true, typed_postbacks: 'until_replaced' };
const card = { title: '{{ row.dish }}', buttons: [{ title: 'Choose', reply: 'order' }] };

const shop = (carousel = {}, menu = MENU, state?) =>
  chatWith(
    {
      'bot.yaml': settings,
      'datasets/menu.csv': menu,
      'datasets/menu.columns.yaml': { Price: 'number_comma' },
      'replies/order.yaml': [
        { say: '{{ vars.dish.Dish }} {{ vars.dish.Price * 2 }} {{ vars.dish.Since | date }}' },
      ],
      main: [
        when({ keyword: 'menu' }, { carousel: { table: 'menu', into: 'dish', cards: [card], ...carousel } }),
        when('everything_else', 'Pardon?'),
      ],
    },
    { state },
  );

test('a tap stores its row, whose cells keep their kinds, and the visitor gets no hidden column', async () => {
  const chat = shop({ sort: 'price' });
  const { replies } = await chat.turn('menu');
  expect(replies[0].cards.map(({ title }) => title)).toEqual(['Gnocchi', 'Risotto']);
  expect(JSON.stringify(replies)).not.toContain('secret');
  expect(await chat.send({ payload: replies[0].cards[1].buttons[0].payload })).toBe(
    'Risotto 2400 Feb 1, 2024 @main',
  );
});

test("typing a card's title taps it, and a title that every button has taps none", async () => {
  const chat = shop();
  await chat.turn('menu');
  expect(await chat.send('Choose')).toBe('Pardon? @main');
  expect(await chat.send('risotto')).toMatch(/^Risotto/);
});

test('an old button finds its row after the table has changed, or says that it has gone', async () => {
  const chat = shop();
  const [risotto, gnocchi] = (await chat.turn({ text: 'menu', channel: 'telegram' })).replies[0].cards;
  const later = shop({}, 'Dish,Price,Margin,Since\nSoup,1,x,\nGnocchi,7,x,\n', chat.state);
  expect(await later.send({ payload: gnocchi.buttons[0].payload })).toMatch(/^Gnocchi 14/);
  expect(await later.send({ payload: risotto.buttons[0].payload })).toBe(
    'Sorry, that is no longer available. @main',
  );
});

test.each([
  ['(row.Dish or "") | lower == "RISOTTO" | lower', 'Risotto'],
  ['"noc" | lower in (row.Dish or "") | lower and row.Price | default(none) is not none', 'Gnocchi'],
  ['row.Since > "2024-02-10"', 'Gnocchi'],
])('the rules %s keep %s', async (where, title) => {
  expect((await shop({ where }).turn('menu')).replies[0].cards).toMatchObject([{ title }]);
});

test('with no row to show, it says so', async () => {
  const where = 'row.Price < 5';
  expect(await shop({ where }).send('menu')).toBe('Sorry, there is nothing to choose from just now. @main');
  expect(await shop({ where, empty: 'Sold out.' }).send('menu')).toBe('Sold out. @main');
});

test('check names a column that the table lacks, wherever its row is read', () => {
  const lookup = { table: 'menu', where: 'row.Cost > 1 and row.price', sort: '-Rank', into: 'all' };
  const { bot } = chatWith({
    'datasets/menu.csv': MENU,
    main: [
      when(
        'any_text',
        { lookup },
        { each: { in: 'vars.all', do: [{ say: '{{ item.Dsh }} {{ item.get("x") }}' }] } },
      ),
      when(
        'everything_else',
        { lookup: { table: 'menu', first: true, into: 'one' } },
        '{{ vars.one["Size"] }}',
      ),
    ],
  });
  const found = checkBot(bot).filter(({ code }) => code === 'unknown_column');
  expect(found.map(({ message }) => /"(\w+)"/.exec(message)[1])).toEqual(['Cost', 'Rank', 'Dsh', 'Size']);
});

test.each([
  [
    'id,Name,Price (EUR),Photo,About\n1,Soup,4.50,media/a.jpg,Made fresh here every day',
    {
      title: '{{ row.Name }}',
      subtitle: '{{ row.About }}\n{{ row["Price (EUR)"] | money("EUR") }}',
      image: '{{ row.Photo }}',
    },
  ],
  [
    'Artikel,Preis,Lieferant,Seite\nTisch,"12,50 €",Holz AG,https://a.test/1',
    {
      title: '{{ row.Artikel }}',
      subtitle: '{{ row.Preis }}',
      buttons: [{ title: 'Open', url: '{{ row.Seite }}' }],
    },
  ],
  ['name,day_price\nSolo,25', { title: '{{ row.name }}', subtitle: 'Day price: {{ row.day_price }}' }],
  ['n\n1', { title: '{{ row.n }}' }],
])('the card for %j is guessed', (csv, expected) => {
  expect(guessCard(typedTable(botOf({ 'datasets/t.csv': csv }), 'datasets/t.csv'))).toEqual(expected);
});

const fields = [
  { into: 'day', type: 'date', ask: 'When?' },
  { into: 'budget', type: 'money', ask: 'How much?', optional: true },
];

test('the values on offer have the types of their questions, columns and response fields', () => {
  const response_fields = responseFieldsOf({ id: 7, slots: [{ 'starts at': '2027-03-01T10:00' }] });
  const http = { url: 'https://a.test', response_fields };
  const { bot } = chatWith({
    'datasets/menu.csv': MENU,
    main: [when('any_text', { form: { fields } }, { http }, { carousel: { table: 'menu', cards: [card] } })],
  });
  const place = { file: 'contexts/main.yaml', path: ['blocks', 0, 'do', 2, 'carousel', 'where'] };
  const types = knownValues(bot, place).map(({ path, type, filter }) => [writePath(path), filter ?? type]);
  expect(Object.fromEntries(types)).toMatchObject({
    'row.Since': 'date',
    'vars.day': 'date',
    'vars.budget': 'money',
    'vars.budget.amount': 'number',
    'vars.response.id': 'number',
    'vars.response.slots[0]["starts at"]': 'datetime',
  });
});

test("a web call sends a form's answers, and money prints in the visitor's language", async () => {
  const sent = [];
  const http = async ({ method, body }) => {
    sent.push([method, JSON.parse(body)]);
    return { status: 200, contentType: '', body: '' };
  };
  const form = {
    fields: [
      { into: 'party', type: 'number', ask: 'How many?' },
      { into: 'seat', if: 'false' },
    ],
  };
  const call = { http: { url: 'https://a.test', answers: true, body: { from: 'bot' } } };
  const cost = { set: { cost: { amount: 1200.5, currency: 'EUR' } } };
  const chat = chatWith(
    { main: [when({ keyword: 'go' }, { form }, call, cost, '{{ vars.cost | money }}')] },
    { ports: { http } },
  );
  await chat.turn('go');
  expect(await chat.send({ text: '4', locale: 'de' })).toBe('1.200,50\u00a0€ @main');
  expect(sent).toEqual([['POST', { party: 4, seat: null, from: 'bot' }]]);
  const formless = checkBot(chatWith({ main: [when('any_text', call)] }).bot);
  expect(formless.map(({ code }) => code)).toContain('unknown_form');
});
