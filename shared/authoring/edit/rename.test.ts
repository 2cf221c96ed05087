import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cardsOf, isInside, joinName } from '../../bot/graph/cards';
import { readLayout } from '../../bot/graph/layout';
import { createCard, nameFault } from './cards';
import { renameCard } from './rename';
import { after, card, draftOf, edgesOf, errorsOf, shopFiles } from './test-support/shop';

const rename = (bot, id, name) => after(bot, renameCard(bot, card(bot, id), name));

describe('renameCard', () => {
  const bot = draftOf();

  it('makes routes, payloads, scripts, settings and positions follow, and leaves prose alone', () => {
    const next = rename(bot, 'contexts/shop', 'store');
    expect(edgesOf(next)).toEqual(
      edgesOf(bot)
        .map((edge) => edge.replaceAll('shop', 'store'))
        .sort(),
    );
    expect(next.files.get('contexts/main.yaml')).toBe(
      shopFiles['contexts/main.yaml'].replace(/shop(?=\/| #)/g, 'store'),
    );
    expect(next.files.get('contexts/store.yaml')).toBe(shopFiles['contexts/shop.yaml']);
    expect(next.settings.commands).toEqual({ buy: 'store/item' });
    expect([...readLayout(next.files.get('layout.json')).keys()]).toEqual([
      'contexts/main',
      'contexts/store',
      'contexts/store/item',
    ]);
    expect([...next.files.keys()].filter((file) => file.includes('shop'))).toEqual([]);
  });

  it('keeps an implied start context the start', () => {
    expect(rename(bot, 'contexts/main', 'welcome').start).toBe('welcome');
    const other = draftOf({ 'contexts/main.yaml': '' });
    const renamed = rename(other, 'contexts/main', 'welcome');
    expect(after(renamed, createCard(renamed, 'context', 'about')).start).toBe('welcome');
  });

  it('does not let the new name capture a route to another context', () => {
    const next = rename(bot, 'contexts/main/email', 'main/shop');
    expect(next.files.get('contexts/main.yaml')).toContain('delegate_to: /shop # it may know');
    expect(edgesOf(next)).toContain('contexts/main ask contexts/main/shop');
  });

  it('moves a sub-context to another file with its comments', () => {
    const next = rename(bot, 'contexts/main/email', 'shop/email');
    expect(next.files.get('contexts/shop.yaml')).toContain('# Asked once');
    expect(next.files.get('contexts/main.yaml')).not.toContain('contexts:');
    expect(edgesOf(next)).toContain('contexts/main ask contexts/shop/email');
  });

  it("renames the intents that reach a context's blocks by their prefix", () => {
    const prefixed = draftOf({
      'contexts/shop.yaml': { blocks: [{ when: { intent: 'list' } }] },
      'nlu/en.yaml': { intents: { shop_list: ['items'], shop_hours: ['open?'] } },
      'stories/browse.yaml': { intent: 'shop_list', starters: ['shop_hours'] },
    });
    const next = rename(prefixed, 'contexts/shop', 'store');
    expect(Object.keys(next.yaml.nlu.get('en').data.intents)).toEqual(['store_list', 'shop_hours']);
    expect(next.yaml.story.get('browse').data).toMatchObject({
      intent: 'store_list',
      starters: ['shop_hours'],
    });
  });

  it('keeps the intent that a story was named after', () => {
    expect(edgesOf(rename(bot, 'stories/search', 'trains'))).toContain('contexts/main button stories/trains');
  });

  it('refuses bad and taken names, and a move into itself', () => {
    expect(() => rename(bot, 'contexts/shop', '../x')).toThrow('A name holds');
    expect(() => rename(bot, 'contexts/shop', 'MAIN')).toThrow('already a context');
    expect(() => rename(bot, 'contexts/shop', 'shop/item/shop')).toThrow('into itself');
  });

  it('refuses while a file that may refer to it cannot be read', () => {
    const broken = draftOf({ ...shopFiles, 'stories/search.yaml': 'do: [{ change_to: shop' });
    expect(() => rename(broken, 'contexts/shop', 'store')).toThrow('Mend stories/search.yaml first');
  });

  it('keeps every link through any series of renames and moves', () => {
    const step = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('main', 'shop', 'item', 'email', 'Été', '7'));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 5 }), (steps) => {
        let current = bot;
        for (const [which, where, leaf] of steps) {
          const routes = [...current.contexts.keys()];
          const moved = cardsOf(current).get(`contexts/${routes[which % routes.length]}`);
          const name = joinName(routes[where % (routes.length + 2)] ?? '', leaf);
          if (nameFault(current, 'context', name) || isInside(name, moved.name)) continue;
          const follow = (id) =>
            id.replace(new RegExp(`^(contexts|replies)/${moved.name}(?=/|$)`), `$1/${name}`);
          const expected = edgesOf(current).map((edge) => edge.split(' ').map(follow).join(' '));
          current = rename(current, moved.id, name);
          expect(edgesOf(current)).toEqual(expected.sort());
          expect(errorsOf(current)).toEqual([]);
        }
      }),
      { seed: 4, numRuns: 40 },
    );
  });
});
