import { loadBot } from '@repartee/shared/bot/load';
import { BLOCKS, chatInRing, ringBot } from './support/ring-bot';
import { atMost } from './support/targets';
import { race } from './support/timing';

const TURNS = 5000;
const ROUNDS = 7;

const chatWith = (contexts: number) => {
  const { draft } = loadBot(ringBot(contexts));
  return () => chatInRing(draft, TURNS);
};
const { small, large } = await race(ROUNDS, { small: chatWith(1), large: chatWith(500) });
console.table([
  { blocks: BLOCKS, 'µs a turn': Math.round((1000 * small) / TURNS) },
  { blocks: 500 * BLOCKS, 'µs a turn': Math.round((1000 * large) / TURNS) },
]);
atMost(2, 'a turn among 5,000 blocks, times one among 10', large / small);
