import type { Bot } from '../../bot/bot';
import type { Block, Context } from '../../bot/contexts';
import type { ChatEvent } from '../../bot/event';
import { choicesOf, type InputHint } from '../../bot/reply';
import { storiesOf } from '../../bot/stories';
import type { TriggerName } from '../../bot/triggers';
import { hasWelcome } from '../../bot/welcome';
import { cachedBy } from '../../cache';
import { wordsOf } from '../../dialogue/outcome';
import type { TurnInput } from '../../dialogue/recorded-turn';
import { nextDue } from '../../dialogue/time/pending';
import type { Turn } from '../../dialogue/turn-result';
import { ownValue } from '../../json';
import { type Corpus, corpusOf, examplesOf } from '../../nlu/corpus';

const PHRASES_PER_INTENT = 2;
export const NONSENSE = 'qwerty zxcvb';
/** What patterns and required entities most often ask for. */
export const COMMON_ANSWERS = ['ada@example.com', '12345', '+44 20 7946 0123', 'tomorrow'];

export const LOCATION = { latitude: 51.5, longitude: -0.12 };
/** A form's question says which of these it wants. They are later than a test's clock, and read alike in any language. */
const ANSWERS = {
  date: '2030-01-18',
  time: '19:00',
  datetime: '2030-01-18T19:00',
  number: '2',
  email: 'ada@example.com',
  phone: '+44 20 7946 0123',
  url: 'https://example.com',
};
const OTHER_ANSWERS = ['Ada Lovelace', '12345', '€20', '30 min'];

const typed = (texts: readonly string[]): ChatEvent[] => texts.map((text) => ({ text }));

export function listedValues({ entities }: Corpus, type: string): string[] {
  const listed = ownValue(entities, type)?.values ?? [];
  return Array.isArray(listed) ? listed : Object.keys(listed);
}

const valuesOf = cachedBy((bot: Bot): string[] => {
  const corpus = corpusOf(bot, bot.settings.language);
  return Object.keys(corpus.entities).flatMap((type) => listedValues(corpus, type).slice(0, 2));
});

/** A few examples of each intent. `variants` put each listed value into one, since a table may lack rows for some. */
export function phrasesIn(corpus: Corpus): { intent: string; texts: string[]; variants: string[] }[] {
  return Object.entries(corpus.intents).map(([intent, sources]) => {
    const all = examplesOf({ intents: { [intent]: sources } });
    const marked = all.filter(({ marks }) => marks.length > 0).slice(0, 1);
    const variants = marked.flatMap(({ text, marks: [mark] }) =>
      mark
        ? listedValues(corpus, mark.type).map(
            (value) => text.slice(0, mark.start) + value + text.slice(mark.end),
          )
        : [],
    );
    return {
      intent,
      texts: [...all.slice(0, PHRASES_PER_INTENT), ...marked].map(({ text }) => text),
      variants,
    };
  });
}

/** Example phrases, and a listed value of each entity, in the bot's own language. */
const phrasesOf = cachedBy((bot: Bot): string[] => [
  ...phrasesIn(corpusOf(bot, bot.settings.language)).flatMap(({ texts }) => texts),
  ...valuesOf(bot),
]);

export function fileFor(hint: InputHint | undefined): ChatEvent {
  const [accepted] = (hint?.type === 'file' && hint.accept) || [];
  const ending = accepted?.replace(/^.*[./]/, '').replace('*', 'jpg') ?? 'jpg';
  return { attachment: { type: 'image', name: `file.${ending}` } };
}

/** Events for blocks that no phrase or button reaches. `said` is the bot's last words, which may give an example. */
const movesByTrigger: Partial<Record<TriggerName, (keys: string[], said: string) => ChatEvent[]>> = {
  keyword: (keys) => typed(keys.slice(0, 1)),
  command: (keys) => typed(keys.slice(0, 1).map((key) => key.replace(/^\/?/, '/'))),
  regular_expression: () => typed(COMMON_ANSWERS),
  any_number: (_, said) => typed(['1', ...(said.match(/\d+/g) ?? []).slice(0, 2)]),
  datetime_range: () => typed(['tomorrow']),
  entity: () => typed(COMMON_ANSWERS),
  location: () => [{ location: LOCATION }],
  any_attachment: () => [{ attachment: { type: 'image', name: 'photo.jpg' } }],
  deep_link: () => [{ deep_link: 'example' }],
  membership: ([key]) => [{ membership: key === 'drop' ? 'drop' : 'new' }],
  recurring_notification: ([key]) => [{ recurring_notification: key === 'removed' ? 'removed' : 'granted' }],
};

/** Likely answers to a form's question. Trying all else at each question would leave no turns for what follows. */
function answersTo(bot: Bot, { replies }: Turn): ChatEvent[] {
  const input = replies.at(-1)?.input;
  if (replies.some((reply) => reply.type === 'location_request')) return [{ location: LOCATION }];
  if (!input) return typed([...OTHER_ANSWERS, ...valuesOf(bot)]);
  if (input.type === 'choices') return [];
  if (input.type === 'file') return [fileFor(input)];
  const limits = 'min' in input || 'max' in input ? [input.min, input.max] : [];
  return typed([
    ANSWERS[input.type],
    ...limits.flatMap((limit) => (limit === undefined ? [] : [String(limit)])),
  ]);
}

function withParents(context: Context | undefined): Context[] {
  return context ? [context, ...withParents(context.parent)] : [];
}

/** The blocks of a context and of those that hold it. */
export function blocksAround(bot: Bot, route: string): Block[] {
  return withParents(bot.contexts.get(route)).flatMap(({ blocks }) => blocks);
}

export function blockMoves(bot: Bot, turn: Turn | undefined): ChatEvent[] {
  const said = wordsOf(turn?.replies ?? []);
  return blocksAround(bot, turn?.route ?? bot.start).flatMap(
    ({ trigger }) => (trigger && movesByTrigger[trigger.kind]?.(trigger.keys, said)) ?? [],
  );
}

export function buttonsAfter(turn: Turn | undefined): ChatEvent[] {
  return turn?.replies.flatMap(choicesOf).flatMap(({ payload }) => (payload ? [{ payload }] : [])) ?? [];
}

/** Silence until the next thing that is due, if there is one. */
export function waitAfter(bot: Bot, { before, now }: Pick<TurnInput, 'before' | 'now'>): ChatEvent[] {
  const due = nextDue(bot, before);
  return due === null
    ? []
    : [{ wait: Math.max(Math.ceil((due - Date.parse(now)) / 1000 - before.waited), 0) }];
}

/** What a visitor might do next, buttons first. A bot that is paused for a person hears none of it. */
export function movesAfter(bot: Bot, turn: Turn | undefined): ChatEvent[] {
  if (turn?.handoff) return [];
  if (turn?.asking) return [...buttonsAfter(turn), ...answersTo(bot, turn), ...typed(['cancel', NONSENSE])];
  const asksForEntities = storiesOf(bot).some(({ data }) => data.require.length > 0);
  const texts = [...phrasesOf(bot), ...(asksForEntities ? COMMON_ANSWERS : []), NONSENSE];
  const opening: ChatEvent[] = !turn && hasWelcome(bot) ? [{ open: true }] : [];
  const moves = [...opening, ...buttonsAfter(turn), ...blockMoves(bot, turn), ...typed(texts)];
  return [...new Map(moves.map((event) => [JSON.stringify(event), event])).values()];
}
