import { loadBot } from '@repartee/shared/bot/load';
import { emptyState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import { type Engine, firstRelease } from './support/first-release';
import { ports } from './support/ring-bot';
import { atLeast } from './support/targets';
import { race, rounded, timed } from './support/timing';

const ROWS = 100_000;
const ROUNDS = 3;
/** Today's turns are short, so more of them are needed to find the best. */
const TURNS_A_ROUND = 5;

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
  do: [
    { lookup: { table: 'products', limit: 10, ...options } },
    { say: '{{ vars.rows | map(attribute="name") | join(";") }}' },
  ],
}));
const files = new Map([
  ['bot.yaml', ''],
  ['contexts/main.yaml', JSON.stringify({ blocks })],
  ['datasets/products.csv', `name,category,price\n${records.map(Object.values).join('\n')}`],
]);

/** Gives the names that the lookup at a position finds. */
function askerOf(engine: Engine): (at: number) => Promise<string> {
  const { draft } = engine.loadBot(files);
  return async (at) => {
    const { turn } = await engine.runTurn(draft, engine.emptyState(), { text: `k${at}` }, ports);
    return turn.replies[0]?.text ?? '';
  };
}

const [ask, askOld] = [askerOf({ loadBot, emptyState, runTurn }), askerOf(await firstRelease())];
const figures = [];
for (const [at, lookup] of Object.keys(lookups).entries()) {
  const first = await timed(() => ask(at));
  if (first.result.split(';').length !== 10 || first.result !== (await askOld(at)))
    throw new Error(`The two versions do not find the same ten rows for "${lookup}".`);
  let [old, now] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let round = 0; round < ROUNDS; round++) {
    old = Math.min(old, (await timed(() => askOld(at))).ms);
    now = Math.min(now, (await race(TURNS_A_ROUND, { now: () => ask(at) })).now);
  }
  figures.push({
    lookup,
    'first turn, ms': rounded(first.ms),
    'later turns, ms': rounded(now),
    '0.1.0, ms': rounded(old),
  });
  atLeast(20, `${lookup}, times as fast as 0.1.0`, old / now);
}
console.table(figures);
