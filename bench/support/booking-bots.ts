import type { Bot } from '@repartee/shared/bot/bot';
import { loadBot } from '@repartee/shared/bot/load';
import type { Ports } from '@repartee/shared/dialogue/ports';
import { emptyState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import { builtInReader } from '@repartee/shared/nlu/built-ins/reader';

const questions = [
  { name: 'party', type: 'number', answer: '4 please' },
  { name: 'day', type: 'date', answer: 'next Friday' },
  { name: 'email', type: 'email', answer: 'it is ana@example.com' },
];
const MESSAGES = ['book', ...questions.map(({ answer }) => answer)];
const DONE = { say: 'Booked.' };

function botOf(files: Record<string, object>): Bot {
  const texts = Object.entries({ 'bot.yaml': {}, 'contexts/main.yaml': {}, ...files });
  return loadBot(new Map(texts.map(([path, data]) => [path, JSON.stringify(data)]))).draft;
}

const fields = questions.map(({ name, type }) => ({ into: name, type, ask: `${name}?` }));
const require = questions.map(({ name, type }) => ({ role: name, type, ask: [{ say: `${name}?` }] }));

/** The same three questions, asked by a form and by a story. */
export const bookingBots = {
  form: botOf({
    'contexts/main.yaml': {
      blocks: [{ when: { intent: 'book' }, do: [{ form: { name: 'booking', fields } }, DONE] }],
    },
  }),
  story: botOf({ 'stories/book.yaml': { require, do: [DONE] } }),
};

/** The story needs the built-in entities. Neither bot pays for a classifier, which a real story would run too. */
const ports: Ports = {
  now: () => new Date(),
  random: Math.random,
  async understand(text, { locale, now }) {
    const entities = (await builtInReader(locale))(text, { now, timeZone: 'UTC' });
    return { intent: text === 'book' ? text : null, confidence: 1, ranking: [], entities };
  },
};

export async function book(bot: Bot, turns: number): Promise<void> {
  for (let done = 0; done < turns; done += MESSAGES.length) {
    let [state, said] = [emptyState(), ''];
    for (const text of MESSAGES) {
      const result = await runTurn(bot, state, { text }, ports);
      [state, said] = [result.state, result.turn.replies[0]?.text ?? ''];
    }
    if (said !== DONE.say) throw new Error(`The booking ended with "${said}".`);
  }
}
