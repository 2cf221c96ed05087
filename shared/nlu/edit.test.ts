import { expect, it } from 'vitest';
import { addExamples, deleteExamples, moveExample, teach } from '../authoring/edit/examples';
import { deleteEntity, renameEntity, renameIntent } from '../authoring/names/edit-nlu-names';
import { applyChanges } from '../bot/files';
import { loadBot } from '../bot/load';
import { editYaml } from '../bot/yaml/edit';
import { botOf } from '../test-support/bots';
import { parseExample, withText, writeExample } from './example';
import { translationRows } from './translations';

const after = (bot, changes) => loadBot(applyChanges(bot.files, changes)).bot;
const go = { locale: 'en', intent: 'go' };

it.each([
  '# Top\nintents:\n  going: [a]\n\n  # About go\n  go:\n    - one # first\n    - two\n\n  # About stop\n  stop:\n    - go\nentities: {}\n',
  'intents:\n    go:\n    - one\n    - two\n    stop: [x]\n',
  'intents:\n  "go": [one,\n    two]\n',
  'intents:\n  go: &both\n    - one\n    - two\n  stop: *both\n',
  '{"intents": {"go": ["one", "two"]}}',
])('edits one intent as an edit of the whole file would: %j', (text) => {
  const bot = botOf({ 'nlu/en.yaml': text });
  expect(addExamples(bot, go, ['[Lyon](city)', 'ONE'].map(parseExample)).get('nlu/en.yaml')).toBe(
    editYaml(text, [{ op: 'insert', path: ['intents', 'go', 2], value: '[Lyon](city)' }]),
  );
  expect(deleteExamples(bot, go, [1]).get('nlu/en.yaml')).toBe(
    editYaml(text, [{ op: 'delete', path: ['intents', 'go', 1] }]),
  );
});

it('moves an example, and teaches a text under one intent only', () => {
  const bot = botOf({
    'nlu/en.yaml': { intents: { go: ['to Lyon', 'x'], stop: ['to [Lyon](city)', 'To Lyon'] } },
  });
  const intents = (changes) => after(bot, changes).yaml.nlu.get('en').data.intents;
  expect(intents(moveExample(bot, go, 1, 'stop'))).toEqual({
    go: ['to Lyon'],
    stop: ['to [Lyon](city)', 'To Lyon', 'x'],
  });
  expect(intents(teach(bot, { ...go, intent: 'new' }, parseExample('to lyon')))).toEqual({
    go: ['x'],
    stop: [],
    new: ['to [Lyon](city)'],
  });
});

const shop = botOf({
  'nlu/en.yaml': {
    intents: { shop_list: ['[red](color:name) hats'] },
    entities: { color: { values: ['red'] } },
  },
  'nlu/fr.yaml': { intents: { shop_list: ['chapeaux [rouges](color)'] } },
  'contexts/shop.yaml': {
    blocks: [
      { when: { intent: ['list', 'listing'] }, do: [] },
      { when: { entity: 'color:name' }, do: [] },
    ],
  },
  'stories/shop_list.yaml': {
    do: [{ buttons: { text: '{{ label("pick") }}', options: [{ title: 'One', payload: 'shop_list?n=1' }] } }],
  },
  'labels/fr.yaml': { pick: 'Choisissez' },
});

it('renames an intent everywhere', () => {
  const { yaml } = after(shop, renameIntent(shop, 'shop_list', 'shop_show'));
  expect([...yaml.nlu.values()].map(({ data }) => Object.keys(data.intents))).toEqual([
    ['shop_show'],
    ['shop_show'],
  ]);
  expect(yaml.context.get('shop').raw.blocks[0].when).toEqual({ intent: ['show', 'listing'] });
  expect(yaml.story.get('shop_list').raw).toMatchObject({
    intent: 'shop_show',
    do: [{ buttons: { options: [{ payload: 'shop_show?n=1' }] } }],
  });
});

it('renames or deletes an entity with its marks', () => {
  const { yaml } = after(shop, renameEntity(shop, 'color', 'tint'));
  expect(yaml.nlu.get('en').raw).toEqual({
    intents: { shop_list: ['[red](tint:name) hats'] },
    entities: { tint: { values: ['red'] } },
  });
  expect(yaml.context.get('shop').raw.blocks[1].when).toEqual({ entity: 'tint:name' });
  expect(after(shop, deleteEntity(shop, 'color')).yaml.nlu.get('fr').raw).toEqual({
    intents: { shop_list: ['chapeaux rouges'] },
  });
});

it('lists a label that a reply uses as missing where it has no text', () => {
  expect(translationRows(shop).map((row) => [row.name, !row.cells[0].length, !row.cells[1].length])).toEqual([
    ['pick', true, false],
  ]);
});

it.each([
  ['🙂 to Lyon now', '🙂 to [Lyon](city) now'],
  ['to Lyons now', 'to [Lyons](city) now'],
  ['to Lyon, now', 'to [Lyon](city), now'],
  ['to Lyn now', 'to [Lyn](city) now'],
  ['to  now', 'to  now'],
  ['tow', 'tow'],
])('keeps marks on their words when the text becomes "%s"', (text, written) => {
  expect(writeExample(withText(parseExample('to [Lyon](city) now'), text))).toBe(written);
});
