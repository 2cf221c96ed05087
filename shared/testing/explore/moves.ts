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

const typed = (texts: readonly string[]): ChatEvent[] => texts.map((text) => ({ text }));

/** Example phrases, and a listed value of each entity, in the bot's own language. */
const phrasesOf = cachedBy((bot: Bot): string[] => {
  const corpus = corpusOf(bot, bot.settings.language);
  const examples = Object.entries(corpus.intents).flatMap(([intent, sources]) => {
    const all = examplesOf({ intents: { [intent]: sources } });
    const marked = all.filter(({ marks }) => marks.length > 0);
    return [...all.slice(0, PHRASES_PER_INTENT), ...marked.slice(0, 1)].map(({ text }) => text);
  });
  const values = Object.values(corpus.entities).flatMap(({ values: listed }) =>
    (Array.isArray(listed) ? listed : Object.keys(listed)).slice(0, 2),
  );
  return [...examples, ...values];
});

/** Events for blocks that no phrase or button reaches. `said` is the bot's last words, which may give an example. */
const movesByTrigger: Partial<Record<TriggerName, (keys: string[], said: string) => ChatEvent[]>> = {
  keyword: (keys) => typed(keys.slice(0, 1)),
  command: (keys) => typed(keys.slice(0, 1).map((key) => key.replace(/^\/?/, '/'))),
  regular_expression: () => typed(COMMON_ANSWERS),
  any_number: (_, said) => typed(['1', ...(said.match(/\d+/g) ?? []).slice(0, 2)]),
  datetime_range: () => typed(['tomorrow']),
  entity: () => typed(COMMON_ANSWERS),
  location: () => [{ location: { latitude: 51.5, longitude: -0.12 } }],
  any_attachment: () => [{ attachment: { type: 'image', name: 'photo.jpg' } }],
  deep_link: () => [{ deep_link: 'example' }],
  membership: ([key]) => [{ membership: key === 'drop' ? 'drop' : 'new' }],
  recurring_notification: ([key]) => [{ recurring_notification: key === 'removed' ? 'removed' : 'granted' }],
};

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
