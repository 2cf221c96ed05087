import { expect, it } from 'vitest';
import { MOST_CELLS } from '../../bot/translation/table-cells';
import { chatWith, when } from '../../dialogue/test-support/chat';
import { checkLongTables, checkTranslations } from '../checks/translations';
import { writtenRows } from './rows';

const BOATS = 'name,about,price,owner,photo\nSolo,One seat,25,Ana,media/a.png\nDuo,Two seats,40,Ana,\n';
const card = {
  title: '{{ row.Name }}',
  subtitle: '{{ row["about"] or "" }} {{ row.price }}{% if row.name == "Solo" %}!{% endif %}',
  image: '{{ row.photo }}',
  buttons: [{ title: '{{ row.name }}', reply: 'pick', params: { boat: '{{ row.name }}' } }],
};
const rental = (french, boats = BOATS) =>
  chatWith({
    'bot.yaml': { typed_postbacks: 'until_replaced' },
    'datasets/boats.csv': boats,
    'replies/pick.yaml': [{ say: '{{ vars.chosen.name }}' }],
    'translations/fr.yaml': { texts: Object.entries(french).map(([source, text]) => ({ source, text })) },
    main: [when('chat_opened', { carousel: { table: 'boats', into: 'chosen', cards: [card] } })],
  });
const cellsOf = ({ bot }) =>
  writtenRows(bot, 'fr').flatMap(({ role, source }) => (role === 'Cell' ? source : []));

it('lists the cells that cards show as words, and warns while they lack a translation', () => {
  const chat = rental({ Solo: 'Seul' });
  expect(cellsOf(chat)).toEqual(['Solo', 'One seat', 'Duo', 'Two seats']);
  expect(checkTranslations(chat.bot)).toMatchObject([{ message: expect.stringContaining('lacks 3') }]);
  expect(checkLongTables(chat.bot)).toEqual([]);
});

it('prints translated cells, and keeps the table’s own for rules and variables', async () => {
  const chat = rental({ Solo: 'Seul', 'One seat': 'Une place' });
  const opening = await chat.turn({ open: true, locale: 'fr' });
  expect(opening.replies[0].cards).toMatchObject([
    { title: 'Seul', subtitle: 'Une place 25!', buttons: [{ title: 'Seul' }] },
    { title: 'Duo', subtitle: 'Two seats 40' },
  ]);
  expect(await chat.turn('Seul')).toMatchObject({
    replies: [{ text: 'Seul' }],
    vars: { chosen: { name: 'Solo' } },
  });
});

it('takes only the first texts of a long table, and says so', () => {
  const rows = Array.from({ length: MOST_CELLS }, (_, at) => `Boat ${at},Fine,1,Ana,\n`);
  const chat = rental({}, BOATS + rows.join(''));
  expect(cellsOf(chat)).toHaveLength(MOST_CELLS);
  expect(checkLongTables(chat.bot)).toMatchObject([{ code: 'untranslated_table' }]);
});
