import { loadBot } from '@repartee/shared/bot/load';
import { emptyState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import { ports } from './support/ring-bot';
import { atMost } from './support/targets';
import { race, rounded, timed } from './support/timing';

const ROWS = 100_000;
const ROUNDS = 5;

const records = Array.from({ length: ROWS }, (_, at) => ({
  name: `Item ${(at * 7919) % ROWS}`,
  category: `c${at % 20}`,
  price: ((at * 37) % 10_000) / 100,
}));
const lookups = {
  numbers: { where: 'row.price < 50', sort: 'price' },
  'two conditions, sorted by text': { where: 'row.price < 50 and row.category != "c3"', sort: 'name' },
  'a filter': { where: '"item 1" in row.name | lower', sort: '-price' },
  'a map': { where: { category: 'c3' }, sort: 'price' },
};
const blocks = Object.values(lookups).map((options, at) => ({
  when: { keyword: `k${at}` },
  do: [{ lookup: { table: 'products', limit: 10, ...options } }, { say: '{{ vars.rows | length }}' }],
}));
const { draft } = loadBot(
  new Map([
    ['bot.yaml', ''],
    ['contexts/main.yaml', JSON.stringify({ blocks })],
    ['datasets/products.csv', `name,category,price\n${records.map(Object.values).join('\n')}`],
  ]),
);

async function ask(at: number): Promise<void> {
  const { turn } = await runTurn(draft, emptyState(), { text: `k${at}` }, ports);
  if (!JSON.stringify(turn.replies).includes('"10"')) throw new Error(`Lookup ${at} did not find ten rows.`);
}

const figures = [];
for (const [at, lookup] of Object.keys(lookups).entries()) {
  const first = await timed(() => ask(at));
  const { later } = await race(ROUNDS, { later: () => ask(at) });
  figures.push({ lookup, 'first turn, ms': rounded(first.ms), 'later turns, ms': rounded(later) });
}
console.table(figures);

const { ours, byHand } = await race(ROUNDS, {
  ours: () => ask(0),
  byHand: () => records.filter(({ price }) => price < 50).sort((a, b) => a.price - b.price),
});
atMost(2, 'a lookup, times the same filter and sort written in JavaScript', ours / byHand);
