import { describe, expect, it } from 'vitest';
import { after, card, draftOf, edgesOf, shopFiles } from '../../authoring/edit/test-support/shop';
import { cardAt, cardsOf, rowAt } from './cards';
import { placeCards, readLayout } from './layout';
import { questionsOf } from './links';
import { summarizeRow, withLabels } from './summary';

describe('cards', () => {
  const bot = draftOf();

  it('lists rows in the order in which they are tried', () => {
    expect(card(bot, 'contexts/main').rows.map(({ id, label }) => `${id} ${label}`)).toEqual([
      'blocks/1 Keyword',
      'blocks/0 Everything else',
    ]);
    expect(card(bot, 'contexts/main/email').rows.map(({ kind }) => kind)).toEqual(['hook', 'block']);
    expect(card(bot, 'stories/search').rows.map(({ kind }) => kind)).toEqual(['requirement', 'answer']);
  });

  it('sums a row up by its first words, however deep, with labels spelled out', () => {
    const on_enter = [
      'keep',
      { if: { test: 'x', else: [{ say: '{{ label("hi", n=1) }} {{ label("no") }}' }] } },
    ];
    const labelled = draftOf({
      'contexts/main.yaml': { on_enter },
      'labels/en.yaml': { hi: ['Hello', 'Hi'] },
    });
    const { text, more } = summarizeRow(card(labelled, 'contexts/main').rows[0]);
    expect([withLabels(labelled, text), more]).toEqual(['Hello {{ label("no") }}', 2]);
  });

  it('finds the card and row of a place, however deep', () => {
    const path = ['contexts', 'email', 'blocks', 0, 'do', 0];
    const found = cardAt(bot, { file: 'contexts/main.yaml', path });
    expect(found.id).toBe('contexts/main/email');
    expect(rowAt(found, path).trigger).toBe('any_text');
  });

  it('keeps the cards of untouched files, so that they are not redrawn', () => {
    const next = after(bot, new Map([['contexts/shop.yaml', 'blocks: []']]));
    expect(card(next, 'contexts/main')).toBe(card(bot, 'contexts/main'));
    expect(card(next, 'stories/search')).toBe(card(bot, 'stories/search'));
    expect(card(next, 'contexts/shop')).not.toBe(card(bot, 'contexts/shop'));
  });

  it('keeps a card for a file that cannot be read', () => {
    const broken = draftOf({ ...shopFiles, 'contexts/shop.yaml': 'blocks: [' });
    expect(cardsOf(broken).get('contexts/shop')).toMatchObject({ readable: false, rows: [] });
  });
});

describe('links', () => {
  it('follows routes, buttons, choices and scripts, also inside conditions', () => {
    expect(edgesOf(draftOf())).toEqual([
      'contexts/main ask contexts/main/email',
      'contexts/main button contexts/shop',
      'contexts/main button stories/search',
      'contexts/main change_to contexts/shop/item',
      'contexts/main delegate_to contexts/shop',
      'contexts/main reply replies/shop/menu',
      'contexts/shop change_to contexts/shop/item',
      'contexts/shop reply replies/shop/menu',
      'contexts/shop/item change_to contexts/shop',
      'replies/shop/menu button contexts/shop/item',
      'stories/search change_to contexts/shop',
    ]);
    expect([...questionsOf(draftOf())]).toEqual(['contexts/main/email']);
  });
});

describe('layout.json', () => {
  it.each([
    undefined,
    '',
    '[1]',
    'null',
    '<<<<<<< HEAD',
    '{"a":{"x":"1","y":2},"b":null,"c":{"x":1e99,"y":0}}',
  ])('reads %s as no positions', (text) => expect(readLayout(text).size).toBe(0));

  it('writes one card a line, and nothing when nothing moved', () => {
    const files = new Map([['layout.json', '{"b":{"x":1,"y":2},"gone":{"x":0,"y":0}}']]);
    const changes = placeCards(files, [
      ['a', { x: 10.4, y: -3 }],
      ['gone', undefined],
    ]);
    expect(changes.get('layout.json')).toBe(
      '{\n  "a": { "x": 10, "y": -3 },\n  "b": { "x": 1, "y": 2 }\n}\n',
    );
    expect(placeCards(files, [['b', { x: 1, y: 2 }]]).size).toBe(0);
  });
});
