import { describe, expect, it } from 'vitest';
import { readLayout } from '../../bot/graph/layout';
import { readClip, writeClip } from './clip';
import { copyAction, copyCards, copyRow, pasteCards, pasteRows } from './clipboard';
import { moveRow } from './rows';
import { after, card, draftOf, edgesOf, errorsOf } from './test-support/shop';

const copy = (bot, ...ids) =>
  readClip(
    writeClip(
      copyCards(
        bot,
        ids.map((id) => card(bot, id)),
        readLayout(bot.files.get('layout.json')),
      ),
    ),
  );
const paste = (bot, clip) => after(bot, pasteCards(bot, clip, { x: 0, y: 1000 }).changes);
const goesTo = (route) => ({ blocks: [{ when: 'any_text', do: [{ change_to: route }] }] });

describe('copying cards', () => {
  it('gives each copy new names and its own inner connections', () => {
    const bot = draftOf({
      'contexts/a.yaml': goesTo('b'),
      'contexts/b.yaml': goesTo('c'),
      'contexts/c.yaml': goesTo('main'),
    });
    const clip = copy(bot, 'contexts/a', 'contexts/b', 'contexts/c');
    const twice = paste(paste(bot, clip), clip);
    const chain = (n) => [
      `contexts/a${n} change_to contexts/b${n}`,
      `contexts/b${n} change_to contexts/c${n}`,
      `contexts/c${n} change_to contexts/main`,
    ];
    expect(edgesOf(twice)).toEqual(['', '_2', '_3'].flatMap(chain).sort());
    for (const [file, text] of bot.files) expect(twice.files.get(file)).toBe(text);
  });

  it('takes sub-contexts, scripts and relative positions along', () => {
    const bot = draftOf();
    const next = paste(bot, copy(bot, 'contexts/shop'));
    expect(edgesOf(next).filter((edge) => edge.includes('shop_2'))).toEqual([
      'contexts/shop_2 change_to contexts/shop_2/item',
      'contexts/shop_2 reply replies/shop_2/menu',
      'contexts/shop_2/item change_to contexts/shop_2',
      'replies/shop_2/menu button contexts/shop_2/item',
    ]);
    expect(readLayout(next.files.get('layout.json')).get('contexts/shop_2/item')).toEqual({
      x: 400,
      y: 1050,
    });
  });

  it('keeps names in another bot, and finds a sub-context a home there', () => {
    const [bot, other] = [draftOf(), draftOf({})];
    expect(errorsOf(paste(other, copy(bot, 'contexts/shop', 'stories/search')))).toEqual([]);
    expect([...paste(other, copy(bot, 'contexts/shop/item', 'contexts/main/email')).contexts.keys()]).toEqual(
      ['item', 'main', 'main/email'],
    );
  });

  it('expands an alias whose anchor stays behind', () => {
    const bot = draftOf({
      'contexts/main.yaml': 'on_enter: &hi [{ say: Hi }]\ncontexts:\n  sub:\n    on_enter: *hi\n',
    });
    const next = paste(draftOf({}), copy(bot, 'contexts/main/sub'));
    expect(next.contexts.get('main/sub').data.on_enter).toEqual([{ say: 'Hi' }]);
  });

  it.each([
    '',
    'hello',
    '[1]',
    '{',
    '{"repartee":"cards","pointers":[],"cards":[{"kind":"script","name":"../../x","yaml":""}]}',
  ])('finds nothing to paste in %j', (text) => expect(readClip(text)).toBeUndefined());
});

describe('copying rows', () => {
  const bot = draftOf();
  const [main, shop] = [card(bot, 'contexts/main'), card(bot, 'contexts/shop')];

  it('pastes a block with its comment, leading where it led before', () => {
    const next = after(bot, pasteRows(bot, shop, copyRow(bot, main, main.rows[0])).changes);
    expect(next.files.get('contexts/shop.yaml')).toContain('# The way in');
    expect(edgesOf(next)).toContain('contexts/shop ask contexts/main/email');
    expect(errorsOf(next)).toEqual([]);
  });

  it('pastes an action into a row', () => {
    const clip = copyAction(bot, shop, { file: 'contexts/shop.yaml', path: ['blocks', 0, 'do', 1] });
    const next = after(bot, pasteRows(bot, main, clip, main.rows[1]).changes);
    expect(card(next, main.id).rows[1].actions.at(-1)).toEqual({ change_to: 'shop/item' });
  });

  it('pastes plain YAML from a text editor', () => {
    const next = after(bot, pasteRows(bot, shop, readClip('- when: any_text\n  do: [halt]')).changes);
    expect(card(next, shop.id).rows.at(-1)).toMatchObject({ trigger: 'any_text', actions: ['halt'] });
  });

  it('moves a block to another context', () => {
    const next = after(bot, moveRow(bot, shop, shop.rows[0], main).changes);
    expect(card(next, shop.id).rows).toEqual([]);
    expect(card(next, main.id).rows[0].actions).toEqual([{ reply: 'shop/menu' }, { change_to: 'shop/item' }]);
  });

  it('refuses a block in a story', () => {
    expect(() => pasteRows(bot, card(bot, 'stories/search'), copyRow(bot, main, main.rows[0]))).toThrow(
      'in a context',
    );
  });
});
