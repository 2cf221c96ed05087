import { describe, expect, it } from 'vitest';
import { linksOf } from '../../bot/graph/links';
import { createCard } from './cards';
import { changeLinkKind, connect } from './connect';
import { questionYaml } from './question';
import { deleteAt, deleteCards, referrersOf } from './remove';
import { neighbourOf, reorderRow } from './rows';
import { after, card, draftOf, edgesOf, errorsOf, shopFiles } from './test-support/shop';

const withActions = (actions) =>
  draftOf({ ...shopFiles, 'contexts/lobby.yaml': { blocks: [{ when: 'any_text', do: actions }] } });

function connected(actions, to) {
  const bot = withActions(actions);
  const from = card(bot, 'contexts/lobby');
  return card(
    after(bot, connect(bot, from, { kind: 'list', place: from.rows[0].list }, card(bot, to))),
    from.id,
  ).rows[0].actions;
}

describe('connect', () => {
  it('chooses the action by what it leads to', () => {
    expect(connected([], 'contexts/shop')).toEqual([{ change_to: 'shop' }]);
    expect(connected([], 'contexts/main/email')).toEqual([{ ask: 'main/email' }]);
    expect(connected([], 'replies/shop/menu')).toEqual([{ reply: 'shop/menu' }]);
    expect(connected([], 'stories/search')).toEqual([
      { buttons: { options: [{ title: 'Search', payload: 'search' }] } },
    ]);
  });

  it('moves before a halt, and turns a move that is already there', () => {
    expect(connected(['halt'], 'contexts/shop')).toEqual([{ change_to: 'shop' }, 'halt']);
    expect(connected([{ change_to: { route: 'main', params: { a: 1 } } }], 'contexts/shop')).toEqual([
      { change_to: { route: 'shop', params: { a: 1 } } },
    ]);
  });

  it('changes the kind of a link, dropping options that the new kind lacks', () => {
    const bot = withActions([{ change_to: { route: 'shop', params: { a: 1 } } }]);
    const link = linksOf(bot).find(({ from }) => from === 'contexts/lobby');
    const next = after(bot, changeLinkKind(bot, link, 'delegate_to'));
    expect(card(next, link.from).rows[0].actions).toEqual([{ delegate_to: 'shop' }]);
  });

  it('cuts any links at once, and only those', () => {
    const bot = draftOf();
    const cut = linksOf(bot).filter(({ from }) => from === 'contexts/main');
    const next = after(
      bot,
      deleteAt(
        bot,
        cut.map(({ place }) => place),
      ),
    );
    expect(edgesOf(next)).toEqual(edgesOf(bot).filter((edge) => !edge.startsWith('contexts/main ')));
    expect(next.files.get('contexts/main.yaml')).toContain('{ title: Stop, payload: stop }');
    expect(errorsOf(next)).toEqual([]);
  });
});

describe('creating and deleting', () => {
  const bot = draftOf();

  it('creates a question inside its parent', () => {
    const yaml = questionYaml({ name: 'size', text: 'Which size?', answer: 'text', canCancel: false });
    const next = after(bot, createCard(bot, 'context', 'shop/item/size', yaml));
    expect(card(next, 'contexts/shop/item/size').rows.map(({ label }) => label)).toEqual([
      'On entering',
      'Any text',
    ]);
    expect(errorsOf(next)).toEqual([]);
  });

  it('lists what refers to a context or to what is inside it', () => {
    const labels = referrersOf(bot, [card(bot, 'contexts/shop')]).map(
      ({ card, label }) => `${card?.name}: ${label}`,
    );
    expect(labels).toEqual([
      'main: delegate_to',
      'main: the button "Range"',
      'main: change_to',
      'main: reply',
      'search: change_to',
      'undefined: Context',
    ]);
  });

  it('deletes a context with its scripts and positions, and on request what refers to it', () => {
    const remove = (withReferrers) =>
      after(bot, deleteCards(bot, [card(bot, 'contexts/shop')], withReferrers));
    expect(errorsOf(remove(false))).toHaveLength(6);
    expect(errorsOf(remove(true))).toEqual([]);
    expect([...remove(true).files].flat().join()).not.toMatch(/\/shop|shop\//);
  });

  it('keeps the last context', () => {
    const all = [card(bot, 'contexts/main'), card(bot, 'contexts/shop')];
    expect(() => deleteCards(bot, all, true)).toThrow('needs one context');
  });

  it('reorders a block among those of its kind', () => {
    const blocks = [{ when: { keyword: 'a' } }, { when: 'any_text' }, { when: { keyword: 'b' } }];
    const before = draftOf({ 'contexts/main.yaml': { blocks } });
    const main = card(before, 'contexts/main');
    const next = after(before, reorderRow(before, main.rows[0], neighbourOf(main, main.rows[0], 1)));
    expect(card(next, main.id).rows.map(({ title }) => title)).toEqual(['b', 'a', '']);
    expect(neighbourOf(main, main.rows[1], 1)).toBeUndefined();
  });
});
