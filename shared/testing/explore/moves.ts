import type { Bot } from '../../bot/bot';
import type { Context } from '../../bot/contexts';
import type { ChatEvent } from '../../bot/event';
import { choicesOf } from '../../bot/reply';
import { storiesOf } from '../../bot/stories';
import type { TriggerName } from '../../bot/triggers';
import { hasWelcome } from '../../bot/welcome';
import { cachedBy } from '../../cache';
import { wordsOf } from '../../dialogue/outcome';
import type { TurnInput } from '../../dialogue/recorded-turn';
import { nextDue } from '../../dialogue/time/pending';
import type { Turn } from '../../dialogue/turn-result';
import { corpusOf, examplesOf } from '../../nlu/corpus';

const PHRASES_PER_INTENT = 2;
const NONSENSE = 'qwerty zxcvb';
/** What patterns and required entities most often ask for. */
const COMMON_ANSWERS = ['ada@example.com', '12345', '+44 20 7946 0123', 'tomorrow'];

const LOCATION = { latitude: 51.5, longitude: -0.12 };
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

const valuesOf = cachedBy((bot: Bot): string[] =>
  Object.values(corpusOf(bot, bot.settings.language).entities).flatMap(({ values: listed }) =>
    (Array.isArray(listed) ? listed : Object.keys(listed)).slice(0, 2),
  ),
);

/** Example phrases, and a listed value of each entity, in the bot's own language. */
const phrasesOf = cachedBy((bot: Bot): string[] => {
  const corpus = corpusOf(bot, bot.settings.language);
  const examples = Object.entries(corpus.intents).flatMap(([intent, sources]) => {
    const all = examplesOf({ intents: { [intent]: sources } });
    const marked = all.filter(({ marks }) => marks.length > 0);
    return [...all.slice(0, PHRASES_PER_INTENT), ...marked.slice(0, 1)].map(({ text }) => text);
  });
  return [...examples, ...valuesOf(bot)];
});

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
  if (input.type === 'file') {
    const ending = input.accept?.[0]?.replace(/^.*[./]/, '').replace('*', 'jpg') ?? 'jpg';
    return [{ attachment: { type: 'image', name: `file.${ending}` } }];
  }
  const limits = 'min' in input || 'max' in input ? [input.min, input.max] : [];
  return typed([
    ANSWERS[input.type],
    ...limits.flatMap((limit) => (limit === undefined ? [] : [String(limit)])),
  ]);
}

function withParents(context: Context | undefined): Context[] {
  return context ? [context, ...withParents(context.parent)] : [];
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
  const said = wordsOf(turn?.replies ?? []);
  const forBlocks = withParents(bot.contexts.get(turn?.route ?? bot.start))
    .flatMap(({ blocks }) => blocks)
    .flatMap(({ trigger }) => (trigger && movesByTrigger[trigger.kind]?.(trigger.keys, said)) ?? []);
  const asksForEntities = storiesOf(bot).some(({ data }) => data.require.length > 0);
  const texts = [...phrasesOf(bot), ...(asksForEntities ? COMMON_ANSWERS : []), NONSENSE];
  const opening: ChatEvent[] = !turn && hasWelcome(bot) ? [{ open: true }] : [];
  const moves = [...opening, ...buttonsAfter(turn), ...forBlocks, ...typed(texts)];
  return [...new Map(moves.map((event) => [JSON.stringify(event), event])).values()];
}
