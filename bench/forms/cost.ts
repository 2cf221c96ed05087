import type { Ports } from '@repartee/shared/dialogue/ports';
import { emptyState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import { answerReader } from '@repartee/shared/nlu/answers/reader';
import { builtInReader } from '@repartee/shared/nlu/built-ins/reader';
import { corpusOf } from '@repartee/shared/nlu/corpus';
import { trainModel, understand } from '@repartee/shared/nlu/model';
import { botOf } from '@repartee/shared/test-support/bots';
import { atMost } from '../support/targets';
import { race } from '../support/timing';

const CHATS = 200;
const ROUNDS = 7;
const MOST_TIMES_A_STORY = 1.5;
const MOST_TIMES_A_TENTH = 20;
const MESSAGES = ['I want to book a table', 'next Friday please', 'make it 4', 'it is ana@example.com'];
const FIELDS = [
  { into: 'day', type: 'date', ask: 'Which day?' },
  { into: 'party', type: 'number', ask: 'For how many?' },
  { into: 'email', type: 'email', ask: 'Which address?' },
];
const NLU = {
  intents: {
    book: ['I want to book a table', 'can I reserve a table', 'a table please'],
    hours: ['when are you open', 'what are your hours', 'do you close late'],
  },
};
const HOSTILE = ['5 ', 'no, ', 'Ana ', 'at 8 not ', 'inside or ', 'my name is ', "a'", 'yes but '];
const clock = { now: new Date('2027-03-10T10:00:00Z'), timeZone: 'UTC' };

async function chatting(files: Record<string, unknown>): Promise<() => Promise<void>> {
  const bot = botOf({ 'nlu/en.yaml': NLU, ...files });
  const [model, readBuiltIns] = [await trainModel(corpusOf(bot, 'en')), await builtInReader('en')];
  const ports: Ports = {
    now: () => clock.now,
    random: () => 0,
    understand: async (text, { intent }) =>
      understand(model, text, { threshold: 0.5, clock, readBuiltIns, intent }),
  };
  return async () => {
    for (let chat = 0; chat < CHATS; chat++) {
      let state = emptyState();
      for (const text of MESSAGES) ({ state } = await runTurn(bot, state, { text }, ports));
      if (!state.vars.booked) throw new Error('The booking was not completed.');
    }
  };
}

/** The same three questions as a form and as a story. */
export async function raceFormAndStory(): Promise<void> {
  const done = { set: { booked: true } };
  const require = FIELDS.map(({ into, type, ask }) => ({ role: into, type, ask: [{ say: ask }] }));
  const blocks = [{ when: { intent: 'book' }, do: [{ form: { fields: FIELDS } }, done] }];
  const { form, story } = await race(ROUNDS, {
    form: await chatting({ 'contexts/main.yaml': { blocks } }),
    story: await chatting({ 'stories/book.yaml': { require, do: [done] } }),
  });
  const each = (ms: number): number => Math.round((1000 * ms) / CHATS / MESSAGES.length);
  console.table({ form: { 'µs a turn': each(form) }, story: { 'µs a turn': each(story) } });
  atMost(MOST_TIMES_A_STORY, "a turn in a form, times a story's", form / story);
}

/** Messages that repeat a number, a name or a denial, at the longest that is read and at a tenth of it. */
export async function raceLongMessages(): Promise<void> {
  const { read } = await answerReader('en');
  const options = [{ title: 'Inside' }, { title: 'Terrace' }];
  const fields = ['people', 'number', 'date', 'time', 'name', 'choice'].map((type) => ({
    name: type,
    type,
    options,
  }));
  const form = { fields, values: { people: 4, time: '20:00' }, asked: { field: 'name' }, clock };
  const reading = (length: number) => () => {
    for (const piece of HOSTILE) read(piece.repeat(length / piece.length), form);
  };
  const { short, long } = await race(ROUNDS, { short: reading(100), long: reading(1000) });
  console.log(`A hostile message of 1,000 characters takes ${(long / HOSTILE.length).toFixed(1)} ms.`);
  atMost(MOST_TIMES_A_TENTH, 'a hostile message, times one a tenth as long', long / short);
}
