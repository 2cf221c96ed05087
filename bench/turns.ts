import { loadBot } from '@repartee/shared/bot/load';
import { book, bookingBots } from './support/booking-bots';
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

const BOOKING_TURNS = 1000;
const { form, story } = await race(ROUNDS, {
  form: () => book(bookingBots.form, BOOKING_TURNS),
  story: () => book(bookingBots.story, BOOKING_TURNS),
});
console.table([
  { 'asked by': 'a story', 'µs a turn': Math.round((1000 * story) / BOOKING_TURNS) },
  { 'asked by': 'a form', 'µs a turn': Math.round((1000 * form) / BOOKING_TURNS) },
]);
atMost(1.5, 'a turn in a form, times one in a story', form / story);
