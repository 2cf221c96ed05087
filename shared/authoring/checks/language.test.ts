import { expect, it } from 'vitest';
import { servingLocale, typeOfRole } from '../../nlu/catalog';
import { botOf } from '../../test-support/bots';
import { checkFragment } from '../test-support/fragments';

const found = (files) => checkFragment(botOf(files)).map(({ code, file, line }) => `${code} ${file}:${line}`);

it('reports faults of a language file with their lines', () => {
  const text = `intents:
  search:
    - to [Lyon](big city)
    - hello
  greet:
    - Hello
    - 42
  empty:
entities:
  code:
    patterns: ['(a']
`;
  expect(found({ 'nlu/en.yaml': text, 'nlu/english.yaml': '' })).toEqual([
    'bad_annotation nlu/en.yaml:3',
    'contradictory_example nlu/en.yaml:6',
    'invalid_pattern nlu/en.yaml:11',
    'invalid_locale nlu/english.yaml:1',
  ]);
});

it('knows the intents and entities that blocks may name', () => {
  const blocks = (...whens) => ({ blocks: whens.map((when) => ({ when, do: [] })) });
  const files = {
    'nlu/en.yaml': { intents: { shop_list: ['show [red](color:name) things'] } },
    'contexts/shop.yaml': blocks({ intent: 'LIST' }, { entity: 'color:name' }, { entity: 'date' }),
    'contexts/main.yaml': blocks({ intent: 'list' }, { entity: 'size' }),
  };
  expect(found(files).map((problem) => problem.split(':')[0])).toEqual([
    'unknown_intent contexts/main.yaml',
    'unknown_entity contexts/main.yaml',
  ]);
  expect([typeOfRole(botOf(files), 'name'), typeOfRole(botOf(files), 'date')]).toEqual(['color', 'date']);
});

it("serves a person from their locale, their language or the bot's", () => {
  const file = { intents: { hi: ['hi'] } };
  const bot = botOf({ 'nlu/en.yaml': file, 'nlu/pt-BR.yaml': file, 'nlu/fr.yaml': file, 'nlu/de.yaml': '' });
  const served = ['pt_br', 'pt-PT', 'fr-CA', 'de', 'ja'].map((locale) => servingLocale(bot, locale));
  expect(served).toEqual(['pt-BR', 'pt-BR', 'fr', 'en', 'en']);
});
