import { describe, expect, it } from 'vitest';
import { ChangeSet } from '../authoring/edit/change-set';
import { copyRow, pasteRows } from '../authoring/edit/clipboard';
import { nameKinds } from '../authoring/names/kinds';
import { checkFragment } from '../authoring/test-support/fragments';
import { when } from '../dialogue/test-support/chat';
import { botOf } from '../test-support/bots';
import { explore } from '../testing/explore/explore';
import { runSuite } from '../testing/suite';
import { cardsOf } from './graph/cards';
import { linksOf } from './graph/links';

const shop = `sequences:
  tips: # for new customers
    - after: 2 days
      do: [{ say: B }]
    - after: 1200
      do: [{ say: A }]
blocks:
  - when: { postback: enough }
    do: [{ stop_sequence: tips }]
`;
const main = {
  blocks: [when({ keyword: 's' }, { start_sequence: 'shop/tips' }, `{{ 'tips' if 'tips' in sequences }}`)],
};
const files = { 'contexts/main.yaml': main, 'contexts/shop.yaml': shop };
const bot = botOf(files);
const renamed = (kind, name, newName, from = bot) =>
  new ChangeSet(from).apply(nameKinds[kind].rename(from, name, newName));

describe('sequences in a bot', () => {
  it('are rows in the order of time, which a link leads to and a paste adds to', () => {
    const card = cardsOf(bot).get('contexts/shop');
    expect(card.rows.map(({ title }) => title)).toEqual([
      'enough',
      'tips, after 20 min',
      'tips, after 2 days',
    ]);
    expect(linksOf(bot)).toMatchObject([{ kind: 'start_sequence', to: 'contexts/shop' }]);
    expect(checkFragment(bot)).toEqual([]);
    const { changes } = pasteRows(bot, cardsOf(bot).get('contexts/main'), copyRow(bot, card, card.rows[1]));
    expect(new ChangeSet(bot).apply(changes).bot.contexts.get('main').data.sequences).toEqual({
      tips: [{ after: 1200, do: [{ say: 'A' }] }],
    });
  });

  it('are checked', () => {
    const faulty = botOf({
      'contexts/main.yaml': {
        blocks: [
          when({ keyword: 'a' }, { start_sequence: 'tipps' }),
          when({ keyword: 'b' }, { scheduled: { time: 'soon', tag: 'basket' } }, 'Late'),
          when({ keyword: 'c' }, { cancel_scheduled: 'baskit' }, { cancel_scheduled: 'from_the_api' }),
        ],
        sequences: { tips: [{ after: '09:00' }], empty: [] },
      },
    });
    expect(checkFragment(faulty).map(({ code, message }) => `${code}: ${message}`)).toEqual([
      'unknown_sequence: Unknown sequence "tipps". Did you mean "tips"?',
      expect.stringMatching(/^invalid_time: "soon"/),
      expect.stringMatching(/^invalid_time: "09:00"/),
      expect.stringMatching(/^unused_sequence: .* tips/),
      expect.stringMatching(/^unfinished: .* empty/),
      expect.stringMatching(/^nothing_scheduled/),
      expect.stringMatching(/^unknown_tag: .*"basket"/),
    ]);
  });

  it('are renamed with all that names them, and follow their context', () => {
    expect(nameKinds.sequence.uses(bot, 'shop/tips')).toHaveLength(3);
    const set = renamed('sequence', 'shop/tips', 'shop/hints');
    expect(set.text('contexts/shop.yaml')).toBe(
      shop.replaceAll('tips', 'hints').replace(' # for', '\n    # for'),
    );
    expect(set.bot.contexts.get('main').blocks[0].actions).toEqual([
      { start_sequence: 'shop/hints' },
      { say: `{{ 'tips' if 'hints' in sequences }}` },
    ]);
    expect(renamed('context', 'shop', 'store').text('contexts/main.yaml')).toContain('store/tips');
  });

  it("do not capture a parent's sequence by taking its name", () => {
    const inner = { on_enter: [{ start_sequence: 'a' }], sequences: { b: [] } };
    const nested = botOf({ 'contexts/main.yaml': { sequences: { a: [] }, contexts: { inner } } });
    const { contexts } = renamed('sequence', 'main/inner/b', 'main/inner/a', nested).bot;
    expect(contexts.get('main/inner').data.on_enter).toEqual([{ start_sequence: 'main/a' }]);
  });

  it('count in coverage, and exploring waits for them', async () => {
    const test = { steps: [{ text: 's' }, { wait: 1200, expect: { replies: ['A'] } }] };
    const understand = async () => ({ intent: null, confidence: 0, ranking: [], entities: [] });
    const runnable = { bot: botOf({ ...files, 'tests/tips.yaml': test }), ports: { understand } };
    const { coverage } = await runSuite(runnable);
    expect(coverage.filter(({ label }) => label.includes('sequence tips'))).toMatchObject([
      { label: 'shop · sequence tips, after 20 min', covered: true },
      { label: 'shop · sequence tips, after 2 days', covered: false },
    ]);
    const { proposals } = await explore(runnable);
    expect(proposals[0].takes.map(({ event }) => event)).toEqual([
      { text: 's' },
      { wait: 1200 },
      { wait: 171_600 },
    ]);
  });
});
