import { cachedBy } from '../../cache';
import { isRecord } from '../../json';
import type { Bot, NamedFile } from '../bot';
import { parseChoice } from '../payload';
import type { Place } from '../problem';
import { storiesOf } from '../stories';
import { comparableKey } from '../triggers';
import { type Use, usesOfFile } from '../uses';
import { enclosingActions } from '../walk';
import { type Card, cardAt, cardId, cardsOf, rowAt } from './cards';
import { mentionsOf, targetOf } from './targets';

/** An edge of the canvas: an action or a button in one card's row that leads to another card. */
export interface Link {
  id: string;
  /** The action's name, or `button`. */
  kind: string;
  label: string;
  from: string;
  row: string;
  to: string;
  /** The action or button that would go if the link were cut. */
  place: Place;
}

const actionWords: Record<string, string> = {
  change_to: 'go to',
  ask: 'ask',
  delegate_to: 'pass to',
  reply: 'run',
  start_sequence: 'start sequence',
  stop_sequence: 'stop sequence',
};

/** The story that a button's payload starts, unless a postback block takes the click first. */
function chosenStory(bot: Bot, use: Use): Card | undefined {
  if (use.shape.widget !== 'payload' || typeof use.value !== 'string') return undefined;
  const intent = parseChoice(use.value)?.intent.toLowerCase();
  const story = intent ? storiesOf(bot).find(({ starters }) => starters.includes(intent)) : undefined;
  if (!story) return undefined;
  const isTaken = bot.contexts
    .get(use.route ?? bot.start)
    ?.blocks.some(
      ({ trigger }) =>
        trigger?.kind === 'postback' && trigger.keys.some((key) => comparableKey('postback', key) === intent),
    );
  return isTaken ? undefined : cardsOf(bot).get(cardId('story', story.name));
}

function linkOf(bot: Bot, use: Use): Link[] {
  const target = targetOf(bot, use) ?? chosenStory(bot, use);
  const card = target && cardAt(bot, use.place);
  const row = card && rowAt(card, use.path);
  const [action] = row ? enclosingActions(use) : [];
  if (!target || !card || !row || !action) return [];
  const holder = use.parent?.value;
  const isButton =
    use.shape.widget === 'payload' || (use.shape.refers === 'script' && action.name !== 'reply');
  // A button that names its own context is how authors keep a click at home, not a way out.
  if (use.shape.widget === 'payload' && target === card) return [];
  if (use.shape.refers === 'sequence' && target === card) return [];
  const isListed = isButton && typeof use.parent?.path.at(-1) === 'number';
  const { file } = use.place;
  return [
    {
      id: `${file}#${use.path.join('/')}`,
      kind: isButton ? 'button' : action.name,
      label:
        isButton && isRecord(holder) && holder.title
          ? String(holder.title)
          : (actionWords[action.name] ?? action.name.replaceAll('_', ' ')),
      from: card.id,
      row: row.id,
      to: target.id,
      place: { file, path: isListed ? use.path.slice(0, -1) : action.path },
    },
  ];
}

export const linksOf = cachedBy((bot: Bot): Link[] => mentionsOf(bot).flatMap((use) => linkOf(bot, use)));

const finishingOfFile = cachedBy((source: NamedFile<unknown>) =>
  usesOfFile(source)
    .filter(({ shape, value }) => shape.widget === 'action' && value === 'exit_answer')
    .map(({ route = '' }) => cardId('context', route)),
);

/** The ids of the contexts that are entered with `ask`, or that finish with `exit_answer`. */
export const questionsOf = cachedBy((bot: Bot): ReadonlySet<string> => {
  const asked = linksOf(bot).filter(({ kind }) => kind === 'ask');
  const finishing = [...bot.yaml.context.values()].flatMap(finishingOfFile);
  return new Set([...asked.map(({ to }) => to), ...finishing]);
});
